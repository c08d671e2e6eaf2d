person Lumberjack, he, human, principal, Might 44
  A very large, very shy man who smells of resin.
  brief:
    if not Lumberjack_freed and not Oak_felled: bowing to an oak
    elif at(Port): looking for a ship with no women on it
    elif Beard_eaten: feeling his chin
    else: combing his beard
  wins: 'Sorry,' says the lumberjack, having brushed you off.
  talk:
    if Oak_felled: 'It was a good hut,' he says, and will not look at you.
    elif Letter_read_aloud: 'Is it all flat, the sea?' he asks. 'Nothing to cut down at all?'
    elif Lumberjack_freed: 'Trees, now,' he says, 'you know where you are with trees. Mostly.'
    else: 'No hurry,' he says, into the bark. 'Only there's ants.'

# Goes home once he is free, and to the port if he learns he is loved.
routine Lumberjack
  state stuck
    when Lumberjack_freed, toward Lumberjacks_hut, then home
  state home
    when Letter_read_aloud, toward Port
