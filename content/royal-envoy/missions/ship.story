mission ship: The stolen Goose
  tier final
  done when Sailed_free or Sailed_pirate or Sailed_captain
  failed when hero.ByStaff == 0 and hero.ByCompass == 0 and not Welcome_aboard and (Ship_explained or Tell_known)
  lead:
    if Crew_freed: Get the Goose over the sea, with her captain or without.
    elif Herring_judged: Set the crew free.
    elif Black_wizard_beaten: Settle with the herring, and set the crew free.
    elif Crew_ransomed and not Crew_landed: See the crew ashore, and sail with the pirates.
    elif Articles_signed: Sail with the pirates.
    elif Black_wizard.IsDuelling: Put out the black wizard's rings.
    elif hero.HasBoat or Ticket_won: Leave the Goose to the navy. You have another way over.
    elif Crime_set: Bring the black wizard the village weathercock, or turn on him.
    elif (Riddle_known or Duel_begged) and not Staff_got and not Compass_got and not Wizard_challenged: The Goose can wait, while you try another way over.
    else: Take the Goose from the black wizard, or get him to take you.
  hint:
    if Black_wizard_beaten: Whatever is left to do is on deck, or on the island.
    elif not Mate_heard and not Welcome_aboard: The ship's mate knows how things stand. She is at the port, or in the tavern of an evening.
    elif not Staff_got and not Compass_got and not Welcome_aboard: This begins inland. Find somebody in trouble, and see where it leads.
    elif not Tell_known and not Crime_set: The deckhand in the tavern has seen his master fight.
    elif Tell_known and not Tell_narrowed: The deckhand's words fit two of the three. The mate watched the last fight.
    elif not Welcome_aboard: Show the pirate guard what you have brought.
    elif Crime_set and not Cock_stolen: The weathercock is in the village, and the black wizard can blow you there.
    elif not Cock_stolen: Every ring needs a right answer with a staff, a favour or a charm. You can leave the ship between rings.
  hint:
    if Tell_known and not Black_wizard_beaten: Believe only his {if Tell == 0}beard{elif Tell == 1}hat{else}shadow{end}. Heat wants rain, cold wants sunshine, and anything that buzzes or crawls wants swallows. With no staff, dodge what it shows.

# Which of beard (0), hat (1) and shadow (2) shows the spell that is coming. The deckhand's clue fits two, and so does the mate's.
var Tell = random(0, 2)

fact Tell_known
  Of beard, hat and shadow, the honest sign is {Deckhand@tell}.
fact Tell_narrowed
  The mate says that the black wizard's honest sign is {Mate@tell}.
fact Rings_known: A staff or a friend can put out the black wizard's rings.
fact Charms_known: A horseshoe, a bishop's hat or a barrel organ will put out a ring.
fact Answers_known: Rain for fire, sun for frost, swallows for flies.
fact Deckhand_promised for password: You promised the deckhand to get him away from the pirates.

talk Deckhand when not Black_wizard_beaten and not Tell_known
  + Ask the deckhand how his master fights
    when Staff_got or Compass_got or Welcome_aboard
    {if Deckhand_promised}'That's a worse secret than the song,' he says. 'Swear again.'{else}'If I told, I could never go back aboard,' he says. 'Not that I want to. I only went to deliver the milk.'{end}
    + 'Tell me, and I'll get you away from him.'
      when not Black_wizard_beaten and not Tell_known
      He makes you spit on it. 'Three rings, he's got. Beard, hat and shadow all say different spells. The honest one is {Deckhand@tell}; ask the mate for the rest. Rain for fire, sun for frost, swallows for flies. And he hates a horseshoe, a mitre or a barrel organ.'
      learn Tell_known
      learn Answers_known
      learn Rings_known
      learn Charms_known
      learn Deckhand_promised
    + 'Tell me, or I'll say that you did.'
      when not Black_wizard_beaten and not Tell_known
      'Three rings!' he squeaks. 'Beard, hat and shadow all say different spells, and the honest one is {Deckhand@tell}. Ask the mate! Rain for fire, sun for frost, swallows for flies.' There was more, but you have frightened it out of him.
      learn Tell_known
      learn Answers_known
      learn Rings_known
      Deckhand.Regard -= 2
      Deckhand.Grudge = "blackmail"

