person Boaster, he, human, principal, Might 4: the boasting merchant
  Pan Pompilius, dealer in feathers. A ticket for the mail packet is pinned inside his shirt, and his stomach can be heard from the door.
  brief:
    if Duel_won: already exaggerating
    elif Duel_begged: pale green
    else: telling the one about the bear
  beaten: He faints at the draught of your fist. The ticket is pinned too deep to find, and you are wanted. By evening there will have been six of you.
  talk:
    if Duel_won: He is already telling it, and you are no longer in it.
    elif Duel_begged: 'Is it dawn?' he whispers. 'It feels like dawn.'
    else: '...so I took the second bear by the tail,' he says. He has no time for you: you are neither a physician nor a person who knows things.
