# The jailer's key is in one of three places, and it takes both what Jurek hears and the state of his cuff to tell which.

var Key_place = one of Prison_lantern, Gherkin_jar, Rat_hole
var Key_knower = one of Wife, Burglar, Guard

mission brother: Her little brother
  tier opening
  done when Band_paid
  failed when Band_betrayed
  lead:
    if Brother_out: Settle up with Little Jurek's sister, who will come and find you.
    else: Get Little Jurek out of prison.
  hint:
    if Brother_out: She is waiting at the top of the prison stair, and will follow you from there.
    elif not Brother_visited: The prison is under the town hall, and takes visitors. Ask Jurek himself.
    else: There is the jailer's key, and there is the governor's signature. Either will do.
  hint:
    if Brother_out:
    elif Cuff_clue and Key_heard: Only one place fits both the noise and the cuff. Feel there while the jailer naps or eats.
    elif Cuff_clue: The cuff fits two places. Ask Jurek where the key is hidden.
    else: Try {Brother@keyman}. Or show the governor something with an unbroken royal seal.

fact Brother_asked: The bandit wants Little Jurek out of the town hall cellar.
fact Cuff_clue: The jailer's right cuff is always {Key_place@cuff}.
fact Key_heard: Jurek hears {Key_place@noise}: the lantern, the jar or the hole in the skirting.
fact Knower_named: Ask {Brother@keyman}, about the jailer's cuff.
fact Brother_out: Little Jurek is free. His sister is waiting upstairs.
fact Band_paid: The band has paid, and given you an owl whistle.

talk Bandit when not Brother_out and not Band_betrayed
  * Ask the bandit what is the matter
    'It's my little brother. Six months in the town hall cellar, and he's only a baby.' She blows her nose on her mask. 'Get him out, and you'll find the band pays its debts.'
    learn Brother_asked
    * 'I will see what can be done for him.'
      'And without a knife at you,' she says. She writes it down, and has you initial it.
      learn Jurek_promised
      if Toll_paid
        She gives you your three coins back, and asks for the receipt.
        hero.Money += 3
      Bandit.Regard += 1
      Bandit.Credit = "kind face"
    * 'Two coins down, or he can stay there.'
      She pays. She looks at you as one looks at a colleague, without pleasure.
      hero.Money += 2
      Bandit.Regard -= 1
      Bandit.Grudge = "haggling over a baby"
    * 'You are speaking to the Terror of the Hills.' (a lie)
      'Never! Jurek's got all your ballads.' She presses four coins on you, for expenses. 'Wait till I tell him.'
      hero.Money += 4
      Bandit.Regard += 1
      teach Bandit Terror_of_the_hills

fact Terror_of_the_hills, fib, Exposer Brother
  exposed: 'That's not the Terror of the Hills,' Little Jurek tells his sister. 'The Terror's eighty, and she's my godmother.'

talk Bandit when Brother_asked and not Brother_out and not Band_betrayed, free
  + Ask the bandit how to get her brother out
    'Go and see him. It's the town hall, in the village, and down the stair. The jailer hides his key, and I can't ask where, with my face on every tree. You might try {Brother@keyman}.'
    learn Knower_named

talk Brother when Brother.IsJailed and not hero.IsJailed and not Band_betrayed
  * Ask Little Jurek how he might be got out
    'My sister Hanka says I'm not to break anything, so it has to be the door. The jailer hides his key before his nap. Or the governor could say. He can't read without spectacles, and he's frightened of big red seals.'
    learn Brother_visited: The jailer hides his key; the governor is frightened of red seals.

