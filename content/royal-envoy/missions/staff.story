mission staff: Six feet of rowan
  tier middle
  done when Staff_got
  failed when Staff_lost
  lead: Get the wizard's staff.
  hint:
    if not Egg_given: The wizard wants something that you have.
    elif Raven_gagged: Who is left to scream?
    elif Burglar_tipped: What is going to stop the burglar, when he gets there?
    elif Gag_known: The wizard remembers something else about the raven's downfall. Which food suits both?
    elif Specs_lost: The raven went on those rounds too. Which stop suits both accounts?
    elif Raven_sounded: Stop the raven's beak, or earn the wizard's thanks. The wizard has troubles of his own.
    else: The raven knows the household.
  hint:
    if not Egg_given: Give the wizard the egg, in his hut.
    elif Raven_gagged: Take the staff.
    elif Burglar_tipped: Be at the hut, with the cauldron over the door.
    elif Trap_set: Show the burglar to the hut.
    elif has(Spectacles): The wizard is in the lair.
    elif Gag_known: Offer the raven {a Gag}.
    elif Specs_lost: Search {the Specs_nook}.
    elif Raven_sounded: The shepherd sells a cheese that would gag anything.

action Have the dragon's egg fried, folded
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
  when here(Wizard) and not Wizard.IsSore and not Wizard.IsAsleep
  at Wizards_hut
  when has(Dragon_egg) and has(Wizard, Staff)
  'It's chilled! I must get it back to the lair and sit on it.' He throws ten coins near you, squinting, and stands his staff in the corner. 'No, you may not borrow that. If it's touched the raven screams, and I send it to the moon. Borrow the doormat. It comes when called, once.'
  move Dragon_egg to Wizard
  move Staff to Wizards_hut
  hero.Money += 10
  learn Egg_given: The wizard is in the lair, and the raven screams if the staff is touched.

talk Raven when Egg_given and not Staff_got and not Staff_lost and not Raven_gagged, free
  * Sound out the raven
    'I have been silenced once,' says the raven, 'and I don't discuss it, whatever {the Gag_knower} or the old man may tell you. Try honesty. He would give anything to catch that burglar from the inn, who always uses the door and never looks up.'
    learn Raven_sounded: Ask {the Gag_knower} and the wizard what silenced the raven, or catch the burglar.

action Call the wizard's doormat, once
  when Egg_given and not Staff_got and not Staff_lost and not hero.IsJailed
  when not at(Wizards_hut) and not at(Forest) and not at(Lair) and not at(Ship) and not at(Island)
  It comes in low, shedding grit, and takes you behind the knees. You arrive at the wizard's hut on the word WELCOME.
  move hero to Wizards_hut

# The gag

var Gag = one of Sausage, Cabbage, Mutton
var Gag_knower = one of Burglar, Innkeeper, Widow

about Raven
  is Helpings 0
about Sausage
  gags: something that had once walked about
  stuck: It came in its own wrapper
about Cabbage
  gags: something that came in its own wrapper
  stuck: It was off a market stall
about Mutton
  gags: something bought at the market
  stuck: It was certainly meat

talk not sore not asleep speaker Them when Them == Gag_knower and Raven_sounded and not Raven_gagged and not Staff_got and not Staff_lost, free
  * Ask {the Them} what silenced the raven
    'Three days with his beak stuck in {Gag@gags}. Market cabbage, market mutton or a sausage from the inn: I swore not to say which. The wizard pulled him out. Or there's the shepherd's cheese.'
    learn Gag_known: The raven's beak stuck in {Gag@gags}: cabbage, mutton or sausage.

talk Wizard when Raven_sounded and not Raven_gagged and not Staff_got and not Staff_lost, free
  * Ask the wizard about the raven's silence
    'Three blessed days, with his beak in somebody's dinner. {Gag@stuck}. I never saw more than that, but {the Gag_knower} did.'
    learn Gag_recalled: The wizard, on what stopped the raven's beak: '{Gag@stuck}.'

talk Shepherd when Raven_sounded and not Raven_gagged and not Staff_got and not Staff_lost
  * Buy the chewiest cheese (3 coins)
    needs hero.Money >= 3: you have {hero.Money}
    He cuts it with a saw. 'Don't bite it if you've anything to say this week.'
    hero.Money -= 3
    create Cheese

