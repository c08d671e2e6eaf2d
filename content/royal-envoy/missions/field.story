mission field: The whole crop
  tier opening
  done when Share_paid or Cactus_taken or Soup_given
  failed when Share_kept or Turnip_lost
  lead:
    if Turnip_sold: Settle with the peasant.
    elif Turnip_pulled: Decide who gets the turnip.
    else: Get the turnip out of the ground.
  hint:
    if Turnip_sold: The peasant is at the inn, or else his field. If you are short of his 12 coins, the inn has mugs to wash.
    elif Turnip_pulled: The market is beyond the village. The merchant pays; the widow only thanks.
    elif Granny_called: Granny's sign fits two of the animals, and so does the almanac's. The peasant knows their histories.
    elif Turnip_tried: Granny lives in the hut by the field.
    else: Offer the peasant a hand in the field, and have a pull.
  hint:
    if Granny_called and not Turnip_pulled: Coax {the Little_one}, now {where(Little_one)@at}, to the field, and pull. A beetroot from the field will do for bait.

# It is always the last little one that does it. Granny's sign and the almanac's each fit two of the three.
var Little_one = one of Gander, Goat, Hen
# Each wrong pull bruises it. The loss comes out of the hero's share.
var Turnip_price = 20

action Read the notice on the signpost, once, free
  at Road
  when here(Signpost) and not Field_job and not Peasant.IsForestalled
  'HANDS WANTED to pull turnips. Apply field. Pay afterwards, probably.' Somebody has crossed out the last letter of 'turnips'.
  learn Field_notice: A peasant wants hands at the field.

talk Peasant when not Peasant.IsForestalled
  * Offer the peasant a hand
    'I sowed four hundred,' he says, 'and that one ate the rest.' He nods at the hill. 'The merchant would give twenty for it. Twelve to me, eight to you, and then there's a dance.'
    * 'You have my word on it.'
      'I've had words before,' he says, but he shakes your hand. 'It's a ship you want? Our fiddler plays for the pirates that have it. No harvest, no fiddler.'
      Peasant.Regard += 1
      Peasant.Credit = "handshake"
      learn Field_job
    * 'I want a ship, not a dance.'
      'Then you want our fiddler. He plays for the pirates that have it, and he's no use to anyone till the harvest's in.' He seems to like you better for not smiling.
      learn Field_job
    * 'I judge for the Royal Agricultural Show.' (a lie)
      He takes off his hat, and finds two coins in it towards your impartiality. 'If it's a ship your honour wants, our fiddler plays for the pirates. Once the harvest's in.'
      hero.Money += 2
      teach Peasant Root_inspector
      learn Field_job
  * Pull the turnip
    when Field_job and here(Turnip)
    You pull the turnip and the peasant pulls you. Somewhere far below, the turnip tightens its grip. 'Wants Granny,' he says. 'She's in the hut.'
    learn Turnip_tried: The turnip wants Granny, from the hut.

fact Field_job: Twelve coins to the peasant, eight to you, and then the fiddler may help.

fact Root_inspector, fib, Exposer Lawyer
  exposed: The peasant asks the lawyer whether a rosette is taxable. The lawyer says that there has been no Show since the marrow riots.

talk Granny when Turnip_tried and not Turnip_pulled and not Peasant.IsForestalled
  * Ask Granny to come and pull
    at Peasants_hut
    She takes you out to the field by the ear. 'It's the last little one that does it, and this year my knee says {Little_one@byname}. For the rest, see the almanac: it's in the scarecrow. My grandson knows the animals. They'll follow food. Guess wrong and you'll bruise it.'
    move Granny to Field
    move hero to Field
    learn Granny_called: Granny's knee says {Little_one@byname}.

action Read the almanac in the scarecrow, once
  at Field
  when Granny_called and not Turnip_pulled
  You find October in his left leg. 'Roots stubborn. Avoid relatives. Help comes from {Little_one@omen}.'
  learn Almanac_read: The almanac: 'Help comes from {Little_one@omen}.'

talk Granny when Granny_called and not Turnip_pulled, free
  + Ask Granny again who goes on the end
    'I said {Little_one@byname}. {if Almanac_read}And the almanac says {Little_one@omen}. There's only one that's both.{else}That's two of them, so read the scarecrow.{end} I can't pull and think for you.'

talk Peasant when Granny_called and not Turnip_pulled, free
  + Ask the peasant about the animals hereabouts
    'My gander was bound over for biting the guard, the week we ate his wife. The goat, next door in the pasture, got a night in the cells for eating the hymns at Mass. And the hen's laid in the pulpit every Sunday since the fox had her cockerel.'
    learn Animals_known: Gander: bound over, wife eaten. Goat: jailed, ate hymns at Mass. Hen: lays in the pulpit, lost her cockerel.

