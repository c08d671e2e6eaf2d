mission troll: Of no fixed bridge
  tier opening
  done when Organ_got
  failed when not Organ_got and Organ_smashed
  lead:
    if Organ_gone: Get the barrel organ from Pospisil.
    elif Troll_dead or Troll_squats: Get the barrel organ from the cave.
    elif Troll.IsEnraged: Stay ahead of the troll.
    else: Get the troll's barrel organ, with a bridge or without.
  hint:
    if Organ_gone: Pospisil sleeps at the inn, and soundly.
    elif Troll_dead or Troll_squats: Nobody is lying on the organ now.
    elif Troll.IsEnraged: The forest is shady. The road is not.
    elif Lease_got: The lease wants a lawyer, or a tenant who cannot read.
    elif Heading_clue and Fund_clue: Which heading suits both the lawyer's news and {the Heading_knower's} dodge?
    elif Headings_heard or Fund_clue: The lawyer knows half of it, and {the Heading_knower} the other half.
    else: Bridges are let at the town hall. Or find out what makes him lose his temper.
  hint:
    if Organ_gone or Troll_dead or Troll_squats:
    elif Troll.IsEnraged: Run to the road, and call him out after you.
    elif Lease_got: Pay the lawyer to witness the lease, and take it to the cave.
    elif Heading_clue and Headings_heard: Have the governor file him under {Good_heading@word}.

kind heading is fact, IsFed false, IsHoly false
  dodge:
    if self.IsFed: 'A permit for a wheelbarrow. Refused three times, until I mentioned that it was off its food.'
    else: 'A licence for a dog. Refused three times, until I swore that he was stuffed.'
  fund:
    if self.IsHoly: 'The farm budget went on a banquet. He can only spend what the bishop sends.'
    else: 'He and the bishop are not speaking. He can only spend what the Ministry of Agriculture sends.'
fact Livestock, heading, IsFed true
  word: livestock
  refused: 'Does he give milk? Then no.'
  passed: 'One head, grey,' he writes. 'He will have to be dipped.'
fact Masonry, heading, IsHoly true
  word: church masonry
  refused: 'Masonry that walks about is a landslide, and another department.'
  passed: 'One buttress, detached,' he writes. 'He is not to be altered without consent.'
fact Clergy, heading, IsFed true, IsHoly true
  word: clergy
  refused: 'He would have to be heard preaching.'
  passed: 'One hermit,' he writes. 'He may bury people, but not on purpose.'
fact Implements, heading
  word: farm implements
  refused: 'Where would one attach the horse?'
  passed: 'One roller, heavy,' he writes. 'He is to be oiled at Michaelmas.'

var Good_heading = one of Livestock, Masonry, Clergy, Implements
var Heading_knower = one of Widow, Merchant, Innkeeper

about Governor
  holds Livestock, Masonry, Clergy, Implements

talk Troll, free
  + Ask the troll what is wrong
    when not Troll_heard and not Troll.IsFobbed
    'Father had a bridge,' he says. 'Three arches. And me in a hole, with a barrel organ for a pillow. I'd give the organ for any bridge at all. But it's leases now, and lawyers, and the town hall, and I can't go by day. I'd set.'
    + 'I shall see what can be done.'
      'That's what the last one said,' says the troll. 'But you said it nicer.'
      Troll.Regard += 1
      Troll.Credit = "nice way of putting things"
      learn Troll_heard: The troll would give his organ for a bridge: try the lawyer, or the town hall.
    + 'What use is a barrel organ to me?'
      'Belongs at the tavern, by the ship,' he says. 'Pirate came asking for it. Very anxious. I sat on him a bit.'
      learn Troll_heard
      learn: Somebody from the ship wants the organ badly.
    + 'I am the Inspector of Bridges.' (a lie)
      He tries to tidy the cave with one foot, and presses two coins on you for the forms. 'Wait till I tell that lawyer,' he says.
      hero.Money += 2
      teach Troll Bridge_inspector
      learn Troll_heard
  * Ask the troll how the family lost the bridge
    when Troll_heard and not Troll_housed
    'Goat called Father a tunnel-dweller. Father went after him, right out on the road, ten in the morning.' He sniffs. 'He's a war memorial now. We're all the same about that word. If only it had been evening.'
    learn Temper_heard: Called a tunnel-dweller, the troll would chase you even into the sun.

