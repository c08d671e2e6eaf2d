person Raven, he, nimble, speaker
  The wizard's burglar alarm.
  brief:
    if Raven_gagged: gagged
    else: watching everything
  dodges: You swing. The raven steps aside into another part of the week, and comes back when you have finished.
  talk:
    if Raven_gagged: 'Mmf,' says the raven, with hatred and enjoyment.
    else: 'Thief,' says the raven. 'Sorry. Practising.'
