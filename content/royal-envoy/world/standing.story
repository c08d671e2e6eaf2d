# What people think of the hero, and why. From 3 they are fond, and from -3 they are enemies.
#
# `Credit` and `Grudge` are the latest reasons, worded to follow "your". Someone sore does no business until amends are made.

kind speaker is witness, Regard 0, Credit "", Grudge "", IsSore false, Might 0, IsEnraged false, IsCrooked false, IsHungry false, HasGift false, IsOwing false, IsPledged false, Silence 3, IsSworn false, IsBereft false, IsLighter false, Bed nothing, IsRoused false, HasTurned false, IsFaced false
# Those whose missions turn on them. Each has a remark of their own on every deed.
kind principal is speaker

show IsSore: not speaking to you
show IsOwing: in your debt
show Regard on people:
  if self.IsSore or self.IsOwing or self.IsAsleep:
  elif self.Regard >= 3: fond of you
  elif self.Regard <= -3: your enemy
  elif self.Regard == -2: wary
show Favours on hero, quiet:
  if self.Favours > 0: {self.Favours: favour/favours} to call in

talk anyone when not self.IsSore and not self.IsAsleep

talk not sore not asleep speaker Them, free
  + Pass the time with {the Them}
    if Them.Regard >= 3: {Them@fond}
    elif Them.Regard < 0: {Them@cold}
    else: {Them@talk}
    if Them.Credit and Them.Grudge: {He Them} remembers your {Them.Grudge}, but also your {Them.Credit}.
    elif Them.Grudge: {He Them} has not forgotten your {Them.Grudge}.
    elif Them.Credit: {He Them} thinks well of your {Them.Credit}.

about anything
  fond: {self@talk}
  cold: {The self} answers in words of one syllable, and grudges that.
  sore: {The self} has nothing to say to you, and says it with {his self} back.
  fed: {The self} eats it in silence, which is the best grace there is.

action Talk to someone sulking, routine, free
  label: Face {the Person}
  with sore not faced not asleep speaker Person
  {Person@sore} {if Person.Grudge}It is about your {Person.Grudge}.{end}
  Person.IsFaced = true

action Make amends, folded
  label: Make it up to {the Person} (4 coins)
  with sore not enraged not asleep speaker Person
  when hero.Money >= 4
  | You say you are sorry. {The Person} counts it and finds it sincere.
  | {The Person} will not hear of taking money, and takes it without hearing.
  | You put four coins where {the Person} can come across them, and are spoken to again.
  hero.Money -= 4
  Person.IsSore = false
  Person.Regard += 2

action Beg pardon, folded
  note: So that nobody is shut to the penniless. It mends the sulk and not the standing.
  label: Beg {the Person's} pardon, and take what comes
  with sore not enraged not asleep speaker Person
  What comes is {a box on the ear|a kick on the shin}. {The Person} will speak to you now, but you are not forgiven.
  hero.HP = max(1, hero.HP - 10)
  Person.IsSore = false

# Only one who has been faced has apologies on the main menu, so that a roomful of the offended leaves room for the rest.

rule Make amends to their face, routine
  replaces Make amends
  when Person.IsFaced

rule Beg pardon to their face, routine
  replaces Beg pardon
  when Person.IsFaced

event Look away again
  by faced speaker
  when not (Who.IsSore and here(hero))
  Who.IsFaced = false

action Give, folded
  note: Only ordinary things can be given, so no gift swallows what a mission needs.
  label: Give {the Thing} to {the Friend}
  with common thing Thing held, not enraged not asleep speaker Friend
  if Thing.IsStolen and Thing.Owner == Friend: {The Friend} takes back {the Thing}. You say that you found it, and {he Friend} lets you.
  elif Friend.IsSore: {The Friend} takes {the Thing}, sniffs, and is prepared to say no more about it.
  elif Friend.HasGift: {The Friend} puts {the Thing} with the other one, and begins to wonder what you want.
  else: 'For me?' says {the Friend}, and checks it for a catch. It has done you no harm with {him Friend}.
  move Thing to Friend
  Thing.IsStolen = false
  Friend.IsSore = false
  Friend.Regard += 1 - Friend.HasGift
  Friend.HasGift = true

action Feed the hungry, routine
  note: Whoever wants food takes any food.
  label: Give {the Thing} to {the Friend}
  replaces Give
  instead
  when Friend.IsHungry and Thing is food and not Thing.IsPoisoned
  {Friend@fed}
  remove Thing
  Friend.IsHungry = false
  Friend.IsSore = false
  Friend.Regard += 1
  Friend.Credit = "thoughtfulness"

rule Give poison
  replaces Give
  instead
  when Thing.IsPoisoned
  {The Friend} smells {the Thing}, smells it again, and buries it, looking at you.
  remove Thing
  Friend.IsSore = true
  create Poisoning in Here

event Turn against the hero
  note: An enemy does no business until amends are made, and is an enemy still.
  by speaker
  when not Who.HasTurned and Who.Regard <= -3
  Who.HasTurned = true
  Who.IsSore = true

# Favours. A mission sets `IsOwing`, and a finale spends it.

event A favour is owed
  by owing not pledged speaker
  {The Who} owes you a favour, and will come when you call it in.
  Who.IsPledged = true
  hero.Favours += 1

event A favour is spent
  by pledged not owing speaker
  Who.IsPledged = false
  hero.Favours -= 1

event A favour is forfeit
  by owing speaker
  when Who.Regard < 0 and here(hero)
  'And after your {Who.Grudge},' says {the Who}, 'you can forget that favour.'
  Who.IsOwing = false
