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

about Wizard
  fond: 'If you are ever a frog,' he says, 'mention my name.'
  cold: He looks you over, estimating the size of pond.
  sore: He goes on reading, upside down.
  spite: The wizard puffs onto the quay and says a short word. It rains on you, and only you.
  on_theft: 'Things do vanish,' he says, 'but there is a proper way.'
  on_assault: 'With the hands?' he says. 'How tiring.'
  on_drubbing: He prescribes a leech, and some other hobby.
  on_poisoning: 'And who gets sent for?' he says.
  on_jailbreak: 'It took me three years to learn walls,' he says.
  on_cheating: 'Say that sort of thing in Latin,' he advises.
  on_unsealing: 'Did anything get out?' he asks.
  on_stoning: 'Geology,' he sniffs. 'Anyone can do it.'
  on_killing: 'That may have been a colleague,' he says.
  on_kindness: He checks whether you are under a spell.
  on_feat: 'And with no degree,' he marvels.

talk Wizard, free
  * Ask the wizard about his duties
    when not Egg_given and not Well_fouled
    'The well. Let it turn the least bit green and I must run, with the door open and the elixir on the shelf.'
    learn: If the well is fouled, the wizard leaves his hut unguarded.
