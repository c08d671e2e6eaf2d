person Fiddler, he, human, principal, Might 6, IsBooked false, IsPlaying false, HasPlayed false
  Thin as his own E string. He has played for everyone, pirates included, and forgets nobody.
  brief:
    if self.IsPlaying: playing like a house on fire
    elif Bow_strung or self.IsBooked: tuning
    else: nursing a bald bow
  beaten: The fiddler goes down protecting the fiddle.
  talk:
    if self.IsPlaying: 'Can't stop!' he shouts. 'I've forgotten how it ends!'
    elif Dance_denied: 'They had the floor chalked,' he says. 'I only mention it.'
    elif self.IsBooked: 'She has given me a list of approved keys,' he says.
    elif Bow_strung: He plays you one note, and puts the bow away to rest.
    elif Share_kept: 'No dance this year,' he says, and looks at you as if he could hear you jingle.
    elif Harvest_in: He hums a polka, and fingers it on his sleeve.
    elif Turnip_pulled: 'I hear it's up,' he says. 'But there's no dance till it's settled for.'
    else: 'No harvest, no dance. No dance, no fiddler,' he says. 'Talk to me when that peasant has got his turnips up.'
  fond: 'Friend!' he says, and plucks it as well.
  cold: He plucks two notes that do not care for each other.
  sore: The fiddler tunes one string up and up until you go away.
  spite: The fiddler has made a song about you, with your name and business in the chorus. He teaches it to the whole quay, and leaves them singing.
  on_theft: He puts a leg through the strap of his case.
  on_assault: 'Not the hands,' he says, to have it on record.
  on_drubbing: 'I could set that,' he says. 'For bassoon.'
  on_poisoning: 'I do funerals,' he says, 'but I don't like to be found work.'
  on_jailbreak: 'There's always a ballad in that. You get hanged in the last verse.'
  on_cheating: 'I can generally hear a false note,' he says.
  on_unsealing: 'And were the words any good?'
  on_stoning: 'The only true bass in the district,' he says.
  on_killing: He hums four bars of something slow, at you.
  on_kindness: 'That won't make a song,' he says, 'but I'm glad of it.'
  on_feat: He is already trying rhymes for 'courier'. He has got 'furrier'.

# Waits outside the barn, and comes for his hair. With a bow he goes to the tavern, by way of the dance if he is let.
routine Fiddler
  state silent
    when Dance_given, do Strike up the harvest dance, then playing
    when Dance_given, then called
    when Bow_strung, toward Tavern
    when Bow_strung, wait
    when self.IsBooked or Hair_sold, toward Inn
    when Hair_got and not self.IsBooked and not Hair_sold, toward hero
    when Bow_bald and not Hair_got and not self.IsBooked and at(hero, Barn), toward Field
  state called
    do Strike up the harvest dance, then playing
    toward Inn
  state playing
    after 6, do End the harvest dance, then bound
  state bound
    after 4, toward Tavern

talk Fiddler, free
  * about the pirates
    'They pay in rum and requests. Nobody goes up that gangplank without the word, and they're so afraid of forgetting it that they've had it set to music.'
  * about the people he plays for
    when Harvest_in
    'One sees it all from the table. The merchant's wife only ever asks for the one about the woodcutter. The merchant beats time.'
  * about Pospisil
    when Field_job
    'She asked what I charge for a birthday. Then she asked if it was less for one person.'
  * Ask the fiddler to hum something of his own
    when Bow_bald
    It is called 'Autumn', and lasts about as long. He waits, not breathing.
    * 'The middle part was beautiful.'
      'The middle!' he says. 'People have generally gone by then.'
      Fiddler.Regard += 1
      Fiddler.Credit = "ear"
    * 'Stick to polkas.'
      'That is what my mother said,' he says. 'It was her last remark.'
      Fiddler.Regard -= 1
      Fiddler.Grudge = "criticism"
    * 'They play it at court, you know.' (a lie)
      His E string snaps, by itself. He will be asking somebody about the royalties.
      Fiddler.Regard += 2
      teach Fiddler Played_at_court

fact Played_at_court, fib, Exposer Lawyer
  exposed: The fiddler asks the lawyer what the court owes him for 'Autumn'. The lawyer explains that the King is deaf.

talk Fiddler, free
  * Ask the fiddler how he came by the fiddle
    when (Field_job or Harvest_in) and not Bow_strung
    'It was left at the inn against a bill, and so was I. The innkeeper's mother kept us both.' He turns a peg. 'That is why it's always the dance first, with me. She takes it hard when there isn't one, and so does the widow.'
  * Ask the fiddler what the deckhand likes to hear
    when Bow_strung and not Riddle_known
    'A jig, if you've three coins for rum and don't care who hears. Otherwise anything with a cow in it. But then he'll ask you for something, and he's the kind that believes the answer.'
