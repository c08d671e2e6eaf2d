person Wizard, he, human, principal, Might 100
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
