# Pospisil lifts the turnip by machinery, then strings the fiddler's bow. If the hero has the turnip first, she still tries for the bow.

about Rival
  is HasMeasured false, HasQueued false, IsAfterBow false
  field_intent:
    if self.IsAfterBow: I shall be stringing the fiddler's bow, and engaging him exclusively.
    else: I shall be raising that turnip, by mechanical means.
  field_doing:
    if state == "field_begun" or state == "field_pricing": doing sums about a turnip
    elif state == "field_short": counting her coins again
    elif state == "field_licence" or state == "field_queue": losing hours over your turnip licence
    elif state == "field_rigging": hung about with pulleys
    elif state == "field_due" or state == "field_grace": smelling of pulley grease
    elif state == "field_sulk": crossing something off her list
    elif state == "field_bow": reading up on violins
    elif state == "field_stable" or state == "field_study": drawing up questions for a mare
    else: with grey hairs on her coat

routine Rival, continued
  state field_begun
    when Turnip_pulled, then field_sulk
    do Measure the turnip, then field_pricing
    toward Field
  state field_pricing
    when knows(Rival, Turnip_licence) and not self.HasQueued, then field_queue
    when Turnip_pulled, then field_sulk
    do Price a block and tackle, then field_short
    after 4, toward Market
  state field_short
    when knows(Rival, Turnip_licence) and not self.HasQueued, then field_queue
    when self.Money >= 5, do Pay for the tackle, then field_rigging
    after 5, do Requisition the tackle, then field_rigging
    toward Market
  state field_rigging
    when knows(Rival, Turnip_licence) and not self.HasQueued, then field_licence
    do Find the turnip gone, then field_sulk
    do Rig the tackle, then field_due
    after 3, toward Field
  state field_due
    when knows(Rival, Turnip_licence) and not self.HasQueued, then field_licence
    do Find the turnip gone, then field_sulk
    when Field_job and not Turnip_pulled, do Give notice, then field_grace
    when Field_job and not Turnip_pulled and not self.HasWarned, toward hero
    when not Field_job or self.HasWarned, after 5, do Hoist the turnip, then field_bow
    toward Field
  state field_grace
    when knows(Rival, Turnip_licence) and not self.HasQueued, then field_licence
    do Find the turnip gone, then field_sulk
    after 16, do Hoist the turnip, then field_bow
    toward Field
  state field_queue
    after 10, do Queue for a turnip licence, then field_pricing
    toward Town_hall
  state field_licence
    after 10, do Queue for a turnip licence, then field_due
    toward Town_hall
  state field_sulk
    when Bow_strung, then thwarted
    after 14, then field_bow
    toward Road
  state field_bow
    when Bow_strung, then thwarted
    after 5, do Interview the fiddler, then field_stable
    toward Fiddler
  state field_stable
    when Bow_strung, then thwarted
    do Study the mare, then field_study
    after 3, toward Barn
  state field_study
    when Bow_strung, then thwarted
    after 8, do Clip the mare, then field_hair
    toward Barn
  state field_hair
    when Bow_strung or not has(Horsehair), then thwarted
    when Bow_bald and not Hair_sold, do Give notice, then field_last
    when Bow_bald and not Hair_sold, toward hero
    when not Bow_bald or Hair_sold, after 10, do String the bow, then ready
    toward Fiddler
  state field_last
    when Bow_strung or not has(Horsehair), then thwarted
    after 16, do String the bow, then ready
    toward Fiddler

rule Measure the turnip
  by Rival
  at Field
  when here(Turnip)
  Pospisil runs a tape round the turnip and does a sum. 'Pulleys,' she says, and writes it on her list.
  Rival.HasMeasured = true

rule Price a block and tackle
  by Rival
  at Market
  Pospisil finds a block and tackle on the merchant's stall, marked five coins. She counts her purse twice, and it does not help.
  Rival.IsShort = Rival.Money < 5

rule Pay for the tackle
  by Rival
  at Market
  Pospisil puts down five coins for the block and tackle, and writes in her book whom she owes.
  Rival.Money -= 5
  Rival.IsShort = false

rule Requisition the tackle
  by Rival
  at Market
  Pospisil puts the block and tackle under her coat. 'Requisitioned,' she says, very quietly, with her ears burning.
  Rival.IsShort = false
  Here.Doer = Who
  create Theft in Here

rule Rig the tackle
  by Rival
  at Field
  when here(Turnip)
  Pospisil puts up three poles over the turnip and starts threading rope. The peasant is told where to stand.

