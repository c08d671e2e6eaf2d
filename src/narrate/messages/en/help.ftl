### The help pages.

help-journal = Open the journal: what you know, and what to try next
help-theme = Change the theme
help-quit = Quit

help-move = Move through the choices; ← and → change column and page
help-scroll = Scroll the story; Home and End go to its two ends
help-undo = Undo a turn or a walk, as often as you like, even death
help-checkpoints = Name a checkpoint, or return to one
help-menu = Go back, or open the menu
help-choose = Make the selected choice. A click does the same
help-numbers = Make a choice; past nine come .1, .2 and so on
help-closer = Look closer: to give, use, sell, steal, attack and more
help-focus = Focus on the next person or thing; or click its name
help-find = Find a choice, or a place to walk to, by its words
help-read-on = Read on, when a turn has more to tell
help-map = Open the map, and pick a place to walk to
help-hint = Ask for a hint; each is plainer than the last
help-missions = Pick the mission that hints are about
help-signs = › your choice, + new in the journal, → what to try next
help-ending-scroll = Scroll the ending
help-ending-read-on = Read on
help-ending-select = Select what to do next; Enter or its number does it
help-ending-hint = After a loss, find a turn from which the game can be won

help-title-move = Move through the menu
help-title-choose = Choose; so does a number, a first letter or a click

help-saves-select = Select a game
help-saves-open = Open the selected game
help-saves-watch = Watch it as a replay
help-saves-name = Give it a name
help-saves-delete = Delete it, after asking
help-saves-back = Go back to the title screen

help-replay-play = Play or pause
help-replay-step = Step back or forward a turn
help-replay-ends = Go to the first or the last turn
help-replay-take-over = Take over: play on from this turn, as a new saved game
help-replay-offstage = Show or hide what happened out of the hero's sight
help-replay-speed = Play faster or slower
help-replay-jump = Go to a turn by its number; or click the timeline
help-replay-pace = Switch between reading pace and the recorded pace
help-replay-scroll = Scroll the story; PgUp and PgDn go by pages
help-replay-leave = Leave the replay

help-quit-game = Quit. The game saves itself after every turn

help-word-look = look THING: describe someone or something, and what you can do about it; alone, the scene again.
help-word-more = more: list every choice, the minor ones too.
help-word-talk = talk PERSON: list what you can say to someone.
help-word-map = map: list the places you know, and the ways between them.
help-word-go = go PLACE: walk to a place you know; alone, go on with a walk that stopped.
help-word-wait-more = wait more: let turns pass until something happens.
help-word-journal = journal: read your journal.
help-word-hint = hint MISSION: ask what to try next; alone, in the mission in hand.
help-word-undo = undo: take back a turn or a walk, even the last of the game.
help-word-checkpoint = checkpoint NAME: mark this moment, to return to it.
help-word-return = return NAME: go to a checkpoint; alone, list them.
help-word-name = name NAME: name this game in the list of saved games.
help-word-help = help: read this.
help-word-quit = quit: stop; every turn is already saved.

help-words = Type a choice's number or its words, or one of these.
help-seed = This game's seed is { $seed }.
