# The guard's poem: his favour or the fishwife's, and lifts on the fish cart.

var Pride = one of Her_knife, Her_voice, Her_rowing

kind charm is fact

fact Her_knife, charm
  word: her knife
  clue: 'Half my life it took, to get this in my arms. Does anyone write that down?'
  slip: how she handled an oar
fact Her_voice, charm
  word: her voice
  clue: 'There's a thing I do at my stall that draws a crowd. Does anyone write that down?'
  slip: how she took out a backbone
fact Her_rowing, charm
  word: her rowing
  clue: 'There's a thing of mine gets to the island against a gale. Does anyone write that down?'
  slip: how far off he could hear her

about Fishwife
  holds Her_knife, Her_voice, Her_rowing

thing Poem, written: the guard's poem
  It is on a charge sheet.
  words: 'On or about the evening, I observed / A female, lily-like, of slender frame. / Proceeding in a state I'd not deserved, / I failed to take her address or her name.'

talk Guard, free
  * Ask the guard what he keeps crossing out
    He goes the colour of a ham. It is a poem, for the fishwife. He has spoken to her once in seven years, to admire {Pride@slip}, and she said that any fool could. 'You're a courier. Bring me back what she says.'
    create Poem
    learn Poem_given: The guard has a poem for the fishwife; it was no use admiring {Pride@slip}.

talk Fishwife when has(Poem) and not Poem_settled
  * Take the fishwife aside and read her the poem
    'Lily-like? Slender? Tell him I've had better verse off a haddock, and to stop staring. Tell him straight, and I'll owe you.' She sniffs. {Pride@clue}
    learn Poem_refused: The fishwife, on the poem: {Pride@clue}
  + Mend the poem to praise {Charm@word}
    with charm Charm in Fishwife
    when Poem_refused
    if Charm == Pride
      You take out the lily and put in {Charm@word}. She has you read it twice. 'He noticed that?' She wraps her best eel in it. 'Give him this. And tell my boy you ride the cart free.'
      remove Poem
      learn Poem_mended: The fishwife liked the mended poem, and sends the guard an eel.
      learn Cart_lifts: You may ride the fish cart between the port and the inn.
    else
      'Anyone can do that,' she says, and corrects your metre with a flounder. She will not hear a third version.
      remove Poem
      hero.HP = max(1, hero.HP - 5)

talk Guard when Poem_refused and not Poem_settled
  + Give the guard the fishwife's eel
    when Poem_mended
    He holds it like a christening. Then he reads the wrapping. 'I don't remember putting that,' he says. 'It's true, though.'
    Guard.Regard += 2
    Guard.Credit = "way with a rhyme"
    Guard.IsOwing = true
    learn Poem_settled
    learn: The guard has his answer, and is in your debt.
  + Tell the guard about the haddock
    when not Poem_mended
    He takes it down, and reads it back to be sure. 'Thank you for your statement,' he says. He will sit facing the stove in future, and the fishwife will have a seat for you on her cart.
    remove all Poem in hero
    Guard.Regard -= 1
    Guard.Grudge = "accuracy"
    Fishwife.Regard += 2
    Fishwife.Credit = "straight talking"
    Fishwife.IsOwing = true
    learn Poem_settled
    learn: The fishwife is in your debt.
    learn Cart_lifts
    learn Guard_refused
  + Tell the guard that she wept (a lie)
    when not Poem_mended
    'Wept!' He gives you five coins out of the box marked JUSTICE. 'Next time I see her, I shall speak.'
    remove all Poem in hero
    hero.Money += 5
    Guard.Regard += 3
    Guard.Credit = "good news"
    Guard.IsOwing = true
    teach Guard She_wept
    learn Poem_settled
    learn: The guard thinks that she wept, and means to speak.
    learn Guard_deceived

fact She_wept, fib, Exposer Fishwife
  exposed: The guard goes up to the fishwife, after seven years, and offers her his handkerchief. She tells him about the haddock.

event The guard takes back his favour, once
  by Guard
  when Guard_deceived and Guard.IsOwing and not knows(Guard, She_wept)
  The guard finds a line in his notebook about a favour, and rules it out.
  Guard.IsOwing = false

action Ride the fish cart to the village, with her answer, once, travel
  at Port
  when Poem_refused and not Poem_settled
  The fishwife's boy has orders that the answer is to arrive fresh. He delivers you to the village well, packed in wet seaweed.
  move hero to Village
  hero.IsCornered = false

action Ride the fish cart to the inn, travel
  at Port
  when Cart_lifts
  You ride through the forest on a heap of eels. At the inn they sign for you along with the rest.
  move hero to Inn
  hero.IsCornered = false
  Inn.Remarks = 1

action Ride the fish cart to the port, travel
  at Inn
  when Cart_lifts
  You rattle down to the sea among the empty barrels, pursued by cats.
  move hero to Port
  hero.IsCornered = false
  Port.Remarks = 1

epilogue when Poem_mended and Poem_settled
  The guard marries the fishwife. He writes to you every year, in some panic, for another verse.
epilogue when Guard_refused
  The guard gives up poetry. Some evenings the fishwife looks at the back of his neck, and is cross.
