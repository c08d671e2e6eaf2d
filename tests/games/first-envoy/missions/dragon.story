mission dragon: The broody dragon
  tier opening
  done when Egg_won
  failed when Egg_smashed
  lead:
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

action Ask the wizard what he is after, once
  replaces Talk
  at Wizards_hut
  when Person == Wizard and not Egg_won and not Egg_smashed
  'The dragon's egg,' he says at once. 'Walk in and grab it and you will be a smell. My elixir of strength would do the trick, at thirty coins. No, I cannot lend it; I have met couriers. Or they say the innkeeper has something for vermin.'
  learn Egg_wanted: The wizard wants the dragon's egg. Grabbing it is death. His elixir of strength costs 30 coins.

action Ask the innkeeper why she is glaring, once
  replaces Talk
  at Inn
  when Person == Innkeeper and not Innkeeper.IsGrateful and here(Drunkard) and not Poison_got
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

action Let the innkeeper thank you, once
  replaces Talk
  at Inn
  when Person == Innkeeper and Innkeeper.IsGrateful
  She climbs to the top shelf and comes down with a black bottle. 'Rat poison. It'd do for that dragon in the forest, if you could get it down him, and then there's his egg. He's fond of a joint. Don't spill it in the well or we'll have the wizard down here. And don't sell it to that man at the market.'
  learn Poison_got: The innkeeper gave you poison enough for the dragon that guards the precious egg.
  create Poison
  Innkeeper.IsGrateful = false

action Ask the innkeeper for more poison
  replaces Talk
  at Inn
  when Poison_got and Person == Innkeeper and Innkeeper.IsGrateful and not has(Poison)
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
  learn Poison_sold: You sold the poison to the shady merchant, for his aunt.

action Pour the poison down the well, once, routine
  at Village
  when has(Poison) and here(Well) and not Egg_given
  about Poison, Well
  The well coughs and turns green. A bell is rung, and far off in the forest a door slams: the wizard is on his way, and his hut is empty.
  remove Poison
  create Scum in Village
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
  if Raven_gagged: You take the bottle. The raven cannot say a word, so he writes it down: you are wanted.
  else: You take the bottle. 'I only scream for the staff,' says the raven, 'but I do tell.' By evening the guard will have your description.
  move Strength_elixir to hero
  learn Elixir_got
  learn Elixir_stolen
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  hero.HasStolen = true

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
  learn Egg_won: The dragon is dead and you have his egg.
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

# Who is in it

person Innkeeper, she, trader, Might 22, IsGrateful false
  holds Sausage
  Forearms like loaves. She has a bed for the hurt and a sink for the penniless.
  brief:
    if here(Drunkard): glaring at the drunkard
    else: enjoying the peace
  wins: She does it with one hand, and without putting down the mugs.
  talk:
    if here(Drunkard): 'I dust round him,' she says. 'The road is that way, if anybody felt like showing him.'
    else: 'He'll be back,' she says. 'They've buried him twice.'

person Drunkard, he, human, Might 8, drunk
  holds Fez
  He has not been sober since the old king's funeral, which he believes is still going on.
  brief:
    if at(Inn): holding up the table
    else: looking for the inn
  beaten: You swing, and the drunkard falls down slightly before you connect. It still counts: you are wanted.
  talk:
    if hero.IsDrunk: At last he makes perfect sense. 'Trolls can't stand the sun,' he explains, 'and dragons eat anything you drop. And nobody loves anybody.'
    else:
      | He explains something to you, with gestures. You would have to be drunk to follow it.
      | 'I know you,' he says. 'You're both couriers.'

# Sings at the inn, and always finds his way back to it.
routine Drunkard
  state drinking
    when not at(Inn), then thrown_out
    when here(hero), chance 0.3, do Sing
  state thrown_out
    after 5, toward Inn, then drinking

rule Sing
  note: The drunkard obliges.
  by Drunkard
  at Inn
  background 2
  | The drunkard sings the first line of something, four times.
  | The drunkard proposes the health of the late king.
  | The drunkard has a disagreement with the stove, and apologises.

person Dragon, he, animal, Might 70
  holds Scale
  He found the egg, and nobody has dared tell him the rest. He eats whatever is put before him. Without a wizard's strength, touching him or the egg is death.
  brief: coiled round the egg
  talk: The dragon lets you finish. He likes his food to have got things off its chest.
  poisoned: The dragon swallows it without looking. He hiccups a small green flame, lays his chin carefully beside the egg, and goes out like a stove.

# Eats what lies before him; warns an intruder twice, then burns.
routine Dragon
  state brooding
    do Eat from the ground
    do Roar a warning, then roused
  state roused
    do Eat from the ground, then brooding
    do Draw breath, then furious
    then brooding
  state furious
    do Eat from the ground, then brooding
    do Breathe fire
    then brooding

rule Roar a warning
  note: The first of the dragon's two warnings.
  by Dragon
  at Lair
  when here(hero)
  The dragon opens one eye and melts the rock beside your foot. It is meant kindly. Touch him or the egg without a giant's strength and you will die; so you will if you stay.
  hero.IsCornered = true

rule Draw breath
  note: The last warning.
  by Dragon
  at Lair
  when here(hero)
  The dragon rears and fills his lungs. This is your last moment to run.

rule Breathe fire
  note: The warnings are over.
  by Dragon
  at Lair
  when here(hero)
  The dragon breathes out.
  hero.Fate = "dragon"
  hero.HP = 0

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
