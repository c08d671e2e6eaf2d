# The rules that hold for everyone: walking, handling things, trade, fights and the law.

rule Walk, travel
  note: Anyone follows a path to the next place.
  label: Go to {the To}
  with place To next
  if at(Island): The fishwife sees you waving and rows you back, sighing at every stroke.
  elif To == Lair and exists(Dragon): You follow the scorched path. It gets warmer.
  elif has(hero, Beetroot) and not Duel_won and at(Road) and To == Forest: In the forest you rehearse your scream. A squirrel falls out of a tree, which is encouraging.
  elif has(hero, Beetroot) and not Duel_won and at(Forest) and To == Port: At the port a small man falls in beside you with a tape measure. 'Pine or elm?' he asks. 'No hurry. Any time in the next ten minutes.'
  elif has(hero, Beetroot) and not Duel_won and at(Port) and To == Tavern: You settle the beetroot over your heart and go down the steps. They have moved the tables back, and put down sawdust.
  elif has(hero, Mint) and not Duel_won and at(Road) and To == Forest: Mint on the left, buckthorn on the right. In the forest you trip on a root, and have to work it out again by smell.
  elif has(hero, Mint) and not Duel_won and at(Forest) and To == Port: Word has reached the port that there is a physician. You are shown eleven tongues and a leg between the gate and the quay.
  elif has(hero, Mint) and not Duel_won and at(Port) and To == Tavern: You can hear your patient from the top of the steps. The hussar has been asking if it is thunder.
  elif has(hero, Stolen_weathercock) and at(Road) and To == Forest: The law stops at the first oak. Behind you the village bell is ringing, and you can hear the widow over it.
  elif has(hero, Stolen_weathercock) and at(Forest) and To == Port: You come on to the quay with a gilt tail sticking out of your coat. The mate looks at it, and then at you, and goes back to her cap.
  elif has(hero, Fez) and not Compass_got and at(Road) and To == Forest: You wear the fez through the forest, to keep it safe. A jay is too moved to speak.
  elif has(hero, Fez) and not Compass_got and at(Port) and To == Tavern: You go down the steps with the fez held out before you. In the rafters, something stops chewing.
  elif has(hero, Turnip):
    | You roll the turnip to {the To}. Downhill, it rolls you.
    | The turnip arrives at {the To}, and in due course so do you.
  elif has(hero, Stolen_weathercock):
    | You stroll to {the To} with a gilt tail sticking out of your coat.
    | You make for {the To}, squeaking whenever the wind changes.
    | On to {the To}. The weathercock wants to go south-west.
  elif has(hero, Dragon_egg):
    | You carry the egg to {the To}, walking like a bishop.
    | On to {the To}. The egg has hiccups.
  elif Monkey_bolted and not Compass_got and not Monkey_killed:
    | You pelt to {the To}, with the organ banging on your back.
    | On to {the To}, looking out for a tail.
  else: {To@way}
  seen:
    if Who == Guard and not hero.IsWanted or Who == Wife and not has(hero, Letter) or Who == Gander and not (Granny_called and not Turnip_pulled or Beard_stuck and not Lumberjack_freed):
    elif Who == Lumberjack and To == Lumberjacks_hut or Who == Wizard and To == Wizards_hut: {The Who} goes home.
    else: {Who@leaves} {the To}.
  arrives:
    if Who == Guard and not hero.IsWanted or Who == Wife and not has(hero, Letter) or Who == Gander and not (Granny_called and not Turnip_pulled or Beard_stuck and not Lumberjack_freed):
    else: {Who@comes} from {the Here}.
  move Who to To

action Flee, travel
  note: Someone who has been threatened runs for it.
  label: Flee to {the To}
  replaces Walk
  when hero.IsCornered and not hero.IsIll
  | You leave for {the To} at the speed for which couriers are chosen.
  | You run, and do not stop until {the To}.
  | You remember urgent business, and run for {the To}.
  hero.IsCornered = false

rule Stagger
  note: Drink wears off over a few steps.
  replaces Walk
  by hero
  when hero.IsDrunk and not hero.IsIll and not hero.IsCornered
  if hero.Fumes <= 1: You arrive at {the To} sober, and sorry to be.
  else:
    | You go to {the To} by way of both ditches.
    | {The To} comes towards you, swaying.
  hero.Fumes -= 1
  hero.IsDrunk = hero.Fumes > 0