talk Raven when not Raven_gagged and here(Staff)
  + Offer the raven {the Meal}
    with not poisoned food Meal held
    when Raven_sounded
    needs Gag_known: ask {the Gag_knower} what he fell for
    needs Raven.Helpings < 2: he is full
    remove Meal
    Raven.Helpings += 1
    if Meal == Gag
      'I have learnt from last time,' says the raven, and goes in up to the eyes.
      learn Raven_gagged: The raven cannot scream.
    else: It goes down whole. 'Thank you,' says the raven, very distinctly. '{if Raven.Helpings < 2}I have room for one more{else}I could not manage another crumb{end}.'
  * Give the raven the cheese
    when has(Cheese)
    'An uncle of mine dropped one of these,' says the raven, and takes a grip that he will not be able to undo.
    remove Cheese
    learn Raven_gagged

action Steal the staff
  note: In silence.
  label: Take the wizard's staff
  at Wizards_hut
  when Raven_gagged and here(Staff) and not Staff_got
  You take the staff and stand a mop in its place. 'Mmf!' screams the raven. 'Mmf! Mmf!' Nobody comes.
  move Staff to hero
  create Theft in Here
  Wizard.Regard -= 3
  Wizard.Grudge = "theft of his staff"
  learn Staff_got: You have the wizard's staff.
  learn Staff_stolen
  learn Ship_by_staff for ship: Somebody at the port may be glad of the staff, or sorry.

action Grab the staff, routine
  note: The raven screams.
  label: Snatch the staff, raven or no raven
  at Wizards_hut
  when here(Staff) and not Raven_gagged and not Staff_lost
  'THIEF!' The staff goes up through the roof like a lark. There will be a small new scratch on the moon.
  remove Staff
  hero.ByStaff = 0
  learn Staff_lost

# The burglar

action Balance the cauldron over the door, once
  at Wizards_hut
  when Raven_sounded and here(Staff)
  You take out the umbrellas and heave it up. '{if Raven_gagged}Mmf{else}Left a bit{end},' says the raven, who is enjoying himself. You will be using the window.
  learn Trap_set: The cauldron is over the door.

talk Burglar when Egg_given and not Staff_got and not Staff_lost and not Burglar.IsJailed
  * Mention to the burglar that the wizard is out
    when Raven_sounded and not Trap_set
    'Is he? Poor old soul. I think I'll take a turn in the air.' He begins changing into quieter shoes. It strikes you that there is nothing at the hut to stop him. You had better run.
    learn Burglar_tipped: The burglar is making for the hut, with nothing to stop him.
  * Offer to show the burglar the wizard's door
    when Trap_set and not Burglar_tipped and not at(Wizards_hut)
    He knows a way through the forest that does not rustle. At the hut you say, 'After you.' BONG. The cauldron walks about a little, and sits down.
    move Burglar to Wizards_hut
    move hero to Wizards_hut
    Burglar.IsCaught = true
    learn Burglar_tipped

talk Burglar when Burglar.IsCaught and here(Staff), free
  * Knock on the cauldron
    'He'll make me a frog,' it says. 'I've a mother. Let me up and I'll see to that bird, and you can help yourself. The old man will hate you, but I never forget a good turn.'

action Roll the burglar to the wizard, once
  when here(Burglar) and Burglar.IsCaught and here(Staff)
  at Wizards_hut
  when has(Lair, Wizard)
  The cauldron swears at every root. The wizard is so pleased that he nearly stands up. There is a green flash, and a frog in soft shoes is posted to the prison, to wear off. 'I did say anything,' he sighs, and whistles for his staff.
  move hero to Lair
  move Staff to hero
  move Burglar to Prison
  Burglar.IsCaught = false
  Burglar.IsJailed = true
  Burglar.Days = 4
  Burglar.Regard -= 4
  Burglar.Grudge = "trick with the cauldron"
  learn Staff_got
  learn Staff_lent
  Wizard.Regard = max(1, Wizard.Regard + 2)
  Wizard.Credit = "burglar"
  Wizard.IsOwing = true
  learn Ship_by_staff

