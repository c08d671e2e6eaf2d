# The law acts on what a lawman has seen or heard, against anyone.

kind doer, IsHalted false
kind official is human
kind lawman is official

show IsWanted: wanted
show IsJailed on hero: locked up

event Take a complaint
  by not asleep lawman
  with crime not fresh not booked news News in Who, doer Culprit anywhere
  when News.Doer == Culprit and News.Term == Culprit.Term
  when not (News.IsRumour and News.IsRepeat and Culprit.IsWanted)
  {The Who} licks his pencil and writes down {News.Whose} {News.Gist}.
  heard:
    if Culprit == Main_hero and not Culprit.IsWanted: A whistle blows, some way off. Word of your {News.Gist} has reached {the Who}.
  News.IsBooked = true
  Culprit.IsWanted = true
  Culprit.Fine = min(20, max(Culprit.Fine + 4, 6))

rule Order a halt
  note: The wanted get one chance to run or to pay.
  by not down not asleep lawman
  with wanted not jailed not halted doer Culprit
  {The Who} looks at {the Culprit}, then at a drawing. 'Halt!' he decides. '{Culprit.Fine: coin/coins}, or come quietly. I only ask once.'
  Culprit.IsHalted = true
  Culprit.IsCornered = true

rule Arrest
  by not down not asleep lawman
  with wanted not jailed halted doer Culprit
  {The Who} marches {the Culprit} off to the prison. The trial is held on the cellar stairs, and is over by the bottom.
  arrives: {The Culprit} is brought down the stair by the collar, and locked in.
  move Culprit to Prison
  Culprit.IsWanted = false
  Culprit.IsCornered = false
  Culprit.IsAsleep = false
  Culprit.IsJailed = true
  Culprit.IsFrisked = true
  Culprit.Days = 4
  Culprit.Term += 1

rule Pay the fine
  label: Pay your fine ({Who.Fine: coin/coins})
  by wanted doer
  with not asleep official Officer
  when not Who.HasWarrant
  needs Who.Money >= Who.Fine + Who.Loot: you have {Who.Money - Who.Loot} honest coins
  {The Officer} stamps a receipt, and most of the desk or thumb beneath it. Nobody wants you any more.
  seen: {The Who} pays {the Officer} a fine, and asks for a receipt.
  Who.Money -= Who.Fine
  Who.Fine = 0
  Who.IsWanted = false
  Who.IsCornered = false
  Who.IsFrisked = true
  Who.Term += 1

talk not sore not asleep lawman Them
  + Confess to {the Them} before he hears of it (2 coins)
    with crime news News held
    when News.Doer == Main_hero and News.Term == hero.Term and not hero.IsWanted
    needs hero.Money >= 2: you have {hero.Money}
    Nobody has ever done this, and he has to look it up. It is two coins and everything back where it came from. Whatever he hears now will be old news.
    hero.Money -= 2
    hero.IsFrisked = true
    hero.Term += 1
    Them.Regard += 2
    Them.Credit = "confession"
  + Tell {the Them} of {News.Whose} {News.Gist}
    with crime not booked not rumour news News held
    when News.Doer != Main_hero
    You give times, places and a description. He is not used to so much at once.
    News.IsFresh = true
    copy News to Them
    News.IsFresh = false
    News.IsBooked = true

event Confiscate
  note: Stolen goods go back to their owners.
  by frisked doer
  with stolen thing Loot in Who, speaker Keeper anywhere
  when Loot.Owner == Keeper
  {The Loot} is found on {the Who}, and sent back to {the Keeper}.
  move Loot to Keeper
  Loot.IsStolen = false

event Forfeit the proceeds
  by frisked doer
  if Who.Loot > 0 and Who.Money > 0: So much of {the Who's} money as cannot be accounted for goes into a box marked JUSTICE.
  Who.Money = max(0, Who.Money - Who.Loot)
  Who.Loot = 0
  Who.IsHalted = false
  Who.IsFrisked = false

rule Serve time
  label: Serve some of your sentence
  by jailed doer
  when Who.Days > 0
  if Who.Days == 4: You pick old rope to bits. Outside, people are getting on with things.
  elif Who.Days == 3: You twist the bits into rope.
  elif Who.Days == 2: The rope is inspected, found to be old, and handed back to you.
  else: Society has been repaid, and the door is unlocked. You are asked to recommend the place to your friends.
  seen:
    if Who.Days == 1: {The Who} has repaid society, and is let out.
    elif Who.Days == 4: {The Who} is given some old rope to pick.
    elif Who.Days == 3: {The Who} drafts an appeal.
    else: {The Who's} appeal comes back, with soup on it.
  Who.Days -= 1
  Who.IsJailed = Who.Days > 0
  Who.Fine = Who.Fine * Who.IsJailed

action Buy your way out
  label: Pay to be let out ({hero.Fine: coin/coins})
  when hero.IsJailed and hero.Days > 0 and hero.Fine > 0
  needs hero.Money >= hero.Fine: you have {hero.Money}
  The jailer bites each coin, from habit or hunger, and the door swings open.
  hero.Money -= hero.Fine
  hero.Fine = 0
  hero.Days = 0
  hero.IsJailed = false

action Leave through the bars
  note: The very strong need not serve a short sentence.
  label: Bend the bars
  when hero.IsJailed and hero.Might > 70 and hero.Days > 0
  You draw the bars aside, step out, and close them behind you.
  hero.IsJailed = false
  hero.Days = 0
  create Jailbreak in Here