fact Bridge_inspector, fib, Exposer Lawyer
  exposed: The troll mentions his friend the Inspector of Bridges. The lawyer explains that there is no such post.
fact Lease_sound, fib, Exposer Lawyer
  exposed: The troll shows the lawyer his lease. The lawyer holds it to his ear, and says that it has not been sighed over.

# The lease

talk Governor when Troll_heard and not hero.IsWanted and not Troll_dead and not Troll_squats and not Lease_got
  * Apply to the governor for a bridge
    'There is the plank over the ditch. But a tenant goes under livestock, clergy, church masonry or farm implements, and I am signing only one this year.' He sighs. 'The lawyer knows my budget, and {the Heading_knower} my weakness. I wish they did not.'
    learn Headings_heard: The lawyer knows the governor's budget, and {the Heading_knower} his weakness.
  + Have the troll filed under {Pick@word}
    with heading Pick in Governor
    when Headings_heard and not Troll_filed
    needs Heading_clue: ask {the Heading_knower} first
    if Pick == Good_heading
      {Pick@passed} It remains to settle the terms.
      learn Troll_filed: The troll is officially {Good_heading@word}.
    else
      {Pick@refused} He stamps it REFUSED{if hero.Money > 0}, and charges you for the stamp{end}.
      hero.Money = max(0, hero.Money - 3)
      Governor.Regard = min(Governor.Regard, max(-2, Governor.Regard - 1))
      Governor.Grudge = "guesswork"
  + Settle the terms of the troll's lease
    when Troll_filed
    'With toll, or without? A troll never forgets who got him a toll, I am told. But {the Heading_knower} crosses that plank daily, and I shall say whose idea it was.'
    + 'With a toll.'
      'A penny a leg,' he writes. 'Void unless a lawyer has sighed over it.' To be rid of you he lends you the municipal gig, which knows the way to the road.
      create Lease
      learn Lease_got: The lease is void until the lawyer has witnessed it.
      learn Toll_set: The lease allows a toll, which {the Heading_knower} will have to pay.
      move hero to Road
    + 'Without a toll.'
      'Tenant may loom, but not charge,' he writes. 'Void unless a lawyer has sighed over it.' The municipal gig is going as far as the road, and you go with it.
      create Lease
      learn Lease_got
      learn Toll_waived: The plank stays free to all.
      move hero to Road

event Resent the toll, once
  with speaker Payer
  when Toll_set and Payer == Heading_knower
  {The Payer} has had a note from the governor about the toll, and has wet stockings.
  Payer.Regard = min(Payer.Regard, max(-2, Payer.Regard - 3))
  Payer.Grudge = "toll on the plank"

event Bless the free plank, once
  with speaker Payer
  when Toll_waived and Payer == Heading_knower
  {The Payer} has had a note from the governor about the plank, and has put it by to show people.
  Payer.Regard += 3
  Payer.Credit = "stand against the toll"

talk Lawyer when Troll_heard and not Troll_filed and not Troll_dead and not Troll_squats, free
  * Ask the lawyer how one gets a bridge
    {Good_heading@fund} He stops the meter. 'That is half of it. For the rest ask {the Heading_knower}, who once got a form past the governor.'
    learn Fund_clue: The governor can only spend what {if Good_heading.IsHoly}the bishop{else}Agriculture{end} sends; {the Heading_knower} knows the rest.

