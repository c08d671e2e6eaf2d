person Brother, he, human, crooked, Might 100, jailed: Little Jurek
  The bandit's baby brother. He could walk through the wall, but he has been told to stay.
  brief:
    if self.IsJailed: filling most of the cell
    else: blinking at the sky
  leaves: Little Jurek lumbers off towards
  talk:
    if self.IsJailed: 'I only leaned on the toll house,' he says. 'Have you seen my sister? She works in the forest.'
    else: 'You're my friend,' he says. It is like being told so by a hill.
  wins: Little Jurek holds you up by the collar until you feel better. Then he forgets, and lets go.

# Goes home when freed, and comes when whistled for.
routine Brother
  state meek
    when Whistle_blown and not Broke_out and not Confessed, then summoned
    when not self.IsJailed, toward Hideout
  state summoned
    when Broke_out or Confessed, then meek
    do Pull out the window, then meek
    toward Village
