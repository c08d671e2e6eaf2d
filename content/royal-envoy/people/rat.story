person Rat, animal, Might 2: a rat
  The only inmate with a key to everything. {if hero.IsJailed and Escape_planned and not Fathers_saying and not Door_open}It has seen every escape from this cell, and can be had for a meal.{else}It advises lifers on their escapes, and has no business with you at present.{end}
  talk: The rat has heard it all before. Everyone in here is innocent.
