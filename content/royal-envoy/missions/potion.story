mission potion: A doubtful bottle
  tier opening
  done when Potion_got
  failed when Brew_spoiled and Bottles_spoiled
  lead: Get hold of the elixir that makes a physician of whoever survives it.
  hint:
    if Recipe_heard and not Brew_spoiled and not Breath_caught: The drunkard breathes only on a friend, and a friend is somebody who has been drinking.
    elif Recipe_heard and not Brew_spoiled and not Rhyme_ended: Granny described who has the rest of the rhyme. Most people are at the inn of an evening.
    elif Recipe_heard and not Brew_spoiled: The sting is the nettles, the bee or the sweet is the honey, and the sigh is the breath.
    elif Crate_heard and not Bottles_spoiled: Suppose the elixir is in each bottle in turn, and count the labels that would then be true.
    elif Brew_spoiled: Granny said that the only other bottle went to somebody at the market.
    else: The bottle was brewed in the peasant's hut, and the pot is still on.
  hint:
    if Rhyme_ended and not Brew_spoiled: Show Granny the jar, and put in {Brew_order@word}.
    elif Recipe_heard and not Brew_spoiled: Have an ale and see the drunkard. For the rhyme, ask {the Rhyme_knower}.
    elif Crate_heard and not Bottles_spoiled: Go by day, silence the bell, and pull out the {True_bottle@word} bottle.

# Granny's pot. Her half of the rhyme leaves three orders, and the other half one.

kind brewing is fact
kind speaker, IsPupil false

fact Sting_sigh_sweet in Granny, brewing
  word: nettles, breath, then honey
  first: Never start sweet, and never end stinging
  second: breath next after nettles sets the pot singing
fact Sigh_sting_sweet in Granny, brewing
  word: breath, nettles, then honey
  first: Never start sweet, and never end stinging
  second: a sigh, then a sting, will set the pot singing
fact Sweet_sting_sigh in Granny, brewing
  word: honey, nettles, then breath
  first: Never start stinging, and never end sweet
  second: sigh when you're stung, and the brew is complete
fact Sting_sweet_sigh in Granny, brewing
  word: nettles, honey, then breath
  first: Never start sighing, and never end sweet
  second: the sting and the sigh must on no account meet
fact Sigh_sweet_sting in Granny, brewing
  word: breath, honey, then nettles
  first: Never start sweet, and don't end on a sigh
  second: the bee before nettle, or all of us die
fact Sweet_sigh_sting in Granny, brewing
  word: honey, breath, then nettles
  first: Never start stinging, nor end on a sigh
  second: keep bee far from nettle, and never ask why

var Brew_order = one of Sting_sigh_sweet, Sigh_sting_sweet, Sweet_sting_sigh, Sting_sweet_sigh, Sigh_sweet_sting, Sweet_sigh_sting
var Rhyme_knower = one of Innkeeper, Widow, Lawyer

about Innkeeper
  is IsPupil true
  pupil: a girl who keeps three carp and has never fed them
  recites: 'She paid for a christening with that,' says the innkeeper.
  no_rhyme: The innkeeper knows one about a miller, and has barred people for it.
about Widow
  is IsPupil true
  pupil: a girl who has had the good of one black hat three times
  recites: 'I happened to be under the window,' says the widow.
  no_rhyme: The widow has never heard it, and asks you not to let that get about.
about Lawyer
  is IsPupil true
  pupil: a boy who charged her by the line for listening
  recites: 'It was the whole of the estate,' says the lawyer.
  no_rhyme: 'If it rhymes,' says the lawyer, 'it is not binding.'

talk Granny when not Potion_got and not Brew_spoiled, free
  * Ask Granny what is in the pot
    at Peasants_hut
    'Mother's elixir. Live through it and you're a physician, and physicians get taken abroad. I've nettles and honey. It wants the breath of a man nine years drunk, and he'll only breathe on a friend. Try the inn.'
    learn Recipe_heard: Granny's elixir wants the drunkard's breath, and he only breathes on a friend.
  + Ask Granny how the elixir is made
    when Recipe_heard
    'Nettles, honey, the drunkard's breath. The order's in the rhyme: *{Brew_order@first}*, tum-ti-tum something. Mother gave the rest to {Rhyme_knower@pupil}.'
    learn Rhyme_heard: '{Brew_order@first}...' The rest went to {Rhyme_knower@pupil}.

