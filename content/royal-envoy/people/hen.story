person Hen, she, animal, follower, Might 2: a hen
  holds Egg
  A brown hen with a full diary.
  talk: The hen looks at you with one eye, then gets a second opinion from the other.
  dies: You defeat the hen. No ballad is written.
