mission duel: An affair of honour
  tier final
  done when Sailed_packet
  failed when Boaster_lost
  lead:
    if Packet_signalled: Choose a servant, and board the packet.
    elif Ticket_won: Get aboard the mail packet, which passes the island.
    elif Duel_won and not Verdict_given: Tell the room what to think of the hussar.
    elif Duel_won: Collect what Pompilius promised.
    elif Duel_begged: Get Pompilius through his duel alive.
    else: Find a use for what you know, at the port tavern.
  hint:
    if Ticket_won: The ferry is at the port, and the signal mast on the island.
    elif Duel_won: The ticket is in Pompilius's shirt, the ferry at the port, and the signal mast on the island.
    elif not Duel_begged: Listen to Pompilius in the port tavern.
    elif not Seconds_named: Ask the hussar his terms, and then settle the matter of seconds.
    elif Hussar.IsSeconded: A search finds nothing on a courier who has not yet fetched anything.
    elif Herb_lore: Ask Pompilius about his stomach and the hussar about his horse. Each has met two of the sea wall's herbs. The purge is the one they share.
    else: The hussar must either see something red or be given a way out. The tavern keeper knows half of each, and who has the other half.
  hint:
    if Duel_won or not Duel_begged:
    elif Stomach_heard: {if Settler == Sea_holly}Sea holly{elif Settler == Horned_poppy}Horned poppy{else}Crow garlic{end} will cure Pompilius. Pick it at the port.
    elif Bear_heard and Way_out: The bear was {Bear@word}. Tell Pompilius so.
    elif Kegs_heard: Broach {the Soup_keg} at the port, offer to fight in Pompilius's place, and fight.

var Second = nothing
var Ill_wisher = nothing
var Settler = one of Sea_holly, Horned_poppy, Crow_garlic
var Soup_keg = one of Bishops_keg, Customs_keg, Lighthouse_keg
var Bear = one of Bear_cow, Bear_rug, Bear_priest

# The quarrel

talk Boaster when not Duel_begged
  + Listen to Pompilius boast
    when Herb_lore or Hussars_secret
    '...and I have eaten hussars for breakfast!' A chair scrapes. A glove lands in his soup.

    He seizes your sleeve. 'Pompilius. Feathers. I could fence once, but my stomach! Ask him what he wants. My ticket for the mail packet if I live!'
    learn Duel_begged: Pompilius offers his packet ticket for his life.

talk Hussar when Duel_begged and not Duel_won and not Boaster_lost
  * Ask the hussar for his terms
    'Sabres, in the yard, when I have finished my wine. Himself or a substitute; I kill either. If I leave the ground, I forfeit.' He tops up the glass. 'First we name seconds. Have you any friends?'
    learn Terms_heard: A substitute may fight, and whoever leaves the ground forfeits.
  + Name {the Friend} as your second
    with owing speaker Friend anywhere
    when Terms_heard and not Seconds_named
    {Friend@seconds} Seconds, by the code, wait in the yard.
    Friend.IsOwing = false
    Second = Friend
    learn Seconds_named
    learn Second_ready: Your second will do one thing for you: run an errand, or undo a blunder.
  + Tell the hussar you need no second
    when Terms_heard and not Seconds_named
    'Then who is to have your boots?' He writes NOBODY on his cuff.
    learn Seconds_named
    learn: You have no second. Nobody will catch your mistakes.

event An enemy seconds the hussar, once
  by hero
  at Tavern
  with speaker Enemy anywhere
  when here(Hussar) and Seconds_named and not Duel_won and Enemy.Regard <= -3 and Enemy != Hussar and Enemy != Boaster and Enemy != Second
  The hussar has found his second: {the Enemy}, who {if Enemy.Grudge}has not forgiven your {Enemy.Grudge}{else}cannot abide you{end}, and is out in the yard, turning back {his Enemy} cuffs. Nothing can go forward until you have been searched.
  Ill_wisher = Enemy
  Hussar.IsSeconded = true
  learn: The hussar's second means to search you.

