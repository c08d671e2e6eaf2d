# The rival courier. The seed picks one of three chains for her, and each has its states in a file of this folder.
#
# A chain starts in the state `<plan>_begun`. It ends in `ready` with `HasWay` set, or in `thwarted` if the hero got there first.
# Before a step that takes a mission from a hero who has begun it, she does `Give notice`.

var Plan = one of "troll", "field", "letter"
# Once the hero has begun a finale she drops her chain, and this counts the turns until she sails.
var Tide = 0

show Tide, quiet:
  if Tide > 0 and at(Rival, Port): Pospisil sails in {Tide: turn/turns}
  elif Tide > 0: Pospisil is running for the port

person Rival, she, human, principal, doer, hungry, Might 14, Money 2, Whose "Pospisil's", Bed Inn: Pospisil
  is HasWay false, HasWarned false, IsPartner false, IsShort false, HasRethought false, HasRetorted false, IsMoved false, HasDashed false
  holds Rivals_papers
  Miss Pospisil, of the same service as yourself, and first in her year. She has a yellow coat, a post horn and a list. The coat has been turned twice.
  brief:
    if self.IsAsleep:
    elif state == "setting_out" or state == "choosing": your rival, ruling a margin
    else: {self@doing}
  doing:
    if self.IsJailed: behind bars, drafting
    elif self.IsPartner: minding both your bags
    elif Tide > 0: watching the tide, and you
    elif self.IsShort: counting two coins again
    elif state == "setting_out" or state == "choosing": making a list
    elif state == "ready": packed and waiting for the tide
    elif state == "paperless": hunting for her packet
    elif state == "thwarted": crossing things out
    elif state == "rafting": lashing barrels together
    elif Plan == "troll": {self@troll_doing}
    elif Plan == "field": {self@field_doing}
    else: {self@letter_doing}
  intent:
    if Plan == "troll": {self@troll_intent}
    elif Plan == "field": {self@field_intent}
    else: {self@letter_intent}
  bulletin:
    if exists(Rival) and not self.IsPartner and not here(hero): {Word goes round that|A carter says that|According to a passing boy,} Pospisil is {where(Rival)@at}, {self@doing}.
  leaves:
    | Pospisil strides off towards
    | Pospisil consults her list and makes for
  comes:
    | Pospisil comes briskly in
    | A yellow coat arrives
  sleeps: Pospisil winds her watch, and goes to sleep on the bench at attention.
  fed: 'I have had lunch,' says Pospisil, and it is gone before she can say which day.
  beaten: She goes down quoting the paragraph that forbids it.
  talk:
    if self.IsPartner: 'I have drawn up a rota,' she says. 'You are down for optimism.'
    elif self.HasWay: 'I have my passage,' she says. 'I mention it only so that you can plan.'
    else:
      | 'I cannot stop,' she says, stopping. 'Was there something?'
      | 'You are four minutes behind me,' she says. 'I don't say it to wound.'
  fond: 'I have you on my list,' she says, and goes pink. 'Not to do. Just on it.'
  cold: 'I am keeping a note of your conduct,' she says. 'I have had to start a second page.'
  sore: 'Address any remarks to the Postmaster General,' says Pospisil, whose chin is not quite steady.
  spite: Pospisil comes down the quay blowing her horn, and reads out your record to everyone who should not hear it.
  on_theft: 'We carry things,' she says. 'We do not carry them off.'
  on_assault: 'Regulation two,' she says. 'The public is not to be struck.'
  on_drubbing: 'I came top in that as well,' she says, 'but I have never needed it.'
  on_poisoning: She moves her sandwich tin to the other pocket, though it is empty.
  on_jailbreak: 'There is a form for leaving,' she says faintly.
  on_cheating: 'I did wonder,' she says, and seems sorry to have been right.
  on_unsealing: 'One is not even supposed to *want* to,' she says, with her eyes on the wax.
  on_stoning: 'That was quick,' she says. 'I had thought of it, and I could not.'
  on_killing: 'That cannot have been on your way,' she says.
  on_kindness: 'That cost you time,' she says. She cannot find which column to put it in.
  on_feat: 'It is not in the duties,' she says, with a kind of longing.

