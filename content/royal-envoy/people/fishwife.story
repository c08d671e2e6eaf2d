person Fishwife, she, trader, Might 26
  holds Herring
  She also runs the ferry and the fish cart, and does not change her apron for either.
  brief:
    if at(self, Port): gutting something
    elif at(self, Inn): selling eels and news
    else: with the fish cart
  leaves: The fishwife and her cart rattle off towards
  comes: The fishwife rattles in, ahead of some cats,
  wins: You have never been hit with a cod before. There is a lot of bone in it.
  talk:
    if Ticket_won: 'So you're the ticket now,' she says. 'Sit in the middle, and don't pet the cargo.'
    elif Duel_begged: 'Fresh? It's still got plans.'
    else:
      | 'Ferry's for packet tickets,' she says. 'There's one ticket on this coast, and it's in the tavern, boasting.'
      | 'Fresh? It's still got plans.'
  fond: She wipes a hand on her apron before she hits you on the back with it.
  cold: She takes the head off something, looking at you.
  sore: 'I've thrown back better than you,' says the fishwife.
  spite: The fishwife gives the quay your character, in the voice that she uses for mackerel, and turns her back on what is left.
  on_theft: 'Gulls do that,' she says, 'and I know what I do to gulls.'
  on_assault: 'Try it on me,' she says, and lays a hand on a cod.
  on_drubbing: 'I've seen a plaice put up more of a fight,' she says.
  on_poisoning: 'Keep off my stall,' she says, and for once does not shout.
  on_jailbreak: 'Through the net, were you? It's the small ones that do.'
  on_unsealing: 'Once it's opened it won't keep,' she says.
  on_stoning: 'He always paid for his sprats,' she says. 'More than you have.'
  on_killing: 'I do it for a living,' she says. 'What's your excuse?'
  on_cheating: 'I can tell when a thing's off,' she says.
  on_kindness: 'Soft,' she says. 'You'll not keep.'
  on_feat: 'And you such a sprat,' she says.

routine Fishwife
  when Daytime == "evening", toward Inn
  when Daytime != "evening", toward Port

talk Fishwife, free
  * Ask the fishwife about her day
    'Port all day. Evenings I take the cart to the inn, and home at night. Fish one way, talk both. Do anything on this coast and the village has it with supper.'
    learn: The fishwife: port all day, evenings at the inn.
  * Ask the fishwife how to get over the sea
    when not Ticket_won and not Black_wizard_beaten and not Welcome_aboard
    'Three ways. Beat the wizard that took the Goose, and you'd want magic. Get past his guard, and you'd want the word. Or the mail packet, and you'd want that windbag's ticket.'
    learn: Three ways over: magic, the pirates' word, or the packet ticket.
  * Sniff the fishwife's herring
    'Well?' she says. She has not put down the knife.
    * 'I have never met a finer.'
      'Then you've not travelled,' she says, but she is pleased.
      Fishwife.Regard += 1
      Fishwife.Credit = "manners"
    * 'That is Monday's.'
      'Sunday's! First honest nose this year.' She gives you one from underneath. 'I like a thing said straight.'
      create Herring(not offered)
      Fishwife.Regard += 1
      Fishwife.Credit = "nose"
    * 'I am buying for the King's table.' (a lie)
      Two coins are in your palm, to remember her by. They have scales on. She will ask the lawyer about a signboard.
      hero.Money += 2
      teach Fishwife Fish_inspector
  * Bet on Pompilius to live (2 coins)
    when Duel_begged and not Duel_won and not Boaster_lost and hero.Money >= 2
    'Eighty to one,' says the fishwife, and chalks it on a flounder. 'I'd give you more, but it's a small fish.'
    hero.Money -= 2
    learn Bet_laid

fact Fish_inspector, fib, Exposer Lawyer
  exposed: The fishwife asks the lawyer how large she may paint BY APPOINTMENT. He says that fish brings the King out in lumps.

epilogue when Bet_laid and Duel_won
  The fishwife pays your winnings in herring, by post, for the rest of your life.
