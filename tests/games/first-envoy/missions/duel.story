mission duel: An affair of honour
  tier final
  done when Sailed_packet
  failed when Boaster_lost or hero.ByLetter == 0 and hero.ByHerbs == 0
  lead:
    if not has(Papers) and exists(Papers): You cannot sail without the papers. Go back to where you put them down.
    elif Packet_signalled: Board it at the island, with the ticket and the papers.
    elif Ticket_won: Take the ferry from the port to the island, and signal the packet.
    elif Duel_won: Claim the ticket from him.
    elif has(Beetroot): Fight the hussar at the tavern, with the beetroot on you.
    elif Herbs_got: Back to the tavern. One herb settles and the other does not; mind who gets which.
    elif Physician: Gather herbs at the pasture.
    elif Beet_got: You have put the beetroot down. Fetch it before you fight, or the blood will be your own.
    elif Champion: Find something that bleeds and does not mind. Where have you seen it growing?
    elif Duel_begged: Tell the merchant how you mean to help.
    else: Listen to the boasting merchant in the tavern.

action Hear the boast, knowing herbs
  note: The boast goes too far.
  label: Listen to the boasting merchant
  replaces Talk
  at Tavern
  when Herb_lore and Person == Boaster and not Duel_begged
  '...and I have eaten hussars for breakfast!' A chair scrapes. A glove lands in his soup. When the hussar has named the quay and gone back to his moustache, the merchant seizes your sleeve. 'Pompilius. Feathers. Help me. I was a fencing champion once, but my stomach! My ticket for the mail packet if I live!'
  learn Duel_begged: The hussar has challenged the boasting merchant, who offers his packet ticket for his life.

action Hear the boast, knowing the secret
  note: The boast goes too far.
  label: Listen to the boasting merchant
  replaces Talk
  at Tavern
  when Hussars_secret and Person == Boaster and not Herb_lore and not Duel_begged
  '...and I have eaten hussars for breakfast!' A chair scrapes. A glove lands in his soup. When the hussar has gone back to his moustache, the merchant seizes your sleeve. 'Pompilius. Feathers. Help me. You look like someone who knows things. My ticket for the mail packet if I live!'
  learn Duel_begged

action Sell him the back door for 40 coins, routine
  replaces Talk
  at Tavern
  when Duel_begged and Person == Boaster and not Champion and not Physician and not Boaster_lost
  For his whole purse you tell him there is a back door. He is through it before you remember that the ticket is pinned inside his shirt.
  hero.Money += 40
  remove Boaster
  hero.ByLetter = 0
  hero.ByHerbs = 0
  learn Boaster_lost: The boasting merchant is gone, and his ticket with him.
  learn Boaster_fleeced

action Offer to fight in his place, once
  at Tavern
  when Duel_begged and Hussars_secret and here(Boaster) and not Boaster.IsSore and not Ticket_won
  He kisses your hand. 'To the death, then,' says the hussar, 'whenever you are ready.' In a fair fight he will certainly kill you. What you need is a great deal of blood that you are not using, or something like it.
  learn Champion: You are to fight the hussar. A fair fight is death.
  hero.MayRide = true

action Pull a ripe beetroot, once
  at Field
  when Champion and not Ticket_won
  It comes up without any help from Granny. Your hand looks as if it had been in a war.
  create Beetroot
  learn Beet_got: You have a beetroot.
  hero.MayRide = false

action Fight with the beetroot
  note: The hussar faints.
  label: Fight the duel
  at Tavern
  when has(Beetroot) and Champion and here(Hussar) and not Hussar.IsSore and not Boaster_lost and not Duel_won
  He shuts his eyes and lunges. You slap the beetroot in your shirt and scream. 'A hit?' he says, and peeps; and the best blade on the coast folds up like a map.
  remove Beetroot
  learn Duel_won: The duel is over, and the merchant is alive.
  learn Hussar_fainted

action Fight fairly, routine
  note: The hussar does not faint.
  label: Fight the duel
  at Tavern
  when Champion and here(Hussar) and not Hussar.IsSore and not Duel_won and not Boaster_lost
  when not has(Beetroot)
  He shuts his eyes. It is all over before he opens them, and somebody has kindly put a cloth over you.
  hero.Fate = "hussar"
  hero.HP = 0

action Offer to treat his stomach, once
  at Tavern
  when Duel_begged and Herb_lore and here(Boaster) and not Boaster.IsSore and not Ticket_won
  You listen to it, from a safe distance. Fresh mint would settle it, and then he might really fight. Buckthorn does the opposite, and would be a terrible thing to happen to a hussar. Both grow at the pasture.
  learn Physician: Mint would cure the merchant. Buckthorn would ruin whoever drank it.
  hero.MayRide = true