talk Hussar when Hussar.IsSeconded and not Boaster_lost
  + Let the hussar's second search you
    It is done to the seams, and with pleasure. {if has(gore) or has(wall_herb) or has(Recantation)}Whatever might have been of use in a duel goes into the harbour.{else}Nothing turns up but fluff.{end} The code allows only one search.
    remove all gore in hero
    remove all wall_herb in hero
    remove all Recantation in hero
    Hussar.IsSeconded = false
  + Let the hussar's second find five coins, and stop
    needs hero.Money >= 5: you have {hero.Money}
    The search gets as far as the first pocket. You are no better liked, but you are passed.
    hero.Money -= 5
    Hussar.IsSeconded = false
  + Have your second dispute the search
    when Second_ready
    {The Second} takes {the Ill_wisher} outside to discuss precedent. It is likely to take all week.
    forget Second_ready
    Hussar.IsSeconded = false

talk Boaster when Duel_begged and not Duel_won
  + Offer to fight in Pompilius's place
    when Terms_heard and not Champion
    He kisses your hand. In a fair fight the hussar will certainly kill you.
    if Hussars_secret: What you need is a great deal of blood that you are not using. The tavern keeper knows what comes ashore here.
    learn Champion: You may fight in Pompilius's place. A fair fight is death.
  * Show Pompilius the back door
    'A back door? I'd give my whole purse!' The ticket is pinned inside his shirt, and would go with him.
    learn Back_door_shown

action Take Pompilius's forty coins, and lose the ticket
  when Back_door_shown and here(Boaster) and not Boaster.IsSore and not Duel_won
  about Boaster
  He is through the back door before the purse has landed. You hear him for some time, going inland.
  hero.Money += 40
  remove Boaster
  hero.ByLetter = 0
  hero.ByHerbs = 0
  learn Boaster_lost: Pompilius has bolted, and his ticket with him.

# False blood

kind gore is chattel
kind keg is thing, IsBroached false

thing Beetroot, gore
  Ripe to bursting, and red as murder.
thing Beet_soup, gore: some beetroot soup
  It would pass for a massacre.
thing Cherry_brandy, gore: some cherry brandy
  Arterial.

thing Bishops_keg in Port, keg, hidden: the bishop's keg
  clue: a man who takes his tenth of everything
  seen_to: has a tower to his place of work
  wrong: Lamp oil, blessed. You go down the quay on your back, in a state of grace.
thing Customs_keg in Port, keg, hidden: the customs officer's keg
  clue: a man who's always looking out for ships
  seen_to: takes his tenth of everything
  wrong: Live eels. They declare themselves, up your sleeve.
thing Lighthouse_keg in Port, keg, hidden: the lighthouse keeper's keg
  clue: a man with a tower to his place of work
  seen_to: is always looking out for ships
  wrong: Pickled cabbage, under pressure. The bung gets you between the eyes.

talk not sore not asleep speaker Them when (Them == Fishwife or Them == Tavern_keeper) and Duel_begged and not Duel_won, free
  + Ask {the Them} for something red
    when Hussars_secret and not Kegs_heard
    'Three kegs on the quay: the bishop's, the customs officer's and the lighthouse keeper's. One's beetroot soup, for {Soup_keg@clue}. The pirate guard saw them landed.'
    learn Kegs_heard: The soup on the quay is for {Soup_keg@clue}; ask the pirate guard.
  + Ask {the Them} the truth about the bear
    when Way_out and not Bear_heard
    'He did hit something, in the dark. Some say a cow, some a hearthrug, some a priest. I know that {Bear@clue}. The deckhand was going by with the milk.'
    learn Bear_heard: Cow, hearthrug or priest, {Bear@clue}; ask the deckhand.

talk Sentry when Kegs_heard and not Duel_won, free
  + Ask the pirate guard whose keg is the soup
    'I can't do names. The carter said it's for him that {Soup_keg@seen_to}.'
    learn Keg_narrowed: The soup is for a man who {Soup_keg@seen_to}.

