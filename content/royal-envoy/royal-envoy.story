game Royal Envoy
  A lawyer gets up from a milestone and puts a packet in your hands. 'For the king over the sea,' he says. 'Urgent since March. Sign here.' You are a royal courier, so you sign.

  He hands another to a young woman in a yellow coat, who has signed already. 'There is one pension in the service,' he says, 'and it goes to whichever of you is there first. The port is through the forest. There is some difficulty about the ship.'
  lead:
    if Stranded: There is no way over the sea any more. Undo, or give up the errand.
    elif not has(Papers) and exists(Papers): You cannot sail without the papers. You left them {where(Papers)@at}.
    elif hero.IsJailed and hero.Days > 0: Get out of prison.
    elif Beaten_across: Carry the papers over the sea, pension or no pension.
    elif Partners: Find a way over the sea for two{if Day <= 3}, by Saturday night{end}.
    elif Tide > 0: Get over the sea before the tide takes Pospisil.
    elif Rival.HasWay: Pospisil has her passage. Get over the sea before she sails{if Day < 3} on Saturday{end}.
    else: Get over the sea before Pospisil{if Rival_met}, who means to sail on Saturday{end}.

# The order of the files is the order of their choices on a menu, and of their epilogues.
use places, things, endings, rival/pospisil
# Opening missions
use missions/dragon, missions/field, missions/lumberjack, missions/troll, missions/potion, missions/brother
# Middle missions
use missions/letter, missions/illness, missions/monkey, missions/fiddler, missions/staff, missions/prison
# Final missions
use missions/ship, missions/password, missions/duel

hero Main_hero, they, doer, Whose "your": the courier
  holds Papers, Bread
  A royal courier: good boots, no pension.
  is HP 100, Might 15, Money 10, Fate "", Favours 0, HasBoat false
  is IsIll false, IsDrunk false, Fumes 0, IsHurt false, IsDead false
  # Each chain of missions that leads over the sea is open while its number is above 0.
  is ByStaff 1, ByCompass 1, ByFiddle 1, ByPrison 1, ByLetter 1, ByHerbs 2

kind doer, HasWarrant false

show IsIll: ill
show IsDrunk on hero: drunk

event Run out of ways
  note: Every chain of missions has been broken.
  when hero.ByStaff == 0 and hero.ByCompass == 0 and hero.ByFiddle == 0 and hero.ByPrison == 0
  when hero.ByLetter == 0 and hero.ByHerbs == 0 and not Stranded
  It comes over you like cold water: your last way over the sea is gone.
  learn Stranded: There is no way over the sea left to you. You can undo, or give up.

action Give up the King's errand
  when Stranded
  You take off the royal badge and look for somewhere to put it.
  hero.Fate = "settled"
  hero.IsDead = true

wait
  if hero.IsJailed and Whistle_blown and not Broke_out and not Confessed:
    | Thud. Thud. Somebody large is getting nearer.
    | The bucket walks an inch across the floor. Not long now.
    | Dust sifts from the ceiling, in time with distant footsteps.
    | The rat packs and leaves. The footsteps are very close.
  elif hero.IsJailed:
    | You count the bars. Still nine.
    | You do some of your time.
    | A drip falls. You had been looking forward to it.
  elif hero.IsIll:
    | You keep still. It costs nothing, unlike walking.
    | You shiver for a bit.
  else:
    | You wait.
    | You shift your pack to the other shoulder.
    | You stand about, on the King's business.
    | You see to a bootlace.
    | A little time goes by, and you let it.
    | You think about your pension. It does not take long.
    | You check that the sea has not come any nearer.
    | You hum the national anthem, as far as anybody knows it.
