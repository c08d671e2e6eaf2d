# Small things to do that belong to no mission.

action Drink an ale (1 coin), routine
  at Inn
  when not hero.IsDrunk and here(Innkeeper) and not Innkeeper.IsSore and hero.Money >= 1
  about Innkeeper
  It is dark, flat and much stronger than you are. Your aches recede, and your fingers become too many for picking pockets.
  hero.Money -= 1
  hero.IsDrunk = true
  hero.Fumes = 3
  hero.HP = min(100, hero.HP + 10)

action Take a bed (2 coins), routine
  at Inn
  when here(Innkeeper) and not Innkeeper.IsSore and hero.HP < 80 and hero.Money >= 2
  about Innkeeper
  if hero.IsIll: You wake rested, and as ill as ever.
  else: You sleep under a quilt the weight of a calf, and wake mended.
  hero.Money -= 2
  hero.HP = 100
  hero.IsDrunk = false
  hero.Fumes = 0

action Wash mugs for 4 coins, routine
  at Inn
  when here(Innkeeper) and hero.Money < 12
  about Innkeeper
  | You wash mugs. Some of them turn out to be glass.
  | You wash mugs, by royal appointment.
  | You wash mugs, and find a tooth.
  | You wash mugs. The water comes out stronger than the beer.
  | You wash the same mug four times before you notice that it is brown.
  hero.Money += 4

action Break the seal and read the papers, once, folded
  when has(Papers)
  about Papers
  The wax cracks. 'Dear Cousin,' you read. 'Knight to bishop four. Your move.'

  That is all. There are eleven enclosures, certifying it.
  learn Papers_read: You broke the royal seal. You are risking your life for a move at chess.

action Give up the King's errand
  when Stranded
  You take off the royal badge and look for somewhere to put it.
  hero.Fate = "settled"
  hero.IsDead = true
