person Monkey, he, animal, Might 6
  Small, bareheaded and furious. He alone knows where he puts the things he takes.
  brief:
    if Fez_returned: in his fez, at peace
    elif at(Tavern): up in the rafters
    elif at(Barn): up in the loft, looking innocent
    else: in a tearing hurry
  leaves:
    | The monkey streaks off towards
    | The monkey goes hand over hand towards
  talk: The monkey repeats your remark, with a gesture that improves it.

# Terrorises the tavern, and bolts to his hoard in the barn.
routine Monkey
  state loose
    when Monkey_bolted and not Compass_got, toward Barn
    when here(hero) and not Compass_got, chance 0.4, do Pelt the customers

rule Pelt the customers
  note: The monkey attacks.
  by Monkey
  at Tavern
  when here(hero)
  | A nut comes out of the rafters and rings on somebody's tankard.
  | The monkey swings down, drinks a man's rum, and bites him for complaining.
  | The monkey snatches a hat, tries it on, and flings it away in despair.
  | Something warm lands on the bar. Everybody moves along one.
