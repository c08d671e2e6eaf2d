mission password: Say the word
  tier final
  done when Sailed_boat
  failed when Word_lost or hero.ByFiddle == 0 and hero.ByPrison == 0
  lead:
    if not has(Papers) and exists(Papers): You cannot sail without the papers. Go back to where you put them down.
    elif Wizard_challenged and not hero.HasBoat: Never mind the jolly boat now. You are playing for the whole ship.
    elif Sail_made and Gulls_robbed: Push off from the island with the captain.
    elif Gulls_robbed: Make a sail of the captain's tent.
    elif Sail_made: Rob the gulls' nests for provisions.
    elif Crossing_planned: A sail and provisions, from what the island has. It does not have much.
    elif hero.HasBoat: Talk to the marooned captain on the island.
    elif Riddle_known and Welcome_aboard: The jolly boat is aboard, and so is the black wizard. He cannot watch it all the time.
    elif Riddle_known and not Word_asked: Ask the guard at the gangplank to let you by.
    elif Riddle_known: Give the guard at the gangplank your answer. He allows one mistake.
    elif Rum_stood: Have the fiddler strike up in the tavern.
    elif Word_by_fiddle and (Word_asked or Welcome_aboard): Stand the deckhand a rum at the tavern, then have the fiddler strike up.
    elif Word_by_pirate and (Word_asked or Welcome_aboard): Pay the old pirate 10 coins at the tavern. There are mugs to wash at the inn if you are short.
    elif Word_asked and Band_paid and hero.ByPrison > 0: The old pirate in the prison knows the word. Get him out.
    elif Word_asked and Harvest_in and hero.ByFiddle > 0: The fiddler at the inn plays for the pirates. Do him a good turn.
    elif Word_asked and hero.ByFiddle == 0: The fiddler will not help now. There is an old pirate in the prison, and the bandit has business there.
    elif Word_asked and not Word_by_fiddle and not Word_by_pirate: Few know the word: perhaps a musician who plays for pirates, or a pirate in prison. Neither will tell a stranger.
    else: Go to the port. Hear what the guard at the gangplank wants, and then try the tavern.

action Ask the pirate guard to let you by, once
  replaces Talk
  at Port
  when Person == Sentry and not Welcome_aboard
  'Word,' he says. 'It's a food. I'm not meant to say that. Two wrong goes and I'll know your face.' He leans closer. 'No use going aboard anyhow, we're not sailing. Unless you was to pinch the jolly boat and fetch the captain off the island. I'm not meant to say that either.'
  learn Word_asked: The pirate guard wants a password. Aboard is a boat that could reach the marooned captain.

action Stand the deckhand a rum (3 coins), once
  replaces Talk
  at Tavern
  when Word_by_fiddle and Person == Deckhand and not Riddle_known and not Word_lost and hero.Money >= 3
  'I shouldn't,' he says, into the empty glass. His foot has begun to tap, though there is nothing yet to tap to.
  hero.Money -= 3
  learn Rum_stood: The deckhand is in a mood to sing.

action Have the fiddler strike up
  at Tavern
  when Rum_stood and here(Fiddler) and not Fiddler.IsSore and here(Deckhand) and not Deckhand.IsSore
  when not Riddle_known
  about Fiddler
  The deckhand holds out for one verse. Then he is on the table: 'Oh, my love has a hundred coats, and never a button nor seam, and nobody weeps when she's undressed, and the word is -' He claps both hands over his mouth.
  learn Riddle_known: The password: she has a hundred coats and no button, and nobody weeps when she is undressed.
  learn Riddle_sung

action Pay the old pirate (10 coins)
  replaces Talk
  at Tavern
  when Word_by_pirate and Person == Old_pirate and not Word_lost and not Riddle_known and hero.Money >= 10
  'I swore never to say it,' he says, biting each coin with his tooth, 'so I'll say round it. She wears a hundred coats and not one button, and nobody weeps when she's undressed.'
  hero.Money -= 10
  learn Riddle_known

action Think the riddle over
  at Port
  when Riddle_known and Word_asked and here(Sentry) and not Sentry.IsSore and not Welcome_aboard
  when not Word_lost
  about Sentry
  A hundred coats, not one button, and nobody weeps when she is undressed. The guard watches you think, with professional sympathy.

action Say onion, once
  note: People weep.
  label: Say 'Onion'
  at Port
  when Riddle_known and Word_asked and here(Sentry) and not Sentry.IsSore and not Welcome_aboard
  when not Said_herring
  about Sentry
  'Makes me cry, onion,' he says, and drops you in the harbour. 'That's one,' he adds, as you come up.
  learn Said_onion
  hero.HP = max(hero.HP - 10, 1)

