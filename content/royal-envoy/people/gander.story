person Gander, he, beast, follower, fighter, Might 100
  He guards the barn, inspects the field, and pulls anything that dangles. He has never lost a fight.
  brief:
    if at(Barn) and here(Wedge): sitting on the wedge, dangerously
    else: on patrol
  leaves: The gander marches off to
  comes:
    | The gander marches in
    | The gander arrives, neck first,
  talk: The gander says what he will do to you. It is one syllable.
  wins: There is a noise like a burst bolster. When it clears the gander is standing on your chest.

# Guards the barn and inspects the field by turns, but cannot leave Granny's apron strings.
routine Gander
  state barn
    after 4, toward Field, then field
  state field
    when not here(Granny), after 4, toward Barn, then barn
