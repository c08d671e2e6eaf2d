person Mare, she, nimble, HasScratched false
  A grey mare with an itchy rump, and a row of hoof-shaped holes in the wall behind her. One ear follows whoever is talking.
  brief:
    if self.IsSoothed: at peace with the world
    else: swishing a splendid tail
  dodges: You look at the holes in the wall, and find that you were only stretching.
  talk:
    if self.IsSoothed: The mare sighs down your collar.
    else: The mare shifts her weight off one back leg. Small talk is not what she likes to hear.

# Scratches herself on a cactus when nobody is looking.
routine Mare
  state itching
    when Cactus_planted and not self.HasScratched, do Scratch

rule Scratch
  note: The mare leaves her hair on the cactus.
  by Mare
  at Barn
  when here(Planted_cactus) and not here(hero)
  The mare makes sure that the door is shut, and backs on to the cactus.
  heard: From the barn comes a long rasping, and a groan of pure joy.
  Mare.HasScratched = true
