# One of three tools opens the cell. The bandit's father left half a saying, and the old pirate has the rest. Each half fits two tools.

var Picklock = one of Fishbone, Cell_spoon, Cell_nail

mission prison: In for life
  tier middle
  done when Broke_out
  failed when Confessed
  lead:
    if Jailed_for_life: Get out of prison, and take the old pirate with you.
    else: Get the old pirate to talk. He talks only to lifers.
  hint:
    if not Jailed_for_life: Let the guard arrest you, or give yourself up at the town hall. Ask Jurek or his sister about their father first.
    elif not Escape_planned: Introduce yourself to the old pirate, and ask him about escaping.
    elif not Leg_back: The jailer has the leg. Talk him out of it, or fish for it with something hooked while he is not looking.
    elif Door_open: Hear the jailer out, and choose.
    else: Search the soup and the bunk, and ask for a spoon. One of the three opens the lock. Or there is the whistle.
  hint:
    if Door_open or not Escape_planned:
    elif Lock_told and Fathers_saying: The lock wants something that {Picklock@riddle} and {Picklock@rider}. Try {the Picklock} while the jailer is asleep or upstairs.
    else: Each half of the saying fits two tools. The rat has one half, and takes food. The old pirate has the other, and takes food or coins.

fact Jailed_for_life: You are in prison for life.
fact Fathers_saying for brother: Jurek's father said that the lock wants something that {Picklock@riddle}.
fact Lock_told: The old pirate says that the lock wants something that {Picklock@rider}.
fact Leg_back: The old pirate has his leg back.
fact Broke_out: You broke out of prison, with the old pirate.
fact Word_by_pirate for password: The old pirate knows the ship's password, and will be at the port tavern.

# Getting in

action Give yourself up
  at Town_hall
  when hero.HasWarrant and not hero.IsJailed
  if Governor.IsAsleep: You ring the night bell, and the governor sentences you without waking. It is life.
  else: 'Have you an appointment?' says the governor. He fits you in, for life.
  move hero to Prison
  learn Jailed_for_life

rule Serve the warrant
  note: No fine will answer it.
  replaces Order a halt
  instead
  when Culprit == hero and hero.HasWarrant
  {The Who} looks at you, then at a warrant with a black border. 'Halt!' he says. 'It's life, so if you were thinking of running, now would be the time.'
  hero.IsHalted = true
  hero.IsCornered = true

rule Arrest for life
  replaces Arrest
  instead
  when Culprit == hero and hero.HasWarrant
  {The Who} reads you the warrant all the way to the cell, following with his finger. It is life, with a further six months for being difficult to find.
  move hero to Prison
  learn Jailed_for_life

event Be booked in for life
  at Prison
  when Jailed_for_life and hero.HasWarrant
  The door shuts. An old pirate moves his spoons to make room.
  hero.HasWarrant = false
  hero.IsWanted = false
  hero.IsCornered = false
  hero.IsJailed = true
  hero.IsFrisked = true
  hero.Days = 0
  hero.Fine = 0
  hero.Term += 1

# The plan

talk Old_pirate when Jailed_for_life and hero.IsJailed and Old_pirate.IsJailed and not Confessed
  * Introduce yourself to the old pirate
    'Life! Sit down, shipmate. What did you do?'
    learn Cellmates
    * 'I did somebody a good turn.'
      'That's how it starts,' he says. 'With me it was holding a man's parrot.'
      Old_pirate.Regard += 1
      Old_pirate.Credit = "hard luck"
    * 'I came for the password, not the company.'
      'And you'll have it, outside. In here it's the company.'
      Old_pirate.Regard -= 1
      Old_pirate.Grudge = "hurry"
    * 'I sank the Prudent Goose with all hands.' (a lie)
      'Did you, by thunder!' He looks at you like a father. 'I must ask after her, when I'm at the port.'
      Old_pirate.Regard += 2
      teach Old_pirate Goose_sunk
  * Ask the old pirate about escaping
    when Cellmates
    'Take me along, and we'll talk passwords. There's a bone in the soup, a nail in the bunk, and my spoons. One does the lock. There's a saying: I've half, and the rat sleeps on the rest. But I don't stir without my leg, and the jailer keeps it. And sign nothing.'
    learn Escape_planned: Get the pirate's leg from the jailer, and open the lock with bone, nail or spoon.
  * Beg a spoon of the old pirate
    when Escape_planned and not Door_open
    when here(Cell_straw) and has(Cell_straw, Cell_spoon)
    He goes through all nine, and gives you the one he loves least.
    move Cell_spoon to hero
  + Ask the old pirate about the lock (4 coins)
    when Escape_planned and not Lock_told and not Door_open
    needs hero.Money >= 4: you have {hero.Money}
    'I saw it done once, but I'd been drinking. All I kept is that it wants something that {Picklock@rider}.'
    hero.Money -= 4
    learn Lock_told
    learn Lock_clue
  * Share {the Meal} with the old pirate
    with not poisoned food Meal held
    when Cellmates
    He has had carp soup for nineteen years. He eats with his eye shut. {if Door_open}'I'll remember that,' he says, 'outside.'{else}'That lock,' he says, when he can speak, 'wants something that {Picklock@rider}. That's my half, and no charge.'{end}
    learn Lock_told
    learn Lock_clue
    remove Meal
    Old_pirate.Regard = max(2, Old_pirate.Regard + 2)
    Old_pirate.Credit = "sharing of your dinner"
    Old_pirate.IsOwing = true

