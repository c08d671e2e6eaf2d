mission lumberjack: The beard in the oak
  tier opening
  done when Coat_given
  failed when Oak_felled or Coat_missed
  lead:
    if Lumberjack_freed: Let the lumberjack thank you, indoors.
    else: Get the lumberjack out of the oak.
  hint:
    if Lumberjack_freed: His hut is just off the forest.
    elif has(Wedge): Take the wedge to him. Somebody will be sorry, whichever way the oak falls.
    elif Wedge_lent: The lumberjack's clue fits two of the four places, and so does the lawyer's. Search the one that fits both. Or find something that eats hair.
    else: Ask him about his wedge.
  hint:
    if Lumberjack_freed or has(Wedge):
    elif Wedge_lent: The lawyer, the widow and the shepherd have all heard the peasant boast. The other way is a goat from the pasture, who follows food.
  hint:
    if Wedge_lent and not has(Wedge) and not Lumberjack_freed: Search {the Wedge_nook}, {where(Wedge_nook)@at}.

var Wedge_nook = one of Hay, Woodbox, Trough, Files

talk Lumberjack when not Lumberjack.IsFree, free
  + Ask the lumberjack why he is bowing
    when not Beard_stuck
    'Split the trunk,' he says, 'looked in, and it shut. That's my beard in there. Since Tuesday.' He breathes for a bit. 'Don't shove her. She's leaning at my hut.'
    + 'Stay there. I shall think of something.'
      'I will,' he says gratefully. 'My wedge would open her, if I had it. Or that goat from the pasture could chew me out, but I'd sooner not. Twenty years, this beard.'
      Lumberjack.Regard += 1
      Lumberjack.Credit = "concern"
      learn Lumberjack_promised
      learn Beard_stuck
    + 'What is it worth to you?'
      'Five coins and my coat,' he says. 'It's a coat that has been places. My wedge would do it. So would that goat from the pasture, but I'd not thank you.'
      learn Beard_stuck
  * about his wedge
    when Beard_stuck
    'Lent it to the peasant. He hides things in his hay, the inn's woodbox, the village trough or the town hall files. All he'd tell me was that it's {Wedge_nook@hinted}. He'll have boasted to the lawyer, or the widow.'
    learn Wedge_lent: Hay, woodbox, trough or files: the wedge is '{Wedge_nook@hinted}'.
  + Ask the lumberjack about the wedge again
    when Wedge_lent and not has(Wedge)
    'Hay, woodbox, trough or files, and it's {Wedge_nook@hinted}. That's only half. Try the lawyer, on the road, or the widow.'
  * Offer the lumberjack a shave with the axe
    when Beard_stuck and has(Axe)
    'That's a felling axe,' he says, when he can speak. 'It doesn't stop at beard.'

event Hide the wedge, once
  with nook Nook
  when Wedge_lent and Nook == Wedge_nook
  create Wedge in Nook
  Nook.IsSearched = false

fact Beard_stuck: The lumberjack's wedge would free his beard, or else the goat from the pasture.

talk not sore not asleep speaker Them when Them.IsWatchful and Wedge_lent and not Lumberjack.IsFree and not Wedge_seen and not has(Wedge), free
  + Ask {the Them} who has had a wedge lately
    'The peasant, who has had everything. He was pleased with himself,' says {the Them}. 'He said he had put it under something that {Wedge_nook@wedged}.'
    learn Wedge_seen: The wedge is under something that {Wedge_nook@wedged}.

kind speaker, IsWatchful false
about Widow
  is IsWatchful true
about Shepherd
  is IsWatchful true
about Lawyer
  is IsWatchful true

# Each clue fits two of the four places.
about Hay
  hinted: where a horse might put its nose
  wedged: was laid in for the winter
about Woodbox
  hinted: in among what used to be trees
  wedged: was laid in for the winter
about Trough
  hinted: where a horse might put its nose
  wedged: has been left to stagnate at the public expense
about Files
  hinted: in among what used to be trees
  wedged: has been left to stagnate at the public expense

