# `Spell` is 0 for fire, 1 for frost and 2 for flies. `Mercy` keeps a spell from killing anyone who was not near death when it was gathered.
person Black_wizard, he, human, crooked, principal, Might 100, Wards 3, Spell 0, Mercy 1, Harm 40
  is IsDuelling false, IsCasting false, IsDiverted false, IsDodged false
  holds Hobby_mother, Hobby_school, Hobby_health
  Master of storms, terror of the coast, and unable to find his way out of the harbour. No fist can touch him.
  brief:
    if self.IsDuelling: inside {self.Wards: ring/rings}
    elif self.IsDiverted: not looking
    else: watching the deck
  signs: His beard {if (First_spell + self.Wards * Spell_step + 3 - Tell) % 3 == 0}smokes{elif (First_spell + self.Wards * Spell_step + 3 - Tell) % 3 == 1}grows icicles{else}buzzes{end}, his hat {if (First_spell + self.Wards * Spell_step + 4 - Tell) % 3 == 0}glows red{elif (First_spell + self.Wards * Spell_step + 4 - Tell) % 3 == 1}is capped with snow{else}hums like a hive{end}, and his shadow {if (First_spell + self.Wards * Spell_step + 5 - Tell) % 3 == 0}scorches the deck{elif (First_spell + self.Wards * Spell_step + 5 - Tell) % 3 == 1}shivers{else}crawls with specks{end}.
  talk:
    if self.IsDuelling: 'Not now,' he says.
    elif Articles_signed: 'The anchor is the heavy one,' he says.
    elif Crime_set: 'Gilt, with a tail,' he says. 'I am told that they are fond of it.'
    else: 'I could drown the world,' he says, 'if somebody would tell me which way it was.'
  fond: 'When I drown the world,' he says, 'stand on something.'
  cold: He looks at you as if judging how much vinegar.
  sore: 'I do not converse with the catch,' he says.
  spite: The black wizard leans over the rail. 'I have a barrel with your name on it,' he calls, and goes to look for the chalk.
  wins: He lifts one finger. You are a herring for only a moment, but it is a moment in a frying pan.
  on_theft: 'Small,' he says, 'but it shows willing.'
  on_assault: 'And the same shape afterwards?' he says. 'What was the point?'
  on_drubbing: 'I always find it helps to win,' he says.
  on_poisoning: 'So slow,' he says, 'and nothing fit to pickle at the end.'
  on_jailbreak: 'I took mine with me,' he says. 'It made good ballast.'
  on_cheating: 'With that face, too,' he says enviously.
  on_unsealing: 'I never open mine,' he says. 'They are all from Mother.'
  on_stoning: 'Stone is showy,' he says. 'Fish stack.'
  on_killing: 'I only ever add to the animals,' he says.
  on_kindness: 'Not on my deck,' he says.
  on_feat: He yawns, and a small cloud comes out.

var First_spell = random(0, 2)
var Spell_step = random(1, 2)

routine Black_wizard
  do Call it off
  do Loose the spell
  do Gather a spell

rule Gather a spell
  by Black_wizard
  at Ship
  when Black_wizard.IsDuelling and not Black_wizard.IsCasting and here(hero)
  Black_wizard.Spell = (First_spell + Black_wizard.Wards * Spell_step) % 3
  Black_wizard.IsCasting = true
  Black_wizard.IsDodged = false
  Black_wizard.Harm = 40
  Black_wizard.Mercy = min(1, hero.HP - 25)
  {The black wizard raises his arms|'Try this,' says the black wizard|'I SURRENDER!' cries the black wizard, winding up}. {if has(hero, Staff) or knows(hero, Tell_known)}{Black_wizard@signs}{else}You have no staff to turn it with.{end}