talk Deckhand when Bear_heard and not Duel_won, free
  + Ask the deckhand about Pompilius's bear
    'I had my eyes shut, mostly. But {Bear@seen_to}.'
    learn Bear_narrowed: Of Pompilius's bear, the deckhand says that {Bear@seen_to}.

talk Tavern_keeper when Champion and Hussars_secret and not Duel_won
  + Buy a flask of cherry brandy (6 coins)
    when not has(gore)
    needs hero.Money >= 6: you have {hero.Money}
    'It never comes out,' he warns you. You put it inside your shirt.
    hero.Money -= 6
    create Cherry_brandy

action Broach a keg
  label: Broach {the Keg}
  with not broached keg Keg
  when Kegs_heard and not Duel_won and not has(gore)
  if Keg == Soup_keg
    It runs red as a battlefield, with dill. You fill a fish bladder and stow it over your heart.
    create Beet_soup
  else
    {Keg@wrong}
    Keg.IsBroached = true
    hero.HP = max(1, hero.HP - 10)

action Pull a beetroot, routine
  at Field
  when Hussars_secret and not Duel_won and not has(gore)
  It comes up without any help from Granny. Your hand looks as if it had been in a war.
  create Beetroot

talk Hussar when Duel_begged and not Hussar.IsDosed and not Duel_won and not Boaster_lost
  + Fight the duel fairly, and be killed
    when Champion and Seconds_named and not Hussar.IsSeconded and not has(gore)
    if Second_ready
      He shuts his eyes and lunges. {The Second} hauls you back by the belt, and objects that the sun was in the wrong place. That will only work once.
      forget Second_ready
    else
      He shuts his eyes. It is all over before he opens them, and somebody has kindly put a cloth over you.
      hero.Fate = "hussar"
      hero.HP = 0

action Fight the duel padded
  label: Fight the duel, padded with {the Blood}
  when here(Hussar) and not Hussar.IsSore and Duel_begged and not Hussar.IsDosed and not Duel_won and not Boaster_lost
  about Hussar
  with gore Blood held
  needs Champion: you have not offered to take Pompilius's place
  needs Seconds_named and not Hussar.IsSeconded: the seconds are not settled
  In the yard he shuts his eyes and lunges. You slap your shirt and scream. 'A hit?' he says, and peeps; and the best blade on the coast folds up like a map.

  They carry him in. Everyone is looking at you for an explanation.
  remove Blood
  learn Duel_won: The duel is over, and Pompilius is alive.
  learn Hussar_fainted
  learn Hussar_down

# Herbs. The one whose `Foil` is the settler is the purge, and the third does nothing.

kind wall_herb is thing, Foil nothing

thing Sea_holly, wall_herb, Foil Horned_poppy: some sea holly
  Blue, and all spikes.
thing Horned_poppy, wall_herb, Foil Crow_garlic: some horned poppy
  Its pollen gets on everything.
thing Crow_garlic, wall_herb, Foil Sea_holly: some crow garlic
  It goes ahead of you into rooms.

# Pompilius met the cure and the purge; the horse met the purge and the third.
about Port
  his_marks:
    if Settler == Sea_holly: scratched all over and breathing like a sausage-maker
    elif Settler == Horned_poppy: scratched all over and dusted yellow
    else: dusted yellow and breathing like a sausage-maker
  her_marks:
    if Settler == Sea_holly: dusted yellow and breathing like a sausage-maker
    elif Settler == Horned_poppy: scratched all over and breathing like a sausage-maker
    else: scratched all over and dusted yellow

talk Boaster when Duel_begged and Herb_lore and not Duel_won, free
  + Ask Pompilius about his stomach
    'I once fell off the sea wall through two plants, and got up {Port@his_marks}. One made me a lion for an hour. The other made me run for three days. But which? That hussar's horse has had the same trouble.'
    learn Stomach_heard: The cure and the purge left Pompilius {Port@his_marks}.

