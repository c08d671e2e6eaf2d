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
    elif Monkey.IsBolting: Search where the monkey stopped.
    elif Trace_seen and Round_heard: Which of his four haunts suits both his fur and the fishwife?
    elif Trace_seen: His fur rules out two haunts. The fishwife can rule out another.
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

about Monkey
  fur:
    if Hoard_nook == Nets or Hoard_nook == Woolsacks: wisps of something that could be spun, or has been
    else: dry, prickly bits of something that once had roots
  round:
    if Hoard_nook == Nets or Hoard_nook == Woodbox: 'I hear him ticking most days, and I'm only ever on the quay or at the inn.'
    else: 'He rides my cart as far as the road, ticking, and hops off towards the farms.'

action Play the barrel organ, once
  at Tavern
  when has(Organ) and here(Monkey) and here(Tavern_keeper) and not Compass_got
  At the third bar the monkey drops on your head, bites your ear, and goes round the room picking pockets in waltz time. He shows the takings to the tavern keeper, just out of reach, and climbs back to the rafters. 'Never seen him before,' says the keeper.
  hero.HP = max(hero.HP - 5, 1)
  learn Organ_played: The monkey picks pockets to music, for the keeper.

talk Tavern_keeper when Organ_played and not Monkey_killed and not Compass_got, free
  + Ask the keeper who trained the monkey
    when not Keeper_confessed
    'Trained?' says the keeper. All four of his watches strike, at different times.
    + 'Between ourselves. I am only passing through.'
      'All right. I did. Then I lost his fez at cards, and he went freelance. Now he's had the pirates' compass, and they can't sail, and if they find out I'm bait.'
      Tavern_keeper.Regard += 1
      Tavern_keeper.Credit = "discretion"
      learn Keeper_confessed: The keeper's monkey has hidden the pirates' compass.
    + 'Shall I ask louder?'
      Three coins cross the bar. 'I did! But he's gone freelance, since I lost his fez. He's had the pirates' compass, and they can't sail, and if they find out I'm bait.'
      hero.Money += 3
      Tavern_keeper.Regard -= 2
      Tavern_keeper.Grudge = "blackmail"
      learn Keeper_confessed
    + 'Pospisil is on to you. I can help.' (a lie)
      'The yellow one? I'll have it out with her!' He stands you a herring. 'He's gone freelance, see, since I lost his fez. He's had the pirates' compass, and they can't sail without.'
      create Herring
      teach Tavern_keeper Rival_suspects
      learn Keeper_confessed
  * Ask the keeper how to handle the monkey
    when Keeper_confessed
    'He'll work for a hat, any hat; the drunkard at the inn has his fez. Or find the hoard. He keeps moving it: the nets, the inn's woodbox, the barn hay or the shepherd's woolsacks. Feed him and look at his fur, and ask the fishwife.'
    learn Monkey_habits: The monkey works for a hat, and hoards in the nets, woodbox, hay or woolsacks.
  * Ask the keeper what the monkey is afraid of
    when Monkey_habits and here(Monkey) and not Monkey.IsHatted and not Monkey.IsRobbed
    'The tune backwards. Don't. He'd run straight to his hoard, through the window, and I've only just had it glazed.'
    learn Monkey_fears: The tune backwards would send the monkey to his hoard.

talk Fishwife when Monkey_habits and not Compass_got and not Monkey_killed and not Compass_gone, free
  * Ask the fishwife where the monkey goes
    {Monkey@round} She rubs a bare finger. 'He's had my wedding ring, and I've outlived the man. Find out who put him up to it, and my boy will barrow you inland and back.'
    learn Round_heard: The fishwife says that the monkey {if Hoard_nook == Nets or Hoard_nook == Woodbox}ticks on the quay or at the inn{else}hops off towards the farms{end}.

action Ride inland in the fish barrow, once
  at Port
  when Round_heard and not Compass_got
  The fishwife's boy takes the forest at a run, and tips you out on the road with the other flatfish. 'Whistle when you're done,' he says.
  move hero to Road
  learn Barrow_waiting

action Whistle for the fish barrow, once
  when Barrow_waiting and not hero.IsJailed and not at(Port) and not at(Tavern) and not at(Ship) and not at(Island) and not at(Prison)
  It is downhill to the sea, and the boy rides too. You stop at the tavern, by hitting it.
  move hero to Tavern

fact Rival_suspects, fib, Exposer Rival
  exposed: The tavern keeper tells Pospisil that she can prove nothing. She asks about what, and gets out her pencil.

talk Drunkard when Keeper_confessed and has(Drunkard, Fez) and not Compass_got and not Monkey_dead and not Monkey.IsHatted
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
  when Organ_played and here(Monkey) and not Monkey.IsHatted and not Monkey.IsBolting and not Compass_got
  needs Monkey_habits: ask the keeper how he is handled
  if Hat == Fez: He puts it on, adjusts the strap, and is a professional again.
  elif Hat == Mitre: He puts it on and blesses the room, removing a ring from it as he does so.
  elif Hat == Helmet: It comes down to his ankles. After a moment it walks along the bar, evidently pleased.
  else: He looks at the lining, looks at you, and decides that it will do for weekdays.
  He awaits instructions.
  remove Hat
  Monkey.IsHatted = true
  Monkey.IsTraced = true
  learn Fez_returned: The monkey has a hat, and awaits instructions.

