### The map, travel, hints, and what follows an ending.

play-nothing-to-undo = There is nothing to undo.

play-no-mission = Your journal has no open mission.

play-unanswered = waiting for your answer
play-talk-with = Talk with { $name }
play-new-topic = new
play-topics = { $all } topics
play-new-topics = { $all } new topics
play-some-new-topics = { $topics }, { $new } new

play-steps =
    { $count ->
        [one] { $count } step
       *[other] { $count } steps
    }
play-leads-to = leads to { $places }
play-here = you are here
play-unreachable = no way there now
play-lead = a lead points here
play-unvisited = not yet visited
play-dead-end = no way out

play-several-places = Several places fit: { $places }.
play-go-where = Go where? Type go and a place; map lists those you know.
play-unknown-place = You know no place of that name. Type map for those you know.
play-over = The game is over.
play-there-already = You are there already.
play-no-way = No way that you know leads there just now.

play-tally = { $heading }, { $found } of { $all }
play-endings = Endings found in all your games
play-missions = Missions done in all your games
play-another-time = Another time, you might { $ideas }.
play-or = or
play-idea-mission = see "{ $title }" through
play-idea-place = explore { $place }
play-idea-choice = try "{ $label }"

play-which-mission = Type hint and one of your open missions: { $titles }.
play-hint-won = You have won; there is nothing left to do.
play-hint-detour = Leave "{ $title }" for now. { $nudge }
play-hint-for = For "{ $title }": { $nudge }
play-hint-danger = You are in danger, and waiting will not end it. See to that first.

play-hint-explore = You have yet to explore { $place }.
play-hint-beyond = There is more to find beyond { $place }.
play-hint-topic-there = Think about { $topic }, and try { $place }.
play-hint-there = There is more to do at { $place }.
play-hint-finish = You have what you need to finish this.
play-hint-topic = Think about { $topic }.
play-hint-here = There is more to do where you are.
play-hint-too-soon = { $nudge } It may be too soon.

play-choice-gone = the choice of turn { $turn }, "{ $label }", is no longer on offer
play-choice-fails = the choice of turn { $turn }, "{ $label }", fails: { $cause }
play-retraced = This is the new version, at turn { $turn }, with the same choices.
play-retraced-in-part = This is the new version, but { $misfit }. Play goes on from turn { $turn }.

play-edit-undone = The game is again as you are playing it.

play-checkpoint = Turn { $turn }
play-checkpoint-left = Left at turn { $turn }

play-log-damaged = The log is good up to turn { $last }; { $damage }
play-log-differs = ! The log differs from this engine here, and its world is taken: { $difference }.
play-hint-no-way = There is no way to win from here.
play-hint-none-found = The search for a win from here found none, though there may be one.
play-hint-from-the-start = { $verdict } There is a sure way from the very beginning.
play-hint-earlier =
    { $count ->
        [one] { $verdict } There was a sure way a turn ago.
       *[other] { $verdict } There was a sure way { $count } turns ago, at turn { $turn }.
    }
