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

talk Innkeeper
  + Drink an ale (1 coin)
    when not hero.IsDrunk and here(Innkeeper) and not Innkeeper.IsSore and hero.Money >= 1
    It is dark, flat and much stronger than you are. Your aches recede, and your fingers become too many for picking pockets.
    hero.Money -= 1
    hero.IsDrunk = true
    hero.Fumes = 3
    hero.HP = min(100, hero.HP + 10)
  + Take a bed (2 coins)
    when here(Innkeeper) and not Innkeeper.IsSore and hero.HP < 80 and hero.Money >= 2
    if hero.IsIll: You wake rested, and as ill as ever.
    else: You sleep under a quilt the weight of a calf, and wake mended.
    hero.Money -= 2
    hero.HP = 100
    hero.IsDrunk = false
    hero.Fumes = 0

action Wash mugs for 3 coins, routine
  at Inn
  when here(Innkeeper) and hero.Money < 15
  about Innkeeper
  | You wash mugs. Some of them turn out to be glass.
  | You wash mugs, by royal appointment.
  | You wash mugs, and find a tooth.
  | You wash mugs. The water comes out stronger than the beer.
  | You wash the same mug four times before you notice that it is brown.
  hero.Money += 3

fact Inn_inspector, fib, Exposer Rival
  exposed: The innkeeper asks Pospisil about the Inspector of Inns. The post, says Pospisil, was abolished under the late king.

talk Innkeeper
  * 'I am the Inspector of Inns. Show me a bed.'
    when hero.HP < 80
    You are given the quilt with the feathers still in it, and inspect it until you are mended.
    hero.HP = 100
    teach Innkeeper Inn_inspector

about Innkeeper
  fond: She wipes the bench before you sit, which she did not do for the bishop.
  cold: 'We're full,' she says, across several empty benches.
  sore: She wrings out a cloth, looking at your neck.
  spite: The innkeeper comes down the quay with your slate, and reads it out.
  on_theft: 'The mugs are counted,' she says.
  on_assault: 'Not near the crockery,' she says.
  on_drubbing: 'Thumb outside the fist, dear,' she says.
  on_poisoning: 'I did say rats,' she says.
  on_jailbreak: 'Left without settling, did you?' she says.
  on_cheating: 'Cash, from now on,' she says.
  on_unsealing: 'I use steam, myself,' she says.
  on_stoning: 'He never broke a chair of mine,' she says.
  on_killing: 'You might have brought it to the kitchen,' she says.
  on_kindness: 'You'll never keep an inn,' she says, gently.
  on_feat: 'That'll sell some beer,' she says.

talk Innkeeper, free
  * Ask the innkeeper about the man in soft shoes
    'Out all night, at the market all afternoon, and pays in advance. I wish I had ten of him.'
    learn: The burglar is out at night, at the market in the afternoon, and otherwise at the inn.