talk Brother when Brother_visited and Brother.IsJailed and not Band_betrayed, free
  + Ask Little Jurek where the key is hidden
    when not Key_lifted
    'I shut my eyes; I promised. There's the lantern up in the cobwebs, his polished jar on the floor, and the cobwebby hole in the skirting. I just hear {Key_place@noise}. His cuff would tell you more. Ask {Brother@keyman}.'
    learn Knower_named
    learn Key_heard
    learn Key_clue
    + 'A promise is a promise. I will ask.'
      He nods, and a little mortar comes down.
    * 'You peeped, Jurek. Tell me, or I tell him.'
      when not Cuff_clue
      His lip goes. 'Only at his cuff. It comes back {Key_place@cuff}.' He turns to the wall, which takes some time.
      learn Cuff_clue
      learn Jurek_shamed
      Brother.Regard -= 2
      Brother.Grudge = "making him tell"
  * Ask Little Jurek if the governor is easily fooled
    'Till evening. Then his daughter comes and reads him his post, and he finds out what he's signed. You can hear it from here.'
    learn Post_read: The governor's daughter reads him his post each evening.

about Brother
  keyman:
    if Key_knower == Wife: the merchant's wife, who does the prison laundry
    elif Key_knower == Burglar: the quiet man at the inn, who winters in that cell
    else: the guard, who arm-wrestles the jailer on Sundays
about Wife
  cuffs: 'I do his shirts, for charity. Every week the right cuff is {Key_place@cuff}. I have stopped asking men things.'
about Burglar
  cuffs: 'I never discuss another man's key. I only observe that he goes to sleep with his right cuff {Key_place@cuff}.'
about Guard
  cuffs: 'Sound man. Nobody will ever find that key. I arm-wrestle him, you know, and I do wish his cuff wasn't always {Key_place@cuff}.'

talk not sore not asleep speaker Them when Them == Key_knower and (Brother_visited or Knower_named) and not Brother_out and not Band_betrayed, free
  * Ask {the Them} about the jailer's habits
    {Them@cuffs}
    learn Cuff_clue
    learn Key_clue

talk Jailer when Knower_named and not Cuff_clue and not Brother_out and not Band_betrayed and not hero.IsJailed
  + Tip the jailer, and watch his cuff (3 coins)
    needs hero.Money >= 3: you have {hero.Money}
    You count them into his hand as slowly as you can. The cuff is {Key_place@cuff}.
    hero.Money -= 3
    learn Cuff_clue
    learn Key_clue

kind cranny is thing, IsTried false

thing Prison_lantern, cranny in Cell_straw: the lantern
  Four panes of glass, up among the cobwebs. It burns day and night, and has a following.
  noise: a chink of glass
  cuff: hung with cobweb
  empty: The lantern holds a flame, as you now know. You say so aloud.
thing Gherkin_jar, cranny in Cell_straw: the gherkin jar
  Polished glass, on the floor by the stool. The gherkins have been in longer than anybody.
  noise: a chink of glass
  cuff: black from the floor
  empty: Your fist goes into the jar and stays there. It comes out with a noise like a cow leaving a bog.
thing Rat_hole, cranny in Cell_straw: the hole in the skirting
  Down by the floor, with cobwebs for curtains.
  noise: his knees crack as he gets down
  cuff: hung with cobweb
  empty: The hole is occupied by the rat's mother. You scream before she does.

event Notice the jailer's hiding places, once
  at Prison
  when Key_clue and here(Cell_straw)
  when has(Cell_straw, Prison_lantern) and has(Cell_straw, Gherkin_jar) and has(Cell_straw, Rat_hole)
  move Prison_lantern to Here
  move Gherkin_jar to Here
  move Rat_hole to Here

action Feel for the key
  label: Feel for the key in {the Spot}
  at Prison
  with not tried cranny Spot
  when Key_clue and not Key_lifted and not Brother_out and not Band_betrayed and not hero.IsJailed
  needs (here(Jailer) and Jailer.IsAsleep) or not here(Jailer): the jailer is watching
  if Spot == Key_place
    You go into {the Spot} as far as the cuff, and there is the key.{if here(Jailer)} The jailer smiles, and stirs something in his dream.{end}
    create Cell_key
    learn Key_lifted: You have the key of the cell.
  else
    {Spot@empty} The jailer is with you at once, and shows you what a truncheon is for.
    move Jailer to Prison
    Spot.IsTried = true
    Jailer.IsAsleep = false
    Jailer.Regard -= 1
    Jailer.Grudge = "rummaging"
    hero.HP = max(1, hero.HP - 15)

