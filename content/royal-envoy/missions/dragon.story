mission dragon: The broody dragon
  tier opening
  done when Egg_won
  failed when Egg_smashed
  lead:
    if exists(Dragon): Get the dragon's egg, and live.
    else: Get the egg from the lair.
  hint:
    if not exists(Dragon): Nobody is sitting on the egg now.
    elif Dragon_cowed: He is waiting to be sent somewhere.
    elif Made_strong or Elixir_got: The elixir is for drinking, and the dragon for fighting.
    elif Dread_known and not Dread_seen: The raven saw it happen.
    elif Dread_known: Which article suits both the notes and the raven? People lend to those they like.
    elif has(Poison): He will not drink from a bottle. What would he eat?
    else: A dragon can be poisoned, outfought or frightened. Ask at the inn, or the wizard's hut.
  hint:
    if not exists(Dragon) or Elixir_got or Dragon_cowed:
    elif Dread_known: Show the dragon {the Dread}.
    elif Poison_got: Poison a leg of mutton from the market, and lay it before him. Do not linger near the wolf.
    elif Innkeeper_heard: Do something about the drunkard, and let the innkeeper thank you.

talk Wizard when exists(Dragon) and not Egg_won and not Egg_smashed, free
  * Ask the wizard what he is after
    'The dragon's egg. Grab it and you will be a smell. My elixir of strength would do the trick, at thirty coins. Or the innkeeper has something for vermin. Or he may be afraid of something; most large people are.'
    learn Egg_wanted: The wizard wants the dragon's egg: try his elixir, the innkeeper, or a fright.

# The poison

talk Innkeeper when not Poison_got and not Innkeeper.IsGrateful, free
  * Ask the innkeeper about her worst customer
    when Drunkard.IsDrunk and exists(Dragon)
    'That drunkard. Nine years on one slate, and I can't lay a hand on him, he's a customer. Show him the road, or me his money, and I'll find you something off the top shelf. It would settle a dragon.'
    learn Innkeeper_heard: The innkeeper wants the drunkard thrown out, or his slate paid.

talk Innkeeper when not Slate_paid and Innkeeper_heard and not Poison_got and not Innkeeper.IsGrateful and Drunkard.IsDrunk
  + Pay off the drunkard's slate (8 coins)
    needs hero.Money >= 8: you have {hero.Money}
    She knocks off the noughts, and wipes it. Underneath is a picture of three carp, which her mother painted. She has to go and see to a barrel.
    hero.Money -= 8
    Innkeeper.IsGrateful = true
    Innkeeper.Regard = max(1, Innkeeper.Regard + 2)
    Innkeeper.Credit = "way with a slate"
    Innkeeper.IsOwing = true
    learn Slate_paid: You paid the drunkard's slate.

action Throw the drunkard out, routine
  note: It earns the innkeeper's gratitude, and costs his.
  at Inn
  when here(Drunkard) and here(Innkeeper) and not Innkeeper.IsGrateful and not Innkeeper.IsSore
  about Drunkard
  if not Drunkard.IsDrunk: He goes quietly, and holds the door for you. The innkeeper nods, from habit.
  elif Poison_got: He sees you coming and turns up his collar, to give you something to hold.
  else: You take him by the collar and the belt. 'Is it my stop?' he asks, and sails out into the road. The innkeeper is looking at you as if you were spring.
  move Drunkard to Road
  Drunkard.Regard -= 1
  Drunkard.Grudge = "grip"
  Innkeeper.IsGrateful = true

talk Innkeeper
  * Let the innkeeper thank you
    when Innkeeper.IsGrateful or not Drunkard.IsDrunk
    She climbs to the top shelf for a black bottle. 'Rat poison. {if exists(Dragon)}It'd do for that dragon on his egg in the forest, only he's a Sunday-dinner sort of eater. {end}Don't spill it in the well, or we'll have the wizard down here. And don't let that man at the market make you an offer.'
    learn Poison_got: You have rat poison, fit for a Sunday dinner, the well or the market.
    create Poison
    Innkeeper.IsGrateful = false
  + Ask the innkeeper for more poison
    when Poison_got and not has(Poison) and not Egg_won and not Egg_smashed and not Dragon_slain and not Dragon_fled
    needs Innkeeper.IsGrateful: she would like the drunkard aired first
    'Big rats, you've got,' she says, and fetches another bottle.
    create Poison
    Innkeeper.IsGrateful = false

action Sell the poison for 24 coins, once, routine
  at Market
  when has(Poison) and here(Shady_merchant) and not Shady_merchant.IsSore
  about Poison, Shady_merchant
  'For an aunt,' he says, counting out the coins. 'Her rats, I mean.'
  remove Poison
  hero.Money += 24
  create Poisoning(Gist "trade in poison") in Here
  learn Poison_sold: You sold the poison to the shady merchant, for his aunt.

action Pour the poison down the well, once, routine
  at Village
  when has(Poison) and here(Well) and not Egg_given
  about Poison, Well
  The well coughs and turns green. A bell is rung, and far off in the forest a door slams: the wizard is on his way, and his hut is empty.
  remove Poison
  create Scum in Village
  create Poisoning in Here
  learn Well_fouled: You fouled the village well. The wizard has to come and clean it.