fact Goose_sunk, fib, Exposer Mate
  exposed: The old pirate offers the mate his condolences on the Prudent Goose. The mate points at her.

action Consult the rat
  label: Offer the rat {the Meal} for its advice
  at Prison
  with not poisoned food Meal held
  when hero.IsJailed and Escape_planned and not Fathers_saying and not Door_open and not Broke_out and here(Rat)
  The rat dines, then pulls the straw from a corner of the wall. Jurek's father has scratched there that the lock wants something that {Picklock@riddle}. The rest has been gnawed.
  remove Meal
  learn Fathers_saying
  learn Lock_clue

action Go through the soup, once
  at Prison
  when hero.IsJailed and Escape_planned and not Door_open and not Broke_out and not Confessed
  when here(Cell_straw) and has(Cell_straw, Fishbone)
  It is carp, by descent. At the bottom is a bone like a buttonhook.
  move Fishbone to hero

action Work the nail out of the bunk, once
  at Prison
  when hero.IsJailed and Escape_planned and not Door_open and not Broke_out and not Confessed
  when here(Cell_straw) and has(Cell_straw, Cell_nail)
  It comes out by degrees. The bunk thinks it over, and kneels like a camel.
  move Cell_nail to hero

# The leg

talk Jailer when hero.IsJailed and Escape_planned and not Leg_back and not Confessed
  + Ask the jailer for the pirate's leg
    It is propping up his stool. 'That's a security measure,' he says. 'What would he want it for, in there?'
    + 'For two coins.'
      needs hero.Money >= 2: you have {hero.Money}
      It is the first reason he has heard in nineteen years. He passes it in, and sits at a slant.
      hero.Money -= 2
      learn Leg_back
    + 'To kick the draught out. I feel fresh air.'
      when Jailer_dread
      'Where?' He has it through the bars at once, and his muffler over his mouth. 'You're a thoughtful prisoner.'
      Jailer.Regard += 1
      Jailer.Credit = "care about draughts"
      learn Leg_back
    + 'It has woodworm. So will your stool.' (a lie)
      He throws it into the cell with the tongs. He will have to report this upstairs.
      teach Jailer Woodworm
      learn Leg_back
    + 'That is his business, turnkey.'
      'And this is mine,' says the jailer, and sits down harder.
      Jailer.Regard -= 1
      Jailer.Grudge = "tone"

fact Woodworm, fib, Exposer Governor
  exposed: The jailer reports woodworm. The governor reminds him that it was abolished by decree, and that he has been had.

action Fish for the pirate's leg with the bone
  at Prison
  when hero.IsJailed and has(Fishbone) and not Leg_back and not Confessed
  needs (here(Jailer) and Jailer.IsAsleep) or not here(Jailer): it is under the jailer's stool, and he is awake
  You tie the bone to a bootlace, and on the fourth cast land the leg. The old pirate straps it on, and is a good deal taller on one side.
  learn Leg_back

# Three ways out

kind pick is thing, IsTried false

# The tools are in the world from the start, so that their lines can be quoted.
thing Cell_straw in Prison, hidden
  holds Fishbone, Cell_spoon, Cell_nail

thing Fishbone, pick
  Long, stiff and hooked at the end. The carp died of it too.
  riddle: was once alive
  rider: could draw blood
  jams: The bone twangs out of the lock and up your nose.
thing Cell_spoon, pick: wooden spoon
  Limewood, with a mermaid on the handle, done from memory.
  riddle: was once alive
  rider: owes its shape to a man
  jams: The spoon sticks, then lets go, and the mermaid takes you in the eye.
thing Cell_nail, pick: bent nail
  Four inches of government iron.
  riddle: could draw blood
  rider: owes its shape to a man
  jams: The nail skids across the lock with a shriek, and stops in your thumb.

action Pick the lock
  label: Try {the Tool} in the lock
  at Prison
  with not tried pick Tool held
  when hero.IsJailed and not Door_open and not Broke_out and not Confessed
  needs Lock_clue: you know nothing of the lock; try the pirate or the rat
  needs Leg_back: the old pirate will not go without his leg
  needs (here(Jailer) and Jailer.IsAsleep) or not here(Jailer): the jailer is watching
  move Jailer to Prison
  Jailer.IsAsleep = false
  if Tool == Picklock
    The lock sighs and gives. You arrange two bolsters in the straw, ease the door open, and find the jailer standing behind it. He is crying.
    learn Door_open: The cell is open, but the jailer is in the doorway.
  else
    {Tool@jams} The jailer knows the voice of his own lock, and is with you at once, truncheon first.
    Tool.IsTried = true
    hero.HP = max(1, hero.HP - 15)
    Jailer.Regard -= 1
    Jailer.Grudge = "scratching of his lock"

