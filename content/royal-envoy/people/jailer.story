person Jailer, he, human, Might 40, IsJailed false
  A man of regular habits: he watches, he naps, he goes upstairs for soup, and he begins again. He is as hard as his own doorstep, even asleep.
  brief:
    if self.IsAsleep and Key_lifted: asleep with a spoon on his belt
    elif self.IsAsleep: asleep with his key dangling
    elif at(Town_hall): at his soup
    else: awake for the moment
  beaten: The jailer goes down on top of his keys, and nothing will shift him off them. You are wanted, and conveniently placed.
  wins: Awake or asleep, the jailer has a way with a bunch of keys.
  talk:
    if self.IsAsleep: 'Mind the step,' he murmurs, and sleeps on.
    else: 'Thirty years I've been in here,' he says. 'The most any of them got was twelve.'

# Watches, naps, goes upstairs for soup, and comes back.
routine Jailer
  state watching
    after 4, do Nod off, then napping
  state napping
    after 3, do Wake for soup, then hungry
  state hungry
    toward Town_hall, then eating
  state eating
    after 3, toward Prison, then watching

rule Nod off
  note: The jailer's nap.
  by Jailer
  at Prison
  when not Jailer.IsAsleep
  if Brother_visited and not Key_lifted and not Brother_out: The jailer's chin sinks on to his chest. His key swings gently.
  else: The jailer's chin sinks on to his chest.
  Jailer.IsAsleep = true

rule Wake for soup
  note: The nap is over.
  by Jailer
  at Prison
  when Jailer.IsAsleep
  The jailer wakes and sniffs. 'Soup,' he says.
  Jailer.IsAsleep = false
