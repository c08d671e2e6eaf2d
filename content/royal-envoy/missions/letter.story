mission letter: Violet ink
  tier middle
  done when Hussars_secret
  failed when Letter_burnt or Letter_missed or Letter_eaten
  lead:
    if Letter_returned or Letter_read_aloud or Letter_sold: Turn what you have done into a way over the sea.
    elif Letter_found and not has(Letter): Get the letter back.
    elif Writer_known: Decide who should have the letter.
    elif Letter_found: Find out who Little Partridge is.
    elif Coat_lost: Get the letter away from Pospisil.
    else: Find out what crackles.
  hint:
    if Letter_returned: Ask Ludmila what she knows about the port.
    elif Letter_read_aloud: Ask the lumberjack what he knows about the port.
    elif Letter_sold: Hear the merchant out.
    elif Writer_known: Ludmila, her husband and the lumberjack would each give something for it. Keep it from her father.
    elif Partridge_wary: The lumberjack remembers where the tree stood, and the letter says what fell from it. Only one tree fits both.
    elif Letter_read: Look closely at the letter, and ask a gossip. The lawyer knows, at a price.
    elif Letter_found: Read it.
    elif Coat_lost: She sleeps at the inn, pockets and all. She might also part with it.
    else: Search the coat.
  hint:
    if Writer_known or not Letter_read:
    elif Partridge_wary: Get her away from her family, and say it was the {Tryst@word}.
    else: Try the woman who carries a pail between the market and the well.

# The seed picks what gives the writer away, and the tree that is her password.

kind giveaway is fact
fact Laundry_list, giveaway
  shows: It is written on the back of a prison laundry list, marked 'For His Excellency'.
  tattle: 'Nobody gets at the governor's papers but family,'
fact Well_water, giveaway
  shows: The ink has run with well water, and the ring of a pail goes right round the postscript.
  tattle: 'There is one who draws water every afternoon, with a pump at home,'
fact Shop_sums, giveaway
  shows: It has been pressed flat under a brass weight, and in one corner is 'cabb. 1, mutt. 4'.
  tattle: 'There is one who minds a stall all morning, and gives change in sighs,'
var Giveaway = one of Laundry_list, Well_water, Shop_sums

# The lumberjack's memory fits two trees, and so does the letter's.
kind tree is fact
fact Birch, tree
  word: birch
  timber: I could hear the wheel going round.
  shed: catkins
fact Lime, tree
  word: lime
  timber: I could hear the wheel going round.
  shed: petals
fact Rowan, tree
  word: rowan
  timber: She'd just waded over, and was carrying her shoes.
  shed: petals
fact Willow, tree
  word: willow
  timber: She'd just waded over, and was carrying her shoes.
  shed: catkins
var Tryst = one of Birch, Lime, Rowan, Willow

about Wife
  holds Laundry_list, Well_water, Shop_sums, Birch, Lime, Rowan, Willow

action Search the lining of the coat, once
  when has(Coat)
  A letter, much carried and never opened. The lumberjack cannot read. You can.
  create Letter
  learn Letter_found

event Come by the letter
  when has(Letter) and not Letter_found
  It is addressed to the lumberjack, in violet ink.
  learn Letter_found

fact Letter_found: You have come by a letter to the lumberjack, who cannot read.

action Read the violet letter, once
  when has(Letter)
  'My oak,' it begins, 'I see you still, with {Tryst@shed} falling in your beard.' By the second page you have undone your collar. 'Whoever brings this back shall have my dearest secret, if they can name the tree where we met. Your Little Partridge.'
  learn Letter_read: 'Little Partridge' met him under a tree that dropped {Tryst@shed}.

action Hold the violet letter up to the light, once
  when has(Letter) and Letter_read
  {Giveaway@shows} A gossip might make something of that, or a lawyer.
  learn Letter_examined: {Giveaway@shows}

kind speaker, IsTattler false, IsEligible false

talk not sore not asleep speaker Them when Them.IsTattler and Letter_examined and not Writer_known and not Partridge_wary, free
  + Ask {the Them} who is pining lately
    You describe the paper, and leave out the words. {Giveaway@tattle} says {the Them}. 'I name no names. It is more fun to watch you.'
    learn Tattle_heard: {Giveaway@tattle} says the gossip.

