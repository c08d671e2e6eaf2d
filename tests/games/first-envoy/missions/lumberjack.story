mission lumberjack: The beard in the oak
  tier opening
  done when Coat_given
  failed when Oak_felled
  lead:
    if Lumberjack_freed: Call on him at his hut.
    elif Wedge_got: Drive the wedge into the oak in the forest.
    elif Beard_stuck and has(Cabbage): Somebody at the pasture would follow that cabbage anywhere.
    else: His wedge is in the peasant's barn, and so is the gander. Or who, hereabouts, would eat a beard?

action Ask the lumberjack why he is bowing, once
  replaces Talk
  at Forest
  when Person == Lumberjack
  'Split the trunk,' he says, 'looked in, and it shut. That's my beard in there. Since Tuesday.' He breathes for a bit. 'My wedge would open it, but the peasant's got that in his barn. Or if something could chew me out. Only don't shove the tree. She's leaning at my hut.'
  learn Beard_stuck: The lumberjack's beard is caught in an oak.

action Take the wedge, once
  note: Only while the gander is out.
  label: Take the iron wedge
  at Barn
  when Beard_stuck and here(Wedge) and not here(Gander)
  You lift the wedge out of the gander's nest. It is still warm.
  move Wedge to hero
  learn Wedge_got: You have the lumberjack's wedge.

action Dispute the wedge, routine
  note: The gander is at home.
  label: Take the iron wedge
  at Barn
  when Beard_stuck and here(Gander) and here(Wedge)
  The gander has been trying to hatch that wedge since Easter, and has hopes. He explains this to your shins. Better to try when he is out inspecting the field.
  hero.HP = max(hero.HP - 15, min(1, hero.HP - 25))
  hero.Fate = "brawl"

action Drive the wedge into the oak
  at Forest
  when has(Wedge) and here(Lumberjack) and not Lumberjack.IsSore and not Oak_felled and not Lumberjack_freed
  Three blows with a stone and the oak yawns. The lumberjack draws out a yard of beard, with a wren in it, and straightens up in stages. 'Come by the hut,' he says. 'I'm no good at thanks out of doors.'
  remove Wedge
  learn Lumberjack_freed: The lumberjack is free.

action Give the oak a good shove, once, routine
  at Forest
  when Beard_stuck and here(Lumberjack) and not Lumberjack.IsSore and not Lumberjack_freed
  about Lumberjack
  The oak goes over with a groan, and the lumberjack, attached, describes an arc. He is free. The tree is in his bedroom. He does not thank you.
  learn Oak_felled: You freed the lumberjack by dropping an oak on his hut. He is not grateful.
  hero.ByLetter = 0

action Let the lumberjack thank you, once
  replaces Talk
  at Lumberjacks_hut
  when Lumberjack_freed and Person == Lumberjack
  He tries several times to make a speech, then gives you five coins and the coat off his back. 'It's cold at sea,' he says. As you put it on, something crackles in the lining.
  create Coat
  hero.Money += 5
  learn Coat_given: The grateful lumberjack gave you his coat.
  learn Coat_crackles for letter: Something crackles in the lumberjack's coat.

event Eat the beard
  note: The goat frees the lumberjack, after a fashion.
  at Forest
  when here(Goat) and here(Lumberjack) and Beard_stuck and not Oak_felled and not Lumberjack_freed
  The goat has your cabbage for a first course and then notices the beard. In a minute the lumberjack is free, and has a small, surprised chin. 'Come by the hut,' he says, from behind his hand.
  learn Lumberjack_freed
  learn Beard_eaten
  remove all Cabbage in hero

# Who is in it

person Goat, he, nimble, IsJailed false
  He eats rope, hair and documents. For a cabbage he would go anywhere.
  brief:
    if has(Cabbage): in love with your cabbage
    else: chewing
  dodges: The goat meets you halfway, with his forehead. You agree to call it a draw.
  comes:
    | The goat trots in
    | The goat follows his nose in
  talk: The goat listens closely, with his eyes on your papers.

# Follows a cabbage, and eats beards and documents.
routine Goat
  state idle
    when here(Papers), do Eye the papers, then tempted
    when here(hero) and has(hero, Cabbage) and Beard_stuck and not Lumberjack_freed and not Oak_felled, then following
    toward Pasture
  state following
    when not has(hero, Cabbage) or Lumberjack_freed or Oak_felled or here(Papers), then idle
    toward hero
  state tempted
    do Eat the papers, then idle
    then idle

rule Eye the papers
  note: The goat gives notice.
  by Goat
  when here(hero) and here(Papers)
  The goat has seen the papers. He is coming over with his mouth already open.

rule Eat the papers
  note: The end of the errand.
  by Goat
  when here(hero) and here(Papers) and not Stranded
  The goat eats the King's papers, seal last, like a cherry. There is now nothing to carry over the sea.
  remove Papers
  learn Papers_eaten
  learn Stranded

person Lumberjack, he, human, Might 44
  A very large, very shy man who smells of resin.
  brief:
    if not Lumberjack_freed and not Oak_felled: bowing to an oak
    elif at(Port): looking for a ship with no women on it
    elif Beard_eaten: feeling his chin
    else: combing his beard
  wins: 'Sorry,' says the lumberjack, having brushed you off.
  talk:
    if Oak_felled: 'It was a good hut,' he says, and will not look at you.
    elif Letter_read_aloud: 'Is it all flat, the sea?' he asks. 'Nothing to cut down at all?'
    elif Lumberjack_freed: 'Trees, now,' he says, 'you know where you are with trees. Mostly.'
    else: 'No hurry,' he says, into the bark. 'Only there's ants.'

# Goes home once he is free, and to the port if he learns he is loved.
routine Lumberjack
  state stuck
    when Lumberjack_freed, toward Lumberjacks_hut, then home
  state home
    when Letter_read_aloud, toward Port

# What is in it

thing Wedge: an iron wedge
  Stamped with the lumberjack's mark. The gander regards it as an egg.

thing Coat: the lumberjack's coat
  It comes down to your boots. Something crackles in the lining.