action Unlock the cell
  at Prison
  when has(Cell_key) and not hero.IsJailed and not Brother_out and not Band_betrayed
  needs (here(Jailer) and Jailer.IsAsleep) or not here(Jailer): the jailer is watching; bore him to sleep
  Little Jurek tiptoes out, and plaster falls in the room above. The old pirate stays put: he does not escape with visitors. You lock up, and leave the key where it will be found.
  remove Cell_key
  Brother.IsJailed = false
  learn Brother_out
  learn Cell_unlocked
  create Jailbreak in Here

talk Governor when not hero.IsWanted and not Brother_out and not Band_betrayed
  + Pass your papers off as a pardon
    when Brother_visited and has(Papers) and not Governor_bluffed
    needs not Papers_read: a broken seal frightens nobody
    needs not here(Wife): his daughter is here, and can read
    You hold the seal an inch from his nose. He goes the colour of lard. 'A pardon? For Jurek? Perhaps I should just have it opened and read to me.'
    + 'Do. I shall tell the King you needed to check.' (a lie)
      He reads the outside upside down, finds it in order, and signs a release. The copy goes on the pile for his daughter to read him.
      create Release
      teach Governor Royal_pardon
      learn Governor_bluffed: The governor signed a release, and will know better when his daughter comes.
    + 'It may be for some other Jurek.'
      'There are a great many,' he says gratefully.
  + Sell out the bandits for 15 coins
    when Brother_asked
    He has the money out already. 'Her name and her tree,' he says. 'The brother will never come out, of course, and nobody in that cell will speak to you again.'
    + 'Hanka. The thin one, on the left.'
      when not here(Brother)
      The governor pays, and sends the guard a note, which the bandit reads first.
      hero.Money += 15
      hero.ByPrison = 0
      Governor.Regard += 2
      Governor.Credit = "public spirit"
      Bandit.Regard = -5
      Bandit.Grudge = "informing on the band"
      Brother.Regard = -3
      Brother.Grudge = "telling on Hanka"
      learn Band_betrayed: You informed on the band. Little Jurek stays where he is.
    + 'All trees look alike to me.'
      'And to me,' he says, and puts the money away.

fact Royal_pardon, fib, Exposer Wife
  exposed: 'Papa, you have let out Little Jurek,' says the merchant's wife, 'on the strength of an envelope.' The governor asks her to read that part again.

talk Wife when Governor_bluffed and knows(Governor, Royal_pardon)
  * Ask the merchant's wife to skip a page tonight
    needs Wife.Regard >= 1: she does not like you well enough
    'I skip most of them,' she says. 'He thinks the war ended years before it did.'
    forget Governor Royal_pardon
    learn Page_skipped: The governor will not hear about the pardon from his daughter.

action Have Little Jurek released
  at Prison
  when not hero.IsJailed and has(Release) and not Band_betrayed and not Brother_out
  {if not here(Jailer)}You call up the stair, and the jailer throws down the key with soup on it.{elif Jailer.IsAsleep}The jailer spikes the order and opens the door, without waking.{else}The jailer spikes the order and opens the door.{end} Little Jurek comes out of the cell like dough out of a tin.
  remove Release
  Brother.IsJailed = false
  learn Brother_out

event The jailer counts his prisoners, once
  by Jailer
  at Prison
  when Cell_unlocked and not Jailer.IsAsleep and here(hero) and not Jailed_for_life and not Band_paid
  The jailer looks into the cell, and can see the back wall. 'There was a big one,' he says. 'Escape! Help!' It is thirty years since he practised, and it does not carry.