talk not sore not asleep speaker Them when Them.IsEligible and Letter_read and has(Letter) and not Writer_known and not Partridge_wary
  + Ask {the Them} if she is Little Partridge
    needs Letter_examined: hold the letter to the light before you accuse anyone
    {Them@partridge}
    if Them == Wife
      learn Partridge_wary: Name the tree to the merchant's wife, away from her family.
      Wife.IsFetching = true
    else
      Them.IsEligible = false
      create Cheating(Gist "hawking of love letters", Weight -1) in Here

about Widow
  is IsTattler true, IsEligible true
  partridge: 'No,' says the widow, who has read both sides before you can lower it. 'But how kind of you to show me.' She is already looking round for somebody.
about Fishwife
  is IsTattler true, IsEligible true
  partridge: 'Do I smell of violets?' says the fishwife, and comes nearer so that you can be sure.
about Granny
  is IsEligible true
  partridge: 'I was once,' says Granny, 'but he was a bombardier, and it's spelt wrong.' She reads on to the woodpile. 'Shame on you. Is there more?'
about Bandit
  is IsEligible true
  partridge: 'If I wanted a man,' says the bandit, 'the note would go to his relatives.'
about Innkeeper
  is IsTattler true
about Drunkard
  is IsTattler true
about Wife
  is IsEligible true, IsConvinced false
  partridge:
    if here(Merchant) or here(Governor): 'We have no partridges,' she says loudly, white as a plate, and then, through her teeth: 'The well. Now. And if he sent you, you will know the tree.'
    else: She drops the pail on her foot, and does not notice. 'Certainly not,' she says. 'Anybody might pick up a letter. If he sent you, you will know the tree.'

talk Lumberjack when Letter_read and not Writer_known, free
  + Ask the lumberjack if he ever met a lady
    'Once. I didn't like to look. {Tryst@timber}' And the tree? 'I only sit under four. Birch and lime at the mill, willow and rowan at the ford. Birch and willow have catkins, the others flower. I never looked up, either.'
    learn Tree_described: '{Tryst@timber}' Mill: birch (catkins), lime. Ford: willow (catkins), rowan.

talk Lumberjack when Tree_described and has(Letter) and at(Lumberjacks_hut)
  * Ride to the village on the lumberjack's cart
    He has logs for the inn, and you ride on top. He sets you down at the well with his eyes shut, in case of ladies. 'I'll be at the inn, stacking,' he says.
    Lumberjack.IsCarting = true
    move Lumberjack to Inn
    move hero to Village

talk Lawyer when has(Letter) and Letter_read and not Writer_known
  + Show the lawyer the violet letter
    'I know the hand,' he says, reading rather more than he needs to. 'Knowing is free. Saying is eight coins.'
    + Pay for the name (8 coins)
      needs hero.Money >= 8: you have {hero.Money}
      'Ludmila, the merchant's wife. She would be grateful. Her husband would pay, and then want blood. The lumberjack would run to sea. Her father the governor would burn it, and jail the postman.'
      hero.Money -= 8
      Wife.IsFetching = true
      learn Writer_known
    + 'I shall ask around.'
      'Do. Every wrong woman is a client for me.'

fact Writer_known: The letter is Ludmila's, the merchant's wife; keep it from her father.

talk Wife when has(Letter) and Partridge_wary and not Writer_known
  + Name the tree to the merchant's wife
    needs not here(Merchant) and not here(Governor): not before her family
    'Well?' she says, and takes a fresh grip on the pail.
    + 'It was under the {Pick@word}.'
      with tree Pick in Wife
      if Pick == Tryst
        'He remembered!' She sits down. 'I am Ludmila. Do give it here. My husband would pay you more. Read it to my oak and he'll bolt to sea. And Papa is the governor: he would burn it, and lock you up.'
      else: 'I have never been under a {Pick@word} in my life,' she says, and the pail turns out not to be empty. 'Ask him where it stood, and read what I wrote.'
      # Sums, since a branch would put the right tree first on the menu.
      Wife.IsConvinced = Pick == Tryst
      Wife.Regard -= Pick != Tryst
      hero.HP = max(1, hero.HP - 5 * (Pick != Tryst))