talk not sore not asleep pupil speaker Them when Rhyme_heard and not Rhyme_ended and not Potion_got and not Brew_spoiled
  + Ask {the Them} for the rest of the rhyme
    if Them == Rhyme_knower
      {Them@recites} '*{Brew_order@first}; {Brew_order@second}.*'
      learn Rhyme_ended: '{Brew_order@first}; {Brew_order@second}.'
    else: {Them@no_rhyme}

talk Drunkard when Recipe_heard and not Breath_caught and not Potion_got
  + Ask the drunkard to breathe into a jar
    needs hero.IsDrunk: he only breathes on a drinking companion
    'Anything for a friend. Only leave me a drop, or stand me the difference. If I ever sobered up I might miss the end of the King's funeral.' The funeral ended nine years ago. Nobody has had the heart.
    + Take half, and stand him the rest (3 coins)
      needs hero.Money >= 3: you have {hero.Money}
      'You're my best friend,' he says, 'and I'll tell you hhhow I know.' You get the lid on in time. He goes grey, sees the coins, and rallies. The funeral continues.
      hero.Money -= 3
      create Breath
      learn Breath_caught: You have the drunkard's breath in a jar.
      learn Funeral_spared
      Drunkard.Regard += 3
      Drunkard.Credit = "respect for the dead"
      Drunkard.IsOwing = true
    + Hold the jar there until he is empty
      It takes a long time. His eyes come slowly round to the same direction. 'Where's the coffin?' he says, and you tell him. 'But I was to carry the front left corner,' he says.
      create Breath
      learn Breath_caught
      learn Funeral_over: The drunkard is sober, and knows that the funeral is over.
      Drunkard.IsDrunk = false
      Drunkard.Regard -= 4
      Drunkard.Grudge = "emptying him"
      Innkeeper.Regard += 2
      Innkeeper.Credit = "cure for singing"
    + 'Hold that breath. I shall be back.'
      He holds it for nearly a second.

action Run the jar to Granny before it goes flat
  at Inn
  when has(Breath) and not Potion_got and not Brew_spoiled
  You carry it through the village at arm's length. People make way, and a sparrow comes down.
  move hero to Peasants_hut

talk Innkeeper when Funeral_over and not Drunkard.IsDrunk, free
  * Ask the innkeeper how she likes the quiet
    'Nine years I've prayed for it,' she says, and cuts you a sausage. 'He said good morning and asked what he owed. I didn't know where to look.'
    create Sausage(IsOffered false)

talk Granny when has(Breath) and not Potion_got and not Brew_spoiled
  + Show Granny the jar, and fill the pot
    at Peasants_hut
    'That's him,' she says, eyes watering. 'You pour, my hands shake. {if Pot.IsCracked}One more mistake and the pot's done for{else}The pot will stand one mistake, and not two{end}.' *{Brew_order@first}{if Rhyme_ended}; {Brew_order@second}.{else}...{end}*
    + Add {Pick@word}
      with brewing Pick in Granny
      when has(Breath) and here(Pot)
      if Pick == Brew_order
        The pot clears its throat and sings a low, sweet A. It boils down to one small bottle, which already has a label on. That, Granny has always said, is the mysterious part.
        remove Breath
        create Potion
        learn Potion_got: The mysterious elixir is in your pack.
        learn Potion_label for illness: The elixir cures everything, but gives it to you first.
      elif not Pot.IsCracked
        The thatch rises a foot and settles again. The pot has a crack in it, and you are wearing the lid. 'That's one,' says Granny, and corks what is left in the jar.
        Pot.IsCracked = true
        hero.HP = max(1, hero.HP - 10)
      else
        The pot says something in a man's voice and goes out. 'Soup,' says Granny, 'and not good soup. {if Bottles_spoiled}And I hear the only other bottle is in a floor.{else}There was one other bottle. I sold it to a man with wheels, at the market.{end}'
        remove Breath
        learn Brew_spoiled: You spoiled Granny's brew.{if not Bottles_spoiled} Try the man with wheels, at the market.{end}
        Granny.Regard -= 1
        Granny.Grudge = "way with a pot"
        hero.ByHerbs = max(0, hero.ByHerbs - 1)
    + 'Let me think about that rhyme.'
      'It's been on since the war,' she says. 'It'll keep.'

