# Witnesses and gossip. A deed is news to those who see it, and to nobody else until they tell.
#
# A rule reports a deed with `create Theft in Here`. It is the hero's unless the rule also sets `Here.Doer`.
# `Gist` names it after "your"; two pieces of news with one gist, doer and term are the same piece.
# The events fire in the order written, so one deed is seen by all before the next is dated.

kind place, Doer Main_hero, Remarks 0, Murmurs 0
# The steps to go before anyone will bring up old news again, and the last that was brought up.
kind person, Earful 0, Harped_on ""
kind witness is person, IsAsleep false, IsAgape false, Source nothing
# `Term` counts the times that the law has wiped the slate.
kind doer is witness, Whose "", Term 0, Money 0, Loot 0, IsWanted false, Fine 0, IsJailed false, Days 0, IsCornered false, IsFrisked false

kind gossip is speaker
kind news is fact, Gist "", Weight 0, IsCrime false, Doer nothing, Whose "", Term 0, Onlookers 0, IsRumour false, IsDated false, IsFresh true, IsUnsaid false, IsRepeat false, IsHushed false, IsBooked false, Source nothing, Told_at nothing

fact Theft, news, crime, Weight -2, Gist "thieving"
fact Assault, news, crime, Weight -2, Gist "brawling"
fact Drubbing, news, crime, Weight -1, Gist "attempt at a brawl"
fact Poisoning, news, crime, Weight -3, Gist "way with poison"
fact Jailbreak, news, crime, Weight -1, Gist "jailbreaking"
fact Cheating, news, Weight -2, Gist "fibbing"
fact Unsealing, news, Weight -1, Gist "breaking of the royal seal"
fact Stoning, news, Weight -1, Gist "trick on the troll"
fact Killing, news, Weight -1, Gist "cruelty to animals"
fact Kindness, news, Weight 1, Gist "kindness"
fact Feat, news, Weight 1, Gist "courage"

var Teller = nothing

event Witness
  by not asleep not agape witness
  with dated news News
  when not (Who.IsLighter and News == Theft)
  copy News to Who
  Who.IsAgape = true
  Who.Source = nothing
  if Who != News.Doer and Who is speaker
    if News.Doer != Main_hero and News.Onlookers == 0 and News.IsCrime and not News.IsRumour and not Who.IsSore
      if Who.IsCrooked: {The Who} watches with a professional eye.
      else: {The Who} {sees it all|has noticed|misses none of this}.
    News.Onlookers += 1

event The moment passes
  by nobody
  with dated news News
  if News.IsCrime and News.Onlookers == 0 and not News.IsRumour
    | There is nobody to see.
    | Nobody is looking. It is almost a disappointment.
  remove News
  Here.Doer = Main_hero

event Close one's mouth
  by agape witness
  Who.IsAgape = false

event Recognise old news
  by witness
  with fresh news News in Who, not fresh news Known in Who
  when News.Gist == Known.Gist and News.Doer == Known.Doer
  News.IsRepeat = true
  remove Known

event Weigh the hero's deed
  note: Friends keep quiet about the worst of it, and hearsay makes no enemies.
  by speaker
  with fresh news News in Who
  when News.Doer == Main_hero
  News.IsFresh = false
  News.IsUnsaid = not News.IsRepeat or Who.Source == nothing and not News.IsRumour
  News.Source = Who.Source
  News.IsHushed = News.Weight < 0 and Who.Regard >= 3
  if News.Weight > 0
    Who.Regard += News.Weight
    Who.Credit = News.Gist
  elif Who.IsCrooked and News.IsCrime
    News.IsHushed = true
  elif Who.Source == nothing and not News.IsRumour
    Who.Regard += News.Weight
    Who.Grudge = News.Gist
  else
    Who.Regard = min(Who.Regard, max(-2, Who.Regard - 1))
    Who.Grudge = News.Gist

event Take news in
  note: Nobody tells on themselves, and only a gossip repeats hearsay about the locals.
  by witness
  with fresh news News in Who
  News.IsFresh = false
  News.IsUnsaid = false
  News.IsHushed = News.Doer == Who or Who.Source != nothing and not Who.IsGossip

event Date the deed
  by nobody
  with not dated news News, doer Doer anywhere
  when Doer == Here.Doer
  News.IsDated = true
  News.Doer = Doer
  News.Whose = Doer.Whose
  News.Term = Doer.Term
  Here.Remarks = 2 - 2 * News.IsRumour

event Gossip
  note: The crooked spread nothing.
  by not asleep not crooked speaker
  with not hushed news News in Who, not asleep speaker Listener
  if Here.Murmurs > 0 or News.Told_at == Here
  elif News.Told_at != nothing and (News.Doer != Main_hero or here(hero))
  elif Listener.IsLighter and News == Theft: {The Who} tells {the Listener} to look in {his Listener} pockets.
  elif Listener == News.Doer: {The Who} lets {the Listener} know what is being said.
  else
    | {The Who} tells {the Listener} about {News.Whose} {News.Gist}.
    | {The Who} whispers to {the Listener} about {News.Whose} {News.Gist}.
    | {The Listener} gets the story of {News.Whose} {News.Gist} from {the Who}.
  Here.Murmurs += 1
  News.Told_at = Here
  News.IsFresh = true
  copy News to Listener
  News.IsFresh = false
  Listener.Source = Who

