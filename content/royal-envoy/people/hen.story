person Hen, she, nimble, follower: a hen
  holds Egg
  A brown hen with a full diary. She belongs to nobody, but has the use of the widow's porch, and pays on Fridays.
  talk: The hen looks at you with one eye, then gets a second opinion from the other.
  coaxed: The hen takes a crumb, and finds that she can fit you in.
  dodges: You chase the hen in a figure of eight until one of you is tired. No ballad is written.
  leaves: The hen bustles off towards
  comes: The hen hurries in

routine Hen
  state busy
    when Granny_called, toward Field
    when not Granny_called, toward Village

action Feel under the hen, folded
  when here(Hen) and has(Hen, Egg)
  about Hen
  You find an egg. She looks at you as one who will now be behind with the rent.
  move all Egg in Hen to hero