talk not sore not asleep speaker Them when Them == Heading_knower and (Headings_heard or Fund_clue) and not Troll_filed, free
  * Ask {the Them} what got past the governor
    {Good_heading@dodge} {The Them} catches your sleeve. 'If it's the plank, no toll, I beg you. I cross it twice a day for kindling, and I've nothing put by.'
    learn Heading_clue: The governor passed {if Good_heading.IsFed}a wheelbarrow once it was off its food{else}a dog once it was stuffed{end}.

talk Lawyer when has(Lease) and not Lease_witnessed and not Troll_dead and not Troll_squats
  + Have the lease witnessed (3 coins)
    needs hero.Money >= 3: you have {hero.Money}
    The lawyer sighs over it, strikes out 'plank' and writes 'viaduct'. 'Two coins for the viaduct,' he says, 'and one for the sigh.' He throws in a right of way, which brings you out at the cave.
    move hero to Cave
    hero.Money -= 3
    learn Lease_witnessed: The lease is in order.

action Give the troll his lease
  when here(Troll) and not Troll.IsSore and not Troll.IsAsleep and has(Lease) and not Troll_squats
  when Lease_witnessed
  He has you read 'viaduct' twice. Gravel runs down his cheeks. {if Toll_set}At 'toll' he has to lie down.{else}'No toll,' he says bravely. 'Well. It's hearing the feet, really.'{end} Then he shows you a family trick with the elbow.
  remove Lease
  learn Troll_housed: The troll has a bridge, and moves in after sunset.
  Troll.Regard += 2
  if Toll_set: Troll.IsOwing = true
  hero.Might += 6

action Tell the troll that the lease is all in order
  label: Tell the troll that the lease is all in order (a lie)
  when here(Troll) and not Troll.IsSore and not Troll.IsAsleep and has(Lease) and not Troll_squats
  when not Lease_witnessed
  He admires it upside down. 'I'll move in after sunset,' he says. 'Be nice, having a lawyer next door.'
  remove Lease
  learn Troll_housed
  learn Lease_void: The troll does not know that his lease is void.
  teach Troll Lease_sound
  Troll.Regard += 1

event The troll pays up
  at Cave
  when Troll_housed and here(Organ) and not Organ.IsPortable
  He hangs the barrel organ round your neck.
  move Organ to hero