talk Monkey when Monkey.IsHatted and not Monkey_briefed and not Compass_got and not Monkey.IsRobbed
  + Show the monkey what you want
    He folds his arms. It will have to be mime.
    + Stand still, and sweep one arm slowly round
      He brings you the keeper's second-best watch. The keeper takes it back{if hero.Money > 0}, and charges you for the time{end}.
      hero.Money = max(0, hero.Money - 2)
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
  when Organ_played and here(Monkey) and not Monkey.IsFed and not Monkey.IsHatted and not Monkey.IsBolting and not Compass_got
  needs Monkey_habits: ask the keeper how he is handled
  He comes down a rung at a time, where there are no rungs, and settles on your arm to eat.
  remove Meal
  Monkey.IsFed = true

action Look through the monkey's fur, once
  when here(Monkey) and (Monkey.IsFed or Monkey.IsHatted) and not Compass_got
  Under the rum, he is full of {Monkey@fur}. He then looks through yours, and finds more.
  Monkey.IsTraced = true
  learn Trace_seen: The monkey's fur is full of {Monkey@fur}.

action Play the organ backwards, once, routine
  at Tavern
  with place Site anywhere, nook Nook in Site
  when Nook == Hoard_nook and here(Tavern_keeper) and has(Organ) and Monkey_fears and here(Monkey) and not Monkey.IsHatted and not Compass_got
  It sounds like a waltz being sick. The monkey screams, stuffs his tail in his ears, and leaves by the new window. You go after him, through everything that he goes over, and fetch up {Site@at}.
  move Monkey to Site
  move hero to Site
  hero.HP = max(1, hero.HP - 15)
  Monkey.IsBolting = true
  Monkey.IsTraced = true
  Tavern_keeper.Regard -= 3
  Tavern_keeper.Grudge = "sending his monkey through the window"
  learn Monkey_bolted: The monkey has bolted for his hoard.

event Stock the hoard
  by traced not stocked animal
  with place Site anywhere, nook Nook in Site
  when Nook == Hoard_nook
  create Compass in Nook
  create Watches in Nook
  Nook.IsSearched = false
  Who.IsStocked = true

event Stock the hoard on the spot
  by traced not stocked animal
  with nook Nook
  when Nook == Hoard_nook
  create Compass in Nook
  create Watches in Nook
  Nook.IsSearched = false
  Who.IsStocked = true

event Come by the compass
  when has(Compass) and not Compass_got
  {if not Keeper_confessed}It is the pirates' compass, stolen by the tavern's monkey, and they cannot sail without it. {end}The needle swings, and points out that you now have something {if Keeper_confessed}the pirates{else}they{end} want.
  learn Compass_got: You have the pirates' compass.
  learn Ship_by_compass for ship: The pirates cannot sail without this compass.

event Read the tickets
  when has(Watches) and not Hoard_found
  There are seventeen watches, each with a ticket in the tavern keeper's writing. The fishwife's wedding ring is among them, ticketed too. Read out the names, and the keeper is ruined; he would do much for your silence.
  learn Hoard_found: The watches could go to their owners in the tavern, or quietly to the keeper.

# The watches

action Call out the names on the watches
  at Tavern
  when has(Watches) and here(Tavern_keeper)
  A queue forms, and a hat goes round for you.{if not Ring_home} A boy is sent running with the fishwife's ring.{end} Then somebody recognises the writing on the tickets, and the queue turns to face the bar.
  remove Watches
  hero.Money += 6
  Fishwife.Regard = max(3, Fishwife.Regard + 1)
  Fishwife.Credit = "return of the watches"
  Tavern_keeper.Regard = -6
  Tavern_keeper.Grudge = "reading out of his tickets"
  Tavern_keeper.IsSore = true
  learn Watches_returned: The port has its watches back, and the keeper will not forgive it.
  create Kindness(Gist "return of the watches") in Here

action Give the fishwife her ring, ticket and all, once
  when has(Watches) and here(Fishwife) and not Fishwife.IsSore and not Fishwife.IsAsleep
  It goes on over the scales as if it had never been away. Then she reads the ticket. 'I know that hand,' she says, 'and so will the whole coast.' The keeper will not thank you for your silence now.
  Fishwife.Regard = max(3, Fishwife.Regard + 3)
  Fishwife.Credit = "return of her ring"
  learn Ring_home: The fishwife has her ring, and knows the keeper's hand.

talk Tavern_keeper when has(Watches) and Ring_home
  + Slip the keeper what is left on the string
    'All but the one with a cart and a tongue,' he says. He gives you three coins, as scrap.
    remove Watches
    hero.Money += 3

talk Tavern_keeper when has(Watches) and not Ring_home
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
  create Killing in Here
  remove Foe, leaving things

event The keeper mourns, once
  at Tavern
  when Monkey_dead and here(Tavern_keeper)
  The keeper takes down a very small mug from its hook.
  Tavern_keeper.Regard -= 4
  Tavern_keeper.Grudge = "killing of his monkey"

action Give the keeper back his organ
  at Tavern
  when has(Organ) and Monkey_dead and here(Tavern_keeper)
  He turns the handle once, looks up at the rafters, and stops. He gives you five coins to go and stand somewhere else.
  remove Organ
  hero.Money += 5

# What is in it

thing Fez, chattel, hat: small fez
  Far too small for a man. It has a chin strap.

thing Compass, chattel: the compass
  Engraved: PROPERTY OF THE BLACK WIZARD, THIS SIDE UP.

thing Watches, chattel, plural: the stolen watches
  Seventeen, on a string. No two agree, but all the tickets are in the tavern keeper's writing.

epilogue when Secret_kept and not Monkey_dead: The monkey is back in the business, as senior partner. Nobody at the port ever knows the time.
epilogue when Watches_returned: Seventeen people get their watches back and discover how late they are. The tavern keeper gets six months.
epilogue when Monkey_dead: The tavern is peaceful now, and nobody goes there.
epilogue when Ring_home and not Watches_returned: The fishwife wears her ring on the hand that she points at the tavern with.