talk Mate when Tell_known and not Black_wizard_beaten, free
  + Ask the mate which sign to trust
    'Beard, hat or shadow? I had one eye to the porthole. It's {Mate@tell}, I'll swear to that much. My brother Vojta picked wrong. He's third from the top in the barrel.'
    learn Tell_narrowed

talk Sentry when not Welcome_aboard
  + Show the pirate guard the staff
    when has(Staff) and Staff_got
    'Sticks aren't on my list,' he says. 'What's it do?'
    + Rain on him
      when not Welcome_aboard
      A cloud the size of a hat forms over him. He steps left, and so does it. After a while he goes to stand under the fishwife's awning, where it goes too.
      learn Welcome_aboard
      Sentry.Regard -= 1
      Sentry.Grudge = "weather"
    + Shine on him
      when not Welcome_aboard
      He has stood three weeks in a sea wind. He steams, sighs, and follows the patch of sun a yard to the left, like a cat.
      learn Welcome_aboard
      Sentry.Regard += 1
      Sentry.Credit = "weather"
  + Show the pirate guard the compass
    when has(Compass) and Compass_got
    He watches the needle for some time. 'It's pointing at me,' he says. 'What's it want?'
    + 'It wants you to stand aside.'
      when not Welcome_aboard
      He steps aside. It goes on pointing where he was, and he is deeply impressed.
      learn Welcome_aboard
    + 'It points at the handsomest man in port.'
      when not Welcome_aboard
      He goes pink by stages, and steps off the gangplank to look at himself in the harbour.
      learn Welcome_aboard
      Sentry.Regard += 1
      Sentry.Credit = "good taste"

event An enemy comes to see you off, once
  by hero
  at Port
  with speaker Enemy anywhere
  when Welcome_aboard and not Deck_seen and Enemy.Regard <= -3
  {Enemy@spite} {if Enemy.Grudge}That is for your {Enemy.Grudge}.{end}

  The noise carries to the Goose, where {if Rings_known}the black wizard adds a fourth ring to his three{else}a wizard in black looks up, and takes precautions{end}.
  learn Wizard_warned

fact Wizard_warned: The black wizard is on his guard, and will be harder to beat or fool.

event Add a ring, once
  at Ship
  when Wizard_warned and here(Black_wizard)
  Black_wizard.Wards += 1

about anything
  spite: {The self} has come all this way to see you off, tells the whole harbour what you are, and goes home the better for it.
  aboard: {The self} comes up the gangplank at a run, treads on the black wizard's hem, and is gone before he can think of a fish.
  diversion: {The self} hails the ship from the quay, with a long question about mooring fees.

event Come on deck, once
  at Ship
  The black wizard has his back to a barrel of herring, and some of the herring have tattoos. 'Is my sister all right?' asks one. 'She's the mate.' Under the hatch, somebody is learning the accordion.
  learn Deck_seen

action Tell the herring how his sister is, once, free
  at Ship
  when Deck_seen and not Herring_judged
  {if not Mate_heard}You promise to ask. 'Say Vojta's keeping well,' he says. 'It's the salt.'{elif Mate.IsHungry}You say that she is hungry. He thinks about this. 'Better not tell her which barrel.'{else}You say that you have seen her fed. 'That's more than Mother ever managed,' he says, and sinks back content.{end}
  learn Vojta_met

action Call down through the hatch, once, free
  at Ship
  when Deck_seen and here(Hatch) and not Black_wizard_beaten and not Articles_signed and not Black_wizard.IsDuelling
  The accordion stops. 'Is it the navy?' asks a boy's voice. You say that it is the post. There is a conference below. 'Anything for us?'

# The rising

action Challenge the black wizard for the ship, free
  at Ship
  when here(Black_wizard) and not Black_wizard.IsDuelling and not Articles_signed and not Squared_up
  about Black_wizard
  needs Rings_known: ask the deckhand, in the tavern, how his master fights
  {if Wizard_challenged}'You again,' he says. 'I kept your place.'{elif has(Staff)}'That is old Ambrose's stick,' he says. 'He used it for beans.'{else}'With what?' he says, interested.{end} Black light closes round him, in {if Black_wizard.Wards == 1}one ring{elif Black_wizard.Wards == 2}two rings{elif Black_wizard.Wards == 3}three rings{else}four rings{end}. {if not Wizard_challenged}Three of his spells would make a herring of you. {if has(Staff)}The staff can turn them, if you read him right.{else}With no staff, you must read him right and dodge, while friends or charms do the work.{end}{end}
  learn Squared_up

