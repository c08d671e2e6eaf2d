person Innkeeper, she, trader, principal, Might 22, IsGrateful false
  holds Sausage
  Forearms like loaves. She has a bed for the hurt and a sink for the penniless.
  brief:
    if here(Drunkard): glaring at the drunkard
    else: enjoying the peace
  wins: She does it with one hand, and without putting down the mugs.
  talk:
    if here(Drunkard): 'I dust round him,' she says. 'The road is that way, if anybody felt like showing him.'
    else: 'He'll be back,' she says. 'They've buried him twice.'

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