talk Hussar when Duel_begged and Herb_lore and not Duel_won, free
  + Ask the hussar why he is on foot
    'My horse is indisposed. She ate two things off the sea wall, came back {Port@her_marks}, and has since been unable to remain in any one place. That feather merchant had the impudence to sympathise.'
    learn Horse_heard: The purge and another herb left the horse {Port@her_marks}.

action Pick sea holly from the sea wall
  at Port
  when (Stomach_heard or Horse_heard) and not Duel_won and not has(Sea_holly)
  It defends itself.
  create Sea_holly

action Pick horned poppy from the sea wall
  at Port
  when (Stomach_heard or Horse_heard) and not Duel_won and not has(Horned_poppy)
  It sheds pollen all down your cuff.
  create Horned_poppy

action Pick crow garlic from the sea wall
  at Port
  when (Stomach_heard or Horse_heard) and not Duel_won and not has(Crow_garlic)
  A gull moves further along the wall.
  create Crow_garlic

action Brew Pompilius a herb
  label: Brew Pompilius {the Herb}
  with wall_herb Herb held
  when here(Hussar) and here(Boaster) and not Boaster.IsSore and not Boaster.IsSettled and not Duel_won
  about Boaster
  needs Seconds_named and not Hussar.IsSeconded: the seconds are not settled
  remove Herb
  if Herb == Settler
    A silence falls in him, the first for twenty years. He stands up, and tries the balance of the poker.
    Boaster.IsSettled = true
  elif Herb.Foil != Settler: He drinks it, listens, and reports no change, except that now it tastes of hedge.
  elif Second_ready
    He drinks, and makes for the wall. {The Second} gets him by the coat-tails and steers him to the privy. He comes back lighter. Nobody will catch him twice.
    forget Second_ready
  else
    He drinks it gratefully. Then he goes through the back wall, and is last seen heading inland, from bush to bush, with the ticket.
    remove Boaster
    hero.ByLetter = 0
    hero.ByHerbs = 0
    learn Boaster_lost

talk Hussar when not Duel_won and not Boaster_lost
  + Slip {the Herb} into the hussar's wine
    with wall_herb Herb held
    when not Hussar.IsDosed
    needs Seconds_named and not Hussar.IsSeconded: the seconds are not settled
    remove Herb
    if Herb.Foil == Settler
      He empties the glass. Far down in the uniform, something clears its throat.
      Hussar.IsDosed = true
    else
      He sips. 'I have never felt better,' he says, and to show it cuts his initials in your sleeve, and a little way beyond.
      hero.HP = max(1, hero.HP - 15)

action Send Pompilius out to meet the hussar
  when here(Hussar) and not Hussar.IsSore and not Duel_won and not Boaster_lost
  about Hussar
  when Boaster.IsSettled and not Hussar.IsDosed
  It takes three moves, with the poker. The sabre comes down on the roof. It dawns on the yard that the part about the fencing was true.

  They all troop in again, and look to you for the verdict.
  learn Duel_won
  learn Boaster_cured
  learn Hussar_down

action Call the hussar out to the yard at once
  when here(Hussar) and not Hussar.IsSore and not Duel_won and not Boaster_lost
  about Hussar
  when Hussar.IsDosed
  He draws, salutes, and takes on an inward look. He leaves the ground with very small steps.

  When he creeps back he fishes a leaf out of his glass, and shows it to the room. Everyone looks at you for an explanation.
  create Poisoning(Weight -1, Gist "doctoring of the hussar's wine") in Here
  learn Duel_won
  learn Hussar_dosed
  learn Hussar_down

# A private word

kind culprit is fact

fact Bear_cow, culprit
  word: a cow
  clue: it had a leg at each corner
  seen_to: it made a dreadful noise when he hit it
fact Bear_rug, culprit
  word: a hearthrug
  clue: it lived indoors, in a parlour
  seen_to: it had a leg at each corner
fact Bear_priest, culprit
  word: a priest
  clue: it made a dreadful noise when he hit it
  seen_to: it lived indoors, in a parlour