action Fight him, in the King's name
  at Ship
  when Squared_up and here(Black_wizard) and not Articles_signed
  about Black_wizard
  {if Wizard_challenged}He does not wait for the end of the sentence. Your hair stands up and smokes.{else}'Spell it,' says the black wizard, and while you are doing so, hits you with a small thunderbolt.{end}
  hero.HP = max(1, hero.HP - 15)
  Black_wizard.IsDuelling = true
  Black_wizard.IsEnraged = true
  Black_wizard.IsDiverted = false
  forget Squared_up
  learn Wizard_challenged

action Say that you were thinking of another ship, free
  at Ship
  when Squared_up and here(Black_wizard) and not Articles_signed
  about Black_wizard
  'They do look alike,' he says.
  forget Squared_up

action Answer with rain
  at Ship
  when has(Staff) and here(Black_wizard) and Black_wizard.IsCasting
  needs Tell_known: you cannot read his signs; the deckhand can
  if Black_wizard.Spell == 0
    The fireball meets a wet washday and loses heart. A ring goes out, hissing.
    Black_wizard.IsCasting = false
    Black_wizard.Wards -= 1
  else: It rains. The deck needed it.

action Answer with sunshine
  at Ship
  when has(Staff) and here(Black_wizard) and Black_wizard.IsCasting
  needs Tell_known: you cannot read his signs; the deckhand can
  if Black_wizard.Spell == 1
    The frost comes at you and arrives as April. A ring melts.
    Black_wizard.IsCasting = false
    Black_wizard.Wards -= 1
  else: It turns out nice. This helps him aim.

action Answer with swallows
  at Ship
  when has(Staff) and here(Black_wizard) and Black_wizard.IsCasting
  needs Tell_known: you cannot read his signs; the deckhand can
  if Black_wizard.Spell == 2
    A black cloud of flies becomes the best day the swallows have ever had. They eat a ring for afters.
    Black_wizard.IsCasting = false
    Black_wizard.Wards -= 1
  else: The swallows take one look and migrate.

# Without a staff the signs tell what to hide from. Hiding takes no time, but is chosen once for each spell.

action Dodge fire, free
  label: Dodge fire: get into the water butt
  at Ship
  when not has(Staff) and here(Black_wizard) and Black_wizard.IsCasting and not Black_wizard.IsDodged
  needs Tell_known: you cannot read his signs; the deckhand can
  You get in up to the chin. There is time for one thing more before it comes.
  Black_wizard.IsDodged = true
  if Black_wizard.Spell == 0: Black_wizard.Harm = 0

action Dodge frost, free
  label: Dodge frost: get behind the galley stove
  at Ship
  when not has(Staff) and here(Black_wizard) and Black_wizard.IsCasting and not Black_wizard.IsDodged
  needs Tell_known: you cannot read his signs; the deckhand can
  You curl up with the ship's cat. There is time for one thing more before it comes.
  Black_wizard.IsDodged = true
  if Black_wizard.Spell == 1: Black_wizard.Harm = 0

action Dodge flies, free
  label: Dodge flies: get under the cook's muslin
  at Ship
  when not has(Staff) and here(Black_wizard) and Black_wizard.IsCasting and not Black_wizard.IsDodged
  needs Tell_known: you cannot read his signs; the deckhand can
  You lie down among the cheeses. There is time for one thing more before it comes.
  Black_wizard.IsDodged = true
  if Black_wizard.Spell == 2: Black_wizard.Harm = 0