rule Find the turnip gone
  by Rival
  at Field
  when Turnip_pulled
  Pospisil looks into the hole for some time. 'With *livestock*,' she says, and turns to the next page of her list.
  Rival.HasWarned = false

rule Queue for a turnip licence
  by Rival
  at Town_hall
  Pospisil has been through every form in the town hall, and none is for turnips. She drafts one, and grants it.
  heard: Word comes that Pospisil has lost half a day at the town hall, asking for a turnip licence.
  Rival.HasQueued = true

rule Hoist the turnip
  by Rival
  at Field
  when here(Turnip)
  Pospisil hauls, and the turnip rises like a moon, straight on to a carrier's cart. She pays the peasant his twelve coins, less wear on the rope, and blows her horn.
  heard: From the field come a squeal of pulleys, a tremendous pop, and a post horn.
  remove Turnip
  Peasant.IsForestalled = true
  Rival.HasWarned = false

event See the hole that Pospisil left
  at Field
  when Peasant.IsForestalled and not Turnip_pulled
  The turnip is gone, and a label marked COLLECTED, in Pospisil's hand, is pegged to the rim of the hole.{if not Fiddler.IsBooked} Still, the harvest is in, and the fiddler will be wanted.{end}
  learn Turnip_pulled
  learn Hoist_known

event Hear who raised the turnip
  when here(Peasant) and Peasant.IsForestalled and not Turnip_pulled
  'It's up,' the peasant tells you. 'Miss Pospisil did it, with string.{if not Fiddler.IsBooked} There's to be a dance, if anyone can get the fiddler going.{end}'
  learn Turnip_pulled
  learn Hoist_known

event Count her harvest as in
  when Hoist_known and not Fiddler.IsBooked and not Harvest_in
  learn Harvest_in

# Only a mission that was begun can be lost.
event Lose the turnip
  when Hoist_known and (Field_job or Field_notice) and not Turnip_lost
  learn Turnip_lost

fact Turnip_lost for field: Pospisil raised the turnip before you.

rule Interview the fiddler
  by Rival
  when here(Fiddler)
  Pospisil counts the hair on the fiddler's bow. She asks whether he has any relations who travel, and underlines the answer.
  Rival.IsAfterBow = true
  Rival.HasWarned = false

rule Study the mare
  by Rival
  at Barn
  Pospisil measures the holes in the barn wall, chalks a line on the floor, and sits down an inch beyond it.

rule Clip the mare
  by Rival
  at Barn
  Pospisil ties her scissors to a hay rake and takes a hank of the mare's tail from beyond the chalk. It is not cut straight, and the mare knows.
  create Horsehair

rule String the bow
  by Rival
  when here(Fiddler) and has(Horsehair) and not Bow_strung
  when hero.ByStaff + hero.ByCompass + hero.ByPrison + hero.ByLetter + hero.ByHerbs > 0
  Pospisil strings the fiddler's bow, and has him sign for it. His cousin's band is rowed over the sea on Saturday's noon tide, and she is to go as the double bass.
  heard: A post horn sounds, and a fiddle gives it the A.
  remove Horsehair
  Fiddler.IsBooked = true
  hero.ByFiddle = 0
  Rival.HasWay = true
  Rival.HasWarned = false

event Hear who strung the bow
  when here(Fiddler) and Fiddler.IsBooked and Harvest_in and not Bow_lost
  'I'm sorry,' says the fiddler, showing you a full head of bow. 'Miss Pospisil brought the hair, and I have signed something. I may not help any other courier.'
  learn Bow_lost for fiddler: Pospisil strung the bow, and the fiddler is hers.

fact Turnip_licence, fib, Exposer Lawyer
  exposed: Pospisil asks the lawyer for the number of the Large Roots Act. He is sorry to say that there is no money in roots, and so no law.

talk Rival when Plan == "field" and Rival.HasMeasured and not Rival.IsPartner
  * Tell Pospisil that turnips need a licence (a lie)
    when not Turnip_pulled and not Peasant.IsForestalled
    'Under the Large Roots Act,' you say. She goes white. She has never not heard of an Act before. It will mean the town hall, and half a day.
    teach Rival Turnip_licence
  * Warn Pospisil about the mare's back legs
    when Bow_bald and not Bow_strung and not Rival.HasWay and not has(Rival, Horsehair)
    'You are not obliged to tell me that,' she says. She stands on one leg for a moment, and then says, 'Thank you.'
    Rival.Regard += 2
    Rival.Credit = "warning about the mare"
