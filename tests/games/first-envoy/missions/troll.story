mission troll: Of no fixed bridge
  tier opening
  done when Organ_got
  failed when Organ_smashed
  lead:
    if Troll_dead: His barrel organ is still in the cave.
    elif Troll_insulted: Run through the forest to the road, where the sun is. Do not stop on the way.
    elif Lease_witnessed: Take the lease to the troll.
    elif Lease_got: Have the lawyer on the road witness the lease. He charges 3 coins.
    else: Bridges are let at the town hall. Or think what he might do in a temper, and where the sun is.

action Ask the troll what is wrong, once
  replaces Talk
  at Cave
  when Person == Troll
  'Father had a bridge,' he says. 'Three arches. And me in a hole, with a barrel organ for a pillow. I'd give the organ for any bridge at all, but it's leases now, at the town hall, and I can't cross the road by day. I'd set.' He sniffs. 'And don't say tunnel-dweller. I lose my head and chase people.'
  learn Troll_heard: The troll would give his barrel organ for a bridge. Sunlight turns him to stone, and he chases anyone who insults him.

action Apply for a bridge, once
  at Town_hall
  when Troll_heard and here(Governor) and not Governor.IsSore and not Troll_dead and not Organ_smashed
  about Governor
  'There is the plank over the ditch,' says the governor. 'Is the tenant of good character? Does he eat people? Local people?' He signs. 'It is void unless a lawyer has sighed over it.'
  create Lease
  learn Lease_got: You have a lease of the plank over the ditch.

action Have the lease witnessed (3 coins), once
  replaces Talk
  at Road
  when has(Lease) and Person == Lawyer and hero.Money >= 3
  The lawyer sighs over it, strikes out 'plank' and writes 'viaduct'. 'Two coins for the viaduct,' he says, 'and one for the sigh.'
  hero.Money -= 3
  learn Lease_witnessed: The lease is in order.

action Give the troll his lease
  replaces Talk
  at Cave
  when has(Lease) and Lease_witnessed and Person == Troll and here(Organ) and not Troll_insulted
  when not Organ_got
  He has you read 'viaduct' twice. Gravel runs down his cheeks. He hangs the barrel organ round your neck, and shows you a family trick with the elbow that will be useful in fights.
  remove Lease
  move Organ to hero
  learn Troll_housed: The troll has a bridge, and you have a friend.
  learn Organ_got: The troll's barrel organ is yours.
  learn Organ_clue for monkey: The barrel organ belongs at the Drowned Rat, and once had something on a chain.
  hero.Might += 6

action Call the troll a tunnel-dweller, once, routine
  at Cave
  when Troll_heard and here(Troll) and not Troll.IsSore and not Troll_housed and not Organ_smashed
  There is a silence, with drips in it. Then the troll begins to stand up, and goes on for some time. Run: if he catches you standing still, he will kill you.
  learn Troll_insulted: The troll is after you.
  Troll.IsEnraged = true
  hero.IsCornered = true

rule Kill the troll
  note: It takes the elixir of strength.
  replaces Kill
  by hero
  when Foe == Troll and not Troll_dead
  You hit the troll. There is a pause, and then there is enough gravel for a short drive.
  learn Troll_dead: The troll is dead.

action Take the barrel organ
  at Cave
  when Troll_dead and here(Organ) and not Organ_got
  You shoulder the organ. There is a hollow worn in the lid, the shape of a large cheek. You try not to look at it.
  move Organ to hero
  learn Organ_got
  learn Organ_clue

action Tug the organ from under the troll, once, folded
  at Cave
  when Troll_heard and here(Troll) and not Troll.IsSore and here(Organ) and not Troll_insulted
  about Organ, Troll
  You pull. The troll, who has only the one pillow, holds on. The organ plays a whole waltz in one second and comes apart for ever.
  remove Organ
  learn Organ_smashed: The barrel organ is in splinters.
  hero.ByCompass = 0

event Turn to stone
  note: The sun is on the road.
  at Road
  when here(Troll) and not Troll_dead
  The troll bursts out into the sun with his fist raised. 'Oh, bother,' he says, and the last of it is granite.
  remove Troll
  create Stone_troll in Road
  learn Troll_dead

# Who is in it

person Troll, he, human, IsJailed false, mortal, Might 60, IsEnraged false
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

# What is in it

thing Organ: the barrel organ
  It fell off a cart. A tiny chain hangs from the handle, and the lid is painted THE DROWNED RAT, THE PORT.

thing Lease, portable: the lease of the plank
  'All that bridge, or plank, together with the ditch thereunder.'

thing Stone_troll: the stone troll
  He has one fist raised, and a pigeon on it.
