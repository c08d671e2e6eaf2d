mission staff: Six feet of rowan
  tier middle
  done when Staff_got
  failed when Staff_lost
  lead: Get the wizard's staff.
  hint: The raven knows the household.
  hint:
    if Raven_gagged: The raven cannot scream. Take the staff.
    elif Burglar_tipped: Get to the hut. Unless the cauldron is over the door, he will have the staff.
    elif Trap_set: Tell the burglar at the inn that the wizard is out.
    elif Cheese_got: Give the cheese to the raven.
    elif Raven_sounded: Who makes cheese hereabouts? Or catch the burglar from the inn for the wizard; but have something ready to catch him in.
    elif Egg_given: Have a word with the raven.
    else: Take the egg to the wizard's hut.

action Have the dragon's egg fried, routine
  at Inn
  when has(Dragon_egg) and here(Innkeeper) and not Innkeeper.IsSore and not Staff_lost
  about Dragon_egg, Innkeeper
  It feeds the whole inn, and cooks itself. You have never eaten better, and you now have nothing the wizard wants.
  remove Dragon_egg
  hero.HP = 100
  hero.ByStaff = 0
  learn Staff_lost: You will never have the wizard's staff.
  learn Egg_fried

talk Wizard
  * Give the wizard the egg
    at Wizards_hut
    when has(Dragon_egg) and has(Wizard, Staff)
    'It's chilled! I must get it back to the lair and sit on it.' He throws you ten coins and stands his staff in the corner. 'No, you may not borrow that. The raven screams if it's touched, and then I send it to the moon. There's a burglar at the inn who's been after it for years. I'd give anything to catch him.'
    move Dragon_egg to Wizard
    move Staff to Wizards_hut
    hero.Money += 10
    learn Egg_given: The wizard has gone to sit on the egg. If the raven sees the staff touched, he will scream and it will be lost for good.

action Sound out the raven, once
  at Wizards_hut
  when Egg_given and here(Raven) and not Staff_got and not Staff_lost
  'Don't try flattery,' says the raven. 'An uncle of mine lost a cheese that way. If I had a really chewy one I'd never open my beak again. Or be honest, if you must, and catch him his burglar. The man always uses the door, and he never looks up.'
  learn Raven_sounded: A raven with a cheese cannot scream. The wizard would reward whoever caught the burglar.

talk Shepherd
  * Buy the chewiest cheese (3 coins)
    when Raven_sounded and not Staff_got and not Staff_lost and hero.Money >= 3
    He cuts it with a saw. 'Don't bite it if you've anything to say this week.'
    hero.Money -= 3
    learn Cheese_got: You have a very chewy cheese.

action Give the raven the cheese, once
  at Wizards_hut
  when Cheese_got and here(Raven)
  'I know exactly what you're doing,' says the raven, and sinks his beak in to the eyes. It stays there.
  learn Raven_gagged: The raven is gagged.

action Steal the staff
  note: In silence.
  label: Take the wizard's staff
  at Wizards_hut
  when Raven_gagged and here(Staff) and not Staff_got
  You take the staff and stand a mop in its place. 'Mmf!' screams the raven. 'Mmf! Mmf!' Nobody comes.
  move Staff to hero
  create Theft in Here
  Wizard.Regard -= 3
  Wizard.Grudge = "mop"
  learn Staff_got: You have the wizard's staff.
  learn Staff_stolen
  learn Ship_by_staff for ship: The staff is a match for the black wizard who holds the ship.

action Grab the staff, routine
  note: The raven screams.
  label: Take the wizard's staff
  at Wizards_hut
  when here(Staff) and not Raven_gagged and not Staff_lost
  'THIEF!' The staff goes up through the roof like a lark. That night there is a small new scratch on the moon.
  remove Staff
  hero.ByStaff = 0
  learn Staff_lost

action Balance the cauldron over the door, once
  at Wizards_hut
  when Raven_sounded and here(Staff)
  You take out the umbrellas and heave it up. 'Left a bit,' says the raven, who is enjoying himself. You will be using the window.
  learn Trap_set: The cauldron is over the door.

talk Burglar
  * Mention that the wizard is out
    at Inn
    when Egg_given and not Staff_got and not Staff_lost
    about Burglar
    'Is he?' says the burglar. 'Poor old soul. I think I'll take a turn in the air.' He finishes his beer and puts on quieter shoes.
    learn Burglar_tipped: The burglar is on his way to the wizard's hut.

