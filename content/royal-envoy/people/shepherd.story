person Shepherd, he, human, Might 18
  He drives his sheep to the hideout and back all day, so that both places seem a treat.
  brief: yawning over his count
  talk:
    | 'Hideout? What hideout?' he says. 'I'm just off there now.'
    | 'That goat's not mine. He's nobody's. He'd follow a cabbage off a cliff, mind.'
    | 'Sheep are never ill long. They know what to eat for it.'

# Drives his sheep between the pasture and the hideout.
routine Shepherd
  state grazing
    after 9, do Drive the flock, with To = Hideout, then folding
  state folding
    after 3, do Drive the flock, with To = Pasture, then grazing

rule Drive the flock
  note: The sheep go where the shepherd goes.
  by Shepherd
  with place To next
  The shepherd whistles, and he and his flock trickle off down the sheep track.
  arrives: The shepherd comes along the track, knee-deep in sheep.
  move Shepherd to To
  move all Sheep in Here to To
