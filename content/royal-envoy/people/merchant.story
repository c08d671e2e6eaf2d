person Merchant, he, dealer, Bed Market, Might 12, IsShipping false
  holds Cabbage, Mutton, Cudgel, Purse(Coins 12)
  Respected, and stout with it. He buys odds and ends from anyone the guard is not looking for.
  brief:
    if self.IsSore or self.IsAsleep: closed
    else: open for business
  beaten: The merchant goes over with all his weights.
  sleeps: The merchant counts the cabbages, and falls asleep at nine.
  sore: 'Closed,' says the merchant, 'to you. Apologies are four coins.'
  talk:
    if hero.IsWanted: 'I buy nothing from wanted persons,' he says. 'I merely sell to them, with distaste.'
    elif Letter_sold or self.IsShipping: 'Honest weight,' he says, and leaves out the part about the happy home.
    else: 'Honest weight,' he says, 'and a happy home. Ask my wife. She sighs with contentment all day.'
  fond: He takes his thumb off the scales, so that you can see what they do.
  cold: 'Touching is buying,' he says. 'Looking is under review.'
  spite: The merchant puffs on to the quay, declares you unsound before witnesses, and hurries back to his cabbages.
  on_theft: 'Goods moving, and no margin on them,' he says, and shudders.
  on_assault: 'I sell cudgels for display,' he says.
  on_drubbing: 'You should have bought the cudgel,' he says.
  on_poisoning: 'It was not from my stall,' he says, very pale. 'I want that understood.'
  on_jailbreak: 'And we pay rates for that door,' he says.
  on_unsealing: 'Shop-soiled,' he says. 'You will have to knock something off.'
  on_stoning: 'That was a customer,' he says. 'He ate the crates as well.'
  on_killing: 'I leave that side to the wholesaler,' he says, and wipes his hands.
  on_cheating: 'Short weight,' he says, 'and you let them see the thumb.'
  on_kindness: 'It brings people in,' he agrees. 'I give away string.'
  on_feat: 'You might mention where you buy your cabbage,' he says.

routine Merchant
  when self.IsAsleep, wait
  when not has(Cabbage) and not has(hero, Cabbage), do Put out a cabbage
  when not has(Mutton) and not has(hero, Mutton), do Put out mutton

rule Put out a cabbage
  by Merchant
  at Market
  when not has(Cabbage)
  background 1
  The merchant brings out another last cabbage.
  create Cabbage

rule Put out mutton
  by Merchant
  at Market
  when not has(Mutton)
  background 1
  The merchant hangs up a leg of mutton, good side outwards.
  create Mutton

talk Merchant, free
  * about trade
    'Pelts, helmets, horseshoes: anything honest, I buy. Anything else goes next door at half price. And a good name is worth a coin a purchase, here.'
  * about his cabbages
    when Beard_stuck and not Lumberjack.IsFree
    'The goat at the pasture would follow one to Turkey. He would follow any food, but I don't sell that information.'
  * about his happy home
    when Wifes_hours and not Letter_sold and not Merchant.IsShipping
    'Never a cross word. Never a word, some weeks. Don't you think she looks well?'
    * 'She is a credit to the stall.'
      'I had her valued,' he confides.
      Merchant.Regard += 1
      Merchant.Credit = "judgement"
    * 'She looks bored to death.'
      'She has a *pump*,' he says, wounded.
      Merchant.Regard -= 1
      Merchant.Grudge = "opinions"
      Wife.Regard += 1
