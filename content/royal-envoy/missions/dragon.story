mission dragon: The broody dragon
  tier opening
  done when Egg_won
  failed when Egg_smashed
  lead: Get the dragon's egg, and live.
  hint: He can be poisoned, outfought or frightened. Ask at the inn and the wizard's hut.
  hint:
    if not exists(Dragon): The dragon is dead. Take the egg from the lair.
    elif Made_strong: Go to the lair and fight the dragon.
    elif Elixir_got: Drink the elixir, then go and fight the dragon.
    elif Bait_made and has(Mutton): Dinner is served in the dragon's lair. Do not linger near the wolf.
    elif found(Scum, Village) and not Elixir_got: Get to the wizard's hut and take the elixir before he has cleaned the well.
    elif has(Poison) and has(Mutton): You have both poison and mutton. Introduce them.
    elif has(Poison): The dragon will not drink from a bottle; try the market. The poison might also be sold, or used to get the wizard out of his hut.
    elif Poison_sold: The wizard sells his elixir of strength for 30 coins. Sell odds and ends at the market if you are short.
    elif Poison_got: Out of poison? Throw the drunkard out again. Or raise 30 coins for the wizard's elixir.
    elif Innkeeper_heard: Show the drunkard the road, and let the innkeeper thank you.
    else: The innkeeper has something for vermin, and a drunkard she would like to lose.

talk Wizard
  * Ask the wizard what he is after
    at Wizards_hut
    when not Egg_won and not Egg_smashed
    'The dragon's egg,' he says at once. 'Walk in and grab it and you will be a smell. My elixir of strength would do the trick, at thirty coins. No, I cannot lend it; I have met couriers. Or they say the innkeeper has something for vermin.'
    learn Egg_wanted: The wizard wants the dragon's egg. Grabbing it is death. His elixir of strength costs 30 coins.

talk Innkeeper
  * Ask the innkeeper why she is glaring
    at Inn
    when not Innkeeper.IsGrateful and here(Drunkard) and not Poison_got
    'Nine years he's been finishing that drink,' she says. 'I can't lay a hand on him, he's a customer. Show him the road, from close up, and I'll find you something off the top shelf. It's no small thing. It would settle a dragon.'
    learn Innkeeper_heard: The innkeeper wants rid of the drunkard, and has something that would settle a dragon.

action Throw the drunkard out, routine
  note: It earns the innkeeper's gratitude.
  at Inn
  when here(Drunkard) and not Drunkard.IsSore and here(Innkeeper) and not Innkeeper.IsGrateful
  when not Innkeeper.IsSore
  about Drunkard
  if Poison_got: He sees you coming and turns up his collar, to give you something to hold.
  else: You take him by the collar and the belt. 'Is it my stop?' he asks, and sails out into the road. The innkeeper is looking at you as if you were spring.
  move Drunkard to Road
  Innkeeper.IsGrateful = true

action Oblige the innkeeper
  note: Once she has asked, it is a favour.
  label: Throw the drunkard out
  replaces Throw the drunkard out
  when Innkeeper_heard and not Poison_got
  about Drunkard
  You take him by the collar and the belt. 'Is it my stop?' he asks, and sails out into the road. The innkeeper is looking at you as if you were spring.

talk Innkeeper
  * Let the innkeeper thank you
    at Inn
    when Innkeeper.IsGrateful
    She climbs to the top shelf and comes down with a black bottle. 'Rat poison. It'd do for that dragon in the forest, if you could get it down him, and then there's his egg. He's fond of a joint. Don't spill it in the well or we'll have the wizard down here. And don't sell it to that man at the market.'
    learn Poison_got: The innkeeper gave you poison enough for the dragon that guards the precious egg.
    create Poison
    Innkeeper.IsGrateful = false

talk Innkeeper
  + Ask the innkeeper for more poison
    at Inn
    when Poison_got and Innkeeper.IsGrateful and not has(Poison)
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
  learn Elixir_stolen
  create Theft in Here

action Reach for the elixir, folded
  note: Not while he is looking.
  label: Steal the elixir of strength
  at Wizards_hut
  when here(Wizard) and here(Strength_elixir)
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
  You wrap the egg in your coat. Something inside it turns over and goes back to sleep. The wizard will want to see this.
  move Dragon_egg to hero
  learn Egg_won: You have the dragon's egg.
  learn Staff_wanted for staff: Only a wizard would know what to do with a dragon's egg. The one in the forest owns a famous staff.

action Roll the egg down the rocks, once, folded
  at Lair
  when here(Dragon_egg) and not here(Dragon)
  It rolls beautifully, right up to the first rock. Something small and cross climbs out of the pieces, sets fire to your hat, and flies off south. The wizard will not be paying for that.
  remove Dragon_egg
  hero.ByStaff = 0
  learn Egg_smashed: You broke the egg, and what was in it has flown.

event Calm down
  note: There is nothing left in the lair to flee from.
  at Lair
  when hero.IsCornered and not here(Dragon)
  hero.IsCornered = false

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

var Dread = one of Spoon, Fleece, Candlestick

talk Wizard when Egg_wanted and not Egg_won and exists(Dragon), free
  * Ask the wizard what dragons are afraid of
    He looks it up in the almanac. 'This one, as a hatchling, {Dread@dread}. Show him the very article and he will run. Onto somebody's land, I suppose.'
    learn Dread_known: As a hatchling the dragon {Dread@dread}. The very article would drive him onto somebody's land.

about Spoon
  dread: was dosed with castor oil by somebody who was old even then
about Fleece
  dread: was butted off a rock by a ram, whose coat is still kept
about Candlestick
  dread: was pinched out at an official dinner, having perched where the flame goes

action Brandish
  label: Show the dragon {the Thing}
  at Lair
  with valuable Thing held
  when Dread_known and here(Dragon)
  if Thing == Dread
    The dragon makes a noise like a very small kettle. He leaves backwards, without the egg, and comes down on the shepherd's best grazing.
    remove Dragon
    Shepherd.Regard -= 2
    Shepherd.Grudge = "dragon"
    learn Dragon_fled: The dragon has fled to the top of the shepherd's hill.
  else
    The dragon warms it for you, and the hand with it.
    hero.HP = max(1, hero.HP - 10)

epilogue when Dragon_fled
  The dragon settles above the pasture and broods a boulder. The lambs come early, and slightly toasted.
