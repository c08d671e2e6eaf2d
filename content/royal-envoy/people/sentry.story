person Sentry, he, human, crooked, principal, Might 100: the pirate guard
  He is exactly as wide as the gangplank, which is how he got the post. Nobody gets past him by force.
  brief:
    if Welcome_aboard: standing aside
    else: blocking the gangplank
  wins:
    if hero.Might > 70: You hit him with the strength of a dragon. 'Mother used to give us that stuff on bread,' he says, and shows you.
    else: You hit the pirate guard. After a while he notices, and hits you.
  talk:
    if Black_wizard_beaten: 'I was only ever the door,' he says. 'I'll be anybody's door.'
    elif Word_lost: 'I know your face,' he says. 'It's the only thing I've ever learned.'
    elif Welcome_aboard: 'Wipe your feet,' he says. 'We've only just stolen it.'
    else: 'Word,' he says. 'Or a compass. Or go away. Most people pick the last one.'
