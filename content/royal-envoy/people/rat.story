person Rat, animal, Might 2: a rat
  The only inmate with a key to everything. It has seen every escape from this cell, and can be had for a meal.
  talk: The rat has heard it all before. Everyone in here is innocent.
