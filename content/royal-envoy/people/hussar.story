person Hussar, he, human, principal, Might 100
  The best blade on the coast. He has fought forty duels, all with his eyes shut, and no one has asked why.
  brief:
    if Hussar_fainted: lying down with a wet cloth
    elif Hussar_dosed: back, and sitting near the door
    elif Boaster_cured: looking for his sabre
    else: waxing his moustache
  talk:
    if Duel_won: 'I slipped,' he says. 'It will be reported that I slipped.'
    else: 'Were you looking at me?' he asks hopefully. 'No? Were you avoiding looking at me?'
  wins:
    if hero.Might > 70: You could break him in half, if he would keep still. He shuts his eyes and is elsewhere, and you are leaking.
    else: He shuts his eyes, and your buttons fall off one by one, with some of what was behind them.