action Let the burglar go, if he will see to the raven, once
  when here(Burglar) and Burglar.IsCaught and here(Staff)
  He crawls out, and has a sock over the raven in one movement. 'Professional courtesy,' he says. 'After you.'
  Burglar.IsCaught = false
  Burglar.Regard = max(1, Burglar.Regard + 3)
  Burglar.Credit = "mercy"
  Burglar.IsOwing = true
  learn Raven_gagged
  learn Burglar_spared: You let the burglar go, and he silenced the raven.

# The spectacles

var Specs_nook = one of Hay, Woodbox, Trough

about Hay
  mislaid: under a roof
  overseen: in something meant for a horse
about Woodbox
  mislaid: where people stand and gossip
  overseen: indoors
about Trough
  mislaid: in something meant for a horse
  overseen: in the thick of the village, with everybody looking

talk Raven when Specs_lost and not Raven_gagged and not Staff_got and not Staff_lost and not has(Spectacles), free
  * Ask the raven where the spectacles were left
    'I was on his hat, and I am not a lost property office. It was {Specs_nook@overseen}. Work it out.'
    learn Specs_overseen: The raven says that the spectacles were left {Specs_nook@overseen}.

talk Wizard when Egg_given and not Staff_got and not Staff_lost, free
  * Ask the wizard why he is squinting
    'My spectacles! I sat down by the barn hay, the inn's woodbox and the village trough, and left them {Specs_nook@mislaid}. They are invisible until missed. Ask the raven. The finder may borrow anything. I signed something yesterday, and I believe it was a pancake.'
    learn Specs_lost: The spectacles were left {Specs_nook@mislaid}: barn hay, inn woodbox or village trough.

event The spectacles are there to be found
  with nook Nook
  when Specs_lost and not Specs_placed and Nook == Specs_nook
  create Spectacles in Nook
  Nook.IsSearched = false
  learn Specs_placed

action Give the wizard his spectacles, once
  when here(Wizard) and not Wizard.IsSore and not Wizard.IsAsleep and has(Spectacles) and has(Wizards_hut, Staff) and not Staff_got
  'So that is what you look like,' he says. 'Never mind.' He whistles, and the staff comes hopping through the wood. 'Back by spring.'
  remove Spectacles
  move Staff to hero
  Wizard.Regard = max(1, Wizard.Regard + 2)
  Wizard.IsOwing = true
  learn Staff_got
  learn Specs_returned
  learn Ship_by_staff

action Have the wizard sign a 'receipt' without his spectacles, once
  when here(Wizard) and not Wizard.IsSore and not Wizard.IsAsleep and has(Spectacles) and has(Wizards_hut, Staff) and not Staff_got
  You try on the spectacles, for the small print. He signs for one egg, and signs away one staff and fifteen coins, which arrive looking ashamed. Then the paper, being a wizard's, reads itself aloud.
  move Staff to hero
  Wizard.Regard -= 2
  Wizard.Grudge = "small print"
  hero.Money += 15
  create Cheating(Gist "small print") in Here
  learn Staff_got
  learn Staff_signed: The staff is legally yours.
  learn Ship_by_staff

# What is in it

thing Staff: the wizard's staff
  Six feet of rowan, with a knob that follows you round the room. It does three things: rain, sunshine and swallows.

thing Cheese: the chewy cheese
  The saw marks are slowly closing.

thing Spectacles, chattel, plural: the wizard's spectacles
  Thick as jam jars. Through them everything has a footnote.

epilogue when Egg_given
  The egg hatches in May. It calls the wizard Mother, and he has stopped correcting it.

epilogue when Egg_fried
  They still talk about the omelette.

epilogue when Staff_stolen
  The wizard works with the mop for a year before he notices. The raven, when he can speak again, decides not to.

epilogue when Staff_lent: The frog wears off, nearly. The burglar is never again easy near a heron.
epilogue when Burglar_spared: Once a year somebody breaks into your house and leaves a goose.
epilogue when Specs_returned: The wizard sees his hut clearly for the first time in years, and moves.
epilogue when Staff_signed: The wizard signs an appeal against the receipt. It is another pancake.