routine Rival
  when self.IsJailed, chance 0.3, do Serve time
  when self.IsJailed or self.IsAsleep, wait
  when self.IsWanted, do Pay the fine
  when self.IsPartner, toward Port
  when self.IsPartner, wait
  when Tide == 0 and not self.HasDashed and (Welcome_aboard or Duel_begged), do Make a dash for it
  when Tide > 0 and not (self.HasWay and has(Rivals_papers)), do Miss the tide
  when Tide > 0, toward Port
  when Tide > 1, do Watch the water
  when Tide == 1, do Sail with the tide
  when self.Regard <= -3 and not self.HasRetorted, do Return the compliment
  when Daytime == "night", toward Inn
  when Daytime == "night", wait
  state setting_out
    after 3, then choosing
  state choosing
    when Plan == "troll", then troll_begun
    when Plan == "field", then field_begun
    when Plan == "letter", then letter_begun
  state thwarted
    when not self.HasRethought, after 4, do Think again, then choosing
    when self.HasRethought, then rafting
  state rafting
    toward Port
    after 40, do Finish a raft, then ready
  state ready
    when not self.HasWay, then rafting
    when not has(Rivals_papers), do Take, with Thing = Rivals_papers
    when not has(Rivals_papers), then paperless
    toward Port
    when Day >= 3 and Daytime != "morning", do Sail with the tide
  state paperless
    when has(Rivals_papers), then ready
    after 36, do Swear a copy, then ready
    toward Lawyer

rule Give notice
  by Rival
  when here(hero) and not Rival.HasWarned
  'Regulation nine,' says Pospisil. 'I am to tell you when I mean to finish something that you have begun. {Rival@intent} You have a few hours.'
  Rival.HasWarned = true

rule Think again
  by Rival
  Pospisil rules a line through a whole page, blows her nose, and heads another.
  heard: Somewhere a post horn plays one flat note. Pospisil has had to think again.
  if Plan == "troll": Plan = "field"
  elif Plan == "field": Plan = "letter"
  else: Plan = "troll"
  Rival.HasRethought = true
  Rival.HasWarned = false
  Rival.IsShort = false

rule Make a dash for it
  by Rival
  Pospisil hears how far you have got, and does a sum twice. Then she pawns her horn for a seat in an oyster boat, on the very next tide.
  heard: News: Pospisil has pawned her horn for a seat in an oyster boat, on the next tide.
  Rival.HasDashed = true
  Rival.HasWay = true
  Tide = 12

rule Watch the water
  by Rival
  background 1
  if Tide == 8: Pospisil chalks the height of the water on a post.
  elif Tide == 4: Pospisil is putting her bag in the boat.
  else: Pospisil looks at her watch, and at the water.
  heard:
    if Tide == 8: The tide is half in.
    elif Tide == 4: The tide is nearly at the top. Pospisil will be putting her bag in the boat.
  Tide -= 1

rule Miss the tide
  by Rival
  The oyster boat goes without Pospisil. She watches it to the horizon, in case there has been a mistake.
  heard: The oyster boat goes out, with no yellow coat in it.
  Rival.HasWay = false
  Tide = 0

rule Finish a raft
  by Rival
  at Port
  Pospisil ties the last of eight herring barrels to the others, and paints a number on it. It floats, in a regulation manner.
  heard: A post horn sounds from the port. Pospisil has built something.
  Rival.HasWay = true

rule Swear a copy
  by Rival
  when here(Lawyer)
  Pospisil swears that she had some papers. The lawyer, who keeps copies of everything, lets her have one for her watch.
  create Rivals_papers

rule Sail with the tide
  note: She leaves behind whatever the hero might need.
  by Rival
  at Port
  when Rival.HasWay and has(Rivals_papers)
  Pospisil puts what is not hers on a bollard, labelled, and goes out with the tide. She looks back once, to see if anyone is waving.
  heard: Far out on the water there is a speck of yellow, smaller and smaller. Pospisil has sailed, and the pension with her.
  learn Beaten_across: Pospisil has sailed, and the pension is hers. The papers must still go.
  Tide = 0
  remove Rivals_papers
  remove Rival, leaving things

event The tide is near, once
  when Day == 3 and Daytime == "morning" and Rival.HasWay and has(Rival, Rivals_papers) and not Partners
  It comes to you that Pospisil has her passage, and that the tide is at noon.