event Come for her brother, once
  by Bandit
  when Brother_out and not Band_settled and at(hero, Prison) and not here(hero) and not at(Town_hall)
  heard: Somebody at the top of the stair blows her nose on a mask. Jurek's sister has come to settle up.
  move Who to Town_hall

talk Bandit when Brother_out and not Band_paid and not hero.IsJailed
  + Collect what the band owes you
    {if Jurek_promised}'You said you'd see, and you saw.' {end}She unknots a stocking with twelve coins in it. 'Tolls. Most of it's what the widow had put by to be buried with, and she'll know it again. Jurek wants me to give it all back and keep bees. I'd not thank you for siding with him.'
    + 'Twelve coins will do nicely.'
      'Spoken like family,' she says, and has you sign for it. The stocking is marked with the widow's initials.
      hero.Money += 12
      Bandit.Regard += 2
      Bandit.Credit = "head for business"
      Widow.Regard -= 3
      Widow.Grudge = "spending of her burial money"
      learn Tolls_taken: You took the widow's burial money.
      learn Band_settled
    + 'Give it back, Hanka. Keep bees.'
      She is silent for some time. 'They'd better be big ones,' she says. It will all go back, with receipts, and she will not thank you.
      Bandit.Regard -= 2
      Bandit.Grudge = "sermon about bees"
      learn Tolls_returned: The bandit is giving the village its money back, and the tolls up.
      learn Band_settled
    + 'Keep it, and owe me.'
      She has never been in debt, and tries it on like a hat. The tolls will go on as before.
      Bandit.Regard = max(1, Bandit.Regard + 1)
      Bandit.Credit = "trust"
      Bandit.IsOwing = true
      learn Band_settled

event Get her burial money back, once
  by Widow
  when Tolls_returned
  Widow.Regard += 2
  Widow.Credit = "getting her burial money back"

event Be promised bees, once
  by Brother
  when Tolls_returned and not Jurek_shamed
  Brother.Regard += 2
  Brother.Credit = "bees"
  Brother.IsOwing = true

event The warrant is out
  by Bandit
  when Band_settled and not Band_paid
  She throws in a whistle. 'For when you're inside. The governor's counted his prisoners, and made out a warrant: life. Mind you, the old pirate down there knows the word for the ship, and he only talks to lifers.'
  create Whistle in hero
  hero.IsWanted = true
  hero.HasWarrant = true
  learn Band_paid
  learn Warrant_out for prison: You are wanted for life, and the old pirate talks only to lifers.

talk Widow, free
  * Ask the widow why she is staring at your purse
    when Tolls_taken
    'I know that clink,' she says. 'That was to bury me. Now I shall have to go on living, and I mean to spend it on you.'
  * Ask the widow if her money came back
    when Tolls_returned
    'In my own stocking, washed. I can be buried whenever I like.' She pats your hand. 'I shan't, while you are so interesting.'

thing Cell_key: the cell key
  Still warm from the jailer.

thing Cell_door, hidden: the cell door

thing Release: the order of release
  Signed by the governor, partly on the paper.

thing Whistle: the owl whistle
  Blow it when you are in for life, and Little Jurek will come.

epilogue when Governor_bluffed and not Page_skipped
  The governor never trusts an envelope again, and has his post opened in the yard, with a pole.

epilogue when Tolls_returned
  Hanka's bees stop travellers in the forest, and are said to give receipts.

epilogue when Tolls_taken
  The widow, unable to afford a funeral, lives to a hundred and nine.

epilogue when Band_betrayed
  Every year on the same day you are robbed of exactly fifteen coins.

epilogue when Jurek_promised and not Brother_out and not Band_betrayed
  Hanka keeps the page on which you promised to see about Jurek. Every New Year she carries it forward.

epilogue when Band_paid and not Tolls_taken and not Tolls_returned
  Hanka keeps her tolls and her brother. Couriers cross the forest free, and are never told why.
