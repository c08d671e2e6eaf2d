person Rat, animal, Might 2: a rat
  The only inmate with a key to everything.
  talk: The rat has heard it all before. Everyone in here is innocent.