rule Limp
  note: Every step costs the sick some health.
  replaces Walk
  by hero
  when hero.IsIll
  if hero.HP <= 25: You crawl to {the To}. There are very few steps left in you.
  else:
    | You totter to {the To}. Mumps, by the feel of it.
    | You reach {the To}, and gout reaches you.
    | On the way to {the To} you come out in spots, and the spots come out in spots.
    | You sneeze your way to {the To}.
    | You get to {the To} with a cough, and somebody else's rheumatism.
    | Between here and {the To} you have chilblains and sunstroke together.
    | You drag yourself to {the To}. That was whooping cough; this is something cattle get.
    | You wobble to {the To}, turning yellow, then thinking better of it and turning blue.
    | You arrive at {the To} with hiccups, and are grateful.
    | Your left leg reaches {the To}, and sends back for the other.
  hero.HP -= 5
  hero.Fate = "fever"
  hero.IsCornered = false

rule Leave the prison
  note: Only those who are not locked up may climb the stair.
  restricts Walk
  at Prison
  needs not Who.IsJailed
  if Lock_picked: You climb the stair, trying to look like a visitor.
  else: You climb the stair to the daylight.
  seen: {The Who} goes up the stair.
  arrives: {The Who} comes up from the prison.

rule Board the ship, travel
  note: The gangplank is for those the guard has passed.
  label: Go aboard the ship
  restricts Walk
  when To == Ship
  needs knows(Welcome_aboard)
  You go up the gangplank.

rule Take, routine
  note: Pick up a thing that is lying about.
  label: Take {the Thing}
  with portable thing Thing
  | You take {the Thing}.
  | {The Thing} {Thing: goes/go} into your pack.
  move Thing to Who

action Pilfer, folded
  note: Taking what belongs to a house is theft.
  label: Steal {the Thing}
  restricts Take
  when Thing.IsOwned
  if here(Wizard): You pocket {the Thing}. 'That is going on your fine,' says the wizard, not looking up. 'It is mostly wrong, in any case.'
  elif hero.IsWanted:
    | {The Thing} goes under your coat, and on to your fine.
    | You give {the Thing} a better home. The fine goes up again.
  else: You slip {the Thing} under your coat. In a district this size it is missed at once, and you are wanted.
  Thing.IsOwned = false
  Thing.IsStolen = true
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  hero.HasStolen = true

rule Drop, folded
  note: Put a thing down.
  label: Drop {the Thing}
  with portable thing Thing held
  if Thing == Papers: You put the King's papers on the ground. You will not get over the sea without them.
  else: You put down {the Thing}.
  move Thing to Here

action Give, folded
  note: A present of something ordinary, which also ends a sulk.
  label: Give {the Thing} to {the Friend}
  with common thing Thing held, human Friend
  if Friend.IsSore: {The Friend} takes {the Thing}, sniffs, and is prepared to say no more about it.
  elif Thing.IsPoisoned: {The Friend} smells {the Thing}, looks at you, and puts it by for the rats.
  else:
    | {The Friend} accepts {the Thing}, and makes it clear that this changes nothing.
    | 'For me?' says {the Friend}, and checks it for a catch.
  move Thing to Friend
  Thing.IsStolen = false
  Friend.IsSore = false

action Buy, routine
  note: Pay the price of something on sale.
  label: Buy {a Thing} ({Thing.Price: coin/coins})
  with open not sore trader Seller, offered ware Thing in Seller
  when hero.Money >= Thing.Price
  about Thing, Seller
  You count out {Thing.Price: coin/coins}. {The Seller} counts again, and hands over {the Thing}.
  hero.Money -= Thing.Price
  move Thing to hero
  Thing.IsOffered = false

action Sell, folded
  note: Sell a thing for its value; only a fence deals with the wanted.
  label: Sell {the Thing} to {the Buyer} for {Thing.Value: coin/coins}
  with valuable Thing held, open not sore dealer Buyer
  when Buyer.IsFence or not hero.IsWanted
  if Thing == Bearded_herring: 'I'll have to take something off for the beard,' says {the Buyer}. The terror of the coast fetches one coin.
  else: {The Buyer} finds several things wrong with {the Thing} and pays you {Thing.Value: coin/coins}.
  hero.Money += Thing.Value
  remove Thing

