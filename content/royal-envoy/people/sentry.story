person Sentry, he, human, crooked, principal, Might 100: the pirate guard
  holds Word_cabbage, Word_onion, Word_egg, Word_walnut, Word_honey
  He is exactly as wide as the gangplank, which is how he got the post. Nobody gets past him by force.
  brief:
    if Welcome_aboard: standing aside
    else: blocking the gangplank
  wins:
    if hero.Might > 70: You hit him with the strength of a dragon. 'Mother used to give us that stuff on bread,' he says, and shows you.
    else: You hit the pirate guard. After a while he notices, and hits you.
  talk:
    if Black_wizard_beaten: 'I was only ever the door,' he says. 'I'll be anybody's door.'
    elif Welcome_aboard: 'Wipe your feet,' he says. 'We've only just stolen it.'
    elif Word_lost: 'I know your face,' he says. 'It's the only thing I've ever learned.'
    else: 'Word,' he says. 'Or a compass. Or go away. Most people pick the last one.'
  fond: 'You can stand behind me,' he says. 'It's out of the wind.'
  cold: He looks over your head, which is no trouble.
  sore: 'Shut,' says the pirate guard.
  spite: The pirate guard turns his head. 'One coming up, master,' he calls, 'and I don't like it.'
  on_theft: 'Are you one of ours?' he asks.
  on_assault: 'Did they fall over?' he asks. 'Mine do.'
  on_drubbing: 'You want to be bigger,' he advises.
  on_poisoning: 'I had some once,' he says. 'It wanted salt.'
  on_jailbreak: 'Some door's going to get the blame,' he says sadly.
  on_cheating: 'What, said it, and it wasn't?' He needs a moment.
  on_unsealing: 'Were there pictures?' he asks.
  on_stoning: 'We had the same auntie,' he says.
  on_killing: His lip trembles. It takes some time to stop.
  on_kindness: 'Somebody gave me a bun once,' he says. 'Was that you as well?'
  on_feat: He claps, once, and the gulls go up.

talk Sentry, free
  * Ask the pirate guard who else knows the word
    when Word_asked and not Riddle_known and not Welcome_aboard
    'Only the deckhand, and he's safe unless there's a fiddle. And the old fellow, but he's a long story. So there's no way you could find out.'
  * Offer the pirate guard a bribe
    when not Welcome_aboard
    'I'd have to put it somewhere,' he says, 'and then I'd be too wide.'
    * 'You are wasted on a plank.'
      when not Welcome_aboard
      'I did want to be a lock gate,' he admits.
      Sentry.Regard += 1
      Sentry.Credit = "interest"
    * 'Move, you wardrobe.'
      when not Welcome_aboard
      He files this away, to be hurt by later.
      Sentry.Regard -= 1
      Sentry.Grudge = "name-calling"
  * Ask the pirate guard what his master is afraid of
    when Welcome_aboard and not Charms_known and not Black_wizard_beaten
    needs Sentry.Regard >= 1: he does not like you enough
    'Nothing. I'm just to stop anyone with a horseshoe, a bishop's hat or a barrel organ.' He frowns. 'Or was it let them by.'
    learn Charms_known
  * Ask the pirate guard about Pospisil
    when not Welcome_aboard and not Beaten_across
    'Is that the one with the trumpet? I hope she doesn't ask me anything. She looks as if I'd tell her.'
