person Jailer, he, human, Might 40, IsJailed false
  A man of regular habits: he watches, he naps, he goes upstairs for soup, and he begins again. He has the complexion of a cellar potato.
  brief:
    if self.IsJailed: between two bolsters
    elif Door_open and not Broke_out: wringing his cap
    elif self.IsAsleep: with nothing on his belt
    elif at(Town_hall): at his soup
    elif Jailer_hero: wearing his lump
    else: awake for the moment
  beaten: The jailer goes down by stages, like a deckchair.
  wins: Awake or asleep, the jailer has a way with a truncheon.
  talk:
    if Jailer_hero: 'It was a bucket,' he says, 'but in the report it's an anvil.'
    elif Broke_out: 'It's the quiet I can't get used to,' he says.
    else: 'Thirty years I've been in here,' he says. 'The best any of them has managed is nineteen.'
  fond: 'There'll always be a place for you here,' he says.
  cold:
    if self.IsJailed: 'Two years off my pension, I was,' he says. 'The bolsters think it's a disgrace.'
    else: 'Some people are no credit to a prison,' he says.
  sore: The jailer counts his keys at you. There is one.
  spite: A boy brings a note from the jailer, reads out that you are not fit to be kept in a prison, and runs off.
  on_theft: 'I'll air the straw,' he says.
  on_assault: 'That will have to go in the report,' he says, 'with a drawing.'
  on_jailbreak: 'Was it something we did?' he asks.
  on_drubbing: 'You'd be safer in a cell,' he says. 'Most people would.'
  on_poisoning: 'We had one of those,' he says. 'Nobody would share his bench.'
  on_unsealing: 'Things are shut for a reason,' he says.
  on_stoning: 'That's what comes of daylight,' he says. 'Poor soul.'
  on_killing: 'Thirty years, and I've never so much as kicked the rat,' he says.
  on_cheating: 'And I suppose you're innocent, too,' he says.
  on_kindness: 'We don't get many in for that,' he says.
  on_feat: 'Out of doors?' he says, and shudders.

# Watches, naps, goes upstairs for soup, and comes back.
routine Jailer
  when self.IsJailed or Door_open and not Broke_out, wait
  state watching
    when self.IsAsleep, then napping
    toward Prison
    after 2, do Nod off, then napping
  state napping
    when not self.IsAsleep, then watching
    after 3, do Wake for soup, then hungry
  state hungry
    when self.IsAsleep, then napping
    toward Town_hall, then eating
  state eating
    when self.IsAsleep, then napping
    when at(Prison), then watching
    after 2, toward Prison, then watching

rule Nod off
  by Jailer
  at Prison
  when not Jailer.IsAsleep
  background 1
  if Broke_out: The jailer, with nobody left to watch, shuts his eyes.
  else
    | 'Eyes shut, everybody,' says the jailer, and waits until they are. Something clinks, and then he is asleep.
    | The jailer has everyone face the wall, hides his key, and drops off.
  Jailer.IsAsleep = true

rule Wake for soup
  by Jailer
  at Prison
  when Jailer.IsAsleep
  background 1
  if Broke_out: The jailer wakes, and finds that he did not dream it. 'Gone,' he says. 'And I'd ordered for three.'
  elif Cell_unlocked and not Band_paid: The jailer wakes with a feeling that the room has got bigger.
  else
    | The jailer wakes and sniffs. 'Soup,' he says.
    | The jailer's nose wakes, and then the rest of him.
  Jailer.IsAsleep = false

talk Jailer when at(Prison) and not Jailer.IsJailed and not Door_open and not Broke_out
  + Recite the postal regulations to the jailer
    when Key_clue and not Brother_out or Escape_planned
    {At parcels he yawns. At perishables he has you face the wall, and something clinks. He never hears about livestock.|You take it up from livestock. He barely has time to hide the key.}
    Jailer.IsAsleep = true

talk Jailer when not Jailer.IsJailed and not Door_open, free
  * Ask the jailer about his day
    'A bit of a watch, a bit of a nap, up for my soup, and round again. I don't hold with days. They're for people with windows.'
  * Ask the jailer if he ever goes out
    'I went once. There was air, coming from all sides, and nobody had checked it.' He tightens his muffler. 'I can't abide a draught. I'd give anything to stop one.'
    learn Jailer_dread
  * Ask the jailer about the old pirate
    when Old_pirate.IsJailed
    'Knows the word for that ship, and won't say it to anyone doing less than life. Nineteen years of carp he's had. He'd follow you anywhere for a crust.'
  * Ask the jailer what he thinks of the governor
    when Brother_visited
    'A great man. He signed my birthday card, and we had to let out a horse thief.'
