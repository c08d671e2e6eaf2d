### What is said on leaving and on resuming a game.

saving-to-continue = The game is saved. To continue: storygraph resume { $path }
saving-to-watch = The game is saved. To watch it: storygraph replay { $path }
saving-not-a-file = The log went to { $path }, which is not a file to resume.
saving-elsewhere = warning: { $path } was changed or cannot be written, so the game went elsewhere
saving-failed = the game is not saved: { $cause }

saving-warning = warning: { $damage }
saving-recovering =
    warning: { $error }
    Going on from turn { $good } in a new log.
saving-recover-question =
    { $error }
    You can go on from turn { $good } as a new game, leaving this log as it is. Do so? Type yes or no.
saving-recover-help = help: `storygraph resume --recover { $path }` can go on from turn { $good } as a new game, leaving this log as it is
saving-add-recover = help: add --recover to take its good part
saving-newer-question = The game has changed since this was saved. Make your choices again in the new version, as a new saved game? Type yes or no.
saving-newer-note = note: The game has changed since this was saved. It goes on as it was.
saving-newer-help = help: `storygraph resume { $log } --game { $game }` makes your choices again in the new version, as a new saved game
# Its first letter agrees, as `y` does in any language.
saving-yes = yes
