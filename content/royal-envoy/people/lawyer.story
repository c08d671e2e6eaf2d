person Lawyer, he, human, Bed Inn, Silence 4, Might 6
  holds Purse(Coins 4)
  A dry little man who knows every signature in the district and has improved several. He charges the milestone for his company.
  brief:
    if self.IsAsleep:
    elif at(Road): sitting on a milestone
    elif at(Inn): making one glass last
  leaves: The lawyer adjourns to
  sleeps: The lawyer lies down on the settle and files himself.
  beaten: The lawyer goes down taking notes. It is the best case of his career.
  sore: 'Without prejudice,' says the lawyer thickly, 'go away.'
  talk:
    if hero.IsWanted: 'I cannot be seen talking to you,' he says, without moving his lips. 'The guard takes fines, and so does the governor. Neither goes into the forest.'
    else:
      | 'I did not say there was a ship you could get on,' he says. 'You will find I was careful not to.'
      | 'Look closely at people,' he says. 'You will find that they have pockets, and chins. I do not advise; I merely itemise.'
      | 'Do not open the papers, lose them, or put them down near the goat.'
  fond: 'I shall not charge for this conversation,' he says, and has to sit for a moment.
  cold: 'Anything you say will be taken down,' he says, 'and improved.'
  spite: The lawyer arrives with a writ against your going anywhere, and reads it aloud, with the schedules.
  on_theft: 'Larceny,' he says, and tucks his card into your hatband.
  on_assault: 'I can act for either party,' he says. 'Or both, at a discount.'
  on_drubbing: 'It is still an assault,' he says, 'even if you were the only one hurt.'
  on_poisoning: 'I shall want my fee in advance,' he says, 'and in a sealed jar.'
  on_jailbreak: 'I could have got you out in a mere six years,' he says, wounded.
  on_cheating: 'Untruth is a profession,' he says. 'It should be left to those who have qualified.'
  on_unsealing: 'Not a crime,' he says. 'Merely the end of a career. What did it say?'
  on_stoning: 'Death by daylight,' he says. 'The difficulty will be in serving the writ.'
  on_killing: 'It will have belonged to somebody,' he says. 'They always turn out to.'
  on_kindness: 'Without a contract?' he says, and shivers.
  on_feat: 'You will want to copyright that,' he says, 'before there is a ballad.'

routine Lawyer
  when Day >= 2 and Daytime == "morning" and knows(Expenses_promised), toward Town_hall
  when Daytime == "morning" or Daytime == "afternoon", toward Road
  when Daytime == "evening" or Daytime == "night", toward Inn

fact Expenses_promised, fib, Exposer Governor
  exposed: The lawyer applies to the governor for five coins advanced to a courier. The governor has never heard of expenses.

talk Lawyer, free
  * Ask the lawyer about the ship
    'Pirates have it. There are ways round them, I am told, but nobody tells them to strangers. Be useful to somebody. There is a notice on that signpost, a glare at the inn, and any amount of groaning in the forest.'
    learn Advised: Nobody tells a stranger the way over the sea. There are people in trouble at the field, the inn and the forest.
  * Ask the lawyer what people are like here
    when Advised
    'Observant. What is done before nobody has not, in law, been done. What is done before the widow has been done by suppertime, at the inn, with gestures. But they remember a kindness too, and at the end you will want people to call on.'
    learn Warned_of_talk: People tell each other what they see, above all at the inn in the evening. Friends will matter at the end.
  * Ask the lawyer about expenses
    when Advised
    He looks at you as one looks at a draught. 'You were issued with ten coins and a loaf.'
    * 'Quite so. It was very handsome.'
      'That loaf has been across twice,' he says, gratified. Few people take it so well.
      Lawyer.Regard += 1
      Lawyer.Credit = "modest needs"
    * 'Two more, or I put the packet in that puddle.'
      He pays, as if giving blood.
      hero.Money += 2
      Lawyer.Regard -= 2
      Lawyer.Grudge = "extortion"
    * 'The governor will repay you five.' (a lie)
      'Will he?' He counts them out. 'I shall call on him tomorrow and remind him.'
      hero.Money += 5
      teach Lawyer Expenses_promised
      learn Advance_taken: You told the lawyer that the governor would repay him. He means to ask, on Friday.
  * Ask the lawyer about Pospisil
    when Rival_met
    'She will get there, unless prevented. Couriers have been robbed in their sleep, or talked about, or even made friends with. I do not advise any of it, least of all the last.'
  * Ask the lawyer about his hours
    when Warned_of_talk
    'The milestone until dusk, and then the inn. The guard joins me here in the afternoons, and I tell him whatever I have seen. It saves walking.'
    learn Lawyers_hours: The lawyer is on the road by day and at the inn from dusk. The guard joins him in the afternoon.
  * Ask the lawyer why he is wincing
    when Herb_lore
    He describes it, on behalf of a client. You prescribe dock leaves, and that the client get off that cold milestone. He pays four coins, and looks at his hand as if it had betrayed him.
    hero.Money += 4
    Lawyer.Regard += 1
    Lawyer.Credit = "dock leaves"
    learn Lawyer_physicked

epilogue when Lawyer_physicked
  The lawyer takes to standing up, and is found to be quite tall.