action Gather mint and buckthorn, once
  at Pasture
  when Physician and not Duel_won
  You pick both, and keep them in separate pockets, repeating which.
  create Mint
  create Buckthorn
  learn Herbs_got: You have mint and buckthorn.
  hero.MayRide = false

action Brew the merchant the mint
  at Tavern
  when has(Mint) and here(Boaster) and not Boaster.IsSore and here(Hussar) and not Hussar.IsSore
  when not Duel_won
  A silence falls in him, the first for twenty years. He stands, borrows a poker, and disarms the hussar in three moves. It dawns on the room that the story about the bears is true.
  remove Mint
  learn Duel_won
  learn Boaster_cured

action Slip buckthorn in the hussar's wine
  at Tavern
  when has(Buckthorn) and here(Hussar) and not Hussar.IsSore and not Boaster_lost and not Duel_won
  The hussar drains his glass, draws, salutes, and takes on an inward look. He leaves with very small steps. By the code of honour, that is a forfeit.
  remove Buckthorn
  learn Duel_won
  learn Hussar_dosed

action Brew the merchant the buckthorn, routine
  at Tavern
  when has(Buckthorn) and here(Boaster) and not Boaster.IsSore and not Duel_won and not Boaster_lost
  He drinks it gratefully. Then he goes through the back wall, and is last seen heading inland, from bush to bush, with the ticket.
  remove Buckthorn
  remove Boaster
  hero.ByLetter = 0
  hero.ByHerbs = 0
  learn Boaster_lost

action Claim the ticket, once
  replaces Talk
  at Tavern
  when Duel_won and Person == Boaster
  He unpins it, still warm. 'I couldn't have gone anyway,' he says. 'I am needed here, to tell people about this. The packet passes the island; you have to run up a flag.'
  create Ticket
  learn Ticket_won: You have a ticket for the mail packet.

rule Take the ferry
  note: For those who have had a ticket.
  label: Take the ferry to the island
  restricts Walk
  at Port
  when To == Island
  needs knows(Ticket_won)
  The fishwife rows you out, among the day's catch, and charges the ticket's previous owner.
  seen:
  arrives:

action Run your shirt up the signal mast, once
  at Island
  when Ticket_won
  A speck on the horizon hesitates, and grows sails, and then a purser. The mail packet heaves to, keeping well away from the port.
  learn Packet_signalled: The packet is waiting.

action Board the mail packet, once
  at Island
  when has(Papers) and has(Ticket) and Packet_signalled
  'Pan Pompilius?' says the purser. 'You have lost weight.' You say it was the bears.
  learn Sailed_packet
  end packet

ending packet, won: First class
  You cross in a feather bed, under another man's name, and are asked every night for the one about the bears. The king receives the papers, studies them, and gives you a medal meant for somebody else.

  You tell the story often in later life. It grows. One evening, in a tavern, a chair scrapes.

# Who is in it

person Boaster, he, human, Might 4: the boasting merchant
  Pan Pompilius, dealer in feathers. A ticket for the mail packet is pinned inside his shirt, and his stomach can be heard from the door.
  brief:
    if Duel_won: already exaggerating
    elif Duel_begged: pale green
    else: telling the one about the bear
  beaten: He faints at the draught of your fist. The ticket is pinned too deep to find, and you are wanted. By evening there will have been six of you.
  talk:
    if Duel_won: He is already telling it, and you are no longer in it.
    elif Duel_begged: 'Is it dawn?' he whispers. 'It feels like dawn.'
    else: '...so I took the second bear by the tail,' he says. He has no time for you: you are neither a physician nor a person who knows things.

person Hussar, he, human, Might 100
  The best blade on the coast. He has fought forty duels, all with his eyes shut, and no one has asked why.
  brief:
    if Hussar_fainted: lying down with a wet cloth
    elif Hussar_dosed: back, and sitting near the door
    elif Boaster_cured: looking for his sabre
    else: waxing his moustache
  talk:
    if Duel_won: 'I slipped,' he says. 'It will be reported that I slipped.'
    else: 'Were you looking at me?' he asks hopefully. 'No? Were you avoiding looking at me?'
  wins:
    if hero.Might > 70: You could break him in half, if he would keep still. He shuts his eyes and is elsewhere, and you are leaking.
    else: He shuts his eyes, and your buttons fall off one by one, with some of what was behind them.

# What is in it

thing Ticket, portable: the packet ticket
  One cabin, first class, with the use of a bucket.

thing Beetroot, portable
  Ripe to bursting, and red as murder.

thing Mint, portable: some wild mint
  Settles any stomach.

thing Buckthorn, portable: some buckthorn
  Unsettles any stomach, within the minute.
