mission fiddler: The bald bow
  tier middle
  done when Bow_strung
  failed when Hair_sold
  lead:
    if Hair_got: Take it to the fiddler at the inn. The shady merchant would pay for it, but there is no more.
    elif Cactus_planted: Step outside the barn, then go back and look at the cactus.
    elif Mare_trick: Tell the mare in the barn your troubles.
    elif Bow_bald and Share_paid: She is the peasant's mare, and the peasant owes you a favour.
    elif Bow_bald: The peasant will not help you now. The mare in the barn has an itch; what did you get for that turnip?
    else: Tell the fiddler at the inn.

action Ask the fiddler to play, once
  replaces Talk
  at Inn
  when Harvest_in and Person == Fiddler
  He shows you his bow. It has one hair, combed across. 'The goat,' he says. 'There's only one tail in the district, on the peasant's mare, and she has killed a man for looking. Manage it and you have a friend. I play for the pirates, you know. One hears things.'
  learn Bow_bald: The fiddler needs hair from the mare in the barn. Pulling it could kill you.

action Ask the peasant about his mare, once
  replaces Talk
  at Field
  when Bow_bald and Share_paid and Person == Peasant
  'Tell her bad news,' he says. 'I do, every night. Price of oats, state of the roof. She goes all soft and droops, and you can do what you like.'
  learn Mare_trick: The mare is soothed by bad news.

action Tell the mare your troubles
  at Barn
  when Mare_trick and here(Mare) and not Hair_got
  You begin with your pay. By the time you reach the pension her head is on your shoulder, and you comb out a fine hank of tail. You both feel better.
  create Horsehair
  learn Hair_got: You have horsehair for the bow.

action Wedge the cactus in the mare's stall, once
  at Barn
  when has(Cactus) and Bow_bald and here(Mare)
  The mare looks at the cactus with longing, and then at you. A lady does not scratch in company.
  remove Cactus
  create Planted_cactus in Barn
  learn Cactus_planted: The mare will not use the cactus while you watch.

action Pick the hair off the cactus
  at Barn
  when here(Planted_cactus) and has(Planted_cactus, Horsehair) and not Hair_got
  The priceless cactus is worn as smooth as a cucumber, and wears a long grey wig. You take the wig. The mare eats the rest.
  move Horsehair to hero
  remove Planted_cactus
  learn Hair_got

action Pull some hairs from the mare's tail, routine
  at Barn
  when Bow_bald and here(Mare) and not Hair_got
  You take hold. There is now another hole in the wall, and it is your shape.
  hero.HP = max(hero.HP - 70, min(1, hero.HP - 25))
  hero.Fate = "mare"

action Sell the horsehair for 18 coins, once, routine
  at Market
  when has(Horsehair) and here(Shady_merchant) and not Shady_merchant.IsSore
  about Horsehair, Shady_merchant
  'The governor's been wanting a fringe,' he says. The mare will not be fooled twice, and the fiddler will hear of it. He remembers that sort of thing too.
  remove Horsehair
  hero.Money += 18
  hero.ByFiddle = 0
  learn Hair_sold: You sold the fiddler's horsehair.

action Give the fiddler the horsehair, once
  replaces Talk
  at Inn
  when has(Horsehair) and Person == Fiddler
  He strings the bow and plays, and the stove itself shifts from foot to foot. 'Now, friend. The pirates' password is in a song, and their deckhand can't hear it without joining in. Meet me at the port tavern. You bring the rum.'
  remove Horsehair
  learn Bow_strung: The fiddler has a new bow, and you have a friend.
  learn Word_by_fiddle for password: The fiddler can get the pirates' password out of their deckhand.

# Who is in it

person Fiddler, he, human, Might 6
  Thin as his own E string. He has played for everyone, pirates included, and forgets nobody.
  brief:
    if Bow_strung: tuning
    else: nursing a bald bow
  beaten: The fiddler goes down protecting the fiddle. Nobody is impressed, and you are wanted.
  talk:
    if Bow_strung: 'Friend!' he says, and plays it as well.
    elif Hair_sold: 'I hear the governor has a fringe,' he says, and draws his one hair across the strings.
    elif Bow_bald: 'The peasant's mare,' he says. 'From the back, but not from behind, if you follow me.'
    elif Share_kept: 'No dance this year,' he says, and looks at you as if he could hear you jingle.
    elif Turnip_pulled: 'I hear it's up,' he says. 'But there's no dance till it's sold and settled for.'
    else: 'No harvest, no dance. No dance, no fiddler,' he says. 'Talk to me when that peasant has got his turnips up.'

# Goes to the tavern once he has a bow.
routine Fiddler
  state silent
    when Bow_strung, toward Tavern

person Mare, she, nimble
  A grey mare with an itchy rump, and a row of hoof-shaped holes in the wall behind her.
  brief: swishing a splendid tail
  dodges: You look at the holes in the wall, and find that you were only stretching.
  talk: The mare shifts her weight off one back leg, in case you were thinking of anything.

# Scratches herself on a cactus when nobody is looking.
routine Mare
  state itching
    when Cactus_planted and not Hair_got, do Scratch

rule Scratch
  note: The mare leaves her hair on the cactus.
  by Mare
  at Barn
  when here(Planted_cactus) and not here(hero) and not has(Planted_cactus, Horsehair)
  heard: From the barn comes a long rasping, and a groan of pure joy.
  create Horsehair in Planted_cactus

# What is in it

thing Horsehair, portable: some horsehair
  Enough for one bow, or one small wig.

thing Planted_cactus: the cactus
  At exactly the height of a mare's itch.
  brief: wedged in the stall
