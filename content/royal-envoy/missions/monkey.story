mission monkey: What monkey?
  tier middle
  done when Compass_got
  failed when not Compass_got and (Monkey_killed or (Compass_gone and hero.ByCompass == 0))
  lead:
    if Compass_gone: Get the pirates' compass from Pospisil.
    elif Keeper_confessed: Find the pirates' compass.
    else: Find out what the barrel organ is wanted for.
  hint:
    if Compass_gone: Pospisil has pockets, and sleeps at the inn.
    elif Trace_seen: Where would a monkey get covered in {Hoard_nook@trace}?
    elif Monkey.IsBolting: Follow the monkey, and search where he stops.
    elif Monkey.IsHatted: He will fetch what you can make him understand. What does a compass do?
    elif Monkey_habits: Any hat would win him over. Any food would bring him near enough to look at.
    elif Organ_played: The tavern keeper knows more than he says.
    else: Play the organ where it belongs.
  hint:
    if Compass_gone:
    elif Trace_seen or Monkey.IsBolting: Search {the Hoard_nook}, {where(Hoard_nook)@at}.
    elif Monkey.IsHatted: Point north for him, and then play the organ.
    elif Monkey_habits: The drunkard at the inn has the fez, and the fishwife sells herring.

var Hoard_nook = one of Nets, Hay, Woodbox, Woolsacks

action Play the barrel organ, once
  at Tavern
  when has(Organ) and here(Monkey) and here(Tavern_keeper) and not Compass_got
  At the third bar the monkey drops on your head, bites your ear, and goes round the room picking pockets in waltz time. He shows the takings to the tavern keeper, just out of reach, and climbs back to the rafters. 'Never seen him before,' says the keeper.
  hero.HP = max(hero.HP - 5, 1)
  learn Organ_played: When the organ plays, the monkey picks pockets, and reports to the tavern keeper.

talk Tavern_keeper when Organ_played and not Monkey_killed and not Compass_got, free
  + Ask the keeper who trained the monkey
    when not Keeper_confessed
    'Trained?' says the keeper. All four of his watches strike, at different times.
    + 'Between ourselves. I am only passing through.'
      'All right. I did. Then I lost his fez at cards, and he went freelance. Now he's had the pirates' compass, and they can't sail, and if they find out I'm bait.'
      Tavern_keeper.Regard += 1
      Tavern_keeper.Credit = "discretion"
      learn Keeper_confessed: The keeper trained the monkey, who has gone freelance and hidden the pirates' compass. They cannot sail without it.
    + 'Shall I ask louder?'
      Three coins cross the bar. 'I did! But he's gone freelance, since I lost his fez. He's had the pirates' compass, and they can't sail, and if they find out I'm bait.'
      hero.Money += 3
      Tavern_keeper.Regard -= 2
      Tavern_keeper.Grudge = "carrying voice"
      learn Keeper_confessed
    + 'Pospisil is on to you. I can help.'
      'The yellow one? I'll have it out with her!' He stands you a herring. 'He's gone freelance, see, since I lost his fez. He's had the pirates' compass, and they can't sail without.'
      create Herring
      teach Tavern_keeper Rival_suspects
      learn Keeper_confessed
  * Ask the keeper how to handle the monkey
    when Keeper_confessed
    'He won't work bareheaded. The drunkard at the inn has his fez, but he'd look at any hat. Or he'll come down for food, if you want to see the state he gets in at that hoard of his.'
    learn Monkey_habits: The monkey would work for a hat; the drunkard at the inn has his fez. He comes down for food, and he gets dirty at his hoard.
  * Ask the keeper what the monkey is afraid of
    when Monkey_habits
    'The tune backwards. Don't. He'd run straight to his hoard, through the window, and I've only just had it glazed.'
    learn Monkey_fears: Played backwards, the organ would send the monkey to his hoard. The keeper begs you not to.

fact Rival_suspects, fib, Exposer Rival
  exposed: The tavern keeper tells Pospisil that she can prove nothing. She asks about what, and gets out her pencil.

talk Drunkard when Keeper_confessed and has(Drunkard, Fez) and not Compass_got and not Monkey_killed
  + Tell the drunkard what is on his head
    'Is that a hat?' he says, feeling it. 'I've been seeing a doctor about that.'
    + Offer two coins for the fez
      when has(Drunkard, Fez)
      needs hero.Money >= 2: you have {hero.Money}
      He is so relieved that he drinks to its health.
      hero.Money -= 2
      Drunkard.Regard += 1
      move Fez to hero
    + 'It is a growth. Hold still.'
      when has(Drunkard, Fez)
      You operate. He bears it like a soldier, and then misses it, and {if Drunkard.Regard > 0}begins to wonder{else}cries{end}.
      Drunkard.Regard -= 1
      move Fez to hero
      create Cheating(Gist "surgery") in Here

# With a hat

action Offer the monkey {the Hat}
  with hat Hat held
  when Monkey_habits and here(Monkey) and not Monkey.IsHatted and not Monkey.IsBolting
  if Hat == Fez: He puts it on, adjusts the strap, and is a professional again.
  elif Hat == Mitre: He puts it on and blesses the room, removing a ring from it as he does so.
  elif Hat == Helmet: It comes down to his ankles. After a moment it walks along the bar, evidently pleased.
  else: He looks at the lining, looks at you, and decides that it will do for weekdays.
  He awaits instructions.
  remove Hat
  Monkey.IsHatted = true
  Monkey.IsTraced = true
  learn Fez_returned: The monkey has a hat, and will take orders, if he can understand them.

