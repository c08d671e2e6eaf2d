person Hussar, he, human, principal, Might 100, IsSeconded false, IsDosed false
  The best blade on the coast. He has fought forty duels, all with his eyes shut, and no one has asked why.
  brief:
    if Hussar_exposed: in his shirtsleeves, being ignored
    elif Hussar_spared or Boaster_shamed: looking for someone looking at him
    elif Hussar_fainted: lying down with a wet cloth
    elif Hussar_dosed: sitting near the door
    elif Boaster_cured: without his sabre
    elif self.IsDosed: listening to something
    else: waxing his moustache
  talk:
    if Hussar_exposed: He starts to twirl his moustache, and finds that it needs an audience.
    elif Boaster_shamed: 'We have never spoken,' he murmurs, 'and I shall not forget it.'
    elif Duel_won: 'I slipped,' he says. 'It should be reported that I slipped.'
    else: 'Were you looking at me?' he asks hopefully. 'No? Were you avoiding looking at me?'
  fond: 'If you ever want anybody killed,' he says shyly.
  cold: He looks at the place where your head joins on.
  sore: 'I do not converse with people I have not finished,' says the hussar.
  spite: The hussar asks everyone on the quay in turn whether they are a friend of yours, and stalks off disappointed.
  wins:
    if hero.Might > 70: You could break him in half, if he would keep still. He shuts his eyes and is elsewhere, and you are leaking.
    else: He shuts his eyes, and your buttons fall off one by one, with some of what was behind them.
  on_theft: 'In the regiment we call it forage,' he says, 'and have a horse to do it from.'
  on_assault: 'With the hands?' he says. 'Like a baker?'
  on_drubbing: 'You led with your face,' he says. 'It is a school, I suppose.'
  on_poisoning:
    if Hussar_dosed: {'It was a good year, too,' he says|He begins a reply, and has to go and finish it outside}.
    else: 'No wound at all?' he says, with something like envy.
  on_jailbreak: 'An officer gives his word,' he says, 'and leaves by the door.'
  on_cheating: He takes off a glove, looks you over, and puts it on again.
  on_unsealing: 'All that red wax,' he says. 'Do not describe it.'
  on_stoning: 'You let the sun do it,' he says. 'Artillery thinking.'
  on_killing: 'Was there much...' he begins, and asks for a window to be opened.
  on_kindness: 'Who made you?' he asks. 'I will call him out.'
  on_feat: He is offended, and has not yet worked out how.

talk Hussar, free
  * Ask the hussar why he shuts his eyes
    when not Hussars_secret and not Duel_won
    'To give them a chance.' He is drinking white wine, and has had the tomatoes taken off the next table. 'Only one woman ever knew my heart, and she married a grocer at the market.'
    learn: A woman at the market knows why the hussar shuts his eyes.
  * Meet the hussar's eye
    when not Duel_won
    'You have a remark to make about my moustache?'
    * 'Only that it is the best on the coast.'
      when not Duel_won
      'Inland also,' he says, but lets you live.
      Hussar.Regard += 1
      Hussar.Credit = "eye for a moustache"
    * 'You are a bully, sir.'
      when not Duel_won
      The room stops breathing. 'Yes,' he says, puzzled. 'What else is there, in peacetime?' Somebody slides you two coins along the counter.
      hero.Money += 2
      Hussar.Regard -= 2
      Hussar.Grudge = "frankness"
    * 'The colonel speaks of you often.'
      when not Duel_won
      'He has been dead since the war,' says the hussar. 'What does he say?'
      create Cheating in Here
  * Ask the hussar what he will do now
    when Hussar_exposed or Hussar_spared
    if Hussar_exposed: 'My aunt has a flour mill,' he says. 'I am told that it is white all through.'
    else: 'There is a notary who hums,' he says. 'Tuesday, I thought.'
