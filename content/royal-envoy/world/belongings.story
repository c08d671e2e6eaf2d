# Taking, stealing, borrowing, searching and eating. Owners miss their things, and know them again.

# `portable` things can be dropped, `common` ones given away, and `loose` ones picked from a pocket.
kind chattel is thing, IsPortable true, IsLoose true, IsCommon false, Owner nothing, IsOwned false, IsStolen false, IsBorrowed false, IsOffered false
kind goods is chattel, IsCommon true
kind food is goods, Food 0, IsPoisoned false
kind valuable is goods, Value 0
kind ware is goods, Price 0, IsOffered true
kind weapon is goods, Edge 0, IsWielded false
kind hat is thing
kind key is thing, Fits ""
kind lock is thing, Ward "", IsClosed false
kind written is thing
# A hiding place. Its `trace` is what clings to whatever has been in it.
kind nook is thing, IsClosed true, IsSearched false
kind place, IsRifled false, Loser nothing

show IsOwned on things: not yours

rule Take, routine
  label: Take {the Thing}
  by doer
  with portable thing Thing
  | You take {the Thing}.
  | {The Thing} {Thing: goes/go} into your pack.
  seen: {The Who} picks up {the Thing}.
  move Thing to Who

rule Pilfer, folded
  note: Taking what belongs to a house is theft.
  label: Steal {the Thing}
  restricts Take
  when Thing.IsOwned
  | You slip {the Thing} under your coat.
  | You give {the Thing} a better home.
  seen: {The Who} slips {the Thing} under {his Who} coat.
  Thing.IsOwned = false
  Thing.IsStolen = true
  Here.IsRifled = true
  Here.Loser = Thing.Owner
  Here.Doer = Who
  create Theft in Here

rule Pilfer under the owner's nose
  replaces Pilfer
  instead
  with not asleep speaker Keeper
  when Thing.Owner == Keeper
  Your hand closes on {the Thing}, and {the Keeper's} closes on your hand.
  seen: {The Who} reaches for {the Thing}, and {the Keeper} gets there first.
  Keeper.IsSore = Keeper.IsSore or Who == Main_hero
  Here.Doer = Who
  create Theft in Here

action Steal, folded
  note: A sleeper's pocket is safe to pick. Anyone else's is an even chance, and the rest of the room sees.
  label: Steal {the Thing} from {the Victim}
  with not sore human Victim, loose thing Thing in Victim
  when not hero.IsDrunk and not hero.IsJailed
  if Victim.IsAsleep or chance(0.5)
    | {The Thing} {Thing: comes/come} away like a ripe plum. {The Victim} feels nothing.
    | You admire something in the other direction, and {the Thing} {Thing: is/are} yours until {the Victim} next looks.
    move Thing to hero
    Thing.IsOffered = false
    Thing.IsStolen = true
    Thing.Owner = Victim
    Victim.IsLighter = true
  else
    You find {the Thing}, and then {the Victim's} hand, which was there first.
    Victim.IsSore = true
  create Theft in Here

event Pat one's pockets
  by lighter not asleep speaker
  when not here(hero)
  {The Who} pats {his Who} pockets, and then pats them again.
  Who.IsLighter = false
  Who.IsBereft = true

event Miss something
  by not asleep speaker
  when Here.IsRifled and Here.Loser == Who
  {The Who} stands looking at a clean shape in the dust.
  Here.IsRifled = false
  Who.IsBereft = true

event Know it again
  note: An owner denounces whoever has it, and takes it back if strong enough.
  by bereft not asleep human
  with doer Thief, stolen chattel Loot in Thief
  when Loot.Owner == Who
  | {The Who} looks at the bulge in {the Thief's} coat. 'I know that shape,' {he Who} says. It is {the Loot}.
  | A corner of {the Loot} is showing, and {the Who} would know it anywhere.
  | 'That is mine,' says {the Who}, pointing through {the Thief's} coat at {the Loot}.
  if Who.Might > Thief.Might
    {He Who} has {the Loot} back in one movement.
    move Loot to Who
    Loot.IsStolen = false
  Who.IsBereft = false
  Who.IsSore = Who.IsSore or Thief == Main_hero
  Here.Doer = Thief
  create Theft(IsRumour) in Here

talk not sore not asleep speaker Them
  + Ask {the Them} for the loan of {the Thing}
    with owned chattel Thing
    when Thing.Owner == Them
    if Them.Regard >= 1
      'Seeing it's you,' says {the Them}, and shows you the scratches that it already has.
      move Thing to hero
      Thing.IsOwned = false
      Thing.IsBorrowed = true
      Thing.IsCommon = false
    else: 'I lend to people I like,' says {the Them}, and leaves you to work out the rest.

rule Drop, folded
  label: Drop {the Thing}
  by hero
  with portable thing Thing held
  if Thing == Papers: You put the King's papers on the ground. You will not get over the sea without them.
  else: You put down {the Thing}.
  move Thing to Here

rule Search, routine
  label: Search {the Nook}
  by doer
  with not searched nook Nook
  {Nook@searched} {Nothing, today.|Whatever is hidden, it is not hidden here.|You find out only why nobody else does this.}
  seen: {The Who} goes through {the Nook}.
  Nook.IsSearched = true

rule Find something replaces Search
  with thing Find in Nook
  {Nook@searched}
  move Find to Who
  move all things in Nook to Who
  if has(Find): You come up with {a Find}.

action Eat, folded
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

action Poison, folded
  label: Poison {the Meal}
  with not poisoned food Meal held
  when has(Poison)
  about Meal, Poison
  You empty the bottle over {the Meal}. One bite of that would kill a courier.
  Meal.IsPoisoned = true
  remove Poison

action Read, folded, free
  label: Read {the Writing}
  with written Writing
  {Writing@words}

action Read from the pack, folded, free
  label: Read {the Writing}
  with written Writing held
  {Writing@words}

action Unlock
  note: A key opens the lock it fits, and stays in it.
  label: Unlock {the Lock}
  with key Key held, lock Lock
  when Key.Fits == Lock.Ward
  {Lock@opens}
  remove Key
  Lock.Ward = ""
  move all things in Lock to Here

event Empty a purse
  when has(Purse)
  The purse holds {Purse.Coins: coin/coins}.
  hero.Money += Purse.Coins
  hero.Loot += Purse.Coins
  remove Purse

about anything
  eaten: You eat {the self} and feel better for it.
