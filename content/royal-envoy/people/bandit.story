person Bandit, she, human, crooked, principal, Might 24, IsKnown false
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
