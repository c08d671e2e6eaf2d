### The full screen.

screen-key-journal = journal
screen-key-help = help
screen-key-quit = quit

screen-key-select = select
screen-key-undo = undo
screen-key-menu = menu
screen-key-choose = choose
screen-key-find = find
screen-key-space = Space
screen-key-map = map
screen-key-hint = hint
screen-key-signs = Signs
screen-key-show-all = show all
screen-key-scroll = scroll

screen-key-back = back
screen-key-done = done
screen-key-cancel = cancel

screen-key-watch = watch
screen-key-name = name
screen-key-delete = delete

screen-key-play-pause = play/pause
screen-key-step = step
screen-key-take-over = take over
screen-key-offstage = offstage
screen-key-speed = speed
screen-key-go-to = go to
screen-key-pace = pace

screen-key-walk-there = walk there
screen-key-next-lead = next lead

screen-saved-elsewhere = Its own log was changed or cannot be written, so it is in { $path }
screen-sizes = It is { $size }; the game needs { $least }.
screen-too-small = Too small: please enlarge the window.
screen-cannot-open = The game cannot be opened
screen-left-unsaved = It is not saved: { $cause }
screen-game-left = The game you left

screen-ok = OK
# Its first letter answers a question, as `y` does in any language.
screen-yes = yes

screen-position = { $number } of { $count }
screen-more = Space for more

screen-help = Help

screen-theme = Theme
screen-theme-name = { $name }
screen-theme-in-use = in use
screen-theme-fault = Line { $line }: { $problem }.
screen-theme-forgotten = In use, but it cannot be remembered: { $cause }.

screen-turn = turn { $turn }
screen-continue = Continue
screen-new-game = New game
screen-load-game = Load a game
screen-watch-replay = Watch a replay
screen-quit = Quit
screen-about-afresh = Start afresh. Your saved games are kept.
screen-about-first-game = The game saves itself, and any move can be undone.
screen-about-load = Load, name or delete a saved game.
screen-about-watch = One of your own games, or a sample.
screen-about-theme = Change the colours.
screen-subtitle = { $name } · a StoryGraph game

screen-today = Today
screen-day =
    { $month ->
        [1] { $day } Jan
        [2] { $day } Feb
        [3] { $day } Mar
        [4] { $day } Apr
        [5] { $day } May
        [6] { $day } Jun
        [7] { $day } Jul
        [8] { $day } Aug
        [9] { $day } Sep
        [10] { $day } Oct
        [11] { $day } Nov
       *[12] { $day } Dec
    }

screen-key-load = load
screen-delete-question = Delete “{ $name }” (turn { $turn }, { $time }) with its checkpoints? This cannot be undone.
screen-damage =
    It is sound up to turn { $good }. You can go on from there as a new saved game, and this one stays as it is.

    The damage: { $damage }
screen-damaged = This game is damaged
screen-recover = Go on from turn { $good }
screen-leave-damaged = Leave it
screen-state-damaged = ! damaged
screen-state-playing = playing
screen-state-won = ★ won
screen-state-lost = † lost
screen-sample = sample
screen-sample-title = A sample
screen-sample-fixed = Samples are part of the program, and stay as they are.
screen-name-game = Name this game
screen-name-optional = Leave it empty for no name.
screen-delete = Delete
screen-delete-no = Keep it
screen-delete-yes = Delete it
screen-cannot-delete = It cannot be deleted
screen-cannot-name = It cannot be named
screen-column-game = Game
screen-column-place = Place
screen-column-turn = Turn
screen-column-time = Last played
screen-column-outcome = Outcome
screen-no-saves = No saved games yet.
screen-no-saves-why = A game saves itself after every turn, and then shows here.
screen-sample-about = A sample that comes with the program. It gives away some of the story.
screen-saves = Saved games

screen-cannot-replay = The replay cannot be opened
screen-turn-of = turn { $turn } of { $last }
screen-turn-range = From 0 to { $last }.
screen-replay = Replay
screen-replay-won = ★ Won
screen-replay-lost = † Lost
screen-replay-end = ■ End of the log
screen-replay-playing = ► Playing
screen-replay-paused = ‖ Paused
screen-recorded-pace = recorded pace
screen-reading-pace = reading pace
screen-offstage-shown = offstage shown
screen-offstage-hidden = offstage hidden
screen-go-to-turn = Go to turn
screen-not-a-turn = “{ $text }” is not a turn's number.
screen-take-over = Take over
screen-take-over-question = Play on from turn { $turn } as a new saved game? This log stays as it is.
screen-take-over-yes = Play from here
screen-take-over-no = Keep watching

