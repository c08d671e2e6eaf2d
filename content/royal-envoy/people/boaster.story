person Boaster, he, human, principal, Might 4, IsSettled false, proper: Pompilius
  A boasting merchant, in feathers. A ticket for the mail packet is pinned inside his shirt, and his stomach can be heard from the door.
  brief:
    if Boaster_shamed: not telling anybody anything
    elif Duel_won: already exaggerating
    elif self.IsSettled: making passes with the poker
    elif Duel_begged: pale green
    else: a merchant, boasting about a bear
  beaten: He faints at the draught of your fist. The ticket is pinned too deep to find. By tomorrow there will have been six of you.
  talk:
    if Boaster_shamed: 'Nothing has happened to me lately,' he says.
    elif Duel_won: He is already telling it, and you are no longer in it.
    elif self.IsSettled: 'Listen,' he says, and points to his waistcoat. There is nothing to hear.
    elif Duel_begged: 'Is it dawn?' he whispers. 'It feels like dawn.'
    else: '...so I took the bear by the tail,' he says, and looks round for somebody who has not heard.
  fond: 'When I tell this,' he says, 'you shall hold my horse.'
  cold: He begins a story, sees who it is, and lets the bear go.
  sore: 'I have killed men for less,' says Pompilius, from under the table.
  spite: Pompilius tells the whole quay what you did, and for once has no need to add anything. He goes back to his soup quite shaken.
  on_theft: He claps a hand to his shirt. 'I was robbed by forty once. They apologised.'
  on_assault: 'I should have stopped you,' he says, 'but I am forbidden to use my full strength.'
  on_drubbing: 'The trick is to be elsewhere,' he says. 'I have won dozens that way.'
  on_poisoning: He pushes away his soup, and his stomach cries out after it.
  on_jailbreak: 'I escaped from the Sultan in a pillow,' he says, but his heart is not in it.
  on_cheating: 'Untruths!' he says. 'And such small ones.'
  on_unsealing: 'Did he mention me?' he asks.
  on_stoning: 'I did two trolls once,' he says. 'They are gateposts in Brno.'
  on_killing: 'Mine,' he says reproachfully, 'are all imaginary.'
  on_kindness: 'I am like that myself,' he says, and wipes an eye.
  on_feat: He asks for the details. You can see him trying it on for size.

talk Boaster, free
  * Ask Pompilius about his ticket
    when not Duel_begged
    'Sell it? I would sooner part with my life.' His stomach tolls. 'Or to someone who saved it. A herb doctor, say. Or anyone who knew something about that hussar, who keeps looking at me.'
    learn: Pompilius would value a herb doctor, or the hussar's secret.
  * Ask Pompilius about the bear
    when not Duel_won and not has(Recantation)
    'Tall as a church door, at midnight, and I with only an umbrella. You believe me?'
    * 'It is a fine story.'
      when not Duel_won and not has(Recantation)
      'It is, isn't it?' he says, gratefully. 'It took years.'
      Boaster.Regard += 1
      Boaster.Credit = "listening"
    * 'No.'
      when not Duel_won and not has(Recantation)
      'Nobody does,' he says. 'But I really was fencing champion of Olomouc, and they don't believe that either.'
      Boaster.Regard -= 1
      Boaster.Grudge = "doubts"
    * 'I was there. I saw it all.' (a lie)
      when not Duel_won and not has(Recantation)
      He stares at you in terror, and then gives you three coins to go on having been there.
      hero.Money += 3
      teach Boaster Saw_the_bear
  * Ask Pompilius why he never sails
    when Duel_begged and not Duel_won
    'I have had the ticket six years. But over there, nobody would know who I was.' He thinks. 'Nor here, if I stopped telling them.'

fact Saw_the_bear, fib, Exposer Fishwife
  exposed: Pompilius tells the fishwife that he has a witness to the bear. She tells him how long the witness has been in the district.
