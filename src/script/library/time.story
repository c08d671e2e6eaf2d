# The time of day. `Hour` moves on every `Turns_an_hour` turns; declare either again to change it.

var Day = 1
var Hour = 8
var Turns_an_hour = 4
var Turns_this_hour = 0
var Daytime = "morning"

every turn: The minutes pass
  Turns_this_hour += 1

event The hour strikes
  when Turns_this_hour >= max(1, Turns_an_hour)
  Turns_this_hour = 0
  Hour += 1

event A new day begins when Hour >= 24
  Hour -= 24
  Day += 1

event The light changes
  if Hour < 6 or Hour >= 22: Daytime = "night"
  elif Hour < 12: Daytime = "morning"
  elif Hour < 18: Daytime = "afternoon"
  else: Daytime = "evening"

show Daytime:
  if Daytime == "morning": morning
  elif Daytime == "afternoon": afternoon
  elif Daytime == "evening": evening
  else: night

translate pl
  morning
    rano
  afternoon
    popołudnie
  evening
    wieczór
  night
    noc