event Stale gossip replaces Gossip
  instead
  with news Known in Listener
  when News.Gist == Known.Gist and News.Doer == Known.Doer and News.Term <= Known.Term

event Let a remark go
  note: Nobody makes the same remark twice, about what they have only heard.
  by speaker
  with unsaid news News in Who, not unsaid news Known in Who
  when News == Known and Known.Doer == Main_hero and (News.Source != nothing or News.Weight > 0 or News.Gist != Known.Gist)
  News.IsUnsaid = false

event Remark
  note: A deed draws two remarks on the spot. The rest come later, a few steps apart.
  by not asleep speaker
  with unsaid news News in Who
  when here(hero) and (Here.Remarks > 0 and News.Source == nothing or Who.IsSore or hero.Earful == 0 and hero.Harped_on != News.Gist)
  Teller = News.Source
  if News.Source != nothing
    | {The Who} has heard of your {News.Gist} from {the Teller}.
    | {The Teller} has been telling {the Who} about your {News.Gist}.
    | Word of your {News.Gist} has reached {the Who}, by way of {the Teller}.
  if News.Source != nothing
  elif News.IsRumour: {The Who} has found out about your {News.Gist}.
  elif Here.Remarks == 0: {The Who} {has a word to say about|has not finished with|comes back to} your {News.Gist}.
  elif Who.IsSore: {The Who} takes it personally.
  else: {The Who} {has seen it all|is looking straight at you|has been watching}.
  if News.IsRepeat and News.Weight < 0: {Who@on_repeat}
  elif News == Theft: {Who@on_theft}
  elif News == Assault: {Who@on_assault}
  elif News == Drubbing: {Who@on_drubbing}
  elif News == Poisoning: {Who@on_poisoning}
  elif News == Jailbreak: {Who@on_jailbreak}
  elif News == Cheating: {Who@on_cheating}
  elif News == Unsealing: {Who@on_unsealing}
  elif News == Stoning: {Who@on_stoning}
  elif News == Killing: {Who@on_killing}
  elif News == Kindness: {Who@on_kindness}
  else: {Who@on_feat}
  Here.Remarks = max(0, Here.Remarks - 1)
  hero.Earful = 4
  hero.Harped_on = News.Gist
  News.IsUnsaid = false

about anything
  on_repeat:
    | 'Again,' {he self} says, and makes a notch in something.
    | 'It is getting to be a habit,' {he self} says.
    | {He self} has stopped being surprised, and misses it.
    | {He self} has used up what {he self} had to say the first time.
    | {He self} holds up two fingers, to show that {he self} can count.

event Be told of one's own loss
  by lighter not asleep speaker
  with not fresh news News in Who
  when News == Theft
  Who.IsLighter = false
  Who.IsBereft = true

# Lies. `teach Widow Royal_nephew` leaves one with its victim, who keeps it until meeting its `Exposer`.

kind fib is fact, Exposer nothing

event A lie comes out
  by not asleep speaker
  with fib Fib in Who, not asleep speaker Other
  when Fib.Exposer == Other
  {Fib@exposed}
  heard: Your ears burn. Somewhere {the Who} has been talking to {the Other}.
  remove Fib
  Who.Regard -= 2
  Who.IsSore = true
  create Cheating(IsRumour) in Here

# Silence

talk not sore not asleep not crooked not lawman speaker Them, free
  + Ask {the Them} to keep quiet about you
    with not hushed news News in Them
    when News.Doer == Main_hero and News.Weight < 0
    | 'Quiet about what?' says {the Them}. 'Your {News.Gist}? I had been looking forward to that.'
    | You mention your {News.Gist}. {The Them} says that it would be a great deal to keep in.
    + Pay for it ({Them.Silence: coin/coins})
      needs hero.Money >= Them.Silence: you have {hero.Money}
      The coins go somewhere that does not clink. {He Them} will say no more, though what has been said is said.
      hero.Money -= Them.Silence
      Them.IsSworn = true
    + Mention what happened to the last one who talked
      if hero.Might > Them.Might
        {The Them} looks at your hands, and promises. It is not the way to be liked.
        Them.IsSworn = true
      else: {The Them} looks you up and down, which does not take long, and says {he Them} will tell that too.
      Them.Regard -= 2
      Them.Grudge = "threats"
    + 'Tell whom you like.'
      '{I shall|I was going to},' says {the Them}.

event Hold one's tongue
  by sworn speaker
  with not hushed news News in Who
  when News.Doer == Main_hero and News.Weight < 0
  News.IsHushed = true

event An oath covers only the past
  by sworn speaker
  Who.IsSworn = false