action Poison the leg of mutton, once, routine
  replaces Poison
  when Meal == Mutton and not Egg_won
  about Mutton, Poison
  You baste the mutton until the bottle is empty. One bite will now kill whatever takes it, couriers included.
  learn Bait_made: You have poisoned a leg of mutton.

action Lay out the mutton
  note: Serve the dragon.
  label: Lay {the Mutton} before the dragon
  replaces Drop
  at Lair
  when Thing == Mutton and here(Dragon)
  You lay it down and step back, like a waiter.

# The elixir

action Buy the elixir of strength (30 coins), routine
  at Wizards_hut
  when here(Wizard) and not Wizard.IsSore and here(Strength_elixir) and not Elixir_got and hero.Money >= 30
  'A customer!' says the wizard, and has to look up what to do. 'Drink it all. Afterwards be careful with door handles, and with shaking hands.'
  hero.Money -= 30
  move Strength_elixir to hero
  learn Elixir_got: You have the wizard's elixir of strength.

action Steal the elixir, routine
  note: With the wizard away there is only the raven.
  label: Steal the elixir of strength
  at Wizards_hut
  when here(Strength_elixir) and not Elixir_got and not here(Wizard)
  if Raven_gagged: You take the bottle. The raven cannot say a word, so he writes it down.
  else: You take the bottle. 'I only scream for the staff,' says the raven, 'but I do tell.'
  move Strength_elixir to hero
  learn Elixir_got
  learn Elixir_stolen: You stole the wizard's elixir, and the raven saw.
  create Theft in Here

event The wizard misses his elixir, once
  by Wizard
  when Elixir_stolen and here(hero)
  if Made_strong: The wizard peers at your split sleeves. 'My elixir,' he says. 'The raven told me, but he need not have troubled.'
  else: 'The raven tells me that my elixir has gone for a walk,' says the wizard, 'in your coat.'
  Wizard.Regard = min(Wizard.Regard, max(-2, Wizard.Regard - 1))
  Wizard.Grudge = "theft of his elixir"

action Reach for the elixir, folded
  note: Not while he is looking.
  label: Steal the elixir of strength
  at Wizards_hut
  when here(Wizard) and here(Strength_elixir) and not Elixir_got
  about Strength_elixir
  'No,' says the wizard, not turning round. You leave by the window, as a frog, and change back just before landing.
  move hero to Forest
  hero.HP = max(hero.HP - 10, 1)

action Drink the elixir of strength, once, routine
  when has(Strength_elixir)
  It tastes of horse. Your sleeves split, and when you put the cork back the bottle turns to sand.
  remove Strength_elixir
  hero.Might += 60
  learn Made_strong: You are stronger than a dragon.

action Slay the dragon, once
  note: The elixir makes it a fair fight.
  label: Attack the dragon
  replaces Kill
  at Lair
  when Foe == Dragon
  He breathes in. You take him by the nostrils and hold on until he has thought better of it, and then you swing him by the tail against the mountain. It costs you your eyebrows.
  learn Dragon_slain
  create Feat(Gist "fight with the dragon") in Here

action Be eaten by the dragon, routine
  note: Without the elixir it is no fight.
  label: Attack the dragon
  replaces Lose a fight
  at Lair
  when Foe == Dragon
  You charge. The dragon, who has seen it done better, opens his mouth and waits.
  hero.Fate = "dragon"
  hero.HP = 0

action Snatch the egg, routine
  note: Going straight for it is death.
  label: Take the dragon's egg
  at Lair
  when here(Dragon) and here(Dragon_egg)
  You get both arms round the egg. It is wonderfully warm. Then everything is.
  hero.Fate = "dragon"
  hero.HP = 0

action Win the egg, once
  note: With the dragon dead it is there for the taking.
  label: Take the dragon's egg
  at Lair
  when here(Dragon_egg) and not here(Dragon)
  You wrap the egg in your coat. Something inside it turns over and goes back to sleep. It is a thing to show a wizard.
  move Dragon_egg to hero
  learn Egg_won: You have the dragon's egg.
  learn Staff_wanted for staff: The egg is a thing to show the wizard, who has a famous staff.

action Save your back, and chance rolling the egg, once, folded
  at Lair
  when here(Dragon_egg) and not here(Dragon)
  It rolls beautifully, right up to the first rock. Something small and cross climbs out of the pieces, sets fire to your hat, and flies off south.
  remove Dragon_egg
  hero.ByStaff = 0
  learn Egg_smashed: You broke the egg, and what was in it has flown.

event Calm down
  note: There is nothing left in the lair to flee from.
  at Lair
  when hero.IsCornered and not here(Dragon)
  hero.IsCornered = false

# The fright

var Dread = one of Spoon, Fleece, Candlestick

about Spoon
  dread: something that had been polished
  glimpse: It came out of a poor house
about Fleece
  dread: something from a humble home
  glimpse: It's a thing you'd be glad of on a dark, cold night
about Candlestick
  dread: something that people take to bed
  glimpse: I could see my face in it