about Boaster
  holds Bear_cow, Bear_rug, Bear_priest

thing Recantation: Pompilius's confession
  The signature is damp.

talk Hussar when Terms_heard and Hussars_secret and not Duel_won and not Boaster_lost
  * Murmur to the hussar that you have cut your finger
    He grips the table. 'Who told you? Forty duels, and I have never dared look.' Then, very low: 'I can withdraw only if he is beneath my sword. Prove him a liar before the room. The bear; the tavern keeper knows something.'
    learn Way_out: The hussar will withdraw if Pompilius owns up about the bear.

action Read the room Pompilius's confession
  when here(Hussar) and not Hussar.IsSore and not Duel_won and not Boaster_lost
  about Hussar
  when has(Recantation)
  needs Seconds_named and not Hussar.IsSeconded: the seconds are not settled
  You have to stop twice for the laughter. 'One does not fight such a person,' says the hussar, and under the table presses ten coins on you. Pompilius is alive, and looking at his soup.
  remove Recantation
  hero.Money += 10
  Hussar.Regard += 3
  Hussar.Credit = "discretion"
  Boaster.Regard -= 2
  Boaster.Grudge = "reading of his confession"
  learn Duel_won
  learn Boaster_shamed
  learn Verdict_given

talk Boaster when Bear_heard and not Duel_won and not has(Recantation)
  + Tell Pompilius that his bear was {Guess@word}
    with culprit Guess in Boaster
    if Guess == Bear
      He goes down like a cake in a draught. 'It was very dark,' he says, and writes it out and signs it. 'Must you? It's the only thing that ever happened to me.'
      create Recantation
    else
      'What, {Guess@word}?' He is so relieved that he tells you the whole story again, with the gestures. One of them is your eye.
      hero.HP = max(1, hero.HP - 5)

# A second's errands

talk Boaster when Second_ready and not Duel_won
  + Send your second for something red
    when Champion and Hussars_secret and not has(gore)
    {The Second} is back directly with a bladder of beetroot soup, and considers you quits.
    create Beet_soup
    forget Second_ready
  + Have your second try the herbs first
    when Stomach_heard and not Boaster.IsSettled and not Hussar.IsSeconded
    {The Second} samples the whole sea wall, and returns, much altered, with the right one. Pompilius drinks, and a great silence falls in him.
    Boaster.IsSettled = true
    forget Second_ready

# The verdict

action Tell the room that the hussar is a fraud
  at Tavern
  when Hussar_down and not Verdict_given
  You tell it well. Men he has been stepping on for years come over to look at him, and pass a hat round for you: twelve coins. He unbuckles his sabre. Without it he is quite a small man, with nowhere to go.
  hero.Money += 12
  Hussar.Regard -= 4
  Hussar.Grudge = "speech"
  learn Hussar_exposed: You finished the hussar's name. He will bully nobody again.
  learn Verdict_given
  create Feat(Gist "taming of the hussar") in Here

action Tell the room that the hussar slipped
  at Tavern
  when Hussar_down and not Verdict_given
  'On a herring,' you say. He gives you one look, like a dog let in from the rain. Then he asks the potboy what he is staring at.
  Hussar.Regard += 4
  Hussar.Credit = "herring"
  learn Hussar_spared: You let the hussar keep his name, and the port keep its bully.
  learn Verdict_given

action Claim the ticket
  when here(Boaster) and Duel_won and not Ticket_won
  needs Verdict_given: first tell the room about the hussar
  if Boaster_shamed or Boaster.IsSore: He unpins it without looking up. 'I did say if I lived.'
  else: He unpins it, still warm. 'I am needed here, to tell people about this.'

  'One passenger and one servant. Take the ferry to the island, and run up a flag.' The room bears you up the steps to the quay, and goes back to its drink.
  create Ticket
  move hero to Port
  learn Ticket_won: The packet stops at the island for a flag.

thing Ticket: the packet ticket
  One cabin, first class, with one servant and the use of a bucket.

