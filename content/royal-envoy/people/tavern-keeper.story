person Tavern_keeper, he, human, principal, Might 20
  An innkeeper of the salt-water kind. He wears four watches.
  brief: much scratched
  talk:
    if Hoard_found: 'Twenty years building up a business,' he says bitterly, 'and now everyone has their own watch.'
    elif Fez_returned: 'We never had this conversation,' he says, 'nor the other one. Has anybody seen ten coins?'
    elif Monkey_killed: 'What monkey?' he says, and has to go into the back for a moment.
    elif Keeper_confessed: 'The fez,' he whispers. 'The drunkard, at the inn. And forwards, if you must play that thing.'
    elif has(Organ): 'Never seen that organ in my life,' he says. 'Don't play it.'
    else:
      | 'What monkey?' he says. A nut bounces off his head.
      | 'He'd come down for the barrel organ,' he says, 'if there was a monkey. But it fell off the cart, by the troll's cave.'
