mission ship: The stolen Goose
  tier final
  done when Sailed_free or Sailed_pirate or Sailed_captain
  failed when hero.ByStaff == 0 and hero.ByCompass == 0
  lead:
    if not has(Papers) and exists(Papers): You cannot sail without the papers. Go back to where you put them down.
    elif Articles_signed: Weigh anchor, with the papers in your pack.
    elif Cock_stolen: Take the weathercock and the compass to the black wizard.
    elif Crime_set: Steal the weathercock in the village, and do not stop for the guard.
    elif Welcome_aboard and Compass_got and not Tell_known: Go aboard and offer the black wizard his compass.
    elif Crew_freed and at(Island): Give the captain back her ship.
    elif Crew_freed: Sail to the island for the captain.
    elif Black_wizard_beaten: Open the hatch and free the crew.
    elif Wizard_challenged: Watch his beard, not his mouth. Rain beats fire, sunshine frost, swallows flies.
    elif Tell_known: The black wizard is aboard. If the guard is in the way, the staff does weather.
    elif Mate_heard and Staff_got: Show the staff to the pirate deckhand in the tavern.
    elif Mate_heard and Compass_got: Show the compass to the guard at the gangplank.
    elif Mate_heard and hero.ByCompass == 0: The compass is lost. That leaves a staff: ask the wizard in the forest what he wants.
    elif Mate_heard and hero.ByStaff == 0: The staff is lost. That leaves the compass, and whoever pinches things at the tavern.
    elif Mate_heard: There is a wizard in the forest; ask what he wants. Or find out who pinches things at the tavern.
    else: Ask the ship's mate at the port how things stand.

action Ask the mate about the ship, once
  replaces Talk
  at Port
  when Person == Mate
  'A black wizard took her. Crew's under the hatch, captain's marooned on the island. The wizard can't leave, because somebody's pinched his compass. Bring him that and he'd sign you on, if you can stomach it. To beat him you'd need another wizard's staff, and some idea of how he cheats. His deckhand might know.'
  learn Mate_heard: A black wizard holds the ship. He would sign on whoever brought his compass; only a wizard's staff could beat him.

action Point the staff at the deckhand, once
  replaces Talk
  at Tavern
  when has(Staff) and Mate_heard and Person == Deckhand
  'Don't! I'll tell! He shouts one spell and throws another. Never mind what he says, watch his beard. Rain for fire, sunshine for frost, swallows for flies. Get it wrong and it hurts. Keep on, and you're in the barrel with the last lot.'
  learn Tell_known: The black wizard lies; his beard does not. Rain beats fire, sunshine frost, swallows flies. Wrong answers can kill.

action Rain on the pirate guard
  replaces Talk
  at Port
  when has(Staff) and Tell_known and Person == Sentry and not Welcome_aboard
  A cloud the size of a hat forms over him. He steps left, and so does it. After a while he goes to stand under the fishwife's awning, where it goes too.
  learn Welcome_aboard

action Challenge the black wizard, once
  replaces Talk
  at Ship
  when has(Staff) and Tell_known and Person == Black_wizard
  'That is old Ambrose's stick,' he says. 'He used it for beans.' He shakes back his sleeves, and three rings of black light close round him.
  learn Wizard_challenged: You are duelling the black wizard.
  Black_wizard.IsWatching = true

action Rain on fire
  note: The right answer.
  label: Answer with rain
  at Ship
  when has(Staff) and here(Black_wizard) and Black_wizard.Spell == "fire" and not Black_wizard.IsSore
  The fireball meets a wet Tuesday and loses heart. A second ring goes out, hissing.
  Black_wizard.Spell = "none"
  Black_wizard.Wards -= 1

action Rain in vain
  note: The wrong answer.
  label: Answer with rain
  at Ship
  when has(Staff) and here(Black_wizard) and not Black_wizard.IsSore
  when Black_wizard.Spell != "none" and Black_wizard.Spell != "fire"
  It rains. The deck needed it.

action Swallows on flies
  note: The right answer.
  label: Answer with swallows
  at Ship
  when has(Staff) and here(Black_wizard) and Black_wizard.Spell == "flies" and not Black_wizard.IsSore
  A black cloud of flies leaves his beard and becomes the best day forty swallows have ever had. One of his rings goes out.
  Black_wizard.Spell = "none"
  Black_wizard.Wards -= 1

action Swallows in vain
  note: The wrong answer.
  label: Answer with swallows
  at Ship
  when has(Staff) and here(Black_wizard) and not Black_wizard.IsSore
  when Black_wizard.Spell != "none" and Black_wizard.Spell != "flies"
  The swallows take one look and migrate.

action Sunshine on frost, once
  note: The last right answer.
  label: Answer with sunshine
  at Ship
  when has(Staff) and here(Black_wizard) and Black_wizard.Spell == "frost" and not Black_wizard.IsSore
  The frost comes at you and arrives as April. The last ring bursts, and everything he has ever cast comes home at once. Where he stood, a herring with a beard is flapping on the deck.
  remove Black_wizard
  create Bearded_herring in Ship
  learn Black_wizard_beaten: The black wizard is a herring.