event Own up to the letter
  by Wife
  when Wife.IsConvinced and not Writer_known
  learn Writer_known

# Back to the writer

talk Wife when has(Letter) and Writer_known
  + Give Ludmila back her letter
    needs not here(Merchant) and not here(Governor): not before her family
    'He never opened it?' She laughs until she has to hold on to you. 'Then I shall teach him to read.' She begins unpicking coins from her hem. 'It's my running-away money. There are ten.'
    + Take the ten coins
      when has(Letter)
      'It was only enough to get to the forest,' she says, and puts the letter where the coins were.
      remove Letter
      hero.Money += 10
      Wife.Regard += 1
      learn Letter_returned
    + 'Keep it. The post is paid by the King.'
      when has(Letter)
      She kisses you on the badge. 'Papa signs whatever I read him,' she says. 'Remember that, when you want something.'
      remove Letter
      Wife.Regard += 3
      Wife.Credit = "discretion"
      Wife.IsOwing = true
      learn Letter_returned

fact Letter_returned: You gave Ludmila back her letter. She promised a secret.

talk Wife when Letter_returned and not Hussars_secret
  + Ask Ludmila for her dearest secret
    'You've had that. Here is the next. There's a hussar at the port tavern who courted me once. I pricked my finger, and he fainted. He picks quarrels with people who have tickets for the packet; one of them might be glad to know.'
    learn Hussars_secret
    learn Tavern_by_letter

fact Hussars_secret: The hussar at the port tavern faints at the sight of blood.
fact Tavern_by_letter for duel: The hussar faints at blood. That should be worth a passage to somebody at the port tavern.

action Ride the pickle cart to the port, once
  when Hussars_secret and not hero.IsIll and (at(Village) or at(Market) or at(Inn))
  The merchant's carter has room between two barrels. You go through the forest at a trot, and even the wolf stands back from the vinegar.
  move hero to Port
  hero.IsCornered = false

# To the man it was meant for

talk Lumberjack when has(Letter) and Letter_read
  + Read the lumberjack his letter
    needs Writer_known: he will not hear a letter from nobody; find who wrote it
    'For me? I thought it was lining.' He sits down. 'If it's what I'm afraid of, I'll have to leave the country.' Ludmila would not thank you for that.
    + Read him every word
      when has(Letter)
      He goes red from the boots up. At the woodpile he asks you to go back a bit. 'She's married,' he says. 'I'll have to go to sea.' He packs a log.
      remove Letter
      Lumberjack.Regard += 2
      Lumberjack.Credit = "reading voice"
      Wife.Regard -= 2
      Wife.Grudge = "reading aloud"
      learn Letter_read_aloud: The lumberjack has heard his letter, and knows something of the port.
    + 'It is only a bill for nails.'
      'Funny, the violets,' he says, much relieved. You put it away again.

talk Lumberjack when Letter_read_aloud
  + Ask the lumberjack what he knows of the port
    when not Hussars_secret
    'I take logs to the tavern. There's a hussar there frightens the passengers; they'd give their tickets to be rid of him. I got a splinter in front of him once. One drop of blood, and down he went like a larch.'
    learn Hussars_secret
    learn Tavern_by_letter
  * See the lumberjack off
    at Port
    'They say there's no sailing just now,' he says. 'I'll wait. It's the leaving that counts.' He gives you his weekday axe, and blows his nose like a ship.
    create Axe(not owned, Owner nothing)
    Lumberjack.IsOwing = Lumberjack.IsOwing or not Lumberjack.IsShorn

# To the husband

talk Merchant when has(Letter) and Writer_known
  + Sell the merchant his wife's letter (15 coins)
    He reads it, checks the arithmetic, and pays. Then he takes down the cleaver and looks at himself in it. 'Don't go,' he says. 'I may have a proposition.'{if here(Wife)} Ludmila has watched you count the money.{end}
    remove Letter
    hero.Money += 15
    Wife.Regard -= 4
    Wife.Grudge = "trade in letters"
    learn Letter_sold: You sold the letter to the husband. He has a proposition.