action Steal, folded
  note: Pick a pocket while sober: the thief is wanted, and the victim sulks and keeps watch.
  label: Steal {the Thing} from {the Victim}
  with not sore human Victim, common thing Thing in Victim
  when not hero.IsDrunk and not hero.IsJailed
  if hero.IsWanted:
    | 'Look, a stork!' you say, and have {the Thing}. {The Victim} will not fall for that twice, and your fine goes up.
    | You bump into {the Victim} and come away with {the Thing}. {He Victim} knows your face from the posters, and adds to the bill.
    | You admire {the Thing} until it is in your pack. {The Victim} buttons everything else, and reports you again.
  else:
    | You lift {the Thing} very neatly. It is the looking innocent afterwards that gives you away: {the Victim} is done with you, and you are wanted.
    | {The Thing} {Thing: comes/come} away like a ripe plum. Then {the Victim} pats {his Victim} pockets and starts shouting, and you are wanted.
  move Thing to hero
  Thing.IsOffered = false
  Thing.IsStolen = true
  Victim.IsSore = true
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  hero.HasStolen = true

action Eat, folded
  note: Food restores health.
  label: Eat {the Meal}
  with not poisoned food Meal held
  {Meal@eaten}
  hero.HP = min(100, hero.HP + Meal.Food)
  remove Meal

action Eat poisoned food, folded
  note: Poison does not ask who put it there.
  label: Eat {the Meal}
  with poisoned food Meal held
  It tastes of almonds, and you remember why.
  hero.HP = 0
  hero.Fate = "poison"
  remove Meal

rule Poison, folded
  note: Empty the poison over some food.
  label: Poison {the Meal}
  with not poisoned food Meal held
  when has(Poison)
  about Meal, Poison
  You empty the bottle over {the Meal}. One bite of that would kill a courier.
  Meal.IsPoisoned = true
  remove Poison

rule Talk, routine
  note: Pass the time of day.
  label: Talk to {the Person}
  with not sore human Person
  {Person@talk}

rule Talk to someone sulking, routine
  note: The beaten bear a grudge.
  label: Talk to {the Person}
  with sore human Person
  {Person@sore}

rule Talk to an animal, folded
  note: It does no harm.
  label: Talk to {the Animal}
  with beast Animal
  {Animal@talk}

action Apologise, routine
  note: Five coins end a sulk.
  label: Apologise to {the Person} (5 coins)
  with sore human Person
  when hero.Money >= 5
  You say you are sorry. {The Person} counts it and finds it sincere.
  hero.Money -= 5
  Person.IsSore = false

rule Read, folded
  note: Read something that is here.
  label: Read {the Writing}
  with written Writing
  {Writing@words}

rule Read from the pack, folded
  note: Read something one carries.
  label: Read {the Writing}
  with written Writing held
  {Writing@words}

rule Unlock
  note: A key opens the lock it fits, and stays in it.
  label: Unlock {the Lock}
  with key Key held, lock Lock
  when Key.Fits == Lock.Ward
  {Lock@opens}
  remove Key
  Lock.Ward = ""
  move all things in Lock to Here

action Kill, folded
  note: The stronger kills a creature, which leaves what it had.
  label: Attack {the Foe}
  with mortal fighter Foe
  when hero.Might > Foe.Might
  {Foe@dies}
  hero.HP = max(1, hero.HP - Foe.Might / 2)
  hero.IsCornered = false
  remove Foe, leaving things

action Thrash, folded
  note: The stronger beats and robs a person, who sulks; the law takes note.
  label: Attack {the Foe}
  with not mortal not sore human Foe
  when not hero.IsJailed and hero.Might > Foe.Might
  {Foe@beaten}
  hero.HP = max(1, hero.HP - Foe.Might / 2)
  Foe.IsSore = true
  move all Purse in Foe to hero
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)
  hero.HasBrawled = true

