person Shady_merchant, he, dealer, crooked, Might 20, fence
  His coat clinks. He buys from anybody, never shuts, and has never been in the same town twice.
  brief: ready to leave
  talk:
    if hero.IsWanted: 'I've seen your picture,' he says. 'I can get you a worse one put up.'
    else:
      | 'Buying, selling, forgetting where I got it,' he says. 'The full service.'
      | 'Wanted, are you? No? Well, you're young.'
  fond: He tells you his real name. It is a different one from last time, but it is the thought.
  cold: 'We've never met,' he says, and for once would like it to be true.
  sore: The stall has been wheeled round to face the wall.
  spite: The shady merchant wheels through the port, selling your description at a coin a time, and is gone before anyone wants change.
  on_theft: 'Half the value,' he murmurs, 'and a shocking memory.'
  on_assault: 'So noisy,' he says, 'and nothing to sell at the end of it.'
  on_drubbing: He can do you a steak for that eye, only once worn.
  on_poisoning: 'Not from me, you didn't,' he says, and puts his gold tooth away.
  on_jailbreak: 'Did you keep the lock? I know a collector.'
  on_unsealing: 'I have wax in that very red,' he remarks to the air.
  on_stoning: He asks what it weighs, and whether it would suit a garden.
  on_killing: 'And left the skin on it, I suppose. Amateurs.'
  on_cheating: 'Never to people who'll meet,' he says, pained. 'It's the first thing you learn.'
  on_kindness: 'Careful,' he says. 'That is how people come to remember a face.'
  on_feat: He asks if you would sign a few things, leaving room above.

talk Shady_merchant, free
  * Ask the shady merchant how to stay unhanged
    'An empty room, or a sleeping one. Sell before the owner sees the bulge. And if you're seen, get to the guard before the widow does: he lets you off for two coins if it's news to him.'
  * Ask the shady merchant about Pospisil
    when not Rival.HasWay and not Rival.IsPartner
    'Two coins in the world, and sews them in. She asked what I'd give for the horn, and then said it was a test.' He looks at you. 'Who wants to know?'
    * 'A colleague. I worry about her.'
      'Then carry three coins spare. She'll be short before she's done, and people remember who had it ready.'
    * 'Nobody. I was never here.'
      'A pleasure not to have met you,' he says warmly. 'She sleeps at the inn, with her pockets on.'
      Shady_merchant.Regard += 1
      Shady_merchant.Credit = "discretion"
    * 'The secret police.' (a lie)
      A coin appears in your hand. He will be taking this up with the guard, whom he pays already.
      hero.Money += 1
      teach Shady_merchant Stall_inspector
  + Ask the shady merchant about the labels again
    when Crate_heard and not Potion_got and not Bottles_spoiled
    {Shady_merchant@secret}
  * Complain to the shady merchant of sheep dip
    when Bottles_spoiled and not Potion_got and not Brew_spoiled
    'No refunds. It was a very good secret; you held it wrong. Try the old woman in the peasant's hut, who makes the stuff.'

fact Stall_inspector, fib, Exposer Guard
  exposed: The shady merchant complains to the guard of having to pay the secret police as well, and learns that he has bribed a postman.
