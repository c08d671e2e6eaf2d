mission prison: In for life
  tier middle
  done when Broke_out
  failed when Confessed
  lead:
    if Whistle_blown: Wait, and keep away from the window.
    elif Escape_planned: There is the soup, and the jailer's habits. Or there are your friends outside.
    elif Jailed_for_life: Ask the old pirate about escaping.
    else: Let the guard arrest you, or give yourself up at the town hall.

action Give yourself up
  at Town_hall
  when hero.HasWarrant and here(Governor) and not Jailed_for_life
  'Have you an appointment?' says the governor. He fits you in, for life.
  move hero to Prison
  hero.IsWanted = false
  hero.Fine = 4
  hero.HasWarrant = false
  hero.IsCornered = false
  hero.IsJailed = true
  learn Jailed_for_life: You are in prison for life.

action Ask the old pirate about escaping, once
  at Prison
  when hero.IsJailed and hero.Days == 0 and here(Old_pirate)
  'Life! Sit down, brother. There's a bone in the soup that fits the lock, if the jailer's upstairs. Or there's friends, if you've any. Take me along and we'll talk about that password. Only don't sign anything. I've no time for a man who signs.'
  learn Escape_planned: The old pirate will talk if you get him out.

action Go through the soup
  at Prison
  when hero.IsJailed and hero.Days == 0 and Escape_planned and not has(Fishbone)
  It is carp, by descent. At the bottom is a bone like a buttonhook.
  create Fishbone

action Pick the lock
  note: With the jailer away.
  at Prison
  when hero.IsJailed and hero.Days == 0 and has(Fishbone) and here(Old_pirate) and not Broke_out
  when not here(Jailer)
  The lock gives way with a smell of fish. You leave two bolsters in the straw, and they will be model prisoners. 'Port tavern,' whispers the old pirate. 'Bring money.'
  remove Fishbone
  hero.IsJailed = false
  Old_pirate.IsJailed = false
  learn Broke_out: You broke out of prison, with the old pirate.
  learn Lock_picked
  learn Word_by_pirate for password: The old pirate will sell you the password at the port tavern.

action Be caught at the lock, routine
  note: With the jailer by.
  label: Pick the lock
  at Prison
  when hero.IsJailed and hero.Days == 0 and has(Fishbone) and here(Jailer)
  Waking or sleeping, the jailer knows the voice of his own lock. He raps your knuckles and takes the bone. 'Everybody tries that,' he says. 'At least wait till I'm upstairs.'
  remove Fishbone
  hero.HP = max(hero.HP - 10, 1)

action Blow the owl whistle, once
  at Prison
  when hero.IsJailed and hero.Days == 0 and has(Whistle) and Escape_planned
  It sounds like a man imitating an owl. Far away a much larger man imitates another, and the water in the bucket begins to tremble, step by step.
  remove Whistle
  learn Whistle_blown: Somebody large is coming.

action Bend the bars
  note: The elixir of strength is a third way out.
  label: Try the bars
  at Prison
  when hero.IsJailed and hero.Days == 0 and Escape_planned and here(Old_pirate) and not Broke_out
  when hero.Might > 70
  They part like a bead curtain. 'Or there's that,' says the old pirate, stepping through. 'Port tavern. Bring money.' You tie the bars in a bow, and are wanted for it.
  hero.IsJailed = false
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  Old_pirate.IsJailed = false
  learn Broke_out
  learn Bars_bent
  learn Word_by_pirate

action Sign a confession and be pardoned, once, routine
  at Prison
  when hero.IsJailed and hero.Days == 0 and Escape_planned
  You confess to the brother, the toll house and the bad harvest of six years ago. The governor is so glad to close the files that he lets you go. The old pirate turns his face to the wall.
  hero.IsJailed = false
  hero.ByPrison = 0
  learn Confessed: You signed. You are free, and the old pirate will never tell you the word.

# Who is in it

person Jailer, he, human, Might 40, IsJailed false, IsAsleep false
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

person Old_pirate, he, human, Might 18, jailed
  Most of him is original.
  brief:
    if self.IsJailed: carving his ninth spoon
    else: enjoying the damp
  talk:
    if self.IsJailed and not hero.IsJailed: 'I know how to get aboard the Goose,' he says. 'But I don't talk to visitors. Come back when you've got life.'
    elif self.IsJailed and hero.Days == 0: 'You've the look of someone with time,' he says. 'Ask me about leaving.'
    elif self.IsJailed: 'Short sentence? Then we've nothing in common.'
    else: 'Freedom,' he says. 'I'd forgotten you have to pay for the soup.'

# Makes for the tavern as soon as he is out.
routine Old_pirate
  state lifer
    when not self.IsJailed, toward Tavern

# What is in it

thing Fishbone
  Long, stiff and hooked at the end. The carp died of it too.

rule Arrest for life
  note: The warrant is served.
  by Guard
  when not Guard.IsSore and here(hero) and hero.HasWarrant and not Jailed_for_life
  The guard reads you the warrant, following with his finger. It is life, with a further six months for being difficult to find.
  move hero to Prison
  hero.IsWanted = false
  hero.Fine = 4
  hero.HasWarrant = false
  hero.IsCornered = false
  hero.IsJailed = true
  learn Jailed_for_life

rule Pull out the window
  note: Little Jurek leans on the prison.
  by Brother
  at Village
  when at(hero, Prison) and hero.IsJailed and hero.Days == 0 and at(Old_pirate, Prison) and not Broke_out
  arrives: The window goes away, taking the wall with it. 'I only leaned,' says Little Jurek, and lifts you both into the village street. 'Port tavern,' says the old pirate. 'Bring money.' You are wanted again, chiefly for the wall.
  move hero to Village
  move Old_pirate to Village
  hero.IsJailed = false
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  Old_pirate.IsJailed = false
  learn Broke_out
  learn Wall_pulled
  learn Word_by_pirate
