person Deckhand, he, human, crooked, Might 16: the pirate deckhand
  A pirate of three weeks' standing. He sings when he has had rum, but only to a fiddle.
  brief:
    if Deckhand_fetched: counting empties
    else: on shore leave
  tell: {if Tell == 0}one he wears above the collar{elif Tell == 1}one he hasn't got in bed with the candle out{else}one he could keep with him in church{end}
  talk:
    if Black_wizard_beaten: 'Is it true?' he says. 'Can I take out the earring? It's only glued.'
    elif Riddle_sung: 'I never said it,' he says. 'I only said all round it. He won't see the difference.'
    elif Deckhand_promised: 'I'm packed,' he whispers. 'It's this can.'
    elif Tell_known or Welcome_aboard: 'If master asks,' he says, 'we talked about cheese.'
    else: 'I'm not to tell anyone the word,' he says. 'Not even if it's in a song. Which it isn't.'
  fond: 'You're the only one here who doesn't go arr,' he says.
  cold: He tries to spit, and has to wipe it off.
  sore: 'I'm telling,' says the deckhand.
  spite: The deckhand puts his head out of the tavern. 'Master!' he shrills. 'Watch out for that one!' The head goes in again.
  on_theft: 'How do you get your hands to do it?' he asks.
  on_assault: He gets under the table, to be ready.
  on_drubbing: 'I put butter on mine,' he says.
  on_poisoning: 'Not in milk?' he says. 'Say it wasn't in milk.'
  on_jailbreak: 'You just left?' he says. 'Can people?'
  on_unsealing: 'I never even lifted the lids,' he says.
  on_stoning: 'He took four gallons a day,' he says, 'and always rinsed the can.'
  on_killing: 'I had to be kept indoors on pig day,' he says, and will not look at you.
  on_cheating: 'But you meant what you said to me?' he asks.
  on_kindness: 'They were like that at home,' he says, and sniffs.
  on_feat: 'I'd have been sick,' he says admiringly.

talk Deckhand when not Black_wizard_beaten, free
  * Ask the deckhand how he came to be a pirate
    'I brought two pints aboard and signed for the empties. It wasn't for the empties. I'd desert tomorrow, if there was a boat with room in it.'
    learn Deckhand_met for password: The deckhand would desert, if a boat had room for him.
  * Ask the deckhand about the compass
    when Mate_heard and not Compass_got
    'Master put it down just there, to count his change. Then a bit of nutshell fell in his beer, and he looked up, and then he looked down.'
  * Ask the deckhand about the jolly boat
    when Word_asked and not hero.HasBoat
    'She holds three. But he never takes his eye off her, unless something's going on. The big fellow on the gangplank knows what fetches him.'
  + Ask the deckhand again which sign to trust
    when Tell_known
    'Rain for fire, sun for frost, swallows for flies. And the sign is {Deckhand@tell}. That's all I saw from under the table. The mate had a better view.'
