person Innkeeper, she, trader, principal, Might 22, IsGrateful false
  holds Sausage
  Forearms like loaves. She has a bed for the hurt and a sink for the penniless.
  brief:
    if Fiddler.IsPlaying: beating time on a barrel
    elif here(Drunkard) and Drunkard.IsDrunk and not Slate_paid: glaring at the drunkard
    elif Daytime == "evening": carrying a dozen mugs
    else: wiping things
  wins: She does it with one hand, and without putting down the mugs.
  talk:
    if Fiddler.IsPlaying: 'Mind the stove!' she roars happily. 'It's leading!'
    elif not Drunkard.IsDrunk: 'He's started noticing the dust,' she says. 'I used to keep it under him.'
    elif Slate_paid: 'I've started him a new slate,' she says. 'It's like having a baby in the house.'
    elif here(Drunkard): 'I dust round him,' she says. 'The road is that way, if anybody felt like showing him.'
    else: 'He'll be back,' she says. 'They've buried him twice.'

talk Innkeeper
  + Drink an ale (1 coin)
    when not hero.IsDrunk and hero.Money >= 1
    It is dark, flat and much stronger than you are. Your aches recede, and your fingers become too many for picking pockets.
    hero.Money -= 1
    hero.IsDrunk = true
    hero.Fumes = 3
    hero.HP = min(100, hero.HP + 10)
  + Take a bed for a short nap (2 coins)
    when hero.HP < 80 and hero.Money >= 2
    if hero.IsIll: You get up ten minutes later, rested, and as ill as ever.
    else: She puts you on top of the stove in a mustard plaster, under a quilt the weight of a calf. Ten minutes is all that anyone can stand, and you climb down mended.
    hero.Money -= 2
    hero.HP = 100
    hero.IsDrunk = false
    hero.Fumes = 0
  + Wash mugs for 3 coins
    when hero.Money < 15
    | You wash mugs. Some of them turn out to be glass.
    | You wash mugs, by royal appointment.
    | You wash mugs, and find a tooth.
    | You wash mugs. The water comes out stronger than the beer.
    | You wash the same mug four times before you notice that it is brown.
    hero.Money += 3

action Wash mugs in disgrace
  note: The sink is open even when she is not.
  label: Wash mugs in silence, for 3 coins
  at Inn
  when here(Innkeeper) and Innkeeper.IsSore and hero.Money < 15
  about Innkeeper
  She points at the sink. The coins are left where you will have to bend for them.
  hero.Money += 3

fact Inn_inspector, fib, Exposer Lawyer
  exposed: The innkeeper asks the lawyer how many stars she may expect. He says that inns have not been inspected since the last inspector was found.

about Innkeeper
  fond: She wipes the bench before you sit, which she did not do for the bishop.
  cold: 'We're full,' she says, across several empty benches.
  sore: She wrings out a cloth, looking at your neck.
  spite: The innkeeper arrives with her sleeves rolled, bars you from the Three Carp before the whole quay, and goes back to her dumplings.
  on_theft: 'The mugs are counted,' she says.
  on_assault: 'Not near the crockery,' she says.
  on_drubbing: 'Thumb outside the fist, dear,' she says.
  on_poisoning: She takes your mug away, and does not put it with the others.
  on_jailbreak: 'Left without settling, did you?' she says.
  on_cheating: 'Cash, from now on,' she says.
  on_unsealing: 'A guest's letter is a guest's letter,' she says, 'king or no king.'
  on_stoning: 'He never broke a chair of mine,' she says.
  on_killing: 'You might have brought it to the kitchen,' she says.
  on_kindness: 'You'll never keep an inn,' she says, gently.
  on_feat: 'That'll sell some beer,' she says.

talk Innkeeper, free
  * Sign the innkeeper's register
    She turns the book round. 'Name, trade, and what you think of the place.'
    * 'Courier. It is the best stove I ever saw.'
      'My mother was born on it,' she says, and moves you nearer.
      Innkeeper.Regard += 1
      Innkeeper.Credit = "eye for a stove"
      learn Register_signed
    * 'Courier. It smells of wet dog.'
      'That's the lawyer. He dries here every evening, with the guard and the widow. Do anything by day, and it's round that table by dark.'
      Innkeeper.Regard -= 1
      Innkeeper.Grudge = "nose"
      learn Register_signed
      learn: The lawyer, the guard and the widow compare notes at the inn every evening.
    * 'Inspector of Inns. I reserve judgement.' (a lie)
      A sausage arrives that you did not order. 'The lawyer's in tonight,' she says. 'He'll know all about your work.'
      create Sausage(IsOffered false)
      teach Innkeeper Inn_inspector
      learn Register_signed
  * Ask the innkeeper about the man in soft shoes
    when Register_signed
    'Out all night, at the market all afternoon, and pays in advance. I wish I had ten of him.'
    learn: The man in soft shoes: out all night, at the market all afternoon.
  * Ask the innkeeper about the name above yours
    when Register_signed
    'Pospisil. Under home address she's put the Post Office.' She blots it. 'I leave a dumpling out, and call it a mistake in the kitchen. She won't take it otherwise.'
  * Ask the innkeeper whether she has tried the water
    when Well_fouled
    'Nobody has. I've not sold so much beer since the cholera.' She counts the bottles on the top shelf, and then looks at you.