rule Call it off
  note: No spell lies in wait for a courier who comes back.
  by Black_wizard
  at Ship
  when Black_wizard.IsDuelling and not here(hero)
  The black wizard lets down his sleeves.
  heard: 'Whenever it suits you!' the black wizard calls after you. What rings you put out stay out.
  Black_wizard.IsCasting = false
  Black_wizard.IsDuelling = false
  Black_wizard.IsEnraged = false

rule Loose the spell
  by Black_wizard
  at Ship
  when here(hero) and Black_wizard.IsCasting
  if Black_wizard.Harm == 0: {if Black_wizard.Spell == 0}A fireball goes over, and takes the chill off the water{elif Black_wizard.Spell == 1}Frost whitens the whole deck, except for a ring round the stove{else}Flies blacken the muslin, and go away hungry{end}. 'Who told you?' says the black wizard.
  elif Black_wizard.Spell == 2: Flies pour out of his sleeves. They hit you like a wet mattress, and you feel distinctly scaly.
  elif Black_wizard.Spell == 0: He lets go a fireball. You smell kippers, and it is you.
  else: He breathes out, and you are packed in ice. You seem to be getting gills.
  if hero.HP > Black_wizard.Harm: He stops for breath. You have a moment to eat, run or wait for the next.
  hero.HP = max(hero.HP - Black_wizard.Harm, Black_wizard.Mercy)
  hero.Fate = "herring"
  Black_wizard.IsCasting = false

talk Black_wizard when not Black_wizard.IsDuelling and not Black_wizard.IsDiverted, free
  * Ask the black wizard why he took to the sea
    'On land there are signposts,' he says. 'Everyone can see you not following them. Out there I thought we should all be equally lost. Nobody told me about harbours.'
  * about the barrel
    'Six who argued. I could turn them back, if I had a reason. I have never had a reason for anything.'
  * Ask the black wizard for a passage
    when not Crime_set and not Compass_got and not Wizard_challenged
    'To where? Point.' You point. 'That is what the last one said, and it was a brewery. Who are you, anyway?'
    * 'A courier, on the King's business.'
      when not Crime_set and not Black_wizard.IsDuelling
      'Then find my compass, and we shall both get somewhere. It went ashore with me to the tavern, and something hairy brushed past.'
    * 'I have come about the insurance.'
      when not Crime_set and not Black_wizard.IsDuelling
      'There is no risk,' he says, and shows you his rings. 'Proof against anything but a staff, or people turning up to help.'
      learn Rings_known
    * 'Somebody who knows where north is.'
      when not Crime_set and not Black_wizard.IsDuelling
      'Nobody likes a scholar,' he says.
      Black_wizard.Regard -= 1
      Black_wizard.Grudge = "showing off"
  * Ask the black wizard whether he has seen Pospisil
    'Yellow? She shouted up that my flag was the wrong size. I measured it afterwards, and have not slept.'

# What each friend does to him: `aboard` in the rising, and `diversion` while the boat is lowered.

about Wizard
  aboard: The forest wizard arrives by umbrella. 'Sit up straight, Norbert,' he says, and the black wizard does. The umbrella drifts home.
  diversion: The forest wizard drifts past under an umbrella, reading out an old school report.

about Burglar
  aboard: Somebody brushes past the black wizard and begs his pardon. You glimpse the burglar going over the side, with something round and dark in a sack.
  diversion: There is a soft noise, and the burglar is rowing away with the figurehead.

about Innkeeper
  aboard: The innkeeper marches aboard, presents a bill for three weeks' broken sleep, and leaves with whatever comes to hand.
  diversion: The innkeeper rolls a barrel along the quay, calling 'On the house!' in a voice of agony.

about Troll
  aboard: A tarpaulin wades out from the quay, with the troll under it. 'Toll,' he says, and takes it in kind, and wades back.
  diversion: The troll, under a tarpaulin, declares the gangplank a bridge.