talk Merchant when Letter_sold and not Hussars_secret
  + Hear the merchant's proposition
    'I want that man seen to. I'd hire the hussar at the port tavern, but he faints at blood; I sell him the salts. And the passengers there so afraid of him! Five coins now, ten after.'
    + 'I only deliver letters.'
      'Then I shall go myself,' he says. 'After stocktaking.'
      learn Hussars_secret
      learn Tavern_by_letter
    + 'Consider him seen to.'
      He enters it under Pests. 'Nothing fatal. He owes me for a saw.'
      hero.Money += 5
      learn Contract_taken: Ten coins to follow, when the lumberjack is seen to.
      learn Hussars_secret
      learn Tavern_by_letter

talk Lumberjack when Contract_taken and not Contract_done and not Contract_faked and not Contract_dropped
  + See to the lumberjack
    He shows you his log pile, and stands under it to point out the best ones. It is all held up by one chock.
    + Kick out the chock
      It takes some time for all of them to arrive. 'That was never the wind,' says a voice from underneath.
      Lumberjack.Regard = -3
      Lumberjack.Grudge = "work with the log pile"
      Lumberjack.IsSore = true
      learn Contract_done: The lumberjack is seen to, and the merchant owes you ten coins.
      create Assault(Gist "work with the log pile") in Here
    + 'I am paid to hurt you. Can you limp?'
      He tries both legs, and you choose the left. 'So you get paid, and I get to limp,' he says. 'It won't fool the widow, mind. She's at the market every afternoon.'
      Lumberjack.Regard += 1
      Lumberjack.Credit = "warning"
      learn Contract_faked: The lumberjack will limp, but it won't fool the widow.
    + 'I was paid to hurt you. Have it.' (5 coins)
      needs hero.Money >= 5: you have {hero.Money}
      He has never been worth so much. 'I'll pay off the saw with it,' he says, 'and tell him who from. I'll not forget this.'
      hero.Money -= 5
      Lumberjack.Regard += 3
      Lumberjack.Credit = "warning"
      Lumberjack.IsOwing = true
      learn Contract_dropped: You gave the lumberjack the merchant's five coins.

event Hear where his money went, once
  by Merchant
  when Contract_dropped
  Merchant.Regard -= 3
  Merchant.Grudge = "breach of contract"

talk Merchant when Contract_taken and not Contract_paid
  + Tell the merchant that the man is seen to (a lie)
    when Contract_done or Contract_faked
    You describe it. He has you describe it again, pays ten coins, and is a little sick behind the cabbages.
    hero.Money += 10
    Merchant.Regard += 2
    learn Contract_paid
    if Contract_faked: teach Merchant Man_seen_to

fact Man_seen_to, fib, Exposer Widow
  exposed: 'Poor lumberjack,' the widow remarks to the merchant. 'Lame in the left leg going, and the right coming back.' The merchant turns up an entry in his book.

# To the father

talk Governor when has(Letter) and Writer_known and not hero.IsWanted and not hero.HasWarrant
  + Show the governor the violet letter
    'Is it about my daughter?' he says. 'I warn you that nothing is ever about my daughter.' He opens the door of the stove.
    + Read it out to the governor
      when has(Letter)
      You get as far as the woodpile. Then he puts it in the stove. 'There is no letter,' he says, 'and you are going to prison for bringing it.'
      remove Letter
      move hero to Prison
      hero.IsJailed = true
      hero.Days = 3
      hero.ByLetter = 0
      learn Letter_burnt: The governor burnt the letter and jailed you.
    + 'Wrong address, Excellency.'
      He shuts the stove, which had been hoping.

# What is in it

thing Letter, chattel: the violet letter
  To the lumberjack, in violet ink.{if Letter_examined} {Giveaway@shows}{end}

epilogue when Letter_returned
  Ludmila gives reading lessons in the forest. After three years he has got as far as B, and neither is discouraged.

epilogue when Letter_sold and not Contract_taken
  The merchant goes to the forest with a cleaver, and comes back with a contract for timber. Ludmila speaks to neither of them.

epilogue when Contract_done
  The lumberjack is in bed until spring. Ludmila nurses him, and the merchant is sent the bill.

epilogue when Contract_faked
  The lumberjack limps past the market every week for the rest of his life, and comes to enjoy the theatre.

epilogue when Letter_read_aloud
  The lumberjack goes to sea, and has to be kept away from the masts. Ludmila has bought a telescope.