action Sunshine in vain
  note: The wrong answer.
  label: Answer with sunshine
  at Ship
  when has(Staff) and here(Black_wizard) and not Black_wizard.IsSore
  when Black_wizard.Spell != "none" and Black_wizard.Spell != "frost"
  It turns out nice. This helps him aim.

action Open the hatch, once
  at Ship
  when Black_wizard_beaten and here(Hatch)
  Eleven sailors climb out, and throw the accordion in the harbour before they thank you. They will take you anywhere, but none of them can steer. The captain could; so could anyone with a compass.
  remove Hatch
  learn Crew_freed: The crew is free, but needs its captain or a compass.

action Sail to the island
  at Ship
  when Crew_freed
  The island is in plain sight, and the crew hit it at the second attempt.
  move hero to Island

action Give the captain back her ship, once
  replaces Talk
  at Island
  when has(Papers) and Crew_freed and Person == Captain
  She walks up the side, runs a finger along the rail, and looks at the finger. Then she sniffs the wind. 'Paprika,' she says. 'That way.'
  learn Sailed_free
  end liberator

ending liberator, won: The Prudent Goose
  You cross in the captain's own cabin, with rain or sunshine as required. The king over the sea breaks off a banquet to read the papers, goes to a chessboard under a dust sheet, and moves one piece.

  'There will be a reply,' he says. 'Do sit down. It may be some years.'

action Take the helm yourself, once
  at Ship
  when has(Papers) and has(Compass) and Crew_freed
  You set the compass by the wheel and say 'Well, off we go,' which turns out to be all there is to it.
  learn Sailed_captain
  end captain

ending captain, won: Master of the Goose
  You raise the far coast in four days, and the right part of it in nine. The king reads the papers on the quay, sends for a chessboard, and asks whether you would care to be an admiral.

  Somewhere behind you a woman on a rock is opening another limpet, and remembering your face.

action Show the pirate guard the compass
  replaces Talk
  at Port
  when has(Compass) and Mate_heard and Person == Sentry and not Welcome_aboard
  He watches the needle for some time. 'It's pointing at me,' he says, and steps aside. It goes on pointing where he was. He is deeply impressed.
  learn Welcome_aboard

action Offer the black wizard his compass, once
  replaces Talk
  at Ship
  when has(Compass) and Person == Black_wizard and not Wizard_challenged
  'So that's north,' he says. 'I had it down as Thursday. But I take only villains, and you have a helpful face. Bring me the weathercock from the village; I need to know where my winds are going. And be seen doing it. I can blow you there, if you like.'
  learn Crime_set: The black wizard will sign you on if you steal the village weathercock.

action Steal the weathercock, once
  at Village
  when Crime_set and here(Weathercock)
  It comes off with a shriek that opens eleven windows. The widow writes down the time. You are as wanted as a person can be.
  remove Weathercock
  create Stolen_weathercock
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  hero.HasStolen = true
  learn Cock_stolen: You have stolen the pride of the village.

action Hand over compass and weathercock, once
  replaces Talk
  at Ship
  when has(Compass) and has(Stolen_weathercock) and Person == Black_wizard and not Wizard_challenged
  if Theft_certified: 'With malice!' he reads, and has to dab his eyes. You sign in something red, and the weathercock is nailed to the mast, where it points south-west. There is a knocking from the hatch, which you are advised you will get used to.
  else: 'Despicable,' he says warmly, and you sign in something red. The weathercock is nailed to the mast, where it points south-west. There is a knocking from the hatch, which you are advised you will get used to.
  remove Stolen_weathercock
  move Compass to Black_wizard
  learn Articles_signed: You are a pirate.

action Weigh anchor, once
  at Ship
  when has(Papers) and Articles_signed and here(Black_wizard) and not Black_wizard.IsSore
  when not Wizard_challenged
  You heave on something, and it is the right thing. On the quay the mate takes off her cap and, after some thought, throws it at you.
  learn Sailed_pirate
  end pirate

ending pirate, won: Under the black flag
  You reach the kingdom over the sea by night, and deliver the papers through a window, wrapped round a brick. The king says it is the promptest post he has had.

  You meant to leave the ship then. But there is a pension, it turns out, and you have been promised a parrot.

# Who is in it

person Mate, she, human, Might 20: the ship's mate
  Mate of the Prudent Goose. She left by the porthole.
  brief: wringing out her cap
  talk:
    if Crew_freed: 'All eleven,' she says, 'and no accordion. Go and fetch the captain; I'll mind the bollard.'
    elif Black_wizard_beaten: 'The hatch!' she says. 'He's starting on a polka!'
    elif Crime_set: 'I said he'd sign you on,' she says. 'I didn't think you'd have the stomach.'
    else: 'Eleven men under that hatch,' she says, 'and one accordion. We haven't long.'