talk Wizard when Egg_wanted and exists(Dragon), free
  * Ask the wizard what dragons are afraid of
    He looks out the case notes. 'Struck, as a hatchling, with {Dread@dread}. Granny's spoon, the shepherd's fleece or the governor's candlestick; the raven saw it. Show him that and he will go where you point. Somewhere airy, please. He is my patient.'
    learn Dread_known: The dragon was struck with {Dread@dread}: Granny's spoon, the shepherd's fleece or the governor's candlestick.

talk Raven when Dread_known and not Dragon_cowed and exists(Dragon), free
  * Ask the raven what struck the dragon
    'I was laughing too much to look properly. {Dread@glimpse}.' He pulls out a feather. 'Blow on that when you have it, and save your legs. I want to watch.'
    learn Dread_seen: The raven, on what struck the dragon: '{Dread@glimpse}.'

action Blow on the raven's feather, once
  when Dread_seen and not Egg_won and not Egg_smashed and not hero.IsJailed
  when not at(Wizards_hut) and not at(Forest) and not at(Lair) and not at(Ship) and not at(Island)
  Something takes you by the collar. The parish goes by underneath, badly kept, and you are let fall in the forest.
  move hero to Forest

action Brandish
  label: Show the dragon {the Thing}
  at Lair
  with valuable Thing held
  when Dread_known and here(Dragon) and not Dragon_cowed and not Thing is food
  if Thing == Dread
    The dragon makes a noise like a very small kettle, and waits to be told where to go. In the inn's stove he would put the innkeeper in your debt, but the wizard did ask for somewhere airy, such as the shepherd's hill.
    hero.IsCornered = false
    learn Dragon_cowed: The dragon will go where he is sent.
  else
    The dragon warms it for you, and the hand with it.
    hero.HP = max(1, hero.HP - 25)

action Send the dragon to the inn's stove
  at Lair
  when Dragon_cowed and here(Dragon) and not here(Wizard)
  He goes, low over the trees, with his tail between his legs. Presently a distant chimney blows a perfect ring.
  remove Dragon
  learn Dragon_fled
  learn Dragon_stoved: The dragon lives in the stove at the inn.
  Wizard.Regard -= 2
  Wizard.Grudge = "putting his patient in a stove"

action Send the dragon to the shepherd's hill
  at Lair
  when Dragon_cowed and here(Dragon) and not here(Wizard)
  He leaves backwards, not taking his eyes off your hand. A little later, a long way off, some sheep go quiet.
  remove Dragon
  learn Dragon_fled
  learn: The dragon lives on top of the shepherd's hill.
  Wizard.Regard += 2
  Wizard.Credit = "care of his patient"

talk Innkeeper when Dragon_stoved, free
  * Ask the innkeeper about her new lodger
    'Eats the peelings, does a week's loaves at a breath, and doesn't sing.' She pats the tiles, which purr. 'I shan't forget who sent him.'
    Innkeeper.Regard = max(1, Innkeeper.Regard + 2)
    Innkeeper.Credit = "dragon"
    Innkeeper.IsOwing = true

talk Shepherd when Dragon_fled and not Dragon_stoved, free
  * Ask the shepherd about his new neighbour
    'I cried dragon,' he says, 'and they came, and there was one.' He has to lean on his crook.
    Shepherd.Regard = max(1, Shepherd.Regard + 2)
    Shepherd.Credit = "dragon"

# What is in it

thing Dragon_egg: the dragon's egg
  Warm, speckled, and the size of a bread oven. The wizard would give a great deal for it.

thing Poison, portable: some rat poison
  'For rats up to forty feet.' It could go on meat, down a well, or to a buyer who asks no questions.

thing Strength_elixir: the elixir of strength
  The cork is held on with a chain.

thing Well: the well
  The wizard is under contract to keep it sweet, and drops everything when it is not.

thing Scum: some green scum
  It is trying to climb out.

rule Clean the well
  note: The wizard does his job.
  by Wizard
  at Village
  when here(Scum)
  The wizard says a long word, and a short one. The well runs clear.
  heard: A bell rings in the village: the well is clean, and the wizard is going home.
  remove Scum

epilogue when Dragon_slain
  They sing of how you fought the dragon. In the song you keep your eyebrows.

epilogue when not exists(Dragon) and not Dragon_slain and not Dragon_fled
  The dragon's death is put down to something he ate. Mutton is slow to sell that year.

epilogue when Well_fouled
  The village tea tastes of almonds until spring, and there is not a rat for miles.

epilogue when Poison_sold
  The shady merchant's aunt is in excellent health. He has not been seen lately.

epilogue when Egg_smashed
  Somewhere in the south a young dragon is growing up with a grudge against hats.

epilogue, won when Made_strong
  The elixir of strength never wears off. You go through a great many door handles.

epilogue when Dragon_stoved: The Three Carp is never cold again. The wizard calls on Mondays, and listens to the stove's chest.
epilogue when Dragon_fled and not Dragon_stoved: The dragon broods a boulder above the pasture. No lamb is lost again, and the peasant's beetroots come up ready baked.
