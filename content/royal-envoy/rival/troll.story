# Pospisil's way by the troll and the monkey. She leases him a bridge that is not built, and finds the hoard by measurement.

routine Rival, continued
  state troll_begun
    when Organ_got or Organ_smashed or Troll_dead, then thwarted
    toward Cave
    after 5, do Measure the troll, then troll_applying
    after 20, then thwarted
  state troll_applying
    when Organ_got or Organ_smashed or Troll_dead, then thwarted
    toward Town_hall
    after 5, do Apply in triplicate, then troll_pricing
  state troll_pricing
    when Organ_got or Organ_smashed or Troll_dead, then thwarted
    toward Lawyer
    do Learn the fee, then troll_short
  state troll_short
    when Organ_got or Organ_smashed or Troll_dead, do Drop the application, then thwarted
    toward Lawyer
    do Pay for a sigh, then troll_ready
    after 6, do Borrow the stamp, then troll_ready
  state troll_ready
    when Organ_got or Organ_smashed or Troll_dead or Troll.IsSquatting, then thwarted
    when self.IsMisled, then troll_misled
    when Troll_heard and not self.HasWarned, do Give notice, then troll_patient
    when Troll_heard and not self.HasWarned, toward hero
    when Troll_heard and not self.HasWarned, wait
    toward Cave
    after 6, do Let the troll a bridge, then troll_playing
  state troll_patient
    when Organ_got or Organ_smashed or Troll_dead, then thwarted
    after 16, then troll_ready
    toward Forest
  state troll_misled
    toward Barn
    after 14, do Find nothing in the barn, then troll_resuming
  state troll_resuming
    when Troll.IsFobbed, then troll_playing
    then troll_ready
  state troll_playing
    when Monkey_dead or not has(Organ), then thwarted
    when self.IsMisled, then troll_misled
    toward Tavern
    after 12, do Play by the book, then troll_combing
  state troll_combing
    when Monkey_dead or not has(Organ), then thwarted
    toward Monkey
    after 7, do Comb the monkey, then troll_searching
  state troll_searching
    when Compass_got or Monkey_killed, then thwarted
    when has(Compass), do Take a bearing, then ready
    when Organ_got and not self.HasWarned, do Give notice, then troll_waiting
    when Organ_got and not self.HasWarned, toward hero
    when Organ_got and not self.HasWarned, wait
    when Hoard_nook == Nets, toward Port
    when Hoard_nook == Hay, toward Barn
    when Hoard_nook == Woodbox, toward Inn
    when Hoard_nook == Woolsacks, toward Hideout
    when hero.ByStaff + hero.ByFiddle + hero.ByPrison + hero.ByLetter + hero.ByHerbs > 0, after 10, do Empty the hoard
    when hero.ByStaff + hero.ByFiddle + hero.ByPrison + hero.ByLetter + hero.ByHerbs > 0, after 10, do Find the hoard first
  state troll_waiting
    when Compass_got, then thwarted
    after 16, then troll_searching

about Rival
  is IsMisled false
  troll_intent:
    if Troll.IsFobbed: I mean to have that compass.
    else: I mean to have the troll's barrel organ.
  troll_doing:
    if state == "troll_begun": measuring things for a troll
    elif state == "troll_applying": carrying a great many applications
    elif state == "troll_pricing" or state == "troll_short": counting two coins
    elif state == "troll_ready": taking a lease to the troll
    elif state == "troll_patient" or state == "troll_waiting": timing you
    elif state == "troll_misled": looking for the Office of Works
    elif state == "troll_playing": carrying a barrel organ
    elif state == "troll_combing": reading up on monkeys
    else: consulting her list

rule Measure the troll
  by Rival
  when here(Troll) and not Troll.IsEnraged
  Pospisil measures the troll, and then his barrel organ. She tells him to breathe in, and does not tell him to stop.

rule Apply in triplicate
  by Rival
  at Town_hall
  Pospisil applies for a bridge under every heading at once. One copy comes back signed.

rule Learn the fee
  by Rival
  when here(Lawyer) and not Lawyer.IsAsleep
  The lawyer wants five coins to witness Pospisil's lease. She looks in her purse, and then in the same purse again.
  Rival.IsShort = true

rule Drop the application
  by Rival
  Pospisil rules a line through the troll.
  Rival.IsShort = false

rule Pay for a sigh
  by Rival
  when here(Lawyer) and not Lawyer.IsAsleep and not Rival.IsShort
  Pospisil pays the lawyer, and times the sigh.
  Rival.Money = max(0, Rival.Money - 5)

rule Borrow the stamp
  by Rival
  when here(Lawyer)
  Pospisil takes the stamp out of the lawyer's pocket and witnesses her own lease. Her ears are scarlet.
  Rival.IsShort = false
  Here.Doer = Who
  create Theft(Gist "theft of the lawyer's stamp") in Here

