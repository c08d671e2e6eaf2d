person Sheep, animal, Might 4
  holds Mutton
  Mutton, in its earlier and happier form.
  plural: sheep
  talk: The sheep agrees with you, and with whoever speaks next.
  dies: The sheep puts up no defence, which makes it worse.
