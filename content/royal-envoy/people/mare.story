person Mare, she, nimble
  A grey mare with an itchy rump, and a row of hoof-shaped holes in the wall behind her.
  brief: swishing a splendid tail
  dodges: You look at the holes in the wall, and find that you were only stretching.
  talk: The mare shifts her weight off one back leg, in case you were thinking of anything.

# Scratches herself on a cactus when nobody is looking.
routine Mare
  state itching
    when Cactus_planted and not Hair_got, do Scratch

rule Scratch
  note: The mare leaves her hair on the cactus.
  by Mare
  at Barn
  when here(Planted_cactus) and not here(hero) and not has(Planted_cactus, Horsehair)
  heard: From the barn comes a long rasping, and a groan of pure joy.
  create Horsehair in Planted_cactus
