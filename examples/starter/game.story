# A line that starts with # is a comment. Indentation says what belongs to what.
# A line that starts in lower case is an instruction; any other is prose.

# Walking, taking, doors and keys, trade.
use standard

game The Lost Goat
  The pen is empty, and the gate has been eaten.
  learn Gone for goat: Your goat has gone.

# Journal entries below a mission belong to it. One with `for` may stand anywhere.
mission goat: Bring the goat home
  done when won
  lead:
    if Goat_seen: Get into the mill with something that she likes better than flour.
    else: Somebody must have seen a goat.
  hint: The miller is in the lane.
  hint: Goats follow cabbage.

# The hero starts in the first place. Ways go both ways.
place Pen
  ways Lane
  Four posts and a smell.

place Lane
  ways Mill
  It runs uphill to the mill, with hoofprints in it.

place Mill, locked
  Flour hangs in the air. Something is chewing.

# After the colon comes the name that the player reads.
thing Cabbage in Pen
  Coat upon coat upon coat.

thing Key in Miller, key, Opens Mill: a floury key

person Miller in Lane, he
  brief: looking at his own door
  White from head to foot, and not all of it is flour.

person Goat in Mill, she
  brief: {eating a sack|eating the label of a sack}

# `*` is offered once and `+` again and again. Replies are indented under their topic.
talk Miller
  * about the goat
    'There's a devil in my mill,' he says. 'Horns and all. I've locked it in.'
    learn Goat_seen: The miller has locked something with horns in the mill.
    * 'That is my goat.'
      'Then that's your bill.'
    * 'I deal with devils.'
      He looks at you with new respect.
      learn Boasted
  * Ask the miller for his key
    when Goat_seen and has(Miller, Key)
    move Key to hero
    He hands it over at arm's length.

action Show the goat the cabbage
  when here(Goat)
  needs has(Cabbage): you have no cabbage
  remove Cabbage
  She follows it down the lane{if Boasted}, past a kneeling miller{end}.
  end home

ending home, won: Home by dark
  The goat looks as if she had planned this.