# The crate. The labels never change; how many of them are true does.

kind bottling is fact

fact Red_bottle in Crate, bottling
  word: red
  tip: I had the labels done by a lawyer, so just one of them is false
fact Green_bottle in Crate, bottling
  word: green
  tip: I did the labels myself, so there's not a true one among them
fact Blue_bottle in Crate, bottling
  word: blue
  tip: I had the labels done by a newspaper man, so just one of them is true

var True_bottle = one of Red_bottle, Green_bottle, Blue_bottle

fact Crate_heard: A crate in the hideout, behind the pasture: '{True_bottle@tip}.'

about Shady_merchant
  secret: 'A crate in the shepherd's hideout, behind the pasture. He's out by day. Three bottles; pull the wrong one and the rest smash. {True_bottle@tip}.'

talk Shady_merchant when not Potion_got and not Crate_heard
  + Ask the shady merchant what is under the counter
    'An elixir,' he breathes, 'that makes a physician of whoever survives it. Rich men take physicians abroad. I haven't it on me, but I could sell you where it is.'
    + Buy the secret (4 coins)
      needs hero.Money >= 4: you have {hero.Money}
      {Shady_merchant@secret}
      hero.Money -= 4
      learn Crate_heard
    + Sell the shady merchant the King's secret
      needs Papers_read: you would have to break the seal
      He writes the move on his cuff. {Shady_merchant@secret}
      learn Crate_heard
      learn Move_sold
    + 'I am only looking.'
      'At what?' he says, alarmed.

talk Shady_merchant when Crate_heard and not Potion_got and not Bottles_spoiled
  + Ask the shady merchant for a lift to the pasture
    at Market
    'I know a back way. Two coins inside, or for nothing if you push.'
    + Ride inside the stall (2 coins)
      needs hero.Money >= 2: you have {hero.Money}
      You travel under the cloth, between a stuffed owl and somebody's front door. He unloads you among the sheep, and was never there.
      hero.Money -= 2
      move hero to Pasture
    + Push the stall
      It is uphill, and he rides. Among the sheep he lets off the brake, which has been on throughout, and coasts home.
      hero.HP = max(1, hero.HP - 15)
      move hero to Pasture
    + 'I shall walk.'
      'In the open?' he says.

talk Shepherd when Crate_heard and not Crate_allowed and not Potion_got and not Bottles_spoiled
  + Ask the shepherd about the crate
    'What crate? I'm paid two coins a year not to know about it, and I'm owed for three.'
    + Pay something off the arrears (3 coins)
      needs hero.Money >= 3: you have {hero.Money}
      'There's a bell on the crate that there isn't,' he says. 'If it rings, I'll take it for a sheep.'
      hero.Money -= 3
      learn Crate_allowed: The shepherd will not notice what you do to the crate.
      Shepherd.Regard += 1
      Shepherd.Credit = "settling of accounts"
    + 'As between friends?'
      needs Shepherd.Regard >= 2: he hardly knows you
      He thinks about it, and finds something to look at in the other direction.
      learn Crate_allowed
    + 'Wolf! Out on the road!' (a lie)
      at Hideout
      when not Wolf_cried and not Wolf_settled
      He of all people cannot refuse to believe it. He takes a firmer grip of his crook.
      learn Wolf_cried
      teach Shepherd False_wolf
      Shepherd.IsAlarmed = true
    + 'My mistake. No crate.'
      'That's the one,' he says.

fact False_wolf, fib, Exposer Bandit
  exposed: The shepherd asks the bandit about a wolf on the road. She saw none. 'They cried it at me,' he says slowly. 'At *me*.'

action Look the crate over, once
  at Hideout
  when Crate_heard and not Crate_allowed and not Potion_got and not Labels_read
  about Crate
  A string runs from the lid to a sheep bell as big as a bucket. They would hear it in the village.
  learn Bell_seen: The lid of the crate is tied to a bell.

