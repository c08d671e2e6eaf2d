person Tavern_keeper, he, human, principal, crooked, Might 20
  An innkeeper of the salt-water kind. He wears four watches.
  brief:
    if Watches_returned: with a black eye
    else: much scratched
  talk:
    if Monkey_dead: 'What monkey?' he says, and has to go into the back for a moment.
    elif Secret_kept: 'Not a word,' he says, and winds all four.
    elif Keeper_confessed: 'I taught him everything,' he says. 'He used to call me something like Father.'
    elif Organ_played: 'Lot of it about,' he says, 'people losing things to music.'
    elif has(hero, Organ): 'Never seen that organ in my life,' he says. 'Don't play it.'
    else: 'What monkey?' he says, picking a nut out of his ear.
  fond: 'Yours is the clean glass,' he says, and shows you where he keeps it.
  cold: He wipes the piece of bar that you were leaning on, and then the piece that you were going to.
  sore:
    if Watches_returned: 'Twenty years building up a business,' he says, 'and now everyone has their own watch.'
    else: 'We're shut,' he says, serving somebody.
  spite: The tavern keeper bawls that he would not trust you with an empty glass, and he speaks as a thief.{if at(hero, Port)} Then he goes back to his barrels.{end}
  on_theft: 'With your own hands?' he says. 'You want to get staff.'
  on_assault: He moves the good stool out of your reach.
  on_drubbing: 'Bleed on the sawdust,' he says. 'It's what it's for.'
  on_poisoning: 'I hope you don't mean to set up in competition.'
  on_jailbreak: 'Is my name still on the wall?' he asks.
  on_cheating: 'Found out,' he says. 'That's the part I can't respect.'
  on_unsealing: 'And no banknote in it?' he says. 'From a king?'
  on_stoning: 'I'd have paid for that, for the doorway,' he says.
  on_killing: He glances at the rafters, and does not speak.
  on_kindness: 'That sort of thing ruins a neighbourhood,' he says.
  on_feat: 'Heroes pay in advance,' he says.

talk Tavern_keeper, free
  * Ask the keeper about the noise in the rafters
    when not Organ_got and here(Monkey) and not Organ_played and not Monkey.IsInspected and not Organ_smashed and not Organ_gone
    'Woodworm. He'd come down for the barrel organ, if there was a he. But it fell off the cart by the troll's cave, and the ship's not sailed since. No connection.'
    learn Organ_missed for troll: The tavern's barrel organ fell off a cart by the troll's cave.
  * Ask the keeper who drinks here
    'The mate, evenings, to cry. The hussar, when he's not killing somebody. The fishwife won't: she takes her cart to the inn at dusk, and everything she's heard goes with it.'
    learn: The mate drinks at the tavern in the evening.
  * Ask the keeper about Pospisil
    when Monkey.IsInspected
    'Asked for a glass of water and a receipt. He went through her pockets twice, and the second time he put something in.'
    learn: Even the monkey thinks that Pospisil is poor.

talk Tavern_keeper when Secret_kept and Tavern_keeper.IsOwing
  * Ask the keeper for a share in the business
    'A sleeping partner,' he says sadly, and counts out six coins. 'And there was I, feeling grateful.'
    * Take the six coins, and call it quits
      He shakes your hand, and you count your fingers.
      hero.Money += 6
      Tavern_keeper.IsOwing = false
    * 'I would sooner be owed.'
      'That's what I was afraid of,' he says.
