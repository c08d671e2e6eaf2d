person Goat, he, nimble, follower
  He eats rope, hair and documents, and would follow anything edible anywhere.
  brief: chewing
  dodges: The goat meets you halfway, with his forehead. You agree to call it a draw.
  coaxed: The goat looks at your provisions, then at your papers, and decides that you have a future together.
  leaves: The goat eats his way off towards
  comes:
    | The goat trots in
    | The goat follows his nose in
  talk: The goat listens closely, with his eyes on your papers.

# He eats the hero's documents only before the hero's eyes, and after a warning.
routine Goat
  when has(hero, Goat) or has(Rival, Goat), wait
  state idle
    do Eat a rival's papers
    do Eye the papers, then tempted
    do Eye the letter, then tempted
    toward Pasture
  state tempted
    do Eat the papers, then idle
    do Eat the letter, then idle
    then idle

rule Eye the papers
  by Goat
  when here(hero) and here(Papers)
  The goat has seen the King's papers. He is coming over with his mouth already open.

rule Eat the papers
  by Goat
  when here(hero) and here(Papers) and not Stranded
  The goat eats the King's papers, seal last, like a cherry. There is now nothing to carry over the sea.
  remove Papers
  learn Papers_eaten
  learn Stranded

rule Eye the letter
  by Goat
  when here(hero) and here(Letter)
  The goat has smelt violets. You have about a moment to pick that letter up.

rule Eat the letter
  by Goat
  when here(hero) and here(Letter)
  The goat eats the letter, slowing down for the second page.
  remove Letter
  hero.ByLetter = 0
  learn Letter_eaten for letter: The goat has eaten the letter.

rule Eat a rival's papers
  by Goat
  when here(Rivals_papers)
  The goat eats Pospisil's papers, beginning with the corners.
  remove Rivals_papers

action Lead an animal on the rope, routine
  note: The rope serves whoever has no food to coax with.
  label: Lead {the Animal} away on the rope
  with follower Animal
  when has(Rope) and count(hero, person) == 0 and not has(food)
  about Animal
  You tie a postal knot. {The Animal} tries both ends of the rope, and settles for yours.
  move Animal to hero
