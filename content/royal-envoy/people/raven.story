person Raven, he, nimble, speaker
  The wizard's burglar alarm.
  brief:
    if Raven_gagged: gagged
    else: watching everything
  dodges: You swing. The raven steps aside into another part of the week, and comes back when you have finished.
  talk:
    if Raven_gagged: 'Mmf,' says the raven, with hatred and enjoyment.
    else: 'Thief,' says the raven. 'Sorry. Practising.'
  on_theft: He clears his throat, and runs up a scale.
  on_assault: He asks to be told if there are any eyes going.
  on_cheating: 'Had an uncle taken in like that,' he mutters.
  on_kindness: He makes the noise that goes before a pellet.
  on_feat: He had been counting on your remains.
  spite: The raven lands on a bollard and screams 'THIEF!' until everybody has looked.

talk Raven when not Raven_gagged, free
  * Ask the raven about his terms of employment
    'I scream for the staff. For anything else I only tell. Screaming is extra.'
  * Ask the raven about the dragon
    when exists(Dragon)
    'Two warnings, then lunch. He is frightened of something, mind. Ask the old man, once he has told you what he wants.'
  * Ask the raven what the wizard keeps losing
    when Egg_given and not Staff_got
    'Ask him why he squints. He would sign anything, in that state.'
