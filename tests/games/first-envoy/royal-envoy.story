game Royal Envoy
  A lawyer gets up from a milestone and puts a packet in your hands. 'For the king over the sea,' he says. 'Urgent since March. Sign here.' You are a royal courier, so you sign.

  'The port is through the forest. There is some difficulty about the ship. I should make a few friends first, if I were you; people here are full of troubles, and every one of them knows somebody.'
  lead:
    if Stranded: There is no way over the sea any more. Undo, or give up the errand.
    elif not has(Papers) and exists(Papers): You cannot sail without the papers. You left them {where(Papers)@at}.
    elif hero.IsJailed and hero.Days > 0: Serve your days, or pay to be let out.
    elif (Herb_lore or Hussars_secret) and not Boaster_lost: The boasting merchant's ticket can get you over the sea.
    elif Staff_got or Compass_got: The ship in the port can get you over the sea, once the black wizard is dealt with.
    elif (Bow_strung or Broke_out) and not Word_lost: The ship's password can get you over the sea.
    elif Egg_won and hero.ByStaff > 0: The wizard's staff could win you a ship.
    elif Organ_got and hero.ByCompass > 0: The barrel organ could lead to a ship.
    elif Harvest_in and hero.ByFiddle > 0: The fiddler could be your way to a ship.
    elif Band_paid and hero.ByPrison > 0: The old pirate in the prison could be your way to a ship.
    elif Coat_given and hero.ByLetter > 0: What is in the lumberjack's coat could lead to a ship.
    elif Potion_got and hero.ByHerbs > 0: A physician could earn a passage. The mysterious elixir makes one.
    elif hero.ByStaff > 0 and hero.ByCompass > 0 and hero.ByFiddle > 0 and hero.ByPrison > 0 and hero.ByLetter > 0 and hero.ByHerbs > 0 and (Field_job or Beard_stuck or Troll_heard or Recipe_heard or Crate_heard or Brother_asked or Poison_got): See one trouble through. It will lead towards a ship.
    elif hero.ByStaff > 0 and hero.ByCompass > 0 and hero.ByFiddle > 0 and hero.ByPrison > 0 and hero.ByLetter > 0 and hero.ByHerbs > 0: Carry the papers over the sea. Start by helping somebody: try the signpost, the inn, the peasant's hut, or anyone in the forest.
    elif hero.ByPrison > 0: There is still a way over the sea. It begins with the bandit in the forest.
    elif hero.ByFiddle > 0: There is still a way over the sea. It begins with the peasant in the field.
    elif hero.ByLetter > 0: There is still a way over the sea. It begins with the lumberjack.
    elif hero.ByCompass > 0: There is still a way over the sea. It begins with the troll in the cave.
    elif hero.ByHerbs > 0: There is still a way over the sea. It begins with a mysterious potion.
    else: There is still a way over the sea. It begins with the dragon's egg.

# The order of the files is the order of their choices on a menu.
use places
# Opening missions
use missions/dragon, missions/field, missions/lumberjack, missions/troll, missions/potion, missions/brother
# Middle missions
use missions/letter, missions/illness, missions/monkey, missions/fiddler, missions/staff, missions/prison
# Final missions
use missions/ship, missions/password, missions/duel
use wayside, generic, pastimes, people, things, endings

hero Main_hero, they: the courier
  holds Papers, Bread
  A royal courier: good boots, no pension.
  is HP 100, Might 15, Money 10, Fate ""
  is IsIll false, IsDrunk false, Fumes 0, IsCornered false, IsHurt false, IsDead false
  is IsWanted false, Fine 4, HasWarrant false, IsJailed false, Days 0, HasStolen false, HasBrawled false
  is MayRide false, HasBoat false
  # Each chain of missions that leads over the sea is open while its number is above 0.
  is ByStaff 1, ByCompass 1, ByFiddle 1, ByPrison 1, ByLetter 1, ByHerbs 2

kind fighter is person, Might 0, HP 100
kind human is fighter, IsSore false, IsMortal false
kind trader is human, IsOpen true
kind dealer is trader, IsFence false
kind beast is person
kind nimble is beast
kind animal is beast fighter, IsMortal true

# `portable` things can be carried. `common` ones can also be given, stolen and confiscated.
kind goods is thing, IsPortable true, IsCommon true, IsOwned false, IsStolen false, IsOffered false
kind food is goods, Food 0, IsPoisoned false
kind valuable is goods, Value 0
kind ware is goods, Price 0, IsOffered true
kind weapon is goods, Edge 0
kind key is thing, Fits ""
kind lock is thing, Ward "", IsClosed false
kind written is thing

# Errands keep out of these.
kind private is place

show HP on hero, max 100: Health
show Money on hero: {self.Money: coin/coins}
show Might on hero:
  if self.Might > 70: strong as a dragon
  elif self.Might > 30: formidable
  elif self.Might > 20: handy in a fight
  else: no great fighter
show IsWanted: wanted
show IsJailed on hero: locked up
show IsIll: ill
show IsDrunk on hero: drunk
show IsHurt: near death
show IsSore: owed an apology
show IsOwned: not yours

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
