person Deckhand, he, human, crooked, Might 16: the pirate deckhand
  A pirate of three weeks' standing. He sings when he has had rum, but only to a fiddle.
  brief: on shore leave
  talk:
    if Riddle_sung: 'I never said it,' he says. 'I only said all round it.'
    else: 'I'm not to tell anyone the word,' he says. 'Not even if it's in a song. Which it isn't.'
