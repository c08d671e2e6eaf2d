mission password: Say the word
  tier final
  done when Sailed_boat
  failed when Word_lost or hero.ByFiddle == 0 and hero.ByPrison == 0 and (Word_asked or Word_explained)
  lead:
    if Crew_freed: Never mind the jolly boat. You have the whole ship.
    elif Turned_back and not Boat_full: Fetch your passenger from under the black wizard's nose.
    elif Pushed_off: Get the jolly boat out to sea.
    elif Sail_rigged and Boat_stocked: Push off with the captain.
    elif Crossing_planned: Fit the jolly boat for ninety miles: {if Sail_rigged}food{elif Boat_stocked}a sail{else}a sail, and food{end}.
    elif hero.HasBoat: Find someone who can steer the jolly boat over the sea.
    elif Black_wizard_beaten or Articles_signed: Never mind the jolly boat. The Goose is going your way.
    elif Welcome_aboard and Riddle_known: Get the jolly boat away under the black wizard's nose.
    elif Riddle_known: Work out which food the riddle means, and tell the pirate guard.
    else: Learn the pirates' password, and get aboard the Goose.
  hint:
    if Turned_back: The mudflats cost a turn more, and the Goose's stern some skin.
    elif Sail_rigged and Boat_stocked: The boat is ready. All that is left is whom to take.
    elif hero.HasBoat: The captain on the island will say what the boat needs. The island has some of each, at a price.
    elif Welcome_aboard and Riddle_known: He must be looking elsewhere. A friend could manage it, or food and gulls, or the dark. The pirate guard knows what sets him talking.
    elif Riddle_known: The riddle in your journal fits only one of the guard's five foods. The mate has overheard a little more.
    elif not Word_asked: Hear what the guard at the gangplank wants.
    elif Word_by_fiddle: The deckhand in the tavern cannot resist a fiddle. Talk to him when the fiddler is there.
    elif Word_by_pirate: The old pirate is making for the tavern, and will name his price there.
    else: Those who know the word will not tell a stranger. Help somebody inland, and see whom they know.
  hint:
    if Welcome_aboard and Hobby_known and not hero.HasBoat: Ask the black wizard about {Hobby@subject}.
    elif Riddle_known and not Welcome_aboard: The word is '{Word@word}'.

# Each riddle fits only one of the five; the mate's `overheard` is a check on it.
kind watchword is fact

fact Word_cabbage, watchword
  word: Cabbage
  riddle: My love is all petticoats, right to the heart, and the butterflies' children have been at her hem
  overheard: it was never under the ground in its life
  wrong: 'That's what's for dinner,' he says.
fact Word_onion, watchword
  word: Onion
  riddle: My love wears nine coats, and I help her off with them, and I am the one who is sorry by three
  overheard: it's brown on the outside
  wrong: 'Don't,' he says, filling up at the mere word.
fact Word_egg, watchword
  word: Egg
  riddle: My love has a house without window or door, and a heart of pure gold, and I knock every morning
  overheard: some creature had the making of it
  wrong: 'Too short,' he says. 'I'd have remembered that.'
fact Word_walnut, watchword
  word: Walnut
  riddle: My love is all wrinkles, and built like a brain, and I break down her door every Christmas
  overheard: it comes off a plant
  wrong: 'Is that a food?' he says. 'I've been eating the wrong part.'
fact Word_honey, watchword
  word: Honey
  riddle: My love was brought up by ten thousand old maids, and I smoked them all out to get at her
  overheard: it would keep a year at sea
  wrong: 'I'm on duty,' he says, blushing.

var Word = one of Word_cabbage, Word_onion, Word_egg, Word_walnut, Word_honey

fact Riddle_known
  The password: '{Word@riddle}.'
fact Word_asked: The password is a food, and you get two goes.

talk Sentry when not Welcome_aboard and not Word_lost, free
  * Ask the pirate guard to let you by
    'Word,' he says. 'It's a food. I'm not meant to say that. Two wrong goes and I'll know your face.' He leans closer. 'We're not sailing, anyhow. You'd have to pinch the jolly boat and fetch the captain off the island. I'm not meant to say that either.'
    learn Word_asked