talk Monkey when Monkey.IsHatted and not Monkey_briefed and not Compass_got and not Monkey.IsRobbed
  + Show the monkey what you want
    He folds his arms. It will have to be mime.
    + Stand still, and sweep one arm slowly round
      He brings you the keeper's second-best watch. The keeper takes it back.
    + Turn about, and keep one arm on the same wall
      He watches you quiver and settle. Then he slaps his forehead, and points to the organ: he does not travel without music.
      learn Monkey_briefed: The monkey knows what you want, and is waiting for his music.
    + Put one fist to your eye, and scan the room
      He considers it, and gives you a black eye.
      hero.HP = max(1, hero.HP - 5)

action Play the monkey out and home again
  with place Site anywhere, nook Nook in Site, thing Prize in Nook
  when Prize == Compass and Monkey_briefed and has(Organ) and here(Monkey)
  He leaves in waltz time. Your arm has quite gone by the time he is back, covered in {Nook@trace}, dragging a compass and a long string of watches.
  move Prize to hero
  move all Watches in Nook to hero

# Without one

action Tempt the monkey down with {the Meal}
  with not poisoned food Meal held
  when Monkey_habits and here(Monkey) and not Monkey.IsFed and not Monkey.IsHatted and not Monkey.IsBolting and not Compass_got
  He comes down a rung at a time, where there are no rungs, and settles on your arm to eat.
  remove Meal
  Monkey.IsFed = true

action Look through the monkey's fur, once
  when here(Monkey) and (Monkey.IsFed or Monkey.IsHatted) and not Compass_got
  Under the rum, he is all {Hoard_nook@trace}, and he did not get that in here. He then looks through yours, and finds more.
  Monkey.IsTraced = true
  learn Trace_seen: The monkey comes back from his hoard covered in {Hoard_nook@trace}.

action Play the organ backwards, once, routine
  at Tavern
  when has(Organ) and Monkey_fears and here(Monkey) and not Monkey.IsHatted and not Compass_got
  It sounds like a waltz being sick. The monkey screams, stuffs his tail in his ears, and leaves by the new window. After him!
  Monkey.IsBolting = true
  Monkey.IsTraced = true
  Tavern_keeper.Regard -= 3
  Tavern_keeper.Grudge = "treatment of his window"
  learn Monkey_bolted: The monkey has bolted for his hoard.

event Stock the hoard
  by traced not stocked animal
  with place Site anywhere, nook Nook in Site
  when Nook == Hoard_nook
  create Compass in Nook
  create Watches in Nook
  Nook.IsSearched = false
  Who.IsStocked = true

event Come by the compass
  when has(Compass) and not Compass_got
  The needle swings, and points out that you now have something the pirates want.
  learn Compass_got: You have the pirates' compass.
  learn Ship_by_compass for ship: The pirates cannot sail without this compass.

event Read the tickets
  when has(Watches) and not Hoard_found
  There are nineteen watches, each with a ticket in the tavern keeper's writing. The whole port would thank you for them. He would thank you more.
  learn Hoard_found: You have nineteen stolen watches. They could go back to their owners in the tavern, or quietly to the keeper.

# The watches

action Call out the names on the watches
  at Tavern
  when has(Watches)
  A queue forms, and a hat goes round for you. The mate's whistle is on the string, and the fishwife's wedding ring. Then somebody recognises the writing on the tickets, and the queue turns to face the bar.
  remove Watches
  hero.Money += 6
  Mate.Regard += 2
  Mate.Credit = "return of the watches"
  Fishwife.Regard += 2
  Fishwife.Credit = "return of the watches"
  Tavern_keeper.Regard = -6
  Tavern_keeper.Grudge = "public readings"
  Tavern_keeper.IsSore = true
  learn Watches_returned: The port has its watches back, and the keeper will not forgive it.
  create Kindness(Gist "return of the watches") in Here

talk Tavern_keeper when has(Watches)
  + Slip the keeper the watches, and say nothing
    He eats the tickets, one by one, with his eyes shut. 'Anything,' he says, when he can. 'Any time.' Behind you a sailor asks another what o'clock it is, and neither knows.
    remove Watches
    Tavern_keeper.Regard = max(3, Tavern_keeper.Regard + 3)
    Tavern_keeper.Credit = "silence"
    Tavern_keeper.IsOwing = true
    learn Secret_kept: You kept the tavern keeper's secret.

rule Kill the monkey, folded
  by hero
  note: Unless he has given it away already, his hoard is never found.
  replaces Kill
  instead
  when Foe == Monkey
  It takes a long time. Afterwards he looks very small.
  if not Monkey.IsStocked
    Whatever he had hidden will stay hidden.
    hero.ByCompass = 0
    learn Monkey_killed: You killed the monkey. Nobody will find the things he stole.
  learn Monkey_dead
  Tavern_keeper.Regard -= 4
  create Killing in Here
  remove Foe, leaving things

talk Tavern_keeper when has(Organ) and Monkey_dead
  * Give the keeper back his organ
    He turns the handle once, looks up at the rafters, and stops. He gives you five coins to go and stand somewhere else.
    remove Organ
    hero.Money += 5

# What is in it

thing Fez, chattel, hat: small fez
  Far too small for a man. It has a chin strap.

thing Compass, chattel: the compass
  Engraved: PROPERTY OF THE BLACK WIZARD, THIS SIDE UP.

thing Watches, chattel, plural: the stolen watches
  Nineteen, on a string. No two agree, but all the tickets are in the tavern keeper's writing.

epilogue when Secret_kept and not Monkey_dead: The monkey is back in the business, as senior partner. Nobody at the port ever knows the time.
epilogue when Watches_returned: Nineteen people get their watches back and discover how late they are. The tavern keeper gets six months.
epilogue when Monkey_dead: The tavern is peaceful now, and nobody goes there.
