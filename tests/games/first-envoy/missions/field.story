mission field: The whole crop
  tier opening
  done when Share_paid or Cactus_taken
  failed when Share_kept
  lead:
    if Turnip_sold: Take the peasant his 12 coins. If you have spent them, there are mugs to wash at the inn.
    elif Turnip_pulled: Sell the turnip at the market. The shady merchant may make an offer too.
    elif Granny_called: Pull the turnip when both Granny and the gander are in the field. He comes out of the barn every so often.
    elif Turnip_tried: Fetch Granny from the peasant's hut.
    elif Field_job: Have a pull at the turnip.
    else: Apply at the field.

action Read the notice on the signpost, once
  at Road
  when here(Signpost) and not Field_job
  'HANDS WANTED to pull turnips. Apply field. Pay afterwards, probably.' Somebody has crossed out the last letter of 'turnips'.
  learn Field_notice: A peasant wants hands to pull his turnips.

action Offer the peasant a hand, once
  replaces Talk
  at Field
  when Person == Peasant
  'I sowed four hundred,' he says, 'and that one ate the rest.' He nods at the hill. 'Get it up, sell it to the merchant, the proper one, and bring me twelve of the twenty. I can't pay before. I can't really pay after.'
  learn Field_job: Pull the turnip, sell it to the respected merchant, and bring the peasant 12 of the 20 coins.

action Pull at the turnip, once
  note: Two are not enough.
  label: Pull the turnip
  at Field
  when Field_job and here(Peasant) and not Peasant.IsSore and here(Turnip)
  You pull the turnip and the peasant pulls you. Somewhere far below, the turnip tightens its grip. 'Wants Granny,' he says. 'She's in the hut.'
  learn Turnip_tried: Two of you cannot shift it.

action Ask Granny to come and pull, once
  at Peasants_hut
  when Turnip_tried and here(Granny) and not Granny.IsSore
  'I'll be right behind you,' she says, rolling her sleeves. 'But three won't do it. It's always the last little one that does it. Wait till the gander's by: he can't see an apron string without pulling it.'
  learn Granny_called: Granny will pull too, but it needs the gander on the end.

action Pull without the gander
  note: Three are not enough.
  label: Pull the turnip
  at Field
  when Granny_called and here(Peasant) and not Peasant.IsSore and here(Granny) and not Granny.IsSore
  when here(Turnip) and not here(Gander)
  You pull, the peasant pulls, Granny pulls. The turnip creaks. It wants about one gander more.

action Pull all together, once
  note: The last little one does it.
  label: Pull the turnip
  at Field
  when Granny_called and here(Peasant) and not Peasant.IsSore and here(Granny) and not Granny.IsSore
  when here(Gander) and here(Turnip)
  You pull the turnip, the peasant pulls you, Granny pulls the peasant, and the gander sees an apron string. There is a sound like a cork leaving the world. When you have all been dug out, you start rolling it to market.
  move Turnip to hero
  learn Turnip_pulled: The turnip is up. The gander takes the credit.

action Sell the turnip for 20 coins, once
  at Market
  when has(Turnip) and here(Merchant) and Merchant.IsOpen and not Merchant.IsSore
  about Turnip, Merchant
  The merchant walks round it, which takes a while, and pays twenty coins. He is thinking of letting the upper part.
  remove Turnip
  hero.Money += 20
  learn Turnip_sold: You sold the turnip for 20 coins. Twelve are the peasant's.

action Swap the turnip for a priceless cactus, routine
  at Market
  when has(Turnip) and here(Shady_merchant) and not Shady_merchant.IsSore and not Harvest_in
  about Turnip, Shady_merchant
  'The only one north of the sun,' he says, and you are holding it before you can find a way to. It was not your turnip, and it is not a thing one can do quietly: you are wanted. Still, the harvest is in, and the fiddler at the inn will be expected to play.
  remove Turnip
  create Cactus
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  learn Cactus_taken: You swapped the peasant's turnip for a cactus, and became wanted.
  learn Harvest_in for fiddler: The harvest is in, and there should be a dance.

action Give the peasant his 12 coins
  replaces Talk
  at Field
  when Turnip_sold and Person == Peasant and not Share_kept and not Harvest_in and hero.Money >= 12
  He counts it three times, looking for the trick. 'Well,' he says at last, shaken. 'There'll have to be a dance. Tell the fiddler at the inn. And anything of mine you want, ask, and I'll see.'
  hero.Money -= 12
  learn Share_paid: You paid the peasant his share. He owes you a favour.
  learn Harvest_in

action Tell the peasant you were robbed, once, routine
  at Field
  when Turnip_sold and here(Peasant) and not Peasant.IsSore and not Share_paid
  'Ah,' he says, listening to you jingle. He seems almost comforted. There will be no harvest dance this year, and no work for the fiddler.
  learn Share_kept: You kept the peasant's share. There will be no dance.
  hero.ByFiddle = 0

# Who is in it

person Granny, she, human, Might 100: Granny
  The peasant's grandmother, or possibly everyone's. She knows every herb by its first name. Nobody has ever got past the ladle.
  brief:
    if at(Field): spitting on her hands
    else: armed with a ladle
  talk:
    | 'You're thin,' she says. It is a diagnosis and a charge.
    | 'Ninety-four years, and never a day's doctor. That's how.'
  wins:
    if hero.Might > 70: Strength has nothing to do with it. It is all in the wrist, says Granny, wiping the ladle.
    else: You never see the ladle. You hear it for some time.

# Comes out to the field while she is wanted there.
routine Granny
  state busy
    when at(hero, Field) and Granny_called and not Turnip_pulled, toward Field
    when not at(hero, Field) or Turnip_pulled, toward Peasants_hut

person Peasant, he, human, Might 16
  He expects the worst, and resents it when it is late.
  brief:
    if Turnip_pulled: gazing into the hole
    else: leaning on a hoe
  talk:
    if Share_paid: 'An honest courier,' he says. 'It'll be hail next.'
    elif Cactus_taken or Share_kept: He looks at you for a long time. 'That's about what I thought,' he says.
    else: 'It'll rain,' he says. 'Or else it won't, which is worse.'

person Gander, he, beast, fighter, Might 100
  He guards the barn, inspects the field, and pulls anything that dangles. He has never lost a fight.
  brief:
    if at(Barn) and here(Wedge): sitting on the wedge, dangerously
    else: on patrol
  leaves: The gander marches off to
  comes:
    | The gander marches in
    | The gander arrives, neck first,
  talk: The gander says what he will do to you. It is one syllable.
  wins: There is a noise like a burst bolster. When it clears the gander is standing on your chest.

# Guards the barn and inspects the field by turns, but cannot leave Granny's apron strings.
routine Gander
  state barn
    after 4, toward Field, then field
  state field
    when not here(Granny), after 4, toward Barn, then barn

# What is in it

thing Turnip: the turnip
  The peasant's entire crop. It has its own weather.

thing Cactus, portable: the priceless cactus
  Priceless in that nobody has ever offered one. Anything with an itch would love it.