person Black_wizard, he, human, Might 100, IsWatching, Wards 3, Spell "none", Mercy 1
  Master of storms, terror of the coast, and unable to find his way out of the harbour. Only a wizard's staff can touch him. There is a barrel of herring beside him, and some of them have tattoos.
  brief:
    if self.Spell == "fire": his beard smoking
    elif self.Spell == "frost": his beard hung with icicles
    elif self.Spell == "flies": his beard buzzing
    elif self.IsWatching: watching the deck
    else: bent over a chart
  talk: 'I could drown the world,' he says, 'if somebody would tell me which way it was.'
  wins: He lifts one finger. You are a herring for only a moment, but it is a moment in a frying pan.

# Watches the deck and his chart by turns; in a duel, shouts one spell and casts another.
routine Black_wizard
  state alone
    when here(hero), then watching
  state watching
    when Wizard_challenged, do Gather flies, then duelling
    when here(hero), after 2, do Turn to the chart, then reading
  state reading
    when Wizard_challenged, do Gather flies, then duelling
    after 2, do Watch the deck, then watching
  state duelling
    do Comb out the spell
    do Loose the spell
    do Gather flies
    do Gather fire
    do Gather frost

rule Gather flies
  note: He shouts of fire.
  by Black_wizard
  at Ship
  when Black_wizard.Wards == 3 and Black_wizard.Spell == "none" and here(hero)
  'FIRE!' cries the black wizard. His beard begins to buzz.
  Black_wizard.Spell = "flies"
  Black_wizard.Mercy = min(1, hero.HP - 25)

rule Gather fire
  note: He shouts of frost.
  by Black_wizard
  at Ship
  when Black_wizard.Wards == 2 and Black_wizard.Spell == "none" and here(hero)
  'FROST!' cries the black wizard. A wisp of smoke curls out of his beard.
  Black_wizard.Spell = "fire"
  Black_wizard.Mercy = min(1, hero.HP - 25)

rule Gather frost
  note: He tries surrender.
  by Black_wizard
  at Ship
  when Black_wizard.Wards == 1 and Black_wizard.Spell == "none" and here(hero)
  'I SURRENDER!' cries the black wizard. Icicles tinkle in his beard.
  Black_wizard.Spell = "frost"
  Black_wizard.Mercy = min(1, hero.HP - 25)

rule Comb out the spell
  note: No spell lies in wait for a courier who comes back.
  by Black_wizard
  at Ship
  when Black_wizard.Spell != "none" and not here(hero)
  heard: Behind you the black wizard combs the spell out of his beard. 'Whenever it suits you!' he calls.
  Black_wizard.Spell = "none"

rule Loose the spell
  note: An unanswered spell lands, but kills only one who was already near death when it was gathered.
  by Black_wizard
  at Ship
  when here(hero) and Black_wizard.Spell != "none"
  if Black_wizard.Spell == "flies": Ten thousand flies hit you like a wet mattress. You feel distinctly scaly.
  elif Black_wizard.Spell == "fire": The fire takes you full in the chest. You smell kippers, and it is you.
  else: The frost goes through you, and packs you in itself. You seem to be getting gills.
  hero.HP = max(hero.HP - 40, Black_wizard.Mercy)
  hero.Fate = "herring"
  Black_wizard.Spell = "none"

rule Turn to the chart
  note: The black wizard looks away.
  by Black_wizard
  at Ship
  when Black_wizard.IsWatching
  The black wizard bends over his chart, and turns it the other way up.
  Black_wizard.IsWatching = false

rule Watch the deck
  note: The black wizard looks up.
  by Black_wizard
  at Ship
  when not Black_wizard.IsWatching
  The black wizard looks up and sweeps the deck with a terrible eye.
  Black_wizard.IsWatching = true

person Captain, she, human, Might 20: the marooned captain
  The rightful captain of the Prudent Goose. She can find any coast by the smell of its cooking.
  brief:
    if Sail_made: criticising your knots
    else: in a tent
  talk:
    if not has(Papers): 'A courier with no papers?' she says. 'Go back for them. I have waited this long.'
    else: 'Three weeks of limpets,' she says. 'I have begun to know them apart.'

# What is in it

thing Bearded_herring, food, valuable, Food 20, Value 1
  It is glaring at you, with the eye on that side.
  name:
    if self.IsPoisoned: poisoned bearded herring
    else: bearded herring
  eaten: It tastes of thunder, and repeats.

thing Stolen_weathercock, portable: the weathercock
  It is hard to look casual with it.

thing Weathercock: the weathercock
  A gilt cock, the pride of the village. He has pointed south-west since he was painted.
  brief: on the pump-house

thing Hatch: the hatch
  Padlocked. Somebody underneath is learning the accordion.