action Beg a lift to the forest with the wedge, once
  when has(Wedge) and not Lumberjack.IsFree and not hero.IsJailed and not hero.IsIll and not at(Forest)
  The priest is going that way on his donkey, in case the man in the oak should need him. You ride behind, holding the candles.
  move hero to Forest
  hero.IsCornered = false

talk Lumberjack when Beard_stuck and not Lumberjack.IsFree
  + Set the wedge in the lumberjack's oak
    when Wedge_lent
    needs has(Wedge): you have not found it
    'She'll come down when she opens,' he says. 'From the left, it's on the bandit's pitch, stool and all. From the right, it's the wizard's beans. They both bear grudges. Hers are itemised.'
    + Drop the oak on the bandit's pitch
      when has(Wedge)
      Three blows with a stone. The oak yawns, and lies down on a stool, a cash box and twelve years of counterfoils. The lumberjack draws out a yard of beard, with a wren in it. 'Come by the hut. I'm no good at thanks out of doors.'
      remove Wedge
      Lumberjack.IsFree = true
      Bandit.Regard -= 2
      Bandit.Grudge = "forestry"
      learn Pitch_flattened: You dropped the oak on the bandit's place of business.
      learn Lumberjack_freed
      Lumberjack.Regard += 1
      Lumberjack.Credit = "way with a wedge"
    + Drop the oak on the wizard's beans
      when has(Wedge)
      Three blows with a stone. The oak yawns, and lies down on six rows of beans, which scream. The lumberjack draws out a yard of beard, with a wren in it. 'Come by the hut. I'm no good at thanks out of doors.'
      remove Wedge
      Lumberjack.IsFree = true
      Wizard.Regard -= 2
      Wizard.Grudge = "forestry"
      learn Beans_flattened: You dropped the oak on the wizard's beans.
      learn Lumberjack_freed
      Lumberjack.Regard += 1
      Lumberjack.Credit = "way with a wedge"
  + Introduce the goat to the lumberjack
    when has(Goat) and not Goat_introduced
    The goat sniffs the beard, and finds it under-seasoned. 'Is that what I think?' says the lumberjack. 'I'll pay what's due, but I'll never love you for it. Will it grow back?'
    + 'No. But you will be able to sit down.'
      He thinks about sitting down, and a tear runs into the bark. 'Put something tasty on it, then. Be quick.'
      learn Goat_introduced
    + 'Thicker. The wizard swears by goats.' (a lie)
      'Does he?' He brightens. 'I'll thank him when I see him. Put something tasty on it, then.'
      teach Lumberjack Goats_thicken
      Lumberjack.Regard += 2
      learn Goat_introduced
    + 'Never mind. I shall look for the wedge.'
      The whole oak sighs.
  + Rub {the Meal} into the lumberjack's beard
    with not poisoned food Meal held
    when Goat_introduced
    needs has(Goat): the goat is not with you
    The goat starts at the oak end and works inwards. In a minute the lumberjack is free, and has a small, surprised chin. 'Come by the hut,' he says, from behind his hand.
    remove Meal
    move Goat to Here
    Lumberjack.IsFree = true
    Lumberjack.IsShorn = true
    Lumberjack.Regard -= 1
    Lumberjack.Grudge = "goat"
    learn Beard_eaten
    learn Lumberjack_freed
  + Shove the lumberjack's oak
    You put your shoulder to it. It creaks towards the hut. 'No,' says the lumberjack. 'No, no. Everything I'd give you is in there.'
    + Shove the oak harder
      The oak goes over with a groan, and the lumberjack, attached, describes an arc. He is free. The tree is in his bedroom. He does not thank you.
      Lumberjack.IsFree = true
      Lumberjack.Regard -= 4
      Lumberjack.Grudge = "help"
      hero.ByLetter = 0
      learn Oak_felled: You dropped the oak on the lumberjack's hut.
    + Leave the oak standing
      You pat it, as if that had been the idea.

