person Wizard, he, human, principal, Might 100
  holds Staff
  A doctor of seven arts, employed by the parish to look after the well. People who cross him spend time as frogs.
  brief:
    if at(self, Lair): sitting on the egg
    elif at(self, Village): up to his elbows in the well
    elif at(self, Wizards_hut): reading with his nose
    else: in a hurry
  leaves: The wizard hitches up his robe and hurries towards
  comes: The wizard comes puffing in
  talk:
    if Egg_given and not at(Lair): 'Not now,' he says. 'I am about to be a mother.'
    elif Egg_given: 'Hush,' he says. 'I think it kicked.'
    elif not at(Wizards_hut): 'Not now! The well! All that Greek, and it is always the well!'
    else: 'Touch nothing,' he says. 'Some of it is people.'
  wins: You spend an instructive minute as a frog, and are stepped on.

# Leaves home to clean the well, and for good to hatch the egg.
routine Wizard
  state home
    when Egg_given, then broody
    when not Egg_given and Well_fouled and found(Scum, Village), toward Village, then called_out
    when not Egg_given, toward Wizards_hut
  state broody
    after 1, toward Lair
  state called_out
    toward Village
    after 8, do Clean the well, then home

about Wizard
  fond: 'If you are ever a frog,' he says, 'mention my name.'
  cold: He looks you over, estimating the size of pond.
  sore: He has cast a small silence, and is standing in it.
  spite: The forest wizard puffs up and says a short word. It rains on you, and only you{if at(hero, Port)}, until he is out of sight again{end}.
  on_theft: 'Things do vanish,' he says, 'but there is a proper way.'
  on_assault: 'I lost my temper once,' he says. 'It is now a lake.'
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
    when not Egg_given and not Well_fouled and not Elixir_got
    'The well. Let it turn the least bit green and I must run, with the door open and the elixir on the shelf.'
    learn: If the well is fouled, the wizard leaves his hut unguarded.
  * Let the wizard guess who you are
    when not Egg_given and not Egg_won
    He peers at you from two inches. 'Don't tell me. You have come about something.'
    * 'The King's courier, Doctor.'
      'Doctor! Seven degrees, and they call me the well man.' He offers you a chair, and asks it to keep still.
      Wizard.Regard += 1
      Wizard.Credit = "use of his title"
    * 'I have come for your staff.'
      'They all have. At least you knocked. It does not leave my hand until I have something better to hold.'
      Wizard.Regard -= 1
      Wizard.Grudge = "cheek"
      learn: The wizard will not put down his staff until he has something better to hold.
    * 'I am from the Academy, about your medal.' (a lie)
      'At last!' He pays three coins for the engraving.
      hero.Money += 3
      teach Wizard Medal_due
  * Ask the wizard why he wants the egg
    when Egg_wanted and exists(Dragon) and not Egg_given and not Egg_smashed and not Egg_fried
    'That dragon is a bachelor. He has it the wrong way up.' He straightens some jars. 'And it is quiet here, in the evenings. Carry it, mind. They do not roll, and they fry only too well.'
  * Pay the wizard for the elixir after all
    when Elixir_stolen
    needs hero.Money >= 10: he would take 10 coins, and you have {hero.Money}
    'Ten, as it is second-hand,' he says, and takes your name off a jar with holes in the lid.
    hero.Money -= 10
    Wizard.Regard += 2
    Wizard.Credit = "conscience"
  * Ask the wizard what the staff can do
    when Staff_got and Wizard.Regard >= 0
    'Rain, sunshine and swallows. I had a pupil who thought that was not enough. He dyed his robe and went to sea.' He sighs. 'He never could think what comes after what.'
  * Break it to the wizard about the egg
    when Egg_smashed or Egg_fried
    He is quiet for some time. Then he puts away something small that he had been knitting, with four legs and a hole for the tail.
    Wizard.Regard -= 1
    Wizard.Grudge = "way with an egg"

fact Medal_due, fib, Exposer Raven
  exposed: The wizard clears a place for his medal. The raven reminds him that he turned the Academy into newts.
