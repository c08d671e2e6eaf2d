### Plain mode, and the answers in JSON lines.

# Spellings of the commands, the usual one first. The English ones work in every language.
plain-word-look = look, l, examine, x
plain-word-more = more, m
plain-word-talk = talk
plain-word-map = map
plain-word-go = go
plain-word-wait-more = wait more
plain-word-journal = journal, j
plain-word-hint = hint
plain-word-undo = undo, u
plain-word-checkpoint = checkpoint, save
plain-word-return = return, checkpoints, restore
plain-word-name = name
plain-word-help = help, h, ?
plain-word-quit = quit, q, exit
# What may follow a command, before or instead of a name.
plain-at = at
plain-to = to
plain-with = to, with
plain-on = on
plain-around = around
plain-oneself = me, myself, self, you, yourself

plain-old-version = The old version goes on.
plain-map = The places you know. Type go and one to walk there.
plain-undone = Undone. You are back at turn { $turn }.
plain-journal = Journal
plain-returned = Back at the checkpoint { $name }, turn { $turn }. The moment you left is a checkpoint too.
plain-checkpoints = Type return, and then one of these names.
plain-no-such-checkpoint = No checkpoint has that name.
plain-checkpoint = { $name }: { $place }, turn { $turn }
plain-no-such-number = No choice in the list has that number.
plain-unavailable = You cannot do that now: { $reason }
plain-which = Which of these do you mean?
plain-did-you-mean = That is not a choice or a command. Did you mean: { $likely }?
plain-unknown = That is not a choice or a command. Type a number, or help.
plain-stopped = You have stopped. Type go to walk on to { $name }.
plain-checkpoint-made = Checkpoint made. To come back here, type: return { $name }
plain-no-name = This game has no name. Type name, and then one.
plain-name = This game is called: { $name }
plain-empty-journal = Your journal is empty.
plain-try-this = Try this:
plain-hint-for-more = { $text } Type hint again for more.
plain-hint-to-undo = { $text } Type hint again to go back there.
plain-not-seen = You see nothing of that name here.
plain-no-checkpoints = There are no checkpoints yet. Type checkpoint to make one.

plain-chosen = You chose:
plain-offstage = Offstage. { $text }
plain-won = The end. You have won.
plain-lost = The end. You have lost.

plain-unfinished = The game stands unfinished at turn { $turn }.

plain-not-now = Not now: { $label } ({ $reason })
plain-over = The game is over. Type undo, journal or quit.
plain-prompt = What do you do?
plain-prompt-with-more =
    { $count ->
        [one] What do you do? Type more for { $count } other choice.
       *[other] What do you do? Type more for { $count } other choices.
    }
plain-greeting = Type a choice's number, or help. Every turn is saved.
plain-continuing = Continuing from turn { $turn }.
plain-saved-again = Saving works again, and nothing was lost.
plain-not-saved = The game is not being saved: { $cause }. You can play on; saving will catch up when it can.
