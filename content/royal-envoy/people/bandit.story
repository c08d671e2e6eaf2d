person Bandit, she, human, crooked, principal, Might 24, IsKnown false
  Hanka, chief of the band. She gives receipts.
  brief:
    if Brother_out and not Band_paid: carrying a heavy stocking
    elif Tolls_returned: reading about bees
    elif at(Forest): behind a thin tree
    elif at(Hideout): doing the accounts
    else: masked, so as not to be noticed
  beaten: You waylay the bandit. She criticises your stance from the ground.
  wins: She does this for a living. She lays you out, and leaves a card.
  talk:
    if Tolls_returned: 'Forty thousand of them,' she says, 'all armed, and they work for nothing. I may have been hasty about bees.'
    elif Band_paid: 'We pay our debts,' she says. 'It's other people's money, so it's no hardship.'
    elif Brother_out: 'He's grown,' she says. 'I'd have sworn there wasn't room.'
    elif Brother_asked: 'He doesn't like the soup,' she says. 'And he's outgrowing the cell.'
    else: 'Your money or your,' she says, and has to look for her handkerchief.
  fond: 'I've put you down as robbed for the year,' she says. 'You needn't stop.'
  cold: 'You're in the book,' she says. 'In the red.'
  sore: The bandit pulls her mask down over her ears.
  spite: The bandit strolls by, telling everybody what you are carrying and in which pocket{if at(hero, Port)}, and strolls back to her tree{end}.
  on_theft: 'No receipt?' she says. 'That's just stealing.'
  on_assault: 'You ask first,' she says. 'Half the time they say yes.'
  on_drubbing: 'Pick smaller ones,' she says. 'It's the whole secret of the trade.'
  on_poisoning: 'You can't rob them twice if they're dead,' she says.
  on_jailbreak: 'That door's had more use than the church's,' she says.
  on_cheating: 'I wear a mask,' she says, 'so people know where they stand.'
  on_unsealing: 'Hot knife,' she says, 'from underneath. Who trained you?'
  on_stoning: 'He was in tolls, same as me,' she says, and takes off her hat.
  on_killing: 'It hadn't even got pockets,' she says.
  on_kindness: 'What was your cut?' she asks, and does not understand the answer.
  on_feat: 'There's a mug going spare at the hideout, if you want it,' she says.

# Keeps her tree by day and her books by night, and comes to pay what she owes.
routine Bandit
  when Brother_out and not Band_paid and not at(hero, Prison), toward hero
  when Brother_out and not Band_paid, wait
  do Waylay
  do Waylay Pospisil
  when Daytime == "night", toward Hideout
  when Daytime != "night", toward Forest

rule Waylay
  note: She asks, and takes nothing unless it is handed over or she is dared.
  by Bandit
  at Forest
  when here(hero) and not Bandit.IsKnown and not Bandit.IsSore and not Brother_asked and not Brother_out
  A woman steps out from behind a thin tree. 'Bandit,' she says. 'Three coins, when you've a moment.' She has been crying, and her mask has run.
  Bandit.IsKnown = true

rule Waylay Pospisil, once
  by Bandit
  at Forest
  when here(Rival) and not Tolls_returned
  The bandit holds up Pospisil, looks into her purse, and asks if she is getting enough to eat.
  teach Bandit Purse_seen

fact Purse_seen

talk Bandit when Bandit.IsKnown and not Brother_asked and not Brother_out
  * Answer the bandit about her toll
    'Three coins,' she says. 'It's for a good cause.'
    * 'Here you are. It is a fine forest.'
      needs hero.Money >= 3: you have {hero.Money}
      She writes a receipt, and a tear falls on it.
      hero.Money -= 3
      Bandit.Regard += 1
      Bandit.Credit = "prompt payment"
      learn Toll_paid
    * 'Come and take them.'
      if hero.Might > Bandit.Might: She looks you over, and puts you down as a bad debt.
      else
        She does, holding you by the ankles, and takes no more than she said.
        hero.Money = max(0, hero.Money - 3)
    * 'Another time, perhaps.'
      'They all say that,' she says, and has not the heart to insist.

talk Bandit, free
  * Ask the bandit about her hours
    when not Tolls_returned
    'The thin tree, dawn to dark. Then the books, behind the shepherd's rock. People think it's all leaping out.'
    learn Bandit_hours: The bandit is in the forest by day, and behind the pasture at night.
  * Ask the bandit if prison runs in the family
    when (Brother_asked or Brother_out) and not Band_betrayed and not Broke_out and not Confessed
    'Dad was in that same cell three times, and never stayed for breakfast. It's on his gravestone: that lock wants something that {Picklock@riddle}. The mason ran out of stone, so you'd have to ask the old pirate for the rest.'
    learn Fathers_saying
    learn Lock_clue
  * Ask the bandit about Pospisil
    when knows(Bandit, Purse_seen)
    'I've been through her purse. Two coins, and a list of what she'll buy her mother with the pension. A stove's at the top. It's been crossed out and put back twice.'