about Tavern_keeper
  aboard: The tavern keeper comes aboard to shake the black wizard warmly by the hand, and goes ashore with more on his wrist than he came with.
  diversion: The tavern keeper holds an auction on the quay, of things that the black wizard recognises.

about Peasant
  aboard: The peasant plods aboard, spits on his hands, and takes hold. He has pulled worse. He goes home with a hoop of black light over his shoulder.
  diversion: The peasant tips a load of manure at the foot of the gangplank, and wants it signed for.

about Fiddler
  aboard: From the quay the fiddler finds the note that breaks wine glasses, and goes on up from there.
  diversion: The fiddler strikes up on the quay, and the herring begin to thump in time.

about Lumberjack
  aboard: The lumberjack walks once round the black wizard, counts the rings, and says 'Young.' One stroke, and he shoulders the axe and goes.
  diversion: The lumberjack shouts 'Timber!' and the harbour flagpole obliges.

about Wife
  aboard: The merchant's wife comes aboard and tells the black wizard everything that she has not said in years of marriage. She leaves looking rested.
  diversion: The merchant's wife faints on the quay, twice, the first time having been missed.

about Granny
  aboard: Granny is handed up the side. 'Feet!' she says. He looks down, she fetches him one with a ladle, and she is handed back.
  diversion: Granny calls up from the quay that she knew him when he had nits.

about Drunkard
  aboard: The drunkard comes aboard in mistake for somewhere else, and breathes on the spell. It burns blue. He apologises and falls off.
  diversion: The drunkard walks off the end of the quay, and goes on singing.

about Shepherd
  aboard: The shepherd whistles from the quay. The flock comes up the gangplank, over the black wizard and down again, and he counts them out of habit.
  diversion: The shepherd drives his flock along the quay, and it starts to queue for the ferry.

about Bandit
  aboard: The bandit swings in on a rope. 'Your magic or your life,' she says, takes some on account, and swings out.
  diversion: The bandit holds up the fish stall, at the top of her voice.

about Brother
  aboard: Little Jurek runs aboard to help, trips, and brings down a spar, a sail and a bucket of tar. He is led away, still helping.
  diversion: Little Jurek tries to steal the anchor, from underneath.

about Old_pirate
  aboard: The old pirate stumps aboard, unscrews his leg, and pokes it in among the works. He hops ashore, cackling.
  diversion: The old pirate bawls 'Revenue cutter!' and points with all he has left.

about Jailer
  aboard: The jailer comes aboard and tries his key on the black light. It fits. He hurries back out of the air.
  diversion: The jailer stands on the quay, measuring the black wizard by eye for a cell.

about Governor
  aboard: The governor is carried aboard, declares the outer ring an unlicensed structure, stamps it, and is carried off.
  diversion: The governor arrives to open the harbour, with a speech.

about Widow
  aboard: The widow comes to the foot of the gangplank and says, not loudly, what she knows about the black wizard and a girl in Pilsen. Then she goes home.
  diversion: The widow stands on the quay, looks at the hull, and writes something down.

about Guard
  aboard: The guard runs aboard with his eyes shut, crying 'Halt!' The spell has never been spoken to like that, and halts. He runs off again.
  diversion: The guard chalks the hull, for standing in a harbour over three weeks.

about Mate
  aboard: The mate comes in by the porthole she left by. She knows which plank is loose, stamps on the other end of it, and dives.
  diversion: The mate bawls 'She's sinking by the stern!' in a voice that has never been doubted.

about Fishwife
  aboard: A cod comes over the rail, flat and spinning, from the far end of the quay. The fishwife wipes her hands.
  diversion: The fishwife calls up an offer for the barrel, and it is an insult.

about Rival
  aboard: Pospisil {if Partners}puts down the bags{else}marches aboard{end} and pins a notice to his beard. 'Obstructing the mails,' she says. 'Regulation one.' {if not Partners}She does not look at you as she goes.{end}
  diversion: Pospisil begins reading the harbour regulations aloud, from the index.