action Hear the jailer out, once
  at Prison
  when Door_open and hero.IsJailed and not Broke_out
  'They'll dismiss me. Out there, in the air. Hit me, so I'm a hero, only I'd have to report you. Or lock me in as your accomplice. I'd get life and lose my pension, and I'd not forgive it, but nobody would be after you.'
  learn Jailer_begged: Hit the jailer and be reported, or lock him in and go clear.

action Knock the jailer on the head
  at Prison
  when Jailer_begged and hero.IsJailed and not Broke_out
  He takes off his cap and shows you where. It comes up beautifully. 'Bless you,' he says from the floor. 'Port tavern,' says the old pirate, stepping over him.
  Jailer.Regard = 4
  Jailer.Credit = "tact with a bucket"
  Jailer.IsSore = false
  Jailer.IsOwing = true
  create Assault in Here
  learn Jailer_hero
  learn Broke_out

action Lock the jailer in his own cell
  at Prison
  when Jailer_begged and hero.IsJailed and not Broke_out
  He hands you his key, his cap and his pension book, and sits down between the bolsters. On paper you are still inside. 'Port tavern,' says the old pirate, and does not look back.
  Jailer.IsJailed = true
  Jailer.Regard = -4
  Jailer.Grudge = "leaving him your sentence"
  learn Jailer_locked
  learn Broke_out

talk Old_pirate when hero.IsJailed and Escape_planned and has(Whistle) and not Door_open and not Broke_out and not Confessed
  + Show the old pirate the owl whistle
    'That fetches the big lad? He'll not use the door. The whole village will see, and he'll have done you all the favours he's going to.'
    + Blow the owl whistle
      when has(Whistle)
      needs Leg_back: the old pirate will not go without his leg
      It sounds like a courier imitating an owl. Far away a much larger owl answers, and the water in the bucket begins to tremble.
      remove Whistle
      learn Whistle_blown: Somebody large is coming.
    + Put the whistle away
      'Keep it dry,' he says.

event Answer the whistle, once
  by Brother
  when Whistle_blown and not Broke_out and at(hero, Prison) and not here(hero) and not at(Village)
  move Who to Village

rule Pull out the window
  note: Little Jurek leans on the prison.
  by Brother
  at Village
  when at(hero, Prison) and hero.IsJailed and at(Old_pirate, Prison) and not Broke_out
  Little Jurek puts one hand on the prison window, and the wall comes away in it. He lifts out a courier and an old pirate, and looks for somewhere to put the wall.
  arrives: The window goes away, taking the wall with it. 'I only leaned,' says Little Jurek, and lifts you both into the village street. 'Port tavern,' says the old pirate.
  move hero to Village
  move Old_pirate to Village
  Brother.IsOwing = false
  create Jailbreak(Gist "removal of the prison wall") in Here
  learn Wall_pulled
  learn Broke_out

action Bend the bars
  note: The elixir of strength is a third way out.
  label: Try the bars
  at Prison
  when hero.IsJailed and Escape_planned and hero.Might > 70 and not Door_open and not Broke_out and not Confessed
  needs Leg_back: the old pirate will not go without his leg
  They part like a bead curtain. 'Or there's that,' says the old pirate, stepping through. 'Port tavern.' You tie the bars in a bow behind you.
  create Jailbreak in Here
  learn Bars_bent
  learn Broke_out

event Be at large
  by Old_pirate
  when Broke_out and Old_pirate.IsJailed
  The old pirate takes a deep breath, and has to be thumped on the back.
  hero.IsJailed = false
  Old_pirate.IsJailed = false
  learn Word_by_pirate

action Take the old pirate's drain to the port, once
  when Broke_out and not hero.IsJailed and not hero.IsIll and (at(Prison) or at(Town_hall) or at(Village))
  He has left a grating open for you. It is two miles of brick and old brandy kegs, with a wooden leg knocking on ahead, and it lets you out on the quay.
  move hero to Port
  hero.IsCornered = false
  learn Drain_taken

event Reach the tavern by the drain, once
  by Old_pirate
  when Drain_taken and at(hero, Port) and not here(hero) and not at(Tavern)
  move Who to Tavern

action Sign a confession, and give up on the pirate, once, routine
  at Prison
  when hero.IsJailed and Escape_planned and not Door_open and not Broke_out
  You confess to the brother, the toll house and the bad harvest of six years ago. The governor is so glad to close the files that he lets you go. The old pirate turns his face to the wall.
  hero.IsJailed = false
  hero.ByPrison = 0
  Old_pirate.Regard = -3
  Old_pirate.Grudge = "signing of the confession"
  learn Confessed: You signed. You are free, and the old pirate will never tell you the word.

epilogue when Jailer_hero
  The jailer is given a medal, and keeps the lump going for years with a spoon.

epilogue when Jailer_locked
  The two bolsters are released for good conduct. The jailer is not.

epilogue when Bars_bent
  The bow you tied in the bars is shown to visitors, at a penny a head.

epilogue when Wall_pulled
  The prison, having three walls, is reopened as a bandstand.
