person Goat, he, nimble, follower, IsJailed false
  He eats rope, hair and documents. For a cabbage he would go anywhere.
  brief:
    if has(Cabbage): in love with your cabbage
    else: chewing
  dodges: The goat meets you halfway, with his forehead. You agree to call it a draw.
  comes:
    | The goat trots in
    | The goat follows his nose in
  talk: The goat listens closely, with his eyes on your papers.

# Follows a cabbage, and eats beards and documents.
routine Goat
  state idle
    when here(Papers), do Eye the papers, then tempted
    when here(hero) and has(hero, Cabbage) and Beard_stuck and not Lumberjack_freed and not Oak_felled, then following
    toward Pasture
  state following
    when not has(hero, Cabbage) or Lumberjack_freed or Oak_felled or here(Papers), then idle
    toward hero
  state tempted
    do Eat the papers, then idle
    then idle

rule Eye the papers
  note: The goat gives notice.
  by Goat
  when here(hero) and here(Papers)
  The goat has seen the papers. He is coming over with his mouth already open.

rule Eat the papers
  note: The end of the errand.
  by Goat
  when here(hero) and here(Papers) and not Stranded
  The goat eats the King's papers, seal last, like a cherry. There is now nothing to carry over the sea.
  remove Papers
  learn Papers_eaten
  learn Stranded
