person Granny, she, human, principal, Might 100: Granny
  The peasant's grandmother, or possibly everyone's. She knows every herb by its first name. Nobody has ever got past the ladle.
  brief:
    if at(Field): spitting on her hands
    else: armed with a ladle
  talk:
    | 'You're thin,' she says. It is a diagnosis and a charge.
    | 'Ninety-four years, and never a day's doctor. That's how.'
  wins:
    if hero.Might > 70: Strength has nothing to do with it. It is all in the wrist, says Granny, wiping the ladle.
    else: You never see the ladle. You hear it for some time.

# Comes out to the field while she is wanted there.
routine Granny
  state busy
    when at(hero, Field) and Granny_called and not Turnip_pulled, toward Field
    when not at(hero, Field) or Turnip_pulled, toward Peasants_hut
