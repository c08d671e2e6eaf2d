# Getting about.

rule Walk, travel
  note: Anyone follows a path to the next place.
  label: Go to {the To}
  with place To next
  if at(Island): The ferry sees you waving and fetches you back, sighing at every stroke.
  elif To == Lair and exists(Dragon): You follow the scorched path. It gets warmer.
  elif has(hero, Turnip):
    | You roll the turnip to {the To}. Downhill, it rolls you.
    | You put your shoulder to the turnip, and come to {the To} from behind it.
    | On to {the To}. People ask the turnip to mind where it is going.
    | The turnip arrives at {the To}, and in due course so do you.
  elif has(hero, Stolen_weathercock):
    | You stroll to {the To} with a gilt tail sticking out of your coat.
    | You make for {the To}, squeaking whenever the wind changes.
    | On to {the To}. The weathercock wants to go south-west.
  elif has(hero, Dragon_egg):
    | You carry the egg to {the To}, walking like a bishop.
    | On to {the To}. The egg has hiccups.
  elif Daytime == "night":
    | You feel your way to {the To}.
    | On to {the To}, by what moon there is.
    | You reach {the To} in the dark, shins first.
    | You make for {the To}, apologising to a post on the way.
    | You reach {the To} one careful boot at a time.
  else: {To@way}
  seen: {Who@leaves} {the To}.
  arrives: {Who@comes} from {the Here}.
  background 1
  move Who to To
  To.Remarks = 0
  To.Murmurs = 0
  Who.Earful = max(0, Who.Earful - 1)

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
    | You carry a quinsy to {the To}, and exchange it for shingles.
    | At {the To} your teeth start chattering, about you.
    | You get to {the To} between two fevers, like a man between two constables.
  hero.HP -= 5
  hero.Fate = "fever"
  hero.IsCornered = false

rule Leave the prison
  note: Only those who are not locked up may climb the stair.
  restricts Walk
  at Prison
  needs not Who.IsJailed
  You climb the stair, trying to look like a visitor.
  background 1
  seen: {The Who} goes up the stair.
  arrives: {The Who} comes up from the prison.

rule Board the ship, travel
  note: The gangplank is for those the guard has passed.
  label: Go aboard the ship
  restricts Walk
  when To == Ship
  needs knows(Welcome_aboard)
  You go up the gangplank.

about anything
  way: You go on to {the self}.
  leaves:
    | {The self} {self: goes/go} off towards
    | {The self} {self: sets/set} off for
    | {The self} {self: leaves/leave} for
  comes:
    | {The self} {self: comes/come} in
    | {The self} {self: arrives/arrive}
    | {The self} {self: turns/turn} up
  at: in {the self}
