person Troll, he, human, principal, IsJailed false, mortal, Might 60
  Nine feet of damp granite, very pale from keeping out of the sun. No ordinary arm could hurt him.
  brief:
    if self.IsEnraged: coming for you
    elif Troll_housed: rehearsing 'Who goes there?'
    else: sighing
  comes: The troll comes crashing after you
  talk:
    if self.IsEnraged: He is past conversation.
    elif Troll_housed: 'Moving in tonight,' he says. 'Just the one plank, but it's the position.'
    else: 'Drip, drip,' he says. 'It's not the same as trip, trap.'
  wins: The troll pats you on the head. You are some time climbing out of the floor.

# Chases whoever insults him, even into the sun.
routine Troll
  state moping
    when self.IsEnraged, then chasing
  state chasing
    do Club
    toward hero

rule Club
  note: The troll catches up.
  by Troll
  when here(hero)
  The troll brings down his fist. You are a good deal shorter. Run!
  hero.HP = max(hero.HP - 60, min(1, hero.HP - 25))
  hero.Fate = "troll"
