person Monkey, he, animal, Might 6
  is IsSore false, IsAsleep false
  is IsHatted false, IsFed false, IsBolting false, IsTraced false, IsStocked false, IsRobbed false, IsInspected false, IsCombed false
  Small{if not self.IsHatted}, bareheaded{end} and furious. He alone knows where he puts the things he takes.
  brief:
    if self.IsHatted: in his hat, at peace
    elif self.IsBolting and not Compass_got and where(self) == where(Hoard_nook): sitting on {the Hoard_nook}, looking innocent
    elif not at(self, Tavern) or (self.IsBolting and not Compass_got): in a tearing hurry
    elif self.IsFed: within reach, chewing
    else: up in the rafters
  leaves:
    | The monkey streaks off towards
    | The monkey goes hand over hand towards
  comes: The monkey comes skittering
  talk: The monkey repeats your remark, with a gesture that improves it.

routine Monkey
  state loose
    when self.IsBolting, then bolting
    when self.IsHatted or self.IsFed, wait
    after 2, do Pelt the customers, then pelted
  state pelted
    when self.IsBolting, then bolting
    when not self.IsHatted and not self.IsFed, after 5, do Pelt the customers, then quiet
  state quiet
    when self.IsBolting, then bolting
  state bolting
    when Compass_got or self.IsRobbed, toward Tavern
    when Compass_got or self.IsRobbed, wait
    when Hoard_nook == Nets, toward Port
    when Hoard_nook == Hay, toward Barn
    when Hoard_nook == Woodbox, toward Inn
    when Hoard_nook == Woolsacks, toward Hideout

rule Pelt the customers
  by Monkey
  at Tavern
  when here(hero)
  | A nut comes out of the rafters and rings on somebody's tankard.
  | A hat rises into the rafters on a hook, and is flung back in despair.
