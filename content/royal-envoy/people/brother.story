person Brother, he, human, crooked, Might 100, jailed: Little Jurek
  The bandit's baby brother. He could walk through a wall, but he has been told not to.
  brief:
    if self.IsJailed: filling most of the cell
    else: being careful of things
  leaves: Little Jurek lumbers off towards
  talk:
    if self.IsJailed: 'I only leaned on the toll house,' he says. '{if Brother_asked}Tell Hanka I'm wearing the vest.{else}Have you seen my sister? She works in the forest.{end}'
    elif Tolls_returned: 'I'm to hold the hives,' he says. 'They can't get through my skin.'
    else: 'It's big out,' he says. 'It nearly fits.'
  fond: 'You're my friend,' he says. It is like being told so by a hill.
  cold: 'I'm not cross,' he says. 'I'm not allowed.'
  sore: Little Jurek shuts his eyes so that you will not be there.
  spite: Word comes from Little Jurek that you are not nice. Those who know his size take it seriously.
  wins: Little Jurek holds you up by the collar until you feel better. Then he forgets, and lets go.
  on_theft: 'You have to say "stand and deliver",' he says. 'It's manners.'
  on_assault: 'I count to ten,' he says. 'By then they've generally gone.'
  on_jailbreak: 'Does it count as being let?' he asks.
  on_drubbing: 'Did it hurt?' he asks. 'I've often wondered.'
  on_poisoning: 'But they'd think it was dinner,' he says, and his chin goes.
  on_unsealing: 'It wasn't your name on it,' he says. 'Even I can see that.'
  on_stoning: 'He was the only one my size,' he says.
  on_killing: 'It was littler than you,' he says. He has stopped smiling.
  on_cheating: 'But it wasn't so,' he says, and goes on thinking about it.
  on_kindness: He goes to pat you, and remembers in time.
  on_feat: 'And you so little,' he says.

# Follows his rescuer until the band has paid, then goes home, and comes when whistled for.
routine Brother
  when self.IsJailed, wait
  when Whistle_blown and not Broke_out and not Confessed, do Pull out the window
  when Whistle_blown and not Broke_out and not Confessed, toward Village
  when not Band_paid, toward hero
  when Band_paid, toward Hideout

talk Brother when not Band_betrayed, free
  * Ask Little Jurek about his father
    when Brother_visited and not Broke_out and not Confessed
    'He had that cell before me, only he used to let himself out. He said the lock wants something that {Picklock@riddle}. That's half. The old pirate's got the other half.'
    learn Fathers_saying
    learn Lock_clue
  * Ask Little Jurek what he wants to be
    when not Band_settled
    'A beekeeper. You take their gold, but you leave them some, and nobody cries. Hanka would be good at it, if somebody told her.'