action Stuff the bell with wool, once
  at Hideout
  when here(Crate) and Bell_seen and not Crate_allowed and not Potion_got and not Labels_read
  needs not here(Shepherd): the shepherd is watching, but might be talked round
  about Crate
  There is no shortage. The bell says 'mf'.
  Crate.IsMuffled = true
  learn Crate_stuffed
  create Theft(Gist "rifling of the crate") in Here

action Wrench the crate open, bell and all
  at Hideout
  when here(Crate) and here(Shepherd) and Bell_seen and not Crate_allowed and not Potion_got and not Labels_read
  about Crate
  The bell brings down soot, and the shepherd brings down his crook. Inside are three bottles, wired together. Red: THE ELIXIR IS IN HERE. Green: THE ELIXIR IS IN THE BLUE ONE. Blue: THE RED ONE IS TELLING THE TRUTH.
  hero.HP = max(1, hero.HP - 15)
  create Theft(Gist "rifling of the crate") in Here
  learn Labels_read
  learn Crate_answered

event The shepherd looks at the bell
  by Shepherd
  at Hideout
  when Crate_stuffed and not Shepherd.HasSeenBell
  Shepherd.HasSeenBell = true

event The shepherd finds wool in the bell
  by Shepherd
  when here(hero) and Crate_stuffed and not Crate_answered and Shepherd.HasSeenBell
  The shepherd picks a tuft of wool off your cuff. 'There's more of this in my bell,' he says. 'I was trusted with that crate. It's the only time I have been.'
  Shepherd.Regard -= 2
  Shepherd.Grudge = "stuffing of his bell"
  learn Crate_answered

action Open the crate, once
  at Hideout
  when here(Crate) and (Bell_seen or Crate_allowed) and not Potion_got and not Labels_read
  needs Crate_allowed or not here(Shepherd): the shepherd is watching, but might be talked round
  needs Crate_allowed or Crate.IsMuffled: the bell would ring
  about Crate
  Three bottles, wired together. The red says THE ELIXIR IS IN HERE. The green says THE ELIXIR IS IN THE BLUE ONE. The blue says THE RED ONE IS TELLING THE TRUTH. '{True_bottle@tip},' the man said.
  learn Labels_read: Red: 'In here.' Green: 'In the blue.' Blue: 'Red tells the truth.'

action Pull out a bottle
  label: Pull out the {Pick@word} bottle
  at Hideout
  with bottling Pick in Crate
  when here(Crate) and Labels_read and not Potion_got and not Bottles_spoiled
  about Crate
  if Pick == True_bottle
    The other two smash, and smell of sheep dip. Yours glows a little. Under its label is an older one: CURES EVERYTHING. GIVES IT TO YOU FIRST.
    create Potion
    learn Potion_got
    learn Potion_label
  else
    Yours is sheep dip. Where the {True_bottle@word} one smashes, the floor comes out in a rash and then looks wonderfully well. A shard says BREWED BY GRANNY.
    learn Bottles_spoiled: You pulled the wrong bottle of Granny's brewing.
    hero.ByHerbs = max(0, hero.ByHerbs - 1)
  if not Crate_allowed: create Theft(Gist "rifling of the crate") in Here

# What is in it

thing Potion: the mysterious elixir
  The label says: CURES EVERYTHING. In smaller letters: GIVES IT TO YOU FIRST.

thing Breath: the jar of breath
  Keep away from candles.

thing Pot, IsCracked false: the pot
  It has been simmering since before the war, whichever war you mean.

thing Crate, IsMuffled false: the crate
  if Potion_got and Labels_read or Bottles_spoiled: Stencilled TURNIPS. It drips.
  elif Labels_read: Red: IT IS IN HERE. Green: IT IS IN THE BLUE. Blue: RED IS TELLING THE TRUTH.
  else: Stencilled TURNIPS. It clinks. Somebody at the market would know why.

epilogue when Funeral_spared: At the Three Carp, the old king's funeral enters its tenth year.
epilogue when Funeral_over and not Drunkard.IsDrunk: The drunkard stays sober, and does well in insurance. He is never heard to sing.
epilogue, won when Move_sold: The king over the sea has his reply ready. He had your move days ago, from a stall with wheels.