rule Let the troll a bridge
  by Rival
  when here(Troll) and here(Organ) and not Troll.IsEnraged and not Troll_housed
  when hero.ByStaff + hero.ByFiddle + hero.ByPrison + hero.ByLetter + hero.ByHerbs > 0
  Pospisil hands the troll the lease of a bridge of five arches, and takes his organ. At the door she mentions that it is still to be built. She blows her horn.
  heard: A post horn sounds in the forest, with an echo, as if from a cave.
  move Organ to Rival
  Organ.IsPortable = true
  Troll.IsFobbed = true
  Rival.HasWarned = false

rule Play by the book
  by Rival
  when here(Monkey)
  Pospisil plays the barrel organ at the regulation speed. The monkey picks every pocket in the room, and she takes down the order.
  Monkey.IsInspected = true

rule Comb the monkey
  by Rival
  when here(Monkey)
  Pospisil holds the monkey by the scruff and combs him over a sheet of paper. 'I see: {Hoard_nook@trace},' she says. 'So that is where the pirates' compass went.' She puts it at the foot of her list, to be fetched in its turn.
  if here(hero)
    Monkey.IsTraced = true
    Monkey.IsCombed = true

event See the combing
  at Tavern
  when Monkey.IsCombed and not Combing_seen and not Compass_got
  learn Combing_seen for monkey: The monkey hid the pirates' compass among {Hoard_nook@trace}, and Pospisil knows.

rule Find the hoard first
  note: The hoard is stocked only once the hero is on its trail, so that nobody stumbles on it.
  by Rival
  with nook Nook
  when Nook == Hoard_nook and not Monkey.IsStocked
  Pospisil goes through {the Nook} from left to right, and comes to the pirates' compass and a string of watches.
  create Compass in Rival
  create Watches in Rival
  Monkey.IsStocked = true
  Monkey.IsRobbed = true

rule Empty the hoard
  by Rival
  with nook Nook, thing Prize in Nook
  when Prize == Compass
  Pospisil turns back one cuff, reaches into {the Nook}, and draws out the pirates' compass and a string of watches.
  move Prize to Rival
  move all Watches in Nook to Rival
  Monkey.IsRobbed = true

rule Take a bearing
  by Rival
  Pospisil takes a bearing and blows her horn. With a compass she needs no ship: she will row the fishwife's spare tub across on Saturday's noon tide.
  heard: A post horn sounds, twice, and rather smugly.
  Rival.HasWay = true
  Rival.HasWarned = false

event Lose her bearings
  by Rival
  when Rival.HasWay and Plan == "troll" and has(hero, Compass) and not Rival.IsPartner
  Rival.HasWay = false

rule Find nothing in the barn
  by Rival
  Pospisil concludes that there is no Office of Works in the barn, and writes down who said that there was.
  heard: From the direction of the barn comes one short, furious note on a post horn. Pospisil has lost half a day.
  Rival.IsMisled = false
  Rival.Regard -= 2
  Rival.Grudge = "false directions"

talk Troll when Troll.IsFobbed and not Organ_got and not Troll_housed, free
  * Ask the troll where his pillow has gone
    'Yellow lady has it. Gave me five arches for it, only they're not built.' He shifts on his rock. 'I'd still take a plank, if the town hall had one. She sleeps at the inn. She said I wasn't to tell burglars.'
    learn Organ_gone for troll: Pospisil has the barrel organ, and sleeps at the inn.
    learn Troll_heard

talk Rival when Plan == "troll" and not Rival.IsPartner, free
  * Ask Pospisil about the barrel organ
    when has(Rival, Organ) and not Organ_got
    'Lawfully acquired. He has a very good bridge, in principle.' She does not quite meet your eye.
    learn Organ_gone
  * Ask Pospisil about the compass
    when has(Rival, Compass)
    'North,' she says, showing you. 'With this and the fishwife's spare tub I need no ship. It does not leave my pocket, waking or sleeping.'
    learn Compass_gone for monkey: Pospisil has the pirates' compass in her pocket, and means to row across by it.
  * Tell Pospisil that her lease wants countersigning
    when Troll_heard and not Monkey.IsInspected and not Organ_got and not Organ_smashed and not Troll_dead
    'By the Office of Works,' you say. 'It sits in the peasant's barn.' She has never heard of it, and is too ashamed to say so. She adds the barn to her list, and crosses out lunch.
    Rival.IsMisled = true
  * Warn Pospisil that the monkey bites
    when has(Rival, Organ) and not Monkey.IsInspected
    'Why are you telling me?' She waits for the bill, and when none comes, puts on her gloves.
    Rival.Regard += 2
    Rival.Credit = "warning"

talk Tavern_keeper when Monkey.IsRobbed and not Compass_got, free
  * Ask the keeper why he is packing
    'That yellow one's found the monkey's hoard. Pirates' compass and all, in her pocket, and my handwriting on everything.'
    learn Compass_gone