fact Lumberjack_freed: The lumberjack is free, and wants to thank you at his hut.
fact Goat_introduced: The goat would eat the beard with any food on it.
fact Goats_thicken, fib, Exposer Wizard
  exposed: The lumberjack thanks the wizard for his advice about goats. 'What advice?' says the wizard. 'Nothing grows where a goat has been.'

talk Lumberjack when Lumberjack_freed and not Coat_given and at(Lumberjacks_hut)
  + Let the lumberjack thank you
    if Beard_eaten: He looks into the water butt for some time. Then, because a debt is a debt, he holds out his coat and five coins, without turning round.
    else: He tries several times to make a speech, then holds out his coat and a sock with five coins in it. 'It's cold at sea,' he says. The sock is evidently all he has.
    + Take the coat and the coins
      'That's us square,' he says. As you put the coat on, something crackles in the lining.
      create Coat
      hero.Money += 5
      learn Coat_given
      learn Coat_crackles
    + Take only the coat
      if Beard_eaten: 'It won't buy a beard,' he agrees, and thaws a little. Something crackles in the lining.
      else
        He wrings your hand, and gives it back flat. 'Anything you want lifted,' he says. Something crackles in the lining of the coat.
        Lumberjack.IsOwing = true
      Lumberjack.Regard += 1
      Lumberjack.Credit = "open hand"
      create Coat
      learn Coat_given
      learn Coat_crackles

fact Coat_given: The lumberjack gave you his coat.
fact Coat_crackles for letter: Something crackles in the lumberjack's coat.

# Those under the oak

talk Bandit when Pitch_flattened, free
  * about the oak on her pitch
    'Twelve years I built up that spot,' she says. 'People knew where to be robbed.'
    * 'My doing. Here is for a new stool.' (3 coins)
      needs hero.Money >= 3: you have {hero.Money}
      She has never been handed money with nobody's arms up, and does not know where to look.
      hero.Money -= 3
      Bandit.Regard += 2
      Bandit.Grudge = ""
      Bandit.Credit = "damages"
      learn Oak_paid_for
    * 'It was you or some beans.'
      'Beans,' she says, and writes it down.

talk Wizard when Beans_flattened, free
  * about his beans
    'They were going to reach the clouds by Christmas,' he says. 'I had a buyer.'
    * 'My doing. Here is for seed.' (3 coins)
      needs hero.Money >= 3: you have {hero.Money}
      'The last lot cost a cow,' he says, but he takes it, and your ears stop itching.
      hero.Money -= 3
      Wizard.Regard += 2
      Wizard.Grudge = ""
      Wizard.Credit = "damages"
      learn Oak_paid_for
    * 'The lumberjack chose the side.' (a lie)
      'Did he? I beg your pardon. I shall have a word, when we meet.'
      Wizard.Regard += 2
      Wizard.Grudge = ""
      teach Wizard He_chose_beans

fact He_chose_beans, fib, Exposer Lumberjack
  exposed: The wizard starts turning the lumberjack into something, and stops halfway to hear who held the wedge.

# What is in it

thing Wedge, chattel: an iron wedge
  Stamped with the lumberjack's mark, which is a smaller wedge.

thing Coat: the lumberjack's coat
  It comes down to your boots.{if not Letter_found} Something crackles in the lining.{end}

epilogue when Lumberjack_promised and not Lumberjack_freed and not Oak_felled
  {if Lumberjack.IsFree}The lumberjack tells people that you would have thought of something, if Pospisil had not come first.{else}The lumberjack stays there, as you told him to. He assures the mushroom pickers that you are thinking of something.{end}

epilogue when Beard_eaten
  The lumberjack's chin is much admired, once people learn whose it is.

epilogue when Oak_felled
  The lumberjack lives in the oak now. It was simpler than moving it.

epilogue when Pitch_flattened and not Oak_paid_for
  Every New Year you get a bill for one stool, with interest.

epilogue when Beans_flattened and not Oak_paid_for
  No bean ever agrees with you again.
