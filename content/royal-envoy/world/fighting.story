# Fights and wounds. The stronger wins, and no blow kills from above 25 health.

kind fighter is person, Might 0, HP 100
kind human is fighter speaker, IsMortal false, IsDown false

show HP on hero, max 100: Health
show Might on hero:
  if self.Might > 70: strong as a dragon
  elif self.Might > 30: formidable
  elif self.Might > 20: handy in a fight
show IsHurt: near death

about anything
  beaten:
    | You knock {the self} flat, at some cost to your knuckles.
    | {The self} gets one in, and then you get several.
  wins: {The self} {self: turns/turn} out to be better at this than you. You think it over on the ground.
  dies: It is soon over. {The self} will trouble nobody again.

action Kill, folded
  label: Attack {the Foe}
  with mortal fighter Foe
  when hero.Might > Foe.Might
  {Foe@dies}
  hero.HP = max(1, hero.HP - Foe.Might // 2)
  hero.IsCornered = false
  if Foe.Might < 20: create Killing in Here
  else: create Feat in Here
  remove Foe, leaving things

action Thrash, folded
  label: Attack {the Foe}
  with not mortal not sore human Foe
  when not hero.IsJailed and hero.Might > Foe.Might
  {Foe@beaten}
  hero.HP = max(1, hero.HP - Foe.Might // 2)
  Foe.IsDown = true
  Foe.IsSore = true
  Foe.IsAsleep = false
  Foe.IsRoused = true
  Foe.Regard -= 2
  move all Purse in Foe to hero
  create Assault in Here

action Lose a fight, folded
  label: Attack {the Foe}
  with fighter Foe
  when not hero.IsJailed and hero.Might <= Foe.Might
  {Foe@wins}
  hero.HP = max(hero.HP - min(Foe.Might, 45), min(1, hero.HP - 25))
  hero.Fate = "brawl"

rule Lose a fight with someone
  by hero
  replaces Lose a fight
  when Foe is human
  Foe.IsSore = true
  Foe.IsAsleep = false
  Foe.IsRoused = true
  Foe.Regard -= 2
  create Drubbing in Here

action Attack in vain, folded
  note: Some animals are not to be had.
  label: Attack {the Foe}
  with nimble Foe
  {Foe@dodges}

event Take up a weapon
  with not wielded weapon Weapon held
  You try the weight of {the Weapon}, and feel more persuasive.
  hero.Might += Weapon.Edge
  Weapon.IsWielded = true
  Weapon.IsPortable = false
  Weapon.IsCommon = false

event Lose a weapon
  by human
  with wielded weapon Weapon held
  hero.Might -= Weapon.Edge
  Weapon.IsWielded = false

event Die
  when not hero.IsDead and hero.HP <= 0
  hero.IsDead = true

event Come near death
  note: The warning that comes before any death by wounds or fever.
  when not hero.IsHurt and not hero.IsDead and hero.HP <= 25
  if hero.IsIll: You are near death. A few more steps will finish you: eat something from your pack, or get cured.
  else: You are near death. One more blow could finish you: food or rest would mend you.
  hero.IsHurt = true

event Recover
  when hero.IsHurt and hero.HP > 25
  hero.IsHurt = false
