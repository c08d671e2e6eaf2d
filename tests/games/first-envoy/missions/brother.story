mission brother: Her little brother
  tier opening
  done when Band_paid
  failed when Band_betrayed
  lead:
    if Brother_out: Collect from the bandit at the shepherd's hideout, behind the pasture.
    elif Key_lifted: Unlock the cell.
    elif Governor_bluffed: Take the order of release down to the prison.
    elif Brother_visited: It has to be the door: the jailer's key, or the governor's say-so. What have you got with a big red seal on it?
    else: Visit the prison, under the town hall in the village.

action Ask the bandit what is the matter, once
  replaces Talk
  at Forest
  when Person == Bandit
  'It's my little brother. Six months in the town hall cellar, and he's only a baby.' She blows her nose on her mask. 'No charge today, you've a kind face. Get him out, and you'll find the band pays its debts. Come to the shepherd's hideout after.'
  learn Brother_asked: The bandit's brother is in prison. The band meets at the shepherd's hideout, and pays its debts.

action Tell Little Jurek his sister sent you, once
  replaces Talk
  at Prison
  when not hero.IsJailed and Brother_asked and Person == Brother and Brother.IsJailed and not Band_betrayed
  'I'm not to break anything,' he says. 'It has to be the door. The jailer has a sleep before his soup, and his key hangs down. Or the governor could say. He can't read without his spectacles, and he's frightened of big red seals.'
  learn Brother_visited: The jailer naps with his key dangling. The governor cannot read, and dreads a royal seal.

action Pass your papers off as a pardon, once
  at Town_hall
  when has(Papers) and Brother_visited and here(Governor) and not Governor.IsSore and not Papers_read
  when not Brother_out and not Band_betrayed
  about Governor, Papers
  You hold the seal an inch from his nose. 'Shall I break it, Excellency, and tell the King you needed to check?' He goes the colour of lard, reads the outside upside down, and signs a release.
  create Release
  learn Governor_bluffed: The governor took your papers for a royal pardon.

action Have Little Jurek released
  at Prison
  when not hero.IsJailed and has(Release) and here(Brother) and Brother.IsJailed and not Brother.IsSore
  when not Band_betrayed and not Brother_out
  The order goes on the spike and the door is opened. Little Jurek comes out of the cell like dough out of a tin.
  remove Release
  Brother.IsJailed = false
  learn Brother_out: Little Jurek is free.

action Lift the jailer's key, once
  at Prison
  when not hero.IsJailed and Brother_visited and here(Jailer) and Jailer.IsAsleep and not Brother_out
  when not Band_betrayed
  You ease the key off his belt and hang one of the old pirate's spoons in its place. He smiles, and stirs something in his dream.
  create Cell_key
  learn Key_lifted: You have the key of the cell.

action Unlock the cell
  restricts Unlock
  at Prison
  when not hero.IsJailed and Key == Cell_key and Lock == Cell_door
  needs here(Brother) and Brother.IsJailed and not Brother.IsSore and not Band_betrayed and not Brother_out
  about Brother, Cell_key
  if here(Jailer): The lock turns, and Little Jurek tiptoes out. The jailer does his best to lock up again with a spoon. The old pirate stays put, having work in hand. You are certainly wanted for this.
  else: The lock turns, and the key snaps off in it. Little Jurek tiptoes out, and plaster falls in the room above. The old pirate stays put: he has a spoon to finish. You are certainly wanted for this.
  Brother.IsJailed = false
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  learn Brother_out
  learn Cell_unlocked

action Sell out the bandits for 15 coins, once, routine
  at Town_hall
  when Brother_asked and here(Governor) and not Governor.IsSore and not Brother_out
  about Governor
  The governor pays, and sends the guard a note, which the bandit reads first. Little Jurek gets another year, and no one in that cell will ever tell you anything.
  hero.Money += 15
  hero.ByPrison = 0
  learn Band_betrayed: You informed on the band. Little Jurek stays where he is.

action Collect what the band owes you, once
  replaces Talk
  at Hideout
  when Brother_out and Person == Bandit
  She pays twelve coins, in eleven currencies, and a whistle. 'Blow that if you're ever inside. Which you will be: the governor's worked it out, and it's life. Still, the old pirate in there knows the word for the ship, and he only talks to lifers.'
  hero.Money += 12
  create Whistle
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  hero.HasWarrant = true
  learn Band_paid: The band paid you 12 coins and a whistle.
  learn Warrant_out for prison: There is a warrant out for you, for life. The old pirate in the prison knows the ship's password, and talks only to lifers.

# Who is in it

person Brother, he, human, Might 100, jailed: Little Jurek
  The bandit's baby brother. He could walk through the wall, but he has been told to stay.
  brief:
    if self.IsJailed: filling most of the cell
    else: blinking at the sky
  leaves: Little Jurek lumbers off towards
  talk:
    if self.IsJailed: 'I only leaned on the toll house,' he says. 'Have you seen my sister? She works in the forest.'
    else: 'You're my friend,' he says. It is like being told so by a hill.
  wins: Little Jurek holds you up by the collar until you feel better. Then he forgets, and lets go.

# Goes home when freed, and comes when whistled for.
routine Brother
  state meek
    when Whistle_blown and not Broke_out and not Confessed, then summoned
    when not self.IsJailed, toward Hideout
  state summoned
    when Broke_out or Confessed, then meek
    do Pull out the window, then meek
    toward Village

person Bandit, she, human, Might 24, IsKnown false
  Hanka, chief of the band. She takes three coins from anyone who lingers, and gives a receipt.
  brief:
    if at(Forest): behind a thin tree
    else: doing the accounts
  beaten: You waylay the bandit. She reports you, and it turns out that you are wanted.
  wins: She does this for a living. She lays you out, and leaves a card.
  talk:
    if Band_betrayed: 'We pay our debts,' she says. 'Yours is written down.'
    elif Band_paid: 'We pay our debts,' she says. 'It's other people's money, so it's no hardship.'
    else:
      | 'No charge for friends of the family,' she says. 'He doesn't like the dark, you know.'
      | 'He doesn't like the soup,' she says. 'And he's outgrowing the cell.'

# Waylays those who linger in the forest, until her brother is free.
routine Bandit
  state lurking
    when Brother_out, toward Hideout
    do Waylay, then waiting
  state waiting
    do Rob, then counting
    then counting
  state counting
    when Brother_out, toward Hideout, then lurking
    after 20, then lurking

rule Waylay
  note: The bandit gives fair notice.
  by Bandit
  at Forest
  when not Bandit.IsSore and here(hero) and not Brother_asked and hero.Money >= 3
  if Bandit.IsKnown:
    | 'Me again,' says the bandit, sniffing. 'Same terms: three coins if you stop.'
    | The bandit coughs behind her tree and holds up three fingers. She has been crying.
  else: A woman steps out from behind a thin tree. 'Bandit,' she says. 'Three coins if you're stopping. Passing through is free.' Her heart does not seem to be in it.
  Bandit.IsKnown = true

rule Rob
  note: Whoever lingers pays.
  by Bandit
  at Forest
  when not Bandit.IsSore and here(hero) and not Brother_asked and hero.Money >= 3
  The bandit relieves you of three coins and writes a receipt. A tear falls on it.
  hero.Money -= 3
  create Purse(Coins 3)

# What is in it

thing Cell_key, key, Fits "cell": the cell key
  Warm from the jailer.

thing Cell_door, lock, Ward "cell", hidden: the cell door

thing Release: the order of release
  Signed by the governor, partly on the paper.

thing Whistle: the owl whistle
  Blow it behind bars and the band will come.