about Gander
  byname: one that has known sorrow
  omen: a person known to the police
  no_use: The gander takes the end of the line, looks along it, and chooses the peasant's calf.

about Goat
  byname: one with a record
  omen: a churchgoer
  no_use: The goat takes Granny's apron string, and goes on taking it. When he reaches the knot you all fall over.

about Hen
  byname: one with religion
  omen: the bereaved
  no_use: The hen takes the apron string for a worm, and runs it three times round your ankles. You land on the hoe.

action Pull up a beetroot, routine
  note: Bait, for whoever has eaten the loaf.
  at Field
  when Granny_called and not Turnip_pulled and not has(Bait_beet)
  It comes up at a touch. It is nice to know that they can.
  create Bait_beet

action Pull without a little one
  note: Three are not enough.
  label: Pull the turnip, just the three of you
  at Field
  when Granny_called and here(Peasant) and not Peasant.IsSore and here(Granny) and not Granny.IsSore
  when here(Turnip) and count(hero, person) == 0 and not Three_tried
  You pull, the peasant pulls, Granny pulls. The turnip creaks. 'I said {Little_one@byname},' says Granny. 'Was I talking to the beetroot?'
  learn Three_tried

action Pull with the wrong little one
  label: Pull the turnip, with {the Helper} on the end
  at Field
  with follower Helper held
  when Granny_called and here(Peasant) and not Peasant.IsSore and here(Granny) and not Granny.IsSore
  when here(Turnip) and Helper != Little_one
  needs Almanac_read: Granny will not pull until you have read the almanac
  {Helper@no_use} 'My knee *and* the almanac,' says Granny. {if Turnip_price > 12}'That bruise is four coins off your share.'{else}'There's none of your share left to bruise.'{end}
  Turnip_price = max(12, Turnip_price - 4)
  hero.HP = max(1, hero.HP - 15)
  move Helper to Here

action Pull all together
  note: The last little one does it.
  label: Pull the turnip, with {the Helper} on the end
  at Field
  with follower Helper held
  when Granny_called and here(Peasant) and not Peasant.IsSore and here(Granny) and not Granny.IsSore
  when here(Turnip) and Helper == Little_one
  needs Almanac_read: Granny will not pull until you have read the almanac
  You pull the turnip, the peasant pulls you, Granny pulls the peasant, and {the Helper} gives one small tug. There is a sound like a cork leaving the world.

  It starts downhill with you attached, and stops in the village. 'Sell it!' cries the peasant, far behind. 'I'll be at the inn, fearing the worst!'
  move Turnip to hero
  move Helper to Here
  move hero to Village
  learn Turnip_pulled
  learn Turnip_raised: The turnip is up; the peasant will wait at the inn.

# Who gets it

event The widow sees the turnip
  by Widow
  when here(hero) and has(hero, Turnip) and not Widow.IsAsleep and not Widow.IsSore and not Soup_asked
  The widow paces out the turnip. 'That is soup for the whole parish until Lent,' she says, 'and there are five houses here with nothing in the pot. The merchant will only send it to town.'
  learn Soup_asked: The widow wants the turnip for five hungry houses.

talk Widow when has(Turnip) and Soup_asked
  + Talk soup with the widow
    'I can't pay,' she says. 'He'll have a thin winter, and blame you. But five houses will eat, and I never forget anything.'
    + 'Take it for the parish.'
      when has(Turnip)
      Doors open all down the street, and it goes off on a tide of saucepans. 'That's the harvest in,' says the widow. 'Tell the fiddler at the inn. You can tell the peasant, too.'
      remove Turnip
      Widow.Regard += 2
      Widow.IsOwing = true
      create Kindness(Gist "gift of the parish soup") in Here
      learn Soup_given: You gave the turnip to the parish.
      learn Harvest_in
    + 'It is not mine to give.'
      'No,' she agrees. 'It never is anybody's.'
      learn Hunger_heard

action Sell the turnip
  label: Sell the turnip for {Turnip_price} coins
  when has(Turnip) and here(Merchant) and not Merchant.IsSore and not Merchant.IsAsleep
  The merchant walks round it, which takes a while, and pays. He is thinking of letting the upper part.{if Soup_asked} So much for the widow's soup.{end}
  remove Turnip
  hero.Money += Turnip_price
  if Soup_asked
    Widow.Regard -= 1
    Widow.Grudge = "selling of the soup"
  learn Turnip_sold: You sold the turnip, and owe the peasant 12 coins.

