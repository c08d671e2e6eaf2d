mission potion: A doubtful bottle
  tier opening
  done when Potion_got
  failed when Brew_spoiled and Bottles_spoiled
  lead:
    if has(Breath) and Rhyme_heard: Fill Granny's pot in the order of the rhyme.
    elif has(Breath): Take the jar to Granny.
    elif Bottles_spoiled and Recipe_heard: Drink an ale at the inn, then catch the drunkard's breath.
    elif Brew_spoiled and Crate_heard: Open the crate in the shepherd's hideout while he is out, and choose a bottle.
    elif Bottles_spoiled: Granny, in the peasant's hut, can brew another.
    elif Labels_read: Choose a bottle from the crate in the hideout.
    elif Crate_heard: Open the crate in the hideout, behind the pasture, while the shepherd is out.
    elif Brew_spoiled: The shady merchant at the market knows of another bottle.
    elif Rhyme_heard: Fill Granny's pot in the order of the rhyme.
    elif Breath_caught: Take the jar to Granny.
    else: Drink an ale at the inn, then catch the drunkard's breath.

action Ask Granny what is in the pot, once
  replaces Talk
  at Peasants_hut
  when Person == Granny and here(Pot) and not Potion_got
  'Mother's elixir. Whoever lives through it knows more physic than any doctor. I've the nettles and the honey, but it wants the breath of a man nine years drunk, and he'll only breathe on a friend. Have a drink with him, and borrow a jar.'
  learn Recipe_heard: Granny's elixir needs the drunkard's breath.

action Catch the drunkard's breath, once
  replaces Talk
  when hero.IsDrunk and Recipe_heard and Person == Drunkard and not Potion_got
  'You're my best friend,' he says, 'and I'll tell you hhhow I know.' You get the lid on just in time. The jar is warm, and the label is curling.
  create Breath
  learn Breath_caught: You have the drunkard's breath in a jar.

action Show Granny the jar, once
  replaces Talk
  at Peasants_hut
  when has(Breath) and Person == Granny and not Potion_got
  'That's him,' she says, eyes watering. 'Now you put them in, my hands shake. There's one try. Mother had a rhyme: Never start sweet, and never end stinging; breath next after nettles sets the pot singing.'
  learn Rhyme_heard: 'Never start sweet, and never end stinging; breath next after nettles sets the pot singing.'

action Say the rhyme over to yourself
  at Peasants_hut
  when has(Breath) and Rhyme_heard and here(Pot) and not Potion_got
  about Pot
  Never start sweet, and never end stinging; breath next after nettles sets the pot singing. The pot waits, with its mouth open.

action Add honey, nettles, then breath
  at Peasants_hut
  when has(Breath) and Rhyme_heard and here(Pot) and not Potion_got and not Brew_spoiled
  The pot says something in a man's voice and goes out. Never start sweet. It will be soup now, and not good soup.
  remove Breath
  learn Brew_spoiled: You spoiled Granny's brew.
  hero.ByHerbs = max(0, hero.ByHerbs - 1)

action Add nettles, breath, then honey
  at Peasants_hut
  when has(Breath) and Rhyme_heard and here(Pot) and not Potion_got
  The pot clears its throat and sings a low, sweet A. It boils down to one small bottle, which already has a label on. That, Granny has always said, is the mysterious part.
  remove Breath
  create Potion
  learn Potion_got: The mysterious elixir is in your pack.
  learn Potion_brewed
  learn Potion_label for illness: The elixir cures everything, but gives it to you first. Those who get through it know their herbs.

action Add breath, nettles, then honey
  at Peasants_hut
  when has(Breath) and Rhyme_heard and here(Pot) and not Potion_got and not Brew_spoiled
  With no nettles to hold it down, the breath meets the fire. The thatch rises a foot and settles again. So much for Mother's elixir.
  remove Breath
  learn Brew_spoiled
  hero.ByHerbs = max(0, hero.ByHerbs - 1)

action Buy a secret (4 coins), once, routine
  replaces Talk
  at Market
  when Person == Shady_merchant and not Potion_got and hero.Money >= 4
  'An elixir,' he breathes, 'that makes a physician of whoever survives it. In a crate, in the shepherd's hideout. Go when he's out. Three bottles, and I had the labels done by a liar, for security. Pull the wrong one and the rest smash.'
  hero.Money -= 4
  learn Crate_heard: There is an elixir in a crate in the shepherd's hideout.

action Open the crate, once
  at Hideout
  when Crate_heard and here(Crate) and not Potion_got and not here(Shepherd)
  Three bottles, wired together. The red says THE ELIXIR IS IN HERE. The green says THE ELIXIR IS NOT IN HERE. The blue says THE RED ONE IS TELLING THE TRUTH. Every label is a lie.
  learn Labels_read: Red: 'It is in here.' Green: 'It is not in here.' Blue: 'Red tells the truth.' All three lie.

action Read the labels again
  at Hideout
  when Labels_read and here(Crate) and not Potion_got
  about Crate
  Red: IT IS IN HERE. Green: IT IS NOT IN HERE. Blue: RED IS TELLING THE TRUTH. They are no more honest the second time.

action Pull out the red bottle
  at Hideout
  when Labels_read and here(Crate) and not Potion_got and not Bottles_spoiled
  The other two smash. You have believed a label, and are the owner of a pint of sheep dip, which you leave.
  remove Crate
  learn Bottles_spoiled: You pulled the wrong bottle, and the elixir is in the floor.
  hero.ByHerbs = max(0, hero.ByHerbs - 1)

action Pull out the green bottle
  at Hideout
  when Labels_read and here(Crate) and not Potion_got
  The other two smash, and smell of sheep dip. The green one glows a little. Under the lying label is an older one: CURES EVERYTHING. GIVES IT TO YOU FIRST.
  remove Crate
  create Potion
  learn Potion_got
  learn Potion_label

action Pull out the blue bottle
  at Hideout
  when Labels_read and here(Crate) and not Potion_got and not Bottles_spoiled
  The other two smash. Yours is sheep dip. Where the green one fell, the floor comes out in a rash and then looks wonderfully well.
  remove Crate
  learn Bottles_spoiled
  hero.ByHerbs = max(0, hero.ByHerbs - 1)

# Who is in it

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

# What is in it

thing Potion: the mysterious elixir
  The label says: CURES EVERYTHING. In smaller letters: GIVES IT TO YOU FIRST.

thing Breath: the jar of breath
  Keep away from candles.

thing Pot: the pot
  It has been simmering since before the war, whichever war you mean.

thing Crate: the crate
  Stencilled TURNIPS. It clinks.