action Say herring, once
  note: One coat.
  label: Say 'Herring'
  at Port
  when Riddle_known and Word_asked and here(Sentry) and not Sentry.IsSore and not Welcome_aboard
  when not Said_onion
  about Sentry
  'We don't say that word on this ship,' he whispers, and drops you in the harbour. 'That's one.'
  learn Said_herring
  hero.HP = max(hero.HP - 10, 1)

action Say onion second
  note: The second mistake.
  label: Say 'Onion'
  at Port
  when Said_herring and here(Sentry) and not Sentry.IsSore and not Welcome_aboard and not Word_lost
  about Sentry
  'That's two.' He studies your face, moving his lips, until he has it by heart. No word will get you past him now.
  learn Word_lost: You guessed wrong twice, and the guard knows your face.
  hero.ByFiddle = 0
  hero.ByPrison = 0

action Say herring second
  note: The second mistake.
  label: Say 'Herring'
  at Port
  when Said_onion and here(Sentry) and not Sentry.IsSore and not Welcome_aboard and not Word_lost
  about Sentry
  'That's two.' He studies your face, moving his lips, until he has it by heart. No word will get you past him now.
  learn Word_lost
  hero.ByFiddle = 0
  hero.ByPrison = 0

action Say 'Cabbage'
  at Port
  when Riddle_known and Word_asked and here(Sentry) and not Sentry.IsSore and not Word_lost
  when not Welcome_aboard
  about Sentry
  He checks it against his wrist, where there is a drawing of one. 'Pass, shipmate,' he says. 'Haven't you grown.'
  learn Welcome_aboard
  learn Word_given: The word was 'cabbage'. You may go aboard.

action Lower the jolly boat
  note: Only behind the black wizard's back.
  restricts Walk
  at Ship
  when To == Island
  needs Riddle_known and here(Black_wizard) and not Black_wizard.IsWatching and not Wizard_challenged
  The ropes squeal, but he has just discovered that the chart is a tablecloth. You row for the island with your head down.
  hero.HasBoat = true

action Be seen at the boat, routine
  note: He is watching.
  label: Lower the jolly boat
  at Ship
  when Riddle_known and here(Black_wizard) and Black_wizard.IsWatching and not Wizard_challenged
  'Shore leave?' says the black wizard, looking straight at you. 'Allow me.' You cross the quay at the height of a gull, and for part of the way you have fins.
  move hero to Port
  hero.HP = max(hero.HP - 30, 1)

action Offer the captain the jolly boat, once
  replaces Talk
  at Island
  when hero.HasBoat and Person == Captain and not Crew_freed
  'Ninety miles in that?' She walks round it. 'I've done worse in a bath. I'll come back with a navy for my crew. We want a sail, and something to eat that isn't a limpet.'
  learn Crossing_planned: The captain will cross in the jolly boat, given a sail and provisions.

action Make a sail of the tent, once
  at Island
  when Crossing_planned
  It is a good sail, and the only one afloat with a door.
  learn Sail_made

action Rob the gulls' nests, once
  at Island
  when Crossing_planned
  You come down with two dozen eggs, and much whiter than you went up.
  learn Gulls_robbed

action Push off for the far shore, once
  at Island
  when has(Papers) and Sail_made and Gulls_robbed and here(Captain) and not Captain.IsSore
  The captain wets a finger, sniffs, and points. You take the oars, it being explained that she is the captain.
  learn Sailed_boat
  end boat

ending boat, won: Ninety miles in a tent
  It takes six days and all the eggs. You wade ashore, wring out the papers, and hand them to a man digging bait, who is the king; it is his day off.

  He reads them, takes out a pocket chess set, and sighs. The captain has already gone to see about a navy.

# Who is in it

person Sentry, he, human, Might 100: the pirate guard
  He is exactly as wide as the gangplank, which is how he got the post. Nobody gets past him by force.
  brief:
    if Welcome_aboard: standing aside
    else: blocking the gangplank
  wins:
    if hero.Might > 70: You hit him with the strength of a dragon. 'Mother used to give us that stuff on bread,' he says, and shows you.
    else: You hit the pirate guard. After a while he notices, and hits you.
  talk:
    if Black_wizard_beaten: 'I was only ever the door,' he says. 'I'll be anybody's door.'
    elif Word_lost: 'I know your face,' he says. 'It's the only thing I've ever learned.'
    elif Welcome_aboard: 'Wipe your feet,' he says. 'We've only just stolen it.'
    else: 'Word,' he says. 'Or a compass. Or go away. Most people pick the last one.'

person Deckhand, he, human, Might 16: the pirate deckhand
  A pirate of three weeks' standing. He sings when he has had rum, but only to a fiddle.
  brief: on shore leave
  talk:
    if Riddle_sung: 'I never said it,' he says. 'I only said all round it.'
    else: 'I'm not to tell anyone the word,' he says. 'Not even if it's in a song. Which it isn't.'

# What is in it

thing Jolly_boat: the jolly boat
  It would carry two to the island, if it were lowered while nobody was watching.