talk Shady_merchant when has(Turnip)
  + Show the shady merchant the turnip
    'Money is vulgar,' he says, and lifts a cloth. 'A cactus. Priceless. The only one north of the sun, and horses adore it. I'll add five coins that your peasant need never hear of.'
    + Swap the turnip for the cactus
      when has(Turnip)
      You are holding it before you can find a way to. It was not your turnip. Still, the harvest is in, and the fiddler at the inn will be expected to play.
      remove Turnip
      create Cactus
      hero.Money += 5
      create Cheating(Gist "swapping of the peasant's crop") in Here
      learn Cactus_taken: You swapped the turnip for a cactus.
      learn Harvest_in
    + Keep the turnip
      He lowers the cloth, carefully.

action Ride the brewer's dray to the inn, once
  at Market
  when (Turnip_sold or Cactus_taken) and not Bow_bald and not Share_kept
  The drayman has heard about the turnip, and wants it from somebody who was there. You have got as far as Granny when he pulls up at the inn.
  move hero to Inn

talk Peasant when Turnip_sold and not Share_paid and not Share_kept
  + Settle up with the peasant
    'Go on,' he says. 'You were robbed. Then there's no dance, and the fiddler will do nothing for you, ever. I've been ready for it all day.'
    + Give the peasant his 12 coins
      needs hero.Money >= 12: you have {hero.Money}, and the inn pays for washing mugs
      He counts it three times, looking for the trick. 'Well,' he says at last, shaken. 'There'll have to be a dance. Somebody had better tell the fiddler.'
      hero.Money -= 12
      Peasant.Regard += 2
      Peasant.IsOwing = true
      learn Share_paid: You paid the peasant his share.
      learn Harvest_in
    + 'I was robbed. Six men, with a dog.' (a lie)
      'Ah,' he says, almost comforted, and asks if they hurt you. You keep very still, so as not to jingle.
      teach Peasant Turnip_robbery
      hero.ByFiddle = 0
      learn Share_kept: You kept the peasant's share, so the fiddler will not help.
    + 'Not just yet.'
      'No,' he says. 'Draw it out.'

fact Turnip_robbery, fib, Exposer Widow
  exposed: The peasant tells the widow about the six men and the dog. She tells him what the courier was paid, in which coins, and which pocket they are in.

event The peasant hears of the soup
  by Peasant
  when here(hero) and Soup_given and not Soup_owned
  The peasant has smelt the soup. 'A year's work,' he says, 'and they tell me I can have a bowl.'
  Peasant.Regard -= 3
  Peasant.Grudge = "charity with his turnip"
  learn Soup_owned

event The peasant sees what it fetched
  by Peasant
  when here(hero) and Cactus_taken and not Cactus_owned
  The peasant has heard about the cactus. 'Can it be boiled?' he asks. You say you think not.
  Peasant.Regard -= 4
  Peasant.Grudge = "cactus"
  learn Cactus_owned

talk Peasant when Soup_owned or Cactus_owned
  * Pay the peasant 12 coins of your own
    needs hero.Money >= 12: you have {hero.Money}
    'That's your own money,' he says, and looks round for somewhere to sit. He had his whole winter planned.
    hero.Money -= 12
    Peasant.Regard += 5
    Peasant.Grudge = ""
    Peasant.Credit = "making good"
    learn Share_made_good: You made up the peasant's share from your own pocket.

talk Widow when Soup_asked and Harvest_in, free
  * Ask the widow how the village is eating
    if Soup_given: 'The Novak children have had thirds. The smallest has been named after you, at the age of six.'
    else: 'Nettles,' she says. 'They are very good for the blood. I tell the children whom to thank.'
    learn Hunger_heard

# What is in it

fact Harvest_in for fiddler: The harvest is in, and the fiddler is wanted at the inn.

thing Turnip: the turnip
  The peasant's entire crop. It has its own weather.

thing Bait_beet, food, Food 2: small beetroot
  It grew up in the shade.

thing Cactus, portable: the priceless cactus
  Priceless, for want of offers. Anything with an itch would love it.

epilogue when Share_paid or Share_made_good
  The peasant sows four hundred turnips, and gets four hundred small ones. He knew it could not last.

epilogue when Soup_given
  Nobody in the village goes hungry that winter, and nobody can look at a turnip again.

epilogue when Hunger_heard and Turnip_sold
  The five houses that the widow wanted soup for winter on nettles. The turnip is exhibited in town, and goes soft.

epilogue when (Cactus_taken or Share_kept or Soup_given) and not Share_made_good
  The peasant has a thin winter. It is some comfort to him to have been right about you.