action Roll the burglar to the wizard
  at Wizards_hut
  when here(Burglar) and Burglar.IsCaught and here(Staff) and not Staff_got
  You roll the cauldron to the lair, and it swears at every root. The wizard is so pleased he nearly stands up. There is a small green flash, and a frog in soft shoes hops away. 'I did say anything,' he sighs, and whistles for his staff. 'Bring it back by spring.'
  move hero to Lair
  move Staff to hero
  remove Burglar
  learn Staff_got
  learn Staff_lent
  Wizard.Regard = max(1, Wizard.Regard + 2)
  Wizard.IsOwing = true
  learn Ship_by_staff

# What is in it

thing Staff: the wizard's staff
  Six feet of rowan, with a knob that follows you round the room. It does three things: rain, sunshine and swallows.

epilogue when Egg_given
  The egg hatches in May. It calls the wizard Mother, and he has stopped correcting it.

epilogue when Egg_fried
  They still talk about the omelette.

epilogue when Staff_stolen
  The wizard works with the mop for a year before he notices. The raven, when he can speak again, decides not to.

epilogue when Staff_lent
  A frog in soft shoes is suspected of several thefts from the pond.

talk Burglar when Burglar.IsCaught and here(Staff)
  * Let the burglar go, if he will see to the raven
    He crawls out, and has a sock over the raven before it can draw breath. 'Professional courtesy,' he says. 'The staff is all yours.'
    Burglar.IsCaught = false
    Burglar.Regard = max(1, Burglar.Regard + 3)
    Burglar.Credit = "mercy"
    Burglar.IsOwing = true
    learn Raven_gagged
    learn Burglar_spared: You let the burglar go, and he silenced the raven.

var Specs_nook = one of Hay, Woodbox, Trough

event Find the spectacles
  with searched nook Nook
  when Specs_lost and not Specs_found and Nook == Specs_nook
  Then something winks at you from your cuff: spectacles, thick as jam jars.
  learn Specs_found: You have the wizard's spectacles.

talk Wizard when Egg_given and not Staff_got and not Staff_lost
  * Ask the wizard why he is squinting
    'My spectacles! I put them down on my rounds, and came home with {Specs_nook@trace} on my sleeve. Whoever found them could borrow what they liked.'
    Specs_nook.IsSearched = false
    learn Specs_lost: The wizard mislaid his spectacles on his rounds, and came home with {Specs_nook@trace} on his sleeve.
  * Give the wizard his spectacles
    when Specs_found
    'So that is what you look like,' he says. 'Never mind.' He whistles, and the staff comes hopping.
    move Staff to hero
    Wizard.Regard = max(1, Wizard.Regard + 2)
    Wizard.IsOwing = true
    create Kindness(Gist "kindness to the wizard") in Here
    learn Staff_got
    learn Ship_by_staff
  * Have the wizard sign a receipt, with a clause added
    when Specs_found
    You keep the spectacles in your pocket. He signs for one egg, and signs away one staff, which arrives looking ashamed. Then the paper reads itself aloud.
    move Staff to hero
    Wizard.Regard -= 2
    hero.Money += 10
    Ten coins follow, under clause two.
    create Cheating in Here
    learn Staff_got
    learn Ship_by_staff

epilogue when Burglar_spared
  Every Christmas somebody breaks into your house and leaves a goose.

var Gag = one of Sausage, Cabbage, Mutton

about Sausage
  gags: something with a skin on, that nobody would give the recipe for
about Cabbage
  gags: something that wore more coats than a coachman
about Mutton
  gags: something that used to be counted at bedtime

talk Raven when Raven_sounded and not Raven_gagged and here(Staff)
  * Ask the raven whether he has ever been silent
    'Once. I had my beak in {Gag@gags}. I don't discuss it.'
    learn Gag_known: The raven once got his beak stuck in {Gag@gags}.
  + Offer the raven {the Meal}
    with not poisoned food Meal held
    when Gag_known
    remove Meal
    if Meal == Gag
      'I have learnt from last time,' says the raven, and goes in up to the eyes.
      learn Raven_gagged
    else: It goes down whole. 'Thank you,' says the raven, very distinctly.