# The packet

rule Take the ferry
  note: For those who have had a ticket.
  label: Take the ferry to the island
  restricts Walk
  at Port
  when To == Island
  needs knows(Ticket_won)
  if here(Fishwife) and not Fishwife.IsSore and not Fishwife.IsAsleep and Fishwife.Regard > -3: The fishwife rows you out, among the day's catch.
  else: The fishwife's boy rows you out, standing up to reach the oars.
  seen:
  arrives:

action Run your shirt up the signal mast, once
  at Island
  when Ticket_won
  A speck on the horizon grows sails, and then a purser. 'One servant!' he calls.

  'I can black boots,' says the captain, stiffly. 'My men need the Admiralty. But my evidence is written on that tent, and it must come too.' A stranger in a new beard steps from behind the rock. {if Hussar_exposed}'Forty coins,' he says.{else}'Forty coins,' he says. 'The hussar is to kill me on Tuesday. I hummed.'{end}
  if Partners: Pospisil says nothing. She is holding your bag.
  elif Tide > 0: Striking the tent will cost three turns, and Pospisil sails in {Tide}.
  create Stranger
  learn Packet_signalled: Whoever is not your servant stays behind.

person Stranger, he, Might 5: the stranger
  A notary, from the beard up. He keeps one arm over a box, and hums.
  brief: holding on his beard

action Ask the stranger what is in the box, once, free
  when here(Stranger)
  'Savings,' he says, and moves his thumb over the word ORPHANS. 'I have been no saint. But I have four of my own, and they would qualify.'

event Pospisil attends the duel, once
  at Tavern
  when Partners and Terms_heard and not Duel_won and not Rival.IsJailed
  Pospisil comes down the steps with the duelling code. 'Article twelve: the challenger pays expenses.' She stands over the hussar until he has, and hands you six coins.
  hero.Money += 6
  move Rival to Here

event Pospisil sees the ticket, once
  at Port
  when Ticket_won and here(Rival) and not Partners and not Rival.IsAsleep
  Pospisil reads your ticket upside down. 'First class,' she says. 'And a servant.' She opens her mouth, shuts it, and picks up her own bag.

action Board with Pospisil as your servant
  at Island
  when Packet_signalled
  needs has(Papers): you have not got the papers
  when Partners
  'Under protest,' says Pospisil, and takes your bag. At the top of the ladder she is seen to be smiling, and says it is the wind.
  learn Sailed_packet
  end packet

action Help the captain strike her tent, once
  at Island
  when Packet_signalled and here(Captain)
  She drove the pegs herself, into granite. The purser takes out his watch.
  learn Pegs_drawn

action Fold the tent, with the writing inside, once
  at Island
  when Pegs_drawn
  There is a naval way of doing it. She lets you finish before she mentions this.
  learn Tent_folded

action Carry the tent down to the water, once
  at Island
  when Tent_folded
  You wade out with it on your head. Behind you the captain is telling the limpets that they may stand down.
  learn Tent_struck

action Board with the captain as your servant
  at Island
  when Packet_signalled
  needs Tent_struck: she will not leave without her tent
  needs has(Papers): you have not got the papers
  when here(Captain)
  'Can she fold shirts?' asks the purser. The captain tells him what is wrong with his rigging.
  learn Captain_stowed
  if Partners
    forget Partners
    learn Rival_jilted
  learn Sailed_packet
  end packet

action Board with the stranger for forty coins
  at Island
  when Packet_signalled
  needs has(Papers): you have not got the papers
  He pays in small change, out of a box marked ORPHANS, and goes below at once.
  hero.Money += 40
  learn Stranger_shipped
  if Partners
    forget Partners
    learn Rival_jilted
  learn Sailed_packet
  end packet

ending packet, won: First class
  'Mr Pompilius?' says the purser. 'You have lost weight.' You cross in a feather bed, under another man's name. The king receives the papers, studies them, and gives you a medal meant for somebody else.

  You tell the story often in later life. It grows. One evening, in a tavern, a chair scrapes.