screen-edit-refused = The edit has errors, so the old version goes on.
screen-returned = Back at “{ $name }”.
screen-cannot-update = The new version cannot be started
screen-undone-all = Undone: back at the beginning.
screen-undone = Undone: back at turn { $turn }.
screen-new-checkpoint = New checkpoint
screen-new-checkpoint-how = Give it a name, or just press Enter.
screen-name-why = The name shows among the saved games.
screen-checkpoint-made = Checkpoint “{ $name }” is made.

screen-not-saved = Not saved; play on, and saving will catch up when it can:
screen-your-edit = ! Your edit
screen-hide-edit = Esc hides this

screen-seed = Its seed is { $seed }.
screen-menu = Menu
screen-saves-itself = The game saves itself after every turn.
screen-back-to-game = Back to the game
screen-checkpoints = Checkpoints
screen-watch-so-far = Watch the story so far
screen-title = Title screen
screen-checkpoints-about = Returning to a checkpoint loses nothing: the turn you leave becomes one too.
screen-make-checkpoint = Make a checkpoint here
screen-hints = Hints
screen-which-mission = A hint for which mission?
screen-in-hand = in hand
screen-newer = A newer version
screen-newer-about = The game has changed since this was saved. Your choices can be made again in the new version, as far as they fit, as a new saved game. This one is kept as it is.
screen-newer-no = Go on with the old version
screen-newer-yes = Take the new version
screen-unsaved = The game is not saved
screen-unsaved-about =
    { $problem }

    If you leave, a copy goes wherever one can be written. Failing that, the latest turns are lost.
screen-unsaved-stay = Stay
screen-unsaved-leave = Leave anyway

screen-nothing-found = No choice has those words. Esc shows them all.
screen-find = Find:
screen-talking = Talking with { $name }
screen-wrong-key = There is no choice { $key }.
screen-and-a-digit = and a digit
screen-look-at = Look closer at…
screen-prompt = What do you do?

screen-page = page { $page } of { $count }

screen-undo = Undo
screen-play-again = Play again
screen-watch-this = Watch the replay
screen-won = ★ You have won
screen-lost = † You have lost
screen-turns =
    { $count ->
        [one] { $count } turn
       *[other] { $count } turns
    }

screen-thinking = Thinking…
screen-stop-thinking = Esc stops it.
screen-hint = Hint
screen-hint-do-it = Press Enter to do it.
screen-hint-undo = Undo to turn { $turn }
screen-hint-stay = Stay here
screen-hint-for-choice =
    { $missions ->
        [one] Press h for the choice.
       *[other] Press h for the choice, H for another mission.
    }
screen-hint-for-more =
    { $missions ->
        [one] Press h for more.
       *[other] Press h for more, H for another mission.
    }

screen-yours = { $name } (yours)
screen-wait-more = Wait more
screen-wait-until = until something happens
screen-look-closer = Look closer
screen-choices =
    { $count ->
        [one] { $count } choice
       *[other] { $count } choices
    }
screen-yourself = Yourself
screen-go-further = Go further…
screen-where-to = Where to?
screen-walk-on = Walk on to { $name }
screen-back = Back
screen-this-place = This place

screen-map = Map
screen-map-signs = ● you  ★ a lead  ? not yet visited

screen-just-come = just come
screen-new-thing = new

screen-things =
    { $count ->
        [one] { $count } thing
       *[other] { $count } things
    }
screen-carried = You carry
screen-other-things = { $unnamed } more
screen-nothing-carried = You carry nothing.

screen-seen = You see
screen-exit = A way leads to
screen-exits = Ways lead to

screen-no-story = Your story begins with your first choice.

screen-new-entry = New:
screen-empty-journal = Nothing yet. What you learn is written here.

screen-new-entries = +{ $count } new
screen-journal = Journal
screen-you = You
screen-story = Story
screen-looking-back = looking back: turn { $turn }