# Talk

talk Rival, free
  * Introduce yourself to Pospisil
    when not Rival_met
    'Pospisil,' she says. 'I sail on Saturday's noon tide. I do not yet know in what. I have a mother, so I need the pension; what is your reason?'
    learn Rival_met: Pospisil means to sail at noon on Saturday. She sleeps at the inn.
    * 'Good luck to you, and to your mother.'
      She looks for the sarcasm, and turns it over to see if it is underneath. 'Thank you,' she says. 'I shall tell her.'
      Rival.Regard += 1
      Rival.Credit = "good wishes"
    * 'My reason is that I shall be first.'
      'Good,' she says. 'I do better against somebody.' She writes your name at the top of a page, and underlines it.
      Rival.Regard -= 1
      Rival.Grudge = "swagger"
    * 'I have nine orphans to support.' (a lie)
      'Nine!' She gives you one of her coins before she can stop herself. The lawyer has your file, but then she is hardly likely to ask him.
      Rival.Regard += 2
      Rival.Credit = "nine orphans"
      Rival.Money = max(0, Rival.Money - 1)
      hero.Money += 1
      Rival.IsMoved = true
  * Ask Pospisil how she means to cross
    when Rival_met and not Partners
    'Everyone here has a trouble, and every trouble ends at the sea. I have drawn a chart.' She covers it with her arm, but not all of it.
    if Plan == "troll": You can see a cave, and something with a tail.
    elif Plan == "field": You can see a turnip, and a fiddle.
    else: You can see a beard, and an envelope.
    learn Rival_plan: Pospisil is working through somebody's troubles too. If you want the same ones, be quick.
  * Ask Pospisil about her mother
    when Rival_met and Rival.Regard >= 1
    'She was a courier. She was second.' Pospisil straightens something that was straight. 'She takes in ironing, and is very brave about it, daily.'
    learn Rival_mother
  * Ask Pospisil why she has no friends here
    when Rival_met and Day >= 2
    'I pay people exactly,' she says. 'Then nobody owes anybody. It is much quicker.' She watches somebody wave to somebody else. 'They say that at the end one needs friends. It is not in the regulations.'
  * Tell Pospisil what your papers say
    when Papers_read and Rival_met
    'Chess,' she says. She sits down on nothing, and is saved by her training. Then she holds her own packet up to the light. '"Not the knight. I take it back." Oh. Then whichever of us is first, one of us is for nothing.'
    Rival.Regard += 2
    Rival.Credit = "frankness"
    learn Both_read: Pospisil's papers take back the move that yours make.
  + Sound out Pospisil on crossing together
    when Rival_met and not Partners and not Rival.IsJailed and (Rival.Regard < 4 or Day < 2)
    if Rival.Regard >= 4: 'I never decide anything on a Thursday,' she says. 'Ask me when I have slept on it.'
    elif Rival.Regard >= 1: 'I hardly know you,' she says. 'It would take more than one good turn. I am not hinting.'
    else: 'With you?' she says. 'I would sooner go by goat.'
  + Propose to Pospisil that you cross together
    when Rival_met and not Partners and not Rival.IsJailed and Rival.Regard >= 4 and Day >= 2
    'Half a pension each,' she says slowly. 'There is nothing against it; I have looked. But the post is abolished at midnight on Saturday, and I should be trusting you to get us there.'
    + Shake hands on half a pension
      She shakes once, firmly, and tears up her list. 'I shall wait at the port. Whatever I had found is yours. Saturday, mind.'
      Rival.IsPartner = true
      Tide = 0
      Rival.IsShort = false
      Rival.IsOwing = true
      learn Partners: You and Pospisil are to cross together, and halve the pension, if you sail by Saturday night.
    + Let the matter drop
      She makes a note that it was raised.

