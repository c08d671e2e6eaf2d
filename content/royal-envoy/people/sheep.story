person Sheep, animal, Might 4
  holds Mutton
  Mutton, in its earlier and happier form.
  plural: sheep
  talk:
    if Dosed == Shepherd: The sheep agrees with you, in a beautifully clear voice.
    else: The sheep coughs, and agrees with you, and with whoever speaks next.
  dies: The sheep puts up no defence, which makes it worse.
