person Fiddler, he, human, principal, Might 6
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
