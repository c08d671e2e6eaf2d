# What holds for all animals. A `follower` goes with anyone who has food, and is then held by them: `has(Goat)`.

kind beast is person
kind nimble is beast
kind animal is beast fighter, IsMortal true
kind follower is beast

about anything
  poisoned: {The self} swallows it, looks thoughtful, and falls over dead.
  coaxed: {The self} takes a crumb, and falls in behind you for the rest.

rule Talk to an animal, folded, free
  label: Talk to {the Animal}
  with beast Animal
  when not Animal.IsSpeaker
  {Animal@talk}

rule Coax, routine
  label: Coax {the Animal} to follow you
  by doer
  with follower Animal, not poisoned food Bait held
  when count(Who, person) == 0
  about Animal
  {Animal@coaxed}
  seen: {The Who} shows {the Animal} {a Bait}, and has a companion.
  move Animal to Who

rule Let go, routine
  label: Send {the Animal} home
  by doer
  with follower Animal held
  You show {the Animal} your empty hands. It is the end of the friendship.
  seen: {The Who} dismisses {the Animal}.
  move Animal to Here

rule Eat from the ground
  by beast
  with food Meal
  if Meal.IsPoisoned: {The Who} eats {the Meal} and burps. It would take a whole leg of mutton to hold enough poison.
  else: {The Who} eats {the Meal} in one bite, and looks to see if there is more.
  remove Meal

rule Eat poison from the ground
  note: A leg of mutton holds enough poison to kill.
  replaces Eat from the ground
  when Meal == Mutton and Mutton.IsPoisoned
  {Who@poisoned}
  heard: Some way off, something that has just eaten falls over.
  remove Who, leaving things
