person Merchant, he, dealer, Bed Market, Might 12
  holds Cabbage, Mutton, Cudgel, Purse(Coins 12)
  Respected, and stout with it. He buys odds and ends from anyone the guard is not looking for.
  brief:
    if self.IsSore: closed to you
    else: open for business
  beaten: The merchant goes over with all his weights. You are wanted by every respectable person.
  sore: 'Closed,' says the merchant, 'to you. Apologies are five coins.'
  talk:
    if hero.IsWanted: 'I buy nothing from wanted persons,' he says. 'I merely sell to them, with distaste.'
    else:
      | 'Honest weight,' he says, 'and a happy home. Ask my wife. She is about somewhere, sighing with contentment.'
      | 'I buy anything of value. Show me what is in your pack.'

# Trades, lunches, and restocks what the courier has used up.
routine Merchant
  state open
    when not has(Cabbage) and not has(hero, Cabbage), do Put out a cabbage
    when not has(Mutton) and not has(hero, Mutton), do Put out mutton

rule Put out a cabbage
  note: There is always another cabbage.
  by Merchant
  at Market
  when not has(Cabbage)
  create Cabbage

rule Put out mutton
  note: There is always more mutton.
  by Merchant
  at Market
  when not has(Mutton)
  create Mutton