action Call a friend to the rising
  label: Call in {the Friend's} favour
  at Ship
  with owing speaker Friend anywhere
  when here(Black_wizard) and Black_wizard.IsDuelling
  {Friend@aboard} A ring goes out.
  Friend.IsOwing = false
  Black_wizard.Wards -= 1
  learn Friends_came

kind wizardbane is thing

about Horseshoe
  is wizardbane
  bane: It drops over the point of his hat and spins there, ringing. He howls until it flies off into the harbour.
about Mitre
  is wizardbane
  bane: You put it on and raise two fingers. He was an altar boy once, and his knees remember. The mitre burns away like a candle.
about Organ
  is wizardbane
  bane: You turn the handle. Nobody can curse in waltz time. He gets as far as 'Abra, two, three' before the bellows burst.

action Use a charm
  label: Try {the Charm} on the black wizard
  at Ship
  with wizardbane Charm held
  when Charms_known and here(Black_wizard) and Black_wizard.IsDuelling
  {Charm@bane} A ring goes out.
  remove Charm
  Black_wizard.Wards -= 1

event The last ring goes out
  at Ship
  when here(Black_wizard) and Black_wizard.Wards <= 0
  That was the last, and everything he has ever cast comes home at once. A herring with a beard lies flapping on the deck.

  'Terms,' it gasps. 'Throw me back, and the six men in that barrel are men again. Keep me, and I must whistle you whatever wind you like.' {if Tide > 0}Without that wind, fetching the captain will cost four turns; Pospisil sails in {Tide}.{end}
  remove Black_wizard
  learn Black_wizard_beaten: The black wizard is a herring.

action Throw the herring back, for the men in the barrel
  at Ship
  when Black_wizard_beaten and not Herring_judged
  The barrel bursts. Six sailors sit in the brine, counting their legs. Out in the harbour a small fin makes for the open sea, and then, after some thought, the other way.
  learn Herring_judged
  learn Barrel_freed: You let the black wizard go, and six herring are sailors again.
  create Kindness(Gist "mercy to the men in the barrel") in Here

action Keep the herring, for the wind
  at Ship
  when Black_wizard_beaten and not Herring_judged
  You wrap him in his own hat. He will never sink another ship. Six faces watch you over the rim of the barrel, each with one eye. 'Tell my sister it's not so cold,' says one.
  create Bearded_herring
  learn Herring_judged
  learn Herring_kept: You kept the black wizard, and six men stay herring.

action Open the hatch, once
  at Ship
  when Herring_judged and here(Hatch)
  The crew climb out, and drown the accordion before they thank you. 'Goose ahoy!' comes a voice from the island. 'This is your captain. I am down to the small limpets!'

  You could take the helm this minute, or fetch her, {if has(Bearded_herring)}which with your wind costs one turn{elif Partners}which is a beat to windward{else}which costs four turns of beating to windward{end}. {if Tide > 0}Pospisil sails in {Tide}.{end}
  remove Hatch
  learn Crew_freed: The crew is free.

action Keep your word, and send for the deckhand, once
  at Ship
  when Black_wizard_beaten and Deckhand_promised and not Under_way
  He comes along the quay at a run, with the can. 'You did swear,' he says, 'but I thought it was just pirate talk.' He goes round the deck collecting his empties.
  move Deckhand to Here
  learn Deckhand_fetched

action Whistle up a wind for the island
  at Ship
  when Crew_freed and has(Bearded_herring)
  You squeeze the herring. The Goose crosses the bay like a thrown plate.
  move hero to Island

action Beat out towards the island
  at Ship
  when Crew_freed and not has(Bearded_herring)
  if Ship.Tacks == 0: The wind is dead against you. After much hauling, the island is on the other side, and the same size.
  elif Ship.Tacks == 1: You go about. The boom explains the expression.
  elif Ship.Tacks == 2: You can make out a tent now, and someone beside it with her hands over her eyes.
  else
    The crew hit the island at the second attempt.
    move hero to Island
  Ship.Tacks += 1
  learn Under_way

rule Stay aboard at sea
  note: The quay is out of reach, unless the papers are on it.
  by hero
  restricts Walk
  at Ship
  when To == Port
  needs not Under_way or not has(Papers)

about Ship
  is Tacks 0

talk Captain when Crew_freed
  + Give the captain back her ship
    needs has(Papers): you have left the papers behind
    She walks up the side, runs a finger along the rail, and counts heads. {if Barrel_freed}'All here,' she says, and has to look at the horizon for a bit.{else}'I make it six short,' she says.{end}
    + 'They are in the barrel. It was my choice.'
      when Herring_kept
      'Then you will change their water,' she says, and sniffs the wind. 'Paprika. That way.'
      learn Sailed_free
      end liberator
    + 'They ran away to the land.'
      when Herring_kept
      She looks into the barrel, and an anchor tattoo looks back. 'So they did,' she says. She lays the course without another word.
      learn Sailed_free
      learn Captain_deceived
      end liberator
    + 'Over the sea, please, when you are ready.'
      when Barrel_freed
      She sniffs the wind. 'Paprika,' she says. 'That way.'
      learn Sailed_free
      end liberator

ending liberator, won: The Prudent Goose
  You cross in {if Captain_deceived}the cable locker{else}the captain's own cabin{end}{if Partners}, where Pospisil has already labelled her half{end}. The king over the sea breaks off a banquet to read the papers, goes to a chessboard under a dust sheet, and moves one piece.

  'There will be a reply,' he says. 'Do sit down. It may be some years.'

action Take the helm, and leave the captain, once
  at Ship
  when Crew_freed
  needs has(Papers): you have left the papers behind
  {if has(Compass)}You set the compass by the wheel{elif has(Staff)}You let out a swallow to follow{else}You point the sharp end at the horizon{end} and say 'Well, off we go,' which turns out to be all there is to it. {if Partners}Pospisil opens a book on navigation at page one.{end}
  learn Sailed_captain
  end captain

ending captain, won: Master of the Goose
  You raise the far coast, and in time the right part of it. The king reads the papers on the quay, sends for a chessboard, and asks whether you would care to be an admiral.

  Somewhere behind you a woman on a rock is opening another limpet, and remembering your face.

# Signing on

talk Black_wizard when not Black_wizard.IsDuelling
  * Offer the black wizard his compass
    when has(Compass) and Compass_got
    'So that's north,' he says. 'I had it down as Thursday. But it must be given by a shipmate, and I ship only villains. {if Black_wizard.Grudge or Wizard_challenged}Being a nuisance to me does not count.{else}You have a helpful face.{end} Steal me the village weathercock.'
    learn Crime_set: The black wizard will sign you on for the village weathercock.
  + Have the black wizard blow you to the village
    when Crime_set and not Cock_stolen
    if Wizard_warned: 'After what I have heard, you can walk back,' he says, and sneezes. You come down by the village well, with part of the forest.
    else
      He knots a wind in a handkerchief, for coming back, and sneezes. You come down by the village well, with part of the forest.
      learn Wind_lent: The wind in the handkerchief will bring you back.
    move hero to Village
  + Hand over the compass and the weathercock
    when has(Stolen_weathercock) and not Articles_signed
    needs has(Compass): you have not got the compass
    {if Cock_paid}He sniffs it. 'This smells paid for. Well, we all start somewhere.'{else}'Despicable,' he says warmly.{end} He dips a pen in something red. 'A new hand may ask one thing. Most take a double share.' {if Tide > 0}Landing his prisoners instead would cost three turns, and Pospisil sails in {Tide}.{end}
    + 'Put the men under the hatch ashore.'
      when not Articles_signed and has(Compass)
      'And no share at all? I shall have to watch you.' You sign, and he drops the key of the hatch at your feet.
      learn Crew_ransomed
      learn Articles_signed: You are a pirate.
    + 'A double share.'
      when not Articles_signed and has(Compass)
      You sign, and he counts you out thirty coins. There is a knocking from the hatch, which you are advised you will get used to.
      hero.Money += 30
      learn Articles_signed

event Pay one's footing, once
  at Ship
  when Articles_signed and has(Stolen_weathercock) and has(Compass)
  remove Stolen_weathercock
  remove Compass

action Unlock the hatch, once
  at Ship
  when Crew_ransomed and here(Hatch)
  The padlock has had three weeks of spray. When it gives, fourteen men look up, and see a pirate. Nobody moves.
  remove Hatch
  learn Hold_open

action Go down and talk the crew out, once
  at Ship
  when Hold_open
  You show them the royal badge. They pass it round in the dark, and the cook bites it. Then they begin looking for their boots.
  learn Hold_coaxed

action See the crew down the gangplank, once
  at Ship
  when Hold_coaxed
  They file ashore, blinking, each with a hand on the shoulder in front. The accordion stays.
  learn Crew_landed

action Climb the pump-house
  at Village
  when Crime_set and here(Weathercock) and not On_the_roof
  You go up by the gutter. Under the gilt tail is scratched the name of everybody who was ever married here. A new one would cost five coins.
  learn On_the_roof

action Wrench off the weathercock, once
  at Village
  when On_the_roof and here(Weathercock)
  It comes off with a shriek, and you ride it to the ground. It is the furthest it has ever turned.
  remove Weathercock
  create Stolen_weathercock
  create Theft(Gist "theft of the weathercock") in Here
  learn Cock_stolen: You have taken the weathercock, the pride of the village.

action Unscrew the weathercock, and leave 5 coins, once
  at Village
  when On_the_roof and here(Weathercock)
  needs hero.Money >= 5: you have {hero.Money}
  You leave the coins on the spike, in a note headed REQUISITION, and climb down. It is hardly a crime at all.
  hero.Money -= 5
  remove Weathercock
  create Stolen_weathercock
  learn Cock_stolen
  learn Cock_paid

event The weathercock is noticed, once
  with not asleep not crooked human Gawper
  when has(Stolen_weathercock) and not at(Village) and not at(Inn) and not at(Port) and not at(Ship)
  A gilt tail is sticking out of your coat, and {the Gawper} knows whose. {if Cock_paid}You explain about the five coins.{end}
  if not Cock_paid: create Theft(Gist "theft of the weathercock") in Here

event The weathercock goes to the inn, once
  at Inn
  when has(Stolen_weathercock) and here(Innkeeper) and not Innkeeper.IsAsleep
  The draught from the door swings your coat round to the south-west. 'I was married under that bird,' says the innkeeper. {if Cock_paid}You say that a new one is paid for.{end}
  if not Cock_paid: create Theft(Gist "theft of the weathercock") in Here

action Untie the black wizard's handkerchief
  when Wind_lent and has(Stolen_weathercock) and not hero.IsJailed and not at(Port) and not at(Ship)
  The wind gets out, and takes you by the weathercock. You cross the forest pointing south-west, and are dropped on the quay.
  move hero to Port
  hero.IsCornered = false
  forget Wind_lent

action Sail with the pirates, once
  at Ship
  when Articles_signed
  needs Crew_landed or not Crew_ransomed: the old crew are still aboard
  needs has(Papers): you have left the papers behind
  You heave on something, and it is the right thing. {if Partners}Pospisil is entered as a hostage, having written the ransom note herself.{end} Ashore, the mate takes off her cap and {if Crew_landed}very nearly waves it{else}throws it at you{end}.
  learn Sailed_pirate
  end pirate

ending pirate, won: Under the black flag
  You reach the kingdom over the sea by night, and deliver the papers through a window, wrapped round a brick. The king says it is the most legible post he has had.

  You meant to leave the ship then. But you have been promised a parrot.

# Pospisil, in all three finales

about Rival
  is IsHindered false

event Pospisil wants a signature, once
  at Port
  when here(Rival) and not Partners and not Rival.IsAsleep and not Rival.IsSore
  when Tide > 5
  {if Duel_begged}'Duels are not in the duties,' says Pospisil{else}Pospisil looks from you to the black flag. 'You are not insured for that,' she says{end}. She is holding out a harbour clearance, which wants the signature of a second courier.
  learn Clearance_seen: Pospisil's harbour clearance wants your signature.

talk Rival when Clearance_seen and not Clearance_settled and Tide > 3
  + Look over Pospisil's clearance
    'Signed, it saves me two turns at the customs shed, and I should be in your debt.' She lends you her own pen, and looks away. There is a box marked FEVER ABOARD.
    + Sign, and race Pospisil fairly
      She blots it twice. 'I shall not slow down,' she says. 'But if you shout, I shall come.'
      Rival.Regard += 2
      Rival.Credit = "signature"
      Rival.IsOwing = true
      Tide -= 2
      learn Clearance_settled
      learn Fair_race: Pospisil owes you a favour, until she sails.
    + Tick FEVER ABOARD, and cost Pospisil her passage
      She hands it in unread, because it came from a colleague. It is carried off with tongs. Then she reads it.
      Rival.Regard = -3
      Rival.Grudge = "trick with the clearance"
      Rival.IsHindered = true
      create Cheating(Gist "trick with Pospisil's clearance") in Here
      learn Clearance_settled
      learn Rival_quarantined: You had Pospisil's passage cancelled.
    + Give Pospisil back her pen
      'Quite correct,' she says. 'I should not have signed yours.' She does not sound sure.

event Pospisil's passage is cancelled
  by Rival
  when Rival.IsHindered and Rival.HasWay
  Rival.IsHindered = false
  Rival.HasWay = false

event Pospisil watches from the quay, once
  at Ship
  when Black_wizard_beaten and not Partners and at(Rival, Port)
  On the quay a yellow coat has climbed on a bollard to see. It claps, remembers itself, and looks at its watch.

talk Rival when Black_wizard_beaten and not Partners, free
  * Tell Pospisil that you have the ship
    'The whole ship?' She looks down her list, in case it was on it. 'It counts from when you sail,' she says. 'I should not stand here telling people.'

event Pospisil comes aboard
  at Ship
  when Partners and not here(Rival) and not Rival.IsJailed
  Pospisil follows you up the gangplank with both bags. The pirate guard finds that he is holding one.
  move Rival to Here

event Pospisil lands
  at Island
  when Partners and not here(Rival) and not Rival.IsJailed
  Pospisil steps ashore behind you with both bags, and counts the island.
  move Rival to Here

rule Keep by one's partner
  note: She makes for the quay only when the hero has left her.
  restricts Walk
  when Who == Rival and Who.IsPartner and To == Port
  needs not here(hero)

rule Stay aboard with one's partner
  restricts Walk
  when Who == Rival and Who.IsPartner and To == Island
  needs not here(hero)

event Pospisil trims the sails, once
  at Ship
  when Partners and Crew_freed and here(Rival) and not Herring_kept
  Pospisil has the crew in watches before they have finished blinking, and rules a course for the island that will save two tacks.
  Ship.Tacks = 2

epilogue, won when Fair_race and not Beaten_across and not Partners
  Pospisil keeps the clearance. She tells her pupils that she was once beaten fairly, and makes them look at the signature.

epilogue, won when Rival_quarantined and not Partners
  Pospisil reads every form twice now, whoever hands it to her.

thing Bearded_herring, food, valuable, Food 20, Value 1
  It is glaring at you, with the eye on that side.
  name:
    if self.IsPoisoned: poisoned bearded herring
    else: bearded herring
  eaten: It tastes of thunder, and repeats.

thing Stolen_weathercock: the weathercock
  It is hard to look casual with it.

thing Weathercock: the weathercock
  A gilt cock, the pride of the village. He has pointed south-west since he was painted.
  brief: on the pump-house

thing Hatch: the hatch
  Padlocked. Somebody underneath is learning the accordion.

epilogue when Cock_stolen
  {if Cock_paid}The village buys a new weathercock, which turns. Nobody trusts it.{else}Without its weathercock the village has no idea who is married to whom.{end}

epilogue, won when Barrel_freed
  Six sailors name their sons after you. In the spring a ship goes missing, in a flat calm, and you try not to read about it.

epilogue, won when Herring_kept
  The coast is safe for ever. The mate comes to the quay on Sundays, with crumbs for her brother.

epilogue, won when Articles_signed
  {if Crew_landed}The old crew of the Goose drink your health every year, in a whisper.{else}You never do get used to the knocking.{end}

epilogue, won when Friends_came and Black_wizard_beaten
  The taking of the Goose is told for years by those who came when you called. You are in some versions.

epilogue, won when Deckhand_promised and not Sailed_boat
  {if Deckhand_fetched}The deckhand starts a milk round over the sea, and leaves a pint on your step for life.{elif Black_wizard_beaten}Nobody tells the deckhand that the Goose is sailing. He goes back to his milk round, and asks for everything in writing.{elif Sailed_packet}The deckhand watches the packet out of sight, and then unpacks his can.{else}The deckhand never mentions your promise. He just looks up whenever you pass.{end}