talk Rival
  + Lend Pospisil 3 coins
    when Rival.IsShort
    needs hero.Money >= 3: you have {hero.Money}
    'It will only help me beat you,' she says. You say that you know. She writes you a note of hand, and the pen goes through the paper.
    hero.Money -= 3
    Rival.Money += 3
    Rival.IsShort = false
    Rival.Regard += 2
    Rival.Credit = "loan"
    learn Rival_lent
  + Buy Pospisil out of prison (6 coins)
    when Rival.IsJailed and not hero.IsJailed
    needs hero.Money >= 6: you have {hero.Money}
    She comes out with straw in her hair and her eyes on the floor. 'It will be on my record,' she says. You say that you cannot read.
    hero.Money -= 6
    Rival.IsJailed = false
    Rival.Days = 0
    Rival.Fine = 0
    Rival.Regard += 3
    Rival.Credit = "standing bail"

action Give Pospisil back her papers, routine
  when has(Rivals_papers) and here(Rival) and not Rival.IsAsleep
  about Rival, Rivals_papers
  You say that they were lying about. She checks the corners, one by one, and decides to believe it.
  move Rivals_papers to Rival
  Rivals_papers.IsStolen = false
  Rival.IsSore = false
  Rival.Regard += 1

action Break the seal of Pospisil's papers, once, folded
  when has(Rivals_papers)
  about Rivals_papers
  'Dear Cousin,' you read. 'Not the knight. I take it back. Disregard the other courier.'
  learn Rivals_read: Pospisil's papers tell the king to disregard yours.
  create Unsealing in Here

event Share and share alike
  by Rival
  with chattel Thing held
  when Rival.IsPartner and Thing != Rivals_papers and here(hero)
  move Thing to hero

fact Nine_orphans, fib, Exposer Lawyer
  exposed: Pospisil asks the lawyer if there is a fund for a courier's nine orphans. 'Dependants, none,' he reads. 'One geranium, deceased.'

# She would hear the truth on the spot, so the lie is not held to until they have parted.
event Pospisil dwells on the orphans
  by Rival
  when Rival.IsMoved and not here(Lawyer)
  Rival.IsMoved = false
  teach Rival Nine_orphans

# Rumours

about Widow
  is gossip
about Innkeeper
  is gossip
about Fishwife
  is gossip

fact Slander, fib, Exposer Rival
  exposed: Pospisil is asked, kindly, what she did with the bishop's spoons. She has never seen a bishop, and it does not take her long to find out who said so.

talk not sore not asleep gossip Them when Rival_plan and not here(Rival) and not Partners and not Beaten_across
  * Hint to {the Them} that Pospisil steals (a lie)
    'Spoons,' you say. 'From a bishop. I should not like it to get about.' {The Them} promises, already looking round for someone.
    teach Them Slander
    Here.Doer = Rival
    create Theft(IsRumour, Gist "way with a bishop's spoons") in Here
    learn Rival_slandered

rule Return the compliment
  note: An enemy may start a rumour as well as the hero.
  by Rival
  with not asleep gossip Ear
  when not here(hero)
  Pospisil lets fall to {the Ear} that a certain courier eats parcels. It is her first lie, and rather good.
  heard: Your ears burn. Pospisil, whom you have pushed too far, has begun telling people that you eat parcels.
  Rival.HasRetorted = true
  create Theft(IsRumour, not crime, Gist "eating of parcels") in Here

thing Rivals_papers, chattel: the yellow packet
  Pospisil's papers. They are the twin of your own, but with the corners straight.

epilogue, won when Partners and Day > 3
  You and Pospisil hand in your packets together, and learn that the pension was abolished on Saturday. She says that it does not matter. Her mother takes in more ironing.

epilogue, won when Partners and Day <= 3
  You and Pospisil hand in your packets on the count of three. One makes a move and the other takes it back, and the king declares a draw. Half a pension is not much, but she has never been anybody's half before.

epilogue, won when Beaten_across and not Rival_lent
  Pospisil has been there before you. Her packet took back the move that yours makes, so yours is filed. She has the pension; you have a bun, in the kitchen.

epilogue, won when Beaten_across and Rival_lent
  Pospisil has been there before you, and has the pension. On the first of every month you receive three coins, with no note.

epilogue, won when not Beaten_across and not Partners and not Rival_jilted
  You are first, and the pension is yours. Pospisil lands later with a packet that takes the move back, and is told that a piece once touched must be played. {if Rival_lent}She repays your three coins on the quay, and will not hear of keeping them.{elif Rival_mother}You send her mother your shirts, and overpay.{elif Rival_slandered}She is asked about spoons for the rest of her career.{else}She frames the timetable.{end}