talk Deckhand when Word_by_fiddle and not Riddle_known
  + Try the fiddler on the deckhand
    needs here(Fiddler): the fiddler is still on his way
    The fiddler murmurs in your ear. 'With rum in him he'll sing it to the whole room, and his master will hear of it. Or I play him something from home, and he tells you quietly. But he'll want something.'
    + Rum and a jig (3 coins)
      when not Riddle_known
      needs hero.Money >= 3: you have {hero.Money}
      He holds out for one verse. Then he is on the table: '{Word@riddle}, and the word is—' He claps both hands over his mouth. The whole tavern has stopped to listen.
      hero.Money -= 3
      Deckhand.Regard -= 1
      Deckhand.Grudge = "rum"
      learn Riddle_known
      learn Riddle_sung
    + A milking song, and a promise to get him away
      when not Riddle_known
      By the second verse he is crying into your sleeve. 'You swear? I can't say it, I'd turn to fish. But it goes: {Word@riddle}.'
      learn Riddle_known
      learn Deckhand_promised

talk Old_pirate when Word_by_pirate and not Riddle_known and not Old_pirate.IsJailed
  + Ask the old pirate his price for the word
    'Ten coins,' he says. 'Or there's a place in that jolly boat. I was born over there, and I'd like to be buried where they can pronounce me.'
    + Pay him (10 coins)
      when not Riddle_known
      needs hero.Money >= 10: you have {hero.Money}
      'I swore never to say it,' he says, biting each coin with his tooth, 'so I'll say round it. {Word@riddle}.'
      hero.Money -= 10
      learn Riddle_known
    + 'The place is yours.'
      when not Riddle_known
      He shakes on it, with the hand. 'I swore never to say the word, so I'll say round it. {Word@riddle}.' Then he goes through his pockets, packing.
      learn Riddle_known
      learn Pirate_promised: You promised the old pirate the spare place in the boat.
    + 'I'll think about it.'
      when not Riddle_known
      'Not too long,' he says, and coughs.

talk Mate when Riddle_known and not Welcome_aboard and not Word_lost, free
  + Ask the mate what she has overheard of the word
    'He goes over it to himself, nights. Never the word, only things to know it by. All I've caught is that {Word@overheard}.'
    learn Word_overheard: The mate overheard this of the password: {Word@overheard}.

talk Sentry when Riddle_known and not Welcome_aboard and not Word_lost
  + Give the pirate guard the password
    You go over it once more. *{Word@riddle}.* {if Word_missed}'Last go,' he says.{elif not Word_overheard}'Get it wrong and I tell master,' he says. 'That mate's been listening, but I don't suppose you've asked her.'{else}He watches you think, with professional sympathy.{end}
    + Say '{Pick@word}'
      with watchword Pick in Sentry
      when not Welcome_aboard
      if Pick == Word
        He checks it against a drawing on his wrist. 'Pass, shipmate,' he says. 'Haven't you grown.'
        learn Welcome_aboard
        learn Word_given: The pirate guard has passed you. You may go aboard.
      elif not Word_missed
        {Pick@wrong} He drops you in the harbour. 'That's one,' he adds, as you come up. 'There's no three.' On deck, the black wizard has heard the splash.
        learn Wizard_warned
        hero.HP = max(hero.HP - 10, 1)
        learn Word_missed: You have given one wrong password. Another will be the last.
      else
        {Pick@wrong} 'That's two.' He studies your face, moving his lips, until he has it by heart. No word will get you past him now.
        learn Word_lost: You guessed wrong twice, and the pirate guard knows your face.
        hero.ByFiddle = 0
        hero.ByPrison = 0
    + 'It's on the tip of my tongue.'
      when not Welcome_aboard
      'Best place for it,' he says.

# The diversion

kind hobby is fact

fact Hobby_mother, hobby
  subject: his mother
  clue: whoever knits his socks. Still sends them, and him the terror of the coast
  speech: 'She wanted me to be a dentist,' he says, and turns to address the horizon on the subject.
fact Hobby_school, hobby
  subject: his schooldays
  clue: where he got the cane, and came second in Toads
  speech: 'Second!' he says. 'To a toad!' He turns to the mast and begins to go through the paper, question by question.
fact Hobby_health, hobby
  subject: his health
  clue: what all them little bottles by his bunk are for
  speech: 'Since you ask,' he says. He shuts his eyes, and begins with the feet.

var Hobby = one of Hobby_mother, Hobby_school, Hobby_health

talk Sentry when Welcome_aboard and Riddle_known and not hero.HasBoat and not Black_wizard_beaten, free
  * about his master's weak points
    'Hasn't any. Can't see in the dark, can't stand gulls. And never get him started on {Hobby@clue}. You could steal the ship.' He thinks. 'We did.'
    learn Hobby_known: Gulls or the dark would distract him, or talk of {Hobby@clue}.