action Lose a fight, folded
  note: The weaker is hurt, though never killed from good health.
  label: Attack {the Foe}
  with fighter Foe
  when not hero.IsJailed and hero.Might <= Foe.Might
  {Foe@wins}
  hero.HP = max(hero.HP - min(Foe.Might, 45), min(1, hero.HP - 25))
  hero.Fate = "brawl"

action Attack in vain, folded
  note: Some animals are not to be had.
  label: Attack {the Foe}
  with nimble Foe
  {Foe@dodges}

action Pay the fine
  note: The governor sells a clean name, except to those under warrant.
  label: Pay your fine ({hero.Fine: coin/coins})
  at Town_hall
  when hero.IsWanted and not hero.HasWarrant and here(Governor) and hero.Money >= hero.Fine
  The governor stamps the desk, near your file. Nobody wants you any more.
  hero.Money -= hero.Fine
  hero.Fine = 4
  hero.IsWanted = false

action Buy your way out
  note: A short sentence can be paid off.
  label: Pay to be let out ({hero.Fine: coin/coins})
  at Prison
  when hero.IsJailed and hero.Days > 0 and hero.Money >= hero.Fine
  The money goes into the box marked JUSTICE, and the door swings open.
  hero.Money -= hero.Fine
  hero.Fine = 4
  hero.Days = 0
  hero.IsJailed = false

action Rattle the bars, routine
  note: They hold.
  label: Try the bars
  at Prison
  when hero.IsJailed and hero.Might <= 70
  They are excellent bars. The jailer's stool is a yard beyond your reach, a distance arrived at by experiment.

action Leave through the bars
  note: The very strong need not serve a short sentence.
  label: Try the bars
  at Prison
  when hero.IsJailed and hero.Might > 70 and hero.Days > 0
  You draw the bars aside, step out, and close them behind you. You are wanted again, but from a distance.
  hero.IsJailed = false
  hero.Days = 0
  hero.IsWanted = true
  hero.Fine = min(20, hero.Fine + 4)

action Serve time
  note: A short sentence can be worked off.
  label: Serve a day of your sentence
  at Prison
  when hero.IsJailed and hero.Days > 0
  if hero.Days == 3: You spend the day picking old rope to bits. Two days to go.
  elif hero.Days == 2: You spend the day twisting the bits into rope. One to go.
  else: Society has been repaid, and the door is unlocked. You are asked to recommend the place to your friends.
  hero.Days -= 1
  hero.Fine = max(4, hero.Fine - 6)
  hero.IsJailed = hero.Days > 0

event Die
  note: No health, no courier.
  when not hero.IsDead and hero.HP <= 0
  hero.IsDead = true

event Come near death
  note: The warning that comes before any death by wounds or fever.
  when not hero.IsHurt and not hero.IsDead and hero.HP <= 25
  if hero.IsIll: You are near death. A few more steps will finish you: eat something from your pack, or get cured.
  else: You are near death. One more blow could finish you: eat something from your pack, or take a bed at the inn.
  hero.IsHurt = true

event Recover
  note: Health has come back.
  when hero.IsHurt and hero.HP > 25
  hero.IsHurt = false

event Empty a purse
  note: A purse becomes money.
  when has(Purse)
  The purse holds {Purse.Coins: coin/coins}.
  hero.Money += Purse.Coins
  remove Purse

event Take up a weapon
  note: A weapon adds to strength, and is kept for good.
  with portable weapon Weapon held
  You try the weight of {the Weapon}. You will not be putting that down again.
  hero.Might += Weapon.Edge
  Weapon.IsPortable = false
  Weapon.IsCommon = false
  Weapon.IsStolen = false

event Confiscate
  note: Stolen goods do not survive an arrest.
  at Prison
  with stolen common thing Loot held
  when hero.IsJailed
  {The Loot} is taken as evidence, and is never seen again.
  remove Loot

event Run out of ways
  note: Every chain of missions has been broken.
  when hero.ByStaff == 0 and hero.ByCompass == 0 and hero.ByFiddle == 0 and hero.ByPrison == 0
  when hero.ByLetter == 0 and hero.ByHerbs == 0 and not Stranded
  It comes over you like cold water: your last way over the sea is gone.
  learn Stranded: There is no way over the sea left to you. You can undo, or give up.