epilogue when Captain_stowed
  The captain has command of the packet by the second day. Nobody remembers agreeing to it.
epilogue when Sailed_packet and not Captain_stowed and at(Captain, Island)
  You mention the marooned captain to the purser, who promises to bring it up at the annual meeting.
epilogue when Stranger_shipped
  The stranger does very well abroad. The orphans have a cold winter.
epilogue when Sailed_packet and not Stranger_shipped and not Hussar_exposed
  The stranger stops humming on Tuesday.
epilogue when Rival_jilted
  There was a yellow coat on the rock for as long as there was a rock. She did not wave. {if Day <= 3}The pension is yours, both halves. Every quarter you post her one, and it comes back marked NOT KNOWN, in her writing.{else}Nobody gets the pension, which was abolished on Saturday; so you did it for nothing.{end}
epilogue when Hussar_exposed
  The hussar goes into flour, where nothing is ever red. In the port, people look at whom they like.
epilogue when Hussar_spared or Boaster_shamed
  The hussar fights a dozen more duels. You get a cutting after each, and try not to count the widows.
epilogue when Boaster_shamed
  Pompilius lives to ninety. Children follow him about, growling.
epilogue when Boaster_cured
  Pompilius, now that people believe him, has nothing to say.

# Seconds

about anything
  seconds: You send word, and {the self} comes to hold your coat.
about Wizard
  seconds: The wizard comes down the chimney, a minute before you send for him. 'I am not to turn anyone into anything? What a dull code.'
about Burglar
  seconds: The burglar turns out to be here already, behind the settle. He presents the hussar with your card, and with the hussar's watch.
about Innkeeper
  seconds: You send word, and the innkeeper comes by the fish cart, runs a finger along the rival counter, and is ready to see blood.
about Troll
  seconds: The troll comes under a wet sail, for the light, and gets his head in at the door. 'Second,' he says. 'Never been so high up.'
about Tavern_keeper
  seconds: The tavern keeper takes off his apron. He will time the affair, and has the watches for it.
about Peasant
  seconds: You send word, and the peasant comes with a spade. 'Whichever way it goes,' he explains.
about Fiddler
  seconds: You send word, and the fiddler comes with two tunes ready, one of them slow.
about Lumberjack
  seconds: The lumberjack comes in sideways, looks the hussar up and down, and tells you quietly which way he would fall.
about Wife
  seconds: The merchant's wife arrives in her best hat. 'Hello, Ferdinand,' she says, and the hussar's moustache loses a point.
about Granny
  seconds: Granny arrives on a handcart. 'Feet!' she says, and the best blade on the coast goes out and wipes them.
about Drunkard
  seconds: The drunkard comes at once, on hearing where. He offers to take on whichever of the two hussars you don't want.
about Shepherd
  seconds: The shepherd comes down from the hill, counts those present, and moves to block the gate.
about Bandit
  seconds: The bandit strolls in from the forest. Half the room puts up its hands from habit.
about Brother
  seconds: Little Jurek comes running. He has never been asked to be anything but an accomplice.
about Old_pirate
  seconds: The old pirate stumps in, and asks if it is the kind with rules. He says he will pick them up.
about Jailer
  seconds: The jailer comes, with his stool. It is his first outing in years, and he locks the door behind him.
about Governor
  seconds: The governor arrives in his sash, declares duelling illegal, and declares this one open.
about Widow
  seconds: The widow is there before the message has left. She is in black already, so it is no trouble.
about Guard
  seconds: The guard comes with his helmet under his arm. 'Outside my jurisdiction,' he says. 'I can hit anyone.'
about Mate
  seconds: The mate rolls up her sleeves, and an anchor and two mermaids come into view.
about Fishwife
  seconds: The fishwife comes as she is, and inspects the sabre. 'I wouldn't do a sprat with that.'
about Rival
  seconds: Pospisil has the duelling code by heart. She has found two faults in the hussar's glove before she has sat down.
