mission staff: Six feet of rowan
  tier middle
  done when Staff_got
  failed when Staff_lost
  lead:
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

action Give the wizard the egg, once
  replaces Talk
  at Wizards_hut
  when has(Dragon_egg) and Person == Wizard and has(Wizard, Staff)
  'It's chilled! I must get it back to the lair and sit on it.' He throws you ten coins and stands his staff in the corner. 'No, you may not borrow that. The raven screams if it's touched, and then I send it to the moon. There's a burglar at the inn who's been after it for years. I'd give anything to catch him.'
  move Dragon_egg to Wizard
  move Staff to Wizards_hut
  hero.Money += 10
  learn Egg_given: The wizard has gone to sit on the egg. If the raven sees the staff touched, he will scream and it will be lost for good.

action Sound out the raven, once
  replaces Talk to an animal
  at Wizards_hut
  when Egg_given and Animal == Raven and not Staff_got and not Staff_lost
  'Don't try flattery,' says the raven. 'An uncle of mine lost a cheese that way. If I had a really chewy one I'd never open my beak again. Or be honest, if you must, and catch him his burglar. The man always uses the door, and he never looks up.'
  learn Raven_sounded: A raven with a cheese cannot scream. The wizard would reward whoever caught the burglar.

action Buy the chewiest cheese (3 coins), once
  replaces Talk
  when Raven_sounded and Person == Shepherd and not Staff_got and not Staff_lost and hero.Money >= 3
  He cuts it with a saw. 'Don't bite it if you've anything to say this week.'
  hero.Money -= 3
  create Cheese
  learn Cheese_got: You have a very chewy cheese.

action Give the raven the cheese, once
  at Wizards_hut
  when has(Cheese) and here(Raven)
  'I know exactly what you're doing,' says the raven, and sinks his beak in to the eyes. It stays there.
  remove Cheese
  learn Raven_gagged: The raven's beak is stuck in the cheese.

action Steal the staff
  note: In silence.
  label: Take the wizard's staff
  at Wizards_hut
  when Raven_gagged and here(Staff) and not Staff_got
  You take the staff and stand a mop in its place. 'Mmf!' screams the raven. 'Mmf! Mmf!' Nobody comes.
  move Staff to hero
  hero.HasStolen = true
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

action Mention that the wizard is out, once, routine
  replaces Talk
  at Inn
  when Egg_given and Person == Burglar and not Staff_got and not Staff_lost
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
  learn Ship_by_staff

# Who is in it

person Burglar, he, human, Might 14, IsCaught false
  A quiet man in soft shoes, who looks at windows the way others look at cake.
  brief:
    if self.IsCaught: under a cauldron
    else: between engagements
  talk:
    if self.IsCaught: 'I was looking for the post office,' says the cauldron.
    elif Staff_got or Staff_lost: 'I hear that staff's been moved,' he says. 'Amateurs. It takes the bread out of one's mouth.'
    elif Burglar_tipped: 'Just stretching my legs,' he says. 'The sack? It's for the air.'
    else: 'I'm in removals,' he says. 'There's a staff in the forest I'd love to move, but the owner never goes out for long.'

# Goes for the staff when told that the wizard is out.
routine Burglar
  state idle
    when Burglar_tipped, then finishing_his_beer
  state finishing_his_beer
    after 2, then working
  state working
    when Trap_set, do Spring the trap
    when not Trap_set, do Burgle under your nose
    when not Trap_set, do Burgle the hut
    toward Wizards_hut

rule Spring the trap
  note: The cauldron falls.
  by Burglar
  at Wizards_hut
  when not Burglar.IsCaught and here(Staff)
  The burglar eases the door shut behind him. BONG. The cauldron walks about a little, and sits down.
  heard: From the depths of the forest comes one deep, sweet note, like a cathedral catching a burglar.
  Burglar.IsCaught = true

rule Burgle the hut
  note: Nothing stops him.
  by Burglar
  at Wizards_hut
  when here(Staff) and not here(hero) and not Staff_lost
  arrives: A raven screams in the forest. A staff rises over the trees, with a burglar holding on, and dwindles towards the moon.
  remove Staff
  remove Burglar
  hero.ByStaff = 0
  learn Staff_lost

rule Burgle under your nose
  note: Being there is not enough.
  by Burglar
  at Wizards_hut
  when here(hero) and here(Staff) and not Staff_lost
  'Excuse me,' says the burglar, reaching past you. The raven screams, and the staff leaves for the moon. He does not think to let go.
  remove Staff
  remove Burglar
  hero.ByStaff = 0
  learn Staff_lost

person Wizard, he, human, Might 100
  holds Staff
  A doctor of seven arts, employed by the parish to look after the well. People who cross him spend time as frogs.
  brief:
    if at(Lair): sitting on the egg
    elif at(Village): up to his elbows in the well
    elif at(Wizards_hut): looking for his spectacles
    else: in a hurry
  leaves: The wizard hitches up his robe and hurries towards
  comes: The wizard comes puffing in
  talk:
    if Egg_given: 'Hush,' he says. 'I think it kicked.'
    elif not at(Wizards_hut): 'Not now! The well! Forty years of study, and it is always the well!'
    else: 'Touch nothing,' he says. 'Some of it is people.'
  wins: You spend an instructive minute as a frog, and are stepped on.

# Leaves home to clean the well, and for good to hatch the egg.
routine Wizard
  state home
    when Egg_given, toward Lair
    when not Egg_given and Well_fouled and found(Scum, Village), toward Village, then called_out
    when not Egg_given, toward Wizards_hut
  state called_out
    toward Village
    after 8, do Clean the well, then home

person Raven, he, nimble
  The wizard's burglar alarm.
  brief:
    if Raven_gagged: glued to a cheese
    else: watching everything
  dodges: You swing. The raven steps aside into another part of the week, and comes back when you have finished.
  talk:
    if Raven_gagged: 'Mmf,' says the raven, with hatred and enjoyment.
    else: 'Thief,' says the raven. 'Sorry. Practising.'

# What is in it

thing Staff: the wizard's staff
  Six feet of rowan, with a knob that follows you round the room. It does three things: rain, sunshine and swallows.

thing Cheese, portable: the chewy cheese
  The shepherd uses it to mend gates.