talk not sore not asleep speaker Them when Toll_set and Troll_housed and Them == Heading_knower, free
  * Ask {the Them} about the toll
    'I did ask you,' says {the Them}. 'I go by the ditch now. It's only up to the chest.'
    * Pay {the Them's} toll for the year (8 coins)
      needs hero.Money >= 8: you have {hero.Money}
      {The Them} takes it, a little sorry to lose the subject.
      hero.Money -= 8
      Them.Regard += 3
      Them.Grudge = ""
    * 'A troll has to live.'
      'So I'm told,' says {the Them}. 'Nobody says why.'

# The sun

action Call the troll a tunnel-dweller, routine
  at Cave
  when Temper_heard and here(Troll) and here(Organ) and not Troll.IsEnraged and not Troll_housed
  There is a silence, with drips in it. Then the troll begins to stand up, and goes on for some time. Run: if he catches you standing still, he will kill you.
  learn Troll_insulted: You called the troll a tunnel-dweller.
  Troll.IsEnraged = true
  Troll.IsSore = true
  Troll.Regard -= 4
  Troll.Grudge = "calling him a tunnel-dweller"
  hero.IsCornered = true

action Say it again, from out in the sun
  at Road
  when Troll.IsEnraged and at(Troll, Forest) and Daytime != "evening" and Daytime != "night"
  The troll bursts out of the trees with his fist raised. 'Oh, bother,' he says, and the last of it is granite.
  remove Troll, leaving things
  create Stone_troll in Road
  learn Troll_dead: The troll is dead.
  create Stoning in Here

action Shout to the troll that you take it back
  at Road
  when Troll.IsEnraged and at(Troll, Forest)
  The trees stop shaking. 'I nearly came out there,' says a small voice, nine feet up. 'You could have let me.'
  Troll.IsEnraged = false
  Troll.IsSore = false
  Troll.Regard += 3

rule Find the plank
  by Troll
  at Road
  The troll raises his fist, and his foot goes *trip* on something. He tries the other: *trap*. He gets in under the plank, lease or no lease, and pulls the ditch up round his ears.
  heard: From the road comes the sound of something very large getting into a ditch.
  Troll.IsEnraged = false
  Troll.IsSquatting = true

event See the squatter
  at Road
  when Troll.IsSquatting and not Troll_squats
  learn Troll_squats: The troll is squatting under the plank, and has left his pillow behind.

rule Kill the troll, folded
  by hero
  note: It takes the elixir of strength, and is no feat.
  replaces Kill
  instead
  when Foe == Troll
  You hit the troll. There is a pause, and then there is enough gravel for a short drive.
  learn Troll_dead
  hero.IsCornered = false
  create Killing(Gist "killing of the troll") in Here
  remove Foe, leaving things

action Take the barrel organ
  at Cave
  when here(Organ) and not Organ.IsPortable and (Troll_dead or Troll.IsSquatting)
  You shoulder the organ. There is a hollow worn in the lid, the shape of a large cheek. You try not to look at it.
  move Organ to hero

talk Troll when Troll_heard and here(Organ) and not Organ.IsPortable
  + Try the organ, to see if it will slide out
    It creaks in every joint. The troll's arm tightens. One good pull would settle it, for somebody, but hardly for the organ.
    + Let go of the organ
      'It's the only one I've got,' he says, and plumps it.
    + Pull with all your might
      when here(Organ)
      The organ plays a whole waltz in one second and comes apart for ever.
      remove Organ
      learn Organ_smashed: The barrel organ is in splinters.
      Troll.Regard -= 3
      Troll.Grudge = "wrecking of his organ"
      hero.ByCompass = 0

event The troll minds the trunk, once
  at Cave
  when has(Mitre) and here(Troll)
  'I was minding that hat,' says the troll. 'For the bishop. Six years, and I never once tried it on.'
  create Theft(Gist "looting of the bishop's trunk") in Here

event Come by the organ
  when has(Organ) and not Organ_got
  Organ.IsPortable = true
  learn Organ_got: The troll's barrel organ is yours.
  learn Organ_clue for monkey: The organ belongs at the Drowned Rat, by the port.

event The bandit misses the troll, once
  at Forest
  when Troll_dead and has(Organ) and here(Bandit)
  The bandit looks at the barrel organ, and then towards the cave. 'Twelve years we were neighbours,' she says. 'He'd not have parted with that alive.'

event The inn misses the troll, once
  at Inn
  when Troll_dead and here(Innkeeper) and not Innkeeper.IsAsleep
  'Somebody's done for the troll,' says the innkeeper. 'I used to leave him the burnt loaves.' She has put one by, from habit.

# What is in it

thing Organ, chattel, not portable: the barrel organ
  It fell off a cart. A tiny chain hangs from the handle, and the lid is painted THE DROWNED RAT, THE PORT.

thing Lease, written: the lease of the plank
  It has more stamps on it than the plank has nails.
  words: 'All that bridge, or plank, together with the ditch thereunder.'

thing Stone_troll: the stone troll
  He has one fist raised, and a pigeon on it.

epilogue when Troll_housed and Toll_set and not Lease_void and not Troll_dead: The troll grows rich at a penny a leg. {The Heading_knower} takes up hopping, and names a corn after you.
epilogue when Troll_housed and Toll_waived and not Lease_void and not Troll_dead: The troll lives under the plank, or round it. Travellers cross free, but are asked if they would mind going trip, trap.
epilogue when Lease_void and not Troll_dead: The troll is evicted in the spring. He keeps the lease, for the stamps.
epilogue when Troll_squats and not Troll_dead: Three bailiffs are sent to the plank. The post is now vacant.
epilogue when Troll_dead: Nobody sighs in the cave any more. The village finds that it had been telling the time by him.