talk Black_wizard when Riddle_known and not hero.HasBoat and not Black_wizard.IsDuelling and not Black_wizard.IsDiverted
  + Ask the black wizard about {Pick@subject}
    with hobby Pick in Black_wizard
    when Hobby_known
    needs not Hobby_spent: he has talked himself out; try gulls, a friend or the dark
    if Pick == Hobby
      {Pick@speech}
      learn Hobby_spent
      Black_wizard.IsDiverted = true
    else
      'Familiarity,' he says. You cross the quay at the height of a gull, and for part of the way you have fins.
      move hero to Port
      hero.HP = max(hero.HP - 20, 1)

action Call a friend for a diversion
  label: Call in {the Friend's} favour, for a diversion
  at Ship
  with owing speaker Friend anywhere
  when Riddle_known and not hero.HasBoat and here(Black_wizard) and not Black_wizard.IsDuelling and not Black_wizard.IsDiverted
  {Friend@diversion} The black wizard goes to the rail to look.
  Friend.IsOwing = false
  Black_wizard.IsDiverted = true

action Bring down the gulls
  label: Crumble {the Meal} on the black wizard's hat
  at Ship
  with food Meal held
  when Hobby_known and not hero.HasBoat and here(Black_wizard) and not Black_wizard.IsDuelling and not Black_wizard.IsDiverted
  One gull notices, and then all of them. There is a white, screaming pillar where he stood.
  remove Meal
  Black_wizard.IsDiverted = true

action Put out the deck lantern
  at Ship
  when Daytime == "night" and Riddle_known and not hero.HasBoat and here(Black_wizard) and not Black_wizard.IsDuelling and not Black_wizard.IsDiverted
  You pinch the wick. 'I am darkness,' says the black wizard, and falls over a bucket.
  Black_wizard.IsDiverted = true

event He has been warned, once
  at Ship
  when Wizard_warned and here(Black_wizard) and Black_wizard.IsDiverted
  Then he whips round, with a spark on one finger. 'I was told you would try something,' he says, and settles back, much too pleased with himself to expect a second try.
  Black_wizard.IsDiverted = false

action Steal the wizard's big chart, at some risk, once
  at Ship
  when here(Black_wizard) and Black_wizard.IsDiverted and not hero.HasBoat
  It is a tablecloth, as big as a sail; he has been steering for a gravy stain. The mustard pot goes over, and he turns round. 'I had a coast there,' he says, and lightly smokes you, on suspicion. You will need another diversion.
  hero.HP = max(1, hero.HP - 25)
  create Tablecloth
  Black_wizard.IsDiverted = false
  create Theft(Gist "theft of the chart") in Here

action Lower the jolly boat
  at Ship
  when Riddle_known and here(Jolly_boat) and here(Black_wizard) and not Black_wizard.IsDuelling
  needs Black_wizard.IsDiverted: the black wizard is watching
  The ropes squeal, and he misses it. As the boat touches water, a small face appears at a porthole. 'I'm the ship's boy,' it whispers. 'I'd fit through here. I'm nine.'
  hero.HasBoat = true
  remove Jolly_boat
  learn Boy_seen: The ship's boy, who is nine, would fit through a porthole.

action Whisper to the ship's boy that you will be back, once, free
  at Ship
  when Boy_seen and here(Black_wizard) and not Crew_ransomed
  'I'll leave it open,' he says, and begins greasing his ears with a candle end.
  learn Boy_promised: You promised to come back for the ship's boy.

action Tell the ship's boy that you can promise nothing, once, free
  at Ship
  when Boy_seen and here(Black_wizard) and not Crew_ransomed and not Boy_promised
  'No, sir,' he says. 'I only mentioned it.' The face stays where it is.

event Pospisil sees the boat go down, once
  at Ship
  when hero.HasBoat and not Partners and at(Rival, Port)
  On the quay Pospisil has seen everything, and has drawn breath. {if Rival.Regard < 0}She shouts 'Thief!' and the whole pirate ship takes it as a greeting.{else}One word would finish you. She uses the breath to clean her watch.{end}

action Row for the island
  restricts Walk
  at Ship
  when To == Island
  needs hero.HasBoat and not Crew_freed
  You slide down the rope, and row for the island with your head down.

action Row back to the island
  at Port
  when hero.HasBoat and not Crew_freed
  You find the jolly boat among the piles, and row out again.
  move hero to Island

# The island

kind cloth is thing

thing Tablecloth, cloth
  Marked HERE BE DRAGONS, near the mustard.
about Fleece
  is cloth
about Pelt
  is cloth

talk Captain when hero.HasBoat and not Crew_freed
  * Offer the captain the jolly boat
    'Ninety miles in that? I've done worse in a bath. We want food, and cloth for a sail. There's my tent, but I've written the case against that wizard on it, and the sea will wash it off. No case, no navy for my crew.'
    learn Crossing_planned: The tent would make a sail, but the crew's rescue is written on it.

action Push off with the captain, once, free
  at Island
  when Sail_rigged and Boat_stocked and not Crew_freed and here(Captain) and not Captain.IsSore
  about Captain
  needs has(Papers): you have left the papers behind
  'She'll take one more,' says the captain. 'One. Do we slip back to the quay for somebody, or run straight out?' {if Partners}Pospisil, who shook hands on it, studies the horizon.{elif Tide > 0}Going back will cost three turns under fire or four in the mud, and Pospisil sails in {Tide}.{end}
  learn Pushed_off

rule Stay in the boat
  by hero
  restricts Walk
  at Island
  when To == Port
  needs not Pushed_off or not has(Papers)

action Run straight out to sea
  label: {if Partners}Give Pospisil the place, and put to sea{else}Run straight out to sea{end}
  at Island
  when Pushed_off and not Turned_back
  needs has(Papers): you have left the papers behind
  {if Partners}'I had worked out that it should be the child,' she says, and gets in, and bails the whole way without being asked.{else}The captain puts the bailer on the empty seat. The boat goes very well, so light.{end}
  learn Sailed_boat
  end boat

action Turn back for the ship's boy
  at Island
  when here(Captain) and has(Papers) and Pushed_off and not Turned_back
  'Pepik,' says the captain, who had the tiller over before you spoke.
  move Captain to Harbour
  move hero to Harbour
  learn Turned_back
  learn Took_boy

action Turn back for the deckhand
  at Island
  when here(Captain) and has(Papers) and Pushed_off and not Turned_back and (Deckhand_promised or Riddle_sung or Deckhand_met)
  'A pirate?' says the captain. You say that he is more of a milkman.
  move Captain to Harbour
  move hero to Harbour
  learn Turned_back
  learn Took_deckhand

action Turn back for the old pirate
  at Island
  when here(Captain) and has(Papers) and Pushed_off and not Turned_back and Word_by_pirate
  'I chased that man for twenty years,' says the captain, 'and now I am to call for him.'
  move Captain to Harbour
  move hero to Harbour
  learn Turned_back
  learn Took_pirate

place Harbour: the harbour
  {if Crept_in}Green piles, black water, and boots going by overhead.{else}The Goose lies between you and the quay. The black wizard has missed his boat, and is pacing the stern with his sleeves rolled.{end}

action Dash under the Goose's stern, and be shot at, once
  at Harbour
  when Turned_back and not Crept_in and not Mud_crossed
  needs hero.HP > 35: one thunderbolt would finish you
  'That is my boat!' The thunderbolt takes the tallest thing in it, the captain having ducked. You glide in under the quay, smouldering.
  hero.HP -= 35
  learn Crept_in

action Go round by the mudflats, a turn longer, once
  at Harbour
  when Turned_back and not Crept_in
  You get out and push. The mud has one boot off you, thinks it over, and has the other.
  learn Mud_crossed

action Creep in under the quay, once
  at Harbour
  when Mud_crossed
  You row the last of it with your socks round the oars. On the Goose, the pacing does not falter.
  learn Crept_in

action Whistle for your passenger, once
  at Harbour
  when Crept_in
  if Took_boy: He comes through the porthole like a pip, and is asleep before he is dry.
  elif Took_deckhand: He is on the tavern's back step, with a milk can. {if Deckhand_promised}'You did swear,' he says, 'but people do.' {end}He takes both oars and will not give them back.
  else: {if Pirate_promised}'A promise kept,' he says. 'I must be going soft in the ears.' {end}He is lowered into the bows in instalments, and sits facing forward.
  if Deckhand_promised and not Took_deckhand: The whistle has also fetched the deckhand, with his milk can. He counts the seats. 'You swore,' he says. 'I expect you meant another boat.'
  learn Boat_full

action Throw the deckhand five coins, to run inland on, once
  at Harbour
  when Boat_full and Deckhand_promised and not Took_deckhand
  needs hero.Money >= 5: you have {hero.Money}
  He catches them in the can. 'It's not what you said,' he says; but he takes off the earring, and starts for the forest.
  hero.Money -= 5
  learn Deckhand_paid

action Put out to sea, three in a boat
  at Harbour
  when Boat_full
  needs has(Papers): you have left the papers behind
  You cross the harbour bar with two inches to spare, and the captain forbids sneezing.
  if Partners
    forget Partners
    learn Rival_jilted
  learn Sailed_boat
  end boat

event Pospisil sees to the stores, once
  at Island
  when Partners and here(Rival) and Crossing_planned and not Boat_stocked
  Pospisil goes up the rock with her hat in her teeth, and comes down with two dozen gulls' eggs, numbered.
  learn Boat_stocked

action Rig a sail
  label: Make a sail of {the Cloth}
  at Island
  with cloth Cloth held
  when Crossing_planned and not Sail_rigged
  You lace {the Cloth} to an oar. It fills, and looks surprised. The captain folds her tent with the writing inside.
  remove Cloth
  learn Sail_rigged

action Make a sail of the tent
  at Island
  when Crossing_planned and not Sail_rigged
  It is a good sail, and the only one afloat with a door. The first spray takes off the date.
  learn Sail_made
  learn Sail_rigged

action Make a sail of your own clothes
  at Island
  when Crossing_planned and not Sail_rigged
  needs hero.HP > 50: you would not survive the cold
  Coat, shirt and breeches, buttoned together, draw very well. You turn slowly blue.
  hero.HP -= 40
  learn Sail_rigged
  learn Sailed_bare

action Stock the boat
  label: Stow {the Meal} for the voyage
  at Island
  with not poisoned food Meal held
  when Crossing_planned and not Boat_stocked
  The captain holds {the Meal} for a moment in both hands. Then she rules it into days.
  remove Meal
  learn Boat_stocked

action Climb for gulls' eggs, and be pecked
  at Island
  when Crossing_planned and not Boat_stocked
  You come down with two dozen eggs, pecked all over, and much whiter than you went up. The captain stows all but one.
  create Gulls_egg
  hero.HP = max(1, hero.HP - 25)
  learn Boat_stocked

thing Gulls_egg, food, Food 20: a gull's egg
  Speckled, and dearly bought.
  eaten: It tastes of every fish in the bay.

ending boat, won: Ninety miles in a jolly boat
  You wade ashore{if Sailed_bare} in your boots and the royal badge{end}, wring out the papers, and hand them to a man digging bait, who is the king; it is his day off. {if Partners}Pospisil has him sign for them.{end}

  He reads them, takes out a pocket chess set, and sighs. The captain has already gone to see about a navy.

thing Jolly_boat: the jolly boat
  It could reach the island, if it were lowered while nobody was watching.

epilogue when Sailed_boat
  {if Sail_made}The Admiralty finds no case on a blank tent. The crew of the Goose are four years under the hatch, and come out a band.{else}The Admiralty reads the tent, and sends three frigates. The crew are out by the plum harvest.{end}

epilogue when Sailed_boat and Took_boy
  The ship's boy grows up to be a farmer, as far inland as there is.

epilogue when Sailed_boat and Took_deckhand
  The deckhand opens a dairy, and puts your name on a cheese.

epilogue when Sailed_boat and Took_pirate
  The old pirate goes home to die, and is still at it twenty years later.

epilogue, won when Pirate_promised and not Took_pirate
  {if Sailed_free or Sailed_captain}The old pirate turns up in the Goose's bread locker. A promise is a promise, he says.{else}The old pirate sits on the quay with his bundle until the winter, telling people that he is being called for.{end}

epilogue when Sailed_boat and not Took_deckhand and (Deckhand_promised or Riddle_sung)
  {if Deckhand_paid}The deckhand gets as far as five coins go, and finds a cow there.{elif Riddle_sung}The black wizard hears who sang. There is a new herring in the barrel, which hums.{else}The deckhand waits on the tavern step all night, and then goes back aboard.{end}

epilogue when Sailed_boat and not Took_boy
  {if Boy_promised}One porthole of the Goose stays open all winter.{else}You do not care for portholes afterwards.{end}
