person Gander, he, beast, follower, fighter, Might 100
  He guards the barn and inspects the field, and has never lost a fight. There used to be a goose as well. He still leaves room for her.
  brief:
    if at(Barn) and here(Wedge): sitting on the wedge, dangerously
    elif has(hero, Gander): escorting you
    else: on patrol
  leaves: The gander marches off to
  comes:
    | The gander marches in
    | The gander arrives, neck first,
  talk: The gander says what he will do to you. It is one syllable.
  coaxed: The gander samples your provisions, and some of your glove, and places you under escort.
  wins: There is a noise like a burst bolster. When it clears the gander is standing on your chest.

# Keeps to the barn, but for a rare inspection, and attends the pulling of the turnip.
routine Gander
  when Granny_called and not Turnip_pulled, toward Field
  when Granny_called and not Turnip_pulled, wait
  state barn
    after 30, toward Field, then field
  state field
    after 10, toward Barn, then barn
