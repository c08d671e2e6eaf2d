# A day is 40 turns: 12 of morning, 12 of afternoon, 10 of evening and 6 of night. The first is a Thursday.
# Whoever has a `Bed` sleeps there at night, and sees nothing.

var Day = 1
var Daytime = "morning"

show Daytime, quiet: {Sun@day} {Daytime}
show IsAsleep: asleep

person Sun in Road, hidden
  day:
    if Day % 7 == 1: Thursday
    elif Day % 7 == 2: Friday
    elif Day % 7 == 3: Saturday
    elif Day % 7 == 4: Sunday
    elif Day % 7 == 5: Monday
    elif Day % 7 == 6: Tuesday
    else: Wednesday
  noon:
    if Day == 1: The village clock strikes noon, or at any rate strikes.
    elif Day == 2: Noon. All over the district, dumplings are being lowered into water.
    else: The clock strikes twelve, with a rest after seven.
  dusk:
    if Day == 1: Evening. At the inn, the district is sitting down to compare notes.
    elif Day == 2: Evening comes on, smelling of woodsmoke and onions.
    else: The sun is going down, without much reluctance.
  night:
    if Day == 1: Night falls. Honest people go to bed, which leaves the others more room.
    else: It is night. An owl says so.
  dawn:
    if Day == 1: A cock crows, badly. It is Friday.
    elif Day == 2: Saturday dawns.
    else: Another morning. The papers are a day more urgent.

routine Sun
  state morning
    after 11, do Noon, then afternoon
  state afternoon
    after 12, do Dusk, then evening
  state evening
    after 10, do Nightfall, then night
  state night
    after 6, do Dawn, then early
  state early
    then morning

rule Noon
  by Sun
  {Sun@noon} {Rival@bulletin}
  heard: {Sun@noon} {Rival@bulletin}
  Daytime = "afternoon"

rule Dusk
  by Sun
  {Sun@dusk} {Rival@bulletin}
  heard: {Sun@dusk} {Rival@bulletin}
  Daytime = "evening"

rule Nightfall
  by Sun
  {Sun@night}
  heard: {Sun@night}
  Daytime = "night"

rule Dawn
  by Sun
  {Sun@dawn}
  heard: {Sun@dawn}
  Daytime = "morning"
  Day += 1

event Turn in
  by not asleep not roused speaker
  when Daytime == "night" and Who.Bed == Here
  background 1
  {Who@sleeps}
  Who.IsAsleep = true

event Get up
  by asleep speaker
  when Daytime == "morning" and Who.Bed != nothing
  background 1
  {The Who} wakes, and seems surprised to find it all still here.
  Who.IsAsleep = false

event Sleep again tonight
  by roused speaker
  when Daytime == "morning"
  Who.IsRoused = false

action Wake someone, routine
  label: Wake {the Sleeper}
  with asleep speaker Sleeper
  when Sleeper.Bed != nothing
  'Is it a fire?' says {the Sleeper}, and is sorry to hear that it is you.
  Sleeper.IsAsleep = false
  Sleeper.IsRoused = true
  Sleeper.Regard -= 1
  Sleeper.Grudge = "calling at all hours"

about anything
  sleeps: {The self} settles down for the night.
