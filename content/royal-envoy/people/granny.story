person Granny, she, human, principal, Might 100: Granny
  The peasant's grandmother, or possibly everyone's. She knows every herb by its first name. There is no getting past the ladle.
  brief:
    if at(Field): spitting on her hands
    else: armed with a ladle
  talk:
    if hero.IsIll: 'You've a better colour,' she says. 'Several.'
    elif Herb_lore: 'Doctor,' she says, with a nod, and tells you to stand up straight.
    else:
      | 'You're thin,' she says. It is a diagnosis and a charge.
      | 'Ninety-four years, and never a day's doctor. That's how.'
  fond: She pinches your cheek. Feeling returns within the hour.
  cold: 'I knew your sort's grandfather,' she says.
  sore: Granny polishes the ladle. It is clear whom for.
  spite: Granny turns up in her outdoor shawl, and tells the quay how you were brought up. Then she goes home, having left something on.
  wins:
    if hero.Might > 70: Strength has nothing to do with it. It is all in the wrist, says Granny, wiping the ladle.
    else: You never see the ladle. You hear it for some time.
  on_theft: 'Hands,' she says, and you have shown her both sides before you can stop yourself.
  on_assault: 'I don't care who started it.'
  on_drubbing: 'Put a dock leaf on it,' she says, 'and stay under the leaf.'
  on_poisoning: 'Out of a bottle,' she says. 'In my day we picked our own.'
  on_jailbreak: 'And I suppose you left the bed unmade.'
  on_cheating: She looks from your mouth to the soap, judging the fit.
  on_unsealing: 'Was it addressed to you? Was it?'
  on_stoning: 'I knew him when he was a pebble,' she says.
  on_killing: 'Then you'll eat it,' she says. 'All of it.'
  on_kindness: 'Somebody brought you up,' she admits.
  on_feat: 'Without a vest,' she says.

# Comes out to the field while she is wanted there.
routine Granny
  state busy
    when Granny_called and not Turnip_pulled, toward Field
    when Turnip_pulled or not Granny_called, toward Peasants_hut

talk Granny, free
  * Let Granny look you over
    She goes round you once, as if buying. 'When did you last have a hot dinner?'
    * 'Not since Easter, Granny.'
      It is the right answer. She boils you an egg for later, and calls you a poor object.
      create Egg
      Granny.Regard += 1
      Granny.Credit = "appetite"
    * 'That is the King's business.'
      'I've smacked a king,' she says, and you believe that you have got off lightly.
      Granny.Regard -= 1
      Granny.Grudge = "lip"
    * 'The innkeeper turned me away hungry.' (a lie)
      'Did she,' says Granny, and gives you the sausage that she was keeping for her own funeral. She will have her grandson take it up at the inn.
      create Sausage(IsOffered false)
      teach Peasant Turned_away
  * Ask Granny about the drunkard
    when Recipe_heard and not Breath_caught
    'Best bearer the undertaker had. He stepped in for one glass, to steady himself for the old king, and they went without him. Leave him a drop. It's all that's holding the lid on.'
  * Ask Granny about Pospisil
    'The yellow one? I knew her mother. Sends home every coin, and dines off the smell of other people's soup. She'd die before she asked, so somebody might offer.'
  * Show Granny the elixir
    when has(Potion)
    'Drink it here, where I can see your tongue. There's a walk in it afterwards, and you'll feel every step. Have something to eat in your pack, and three coins for the cart home.'

fact Turned_away, fib, Exposer Innkeeper
  exposed: The innkeeper is asked why she turns couriers away hungry. She has never turned away anything with a purse.
