# Pospisil frees the lumberjack with the goat, finds the letter in his coat, and sells it to the husband for a passage as freight.

routine Rival, continued
  state letter_begun
    when Lumberjack.IsFree, then thwarted
    toward Market
    when has(Cabbage), then letter_pricing
    after 3, do Buy, with Thing = Cabbage
    after 6, then letter_pricing
  state letter_pricing
    when Lumberjack.IsFree, then thwarted
    toward Market
    do Price a halter, then letter_short
  state letter_short
    when Lumberjack.IsFree, do Do without the halter, then thwarted
    toward Market
    when not self.IsShort, do Pay for the halter, then letter_herding
    after 8, do Requisition the halter, then letter_herding
  state letter_herding
    when Lumberjack.IsFree, then thwarted
    when has(Goat), then letter_surveying
    toward Pasture
    after 4, do Coax, with Animal = Goat
    after 6, do Halter the goat
  state letter_surveying
    when Lumberjack.IsFree, then letter_giving_up
    toward Forest
    after 7, do Survey the beard, then letter_shearing
  state letter_shearing
    when Lumberjack.IsFree, then letter_giving_up
    when Beard_stuck and not self.HasWarned, then letter_warning
    toward Forest
    after 2, do Apply the goat, then letter_reading
  state letter_warning
    when Lumberjack.IsFree, then letter_giving_up
    do Give notice, then letter_grace
    toward hero
  state letter_grace
    when Lumberjack.IsFree, then letter_giving_up
    after 16, then letter_shearing
    toward Forest
  state letter_giving_up
    do Let go, then thwarted
    then thwarted
  state letter_reading
    when not has(Letter), then thwarted
    toward Town_hall
    after 12, do Compare hands, then letter_watching
  state letter_watching
    when not has(Letter), then thwarted
    when knows(Widow_wrote_it) and not self.IsMisled, do Follow the wrong woman, then letter_misled
    toward Village
    after 12, do Count the pails, then letter_selling
  state letter_misled
    when not has(Letter), then thwarted
    after 12, then letter_watching
    toward Widow
  state letter_selling
    when not has(Letter), then thwarted
    when knows(Widow_wrote_it) and not self.IsMisled, do Follow the wrong woman, then letter_misled
    when (Coat_lost or Letter_found) and not self.HasWarned, then letter_second_warning
    toward Market
    after 10, do Go as freight, then ready
  state letter_second_warning
    when not has(Letter), then thwarted
    do Give notice, then letter_second_grace
    toward hero
  state letter_second_grace
    when not has(Letter), then thwarted
    after 4, then letter_selling
    toward Market

about Rival
  is IsMisled false
  letter_intent:
    if Lumberjack.IsClaimed: I mean to sell this letter to the injured party.
    else: I mean to apply a goat to the lumberjack.
  letter_doing:
    if state == "letter_begun" or state == "letter_pricing": working out the cost of a cabbage
    elif state == "letter_short": counting her money again
    elif state == "letter_herding": on the track of a goat
    elif state == "letter_misled": on the widow's trail
    elif not Lumberjack.IsClaimed and has(self, Goat): in charge of a goat
    elif not Lumberjack.IsClaimed: short of a goat
    elif state == "letter_reading" or state == "letter_watching": studying a violet letter
    else: working out the price of a letter

rule Price a halter
  by Rival
  at Market
  'Regulation twelve: livestock to be led,' says Pospisil, and turns over the ticket on a halter. She turns it back. It is three coins more than she has.
  Rival.IsShort = true

rule Do without the halter
  by Rival
  Pospisil crosses 'halter' off her list, and then 'goat', and then 'lumberjack'.
  Rival.IsShort = false

rule Pay for the halter
  by Rival
  at Market
  Pospisil pays for a halter, and enters the loan in red.
  Rival.Money = max(0, Rival.Money - 4)

rule Requisition the halter
  by Rival
  at Market
  Pospisil looks for a regulation that covers it, finds none, and puts the halter up her sleeve. She leaves the stall walking like a grandfather clock.
  Rival.IsShort = false
  Here.Doer = Who
  create Theft in Here

rule Halter the goat
  by Rival
  when here(Goat)
  Pospisil reads the goat his duties, and halters him while he is eating them.
  move Goat to Rival

rule Survey the beard
  by Rival
  at Forest
  when here(Lumberjack)
  Pospisil measures the lumberjack's beard, and divides by the goat.

rule Apply the goat
  by Rival
  at Forest
  when has(Goat) and here(Lumberjack) and not Lumberjack.IsFree
  when hero.ByStaff + hero.ByCompass + hero.ByFiddle + hero.ByPrison + hero.ByHerbs > 0
  Pospisil applies the goat, and times him. She takes the shorn lumberjack's coat as her fee, finds a violet letter in the lining, keeps that, and blows her horn.
  heard: A post horn sounds in the forest, followed by a bleat.
  move Goat to Here
  remove all Cabbage in Rival
  create Letter in Rival
  Lumberjack.IsFree = true
  Lumberjack.IsShorn = true
  Lumberjack.IsClaimed = true
  Rival.HasWarned = false
  if here(hero) and Beard_stuck
    learn Coat_lost
    learn Rival_has_letter

rule Compare hands
  by Rival
  at Town_hall
  Pospisil goes through the register of marriages with a violet letter in her hand, comparing loops.

rule Count the pails
  by Rival
  at Village
  Pospisil chalks up on the well who has drawn water, and how much they needed. She underlines one name.

rule Follow the wrong woman
  by Rival
  Pospisil heads a clean page 'Widow', and turns up her collar.
  Rival.IsMisled = true

rule Go as freight
  by Rival
  at Market
  when has(Letter) and here(Merchant) and not Merchant.IsAsleep
  when hero.ByStaff + hero.ByCompass + hero.ByFiddle + hero.ByPrison + hero.ByHerbs > 0
  Pospisil sells the merchant a violet letter. He would like the only other reader out of the country, and books her on Saturday's pickle barge as 'Gherkins, one'. She blows her horn.
  heard: A post horn sounds from the market. Somebody there drops a set of weights.
  remove Letter
  Merchant.IsShipping = true
  Rival.HasWay = true
  Rival.HasWarned = false
  hero.ByLetter = 0
  if here(hero): learn Letter_gone

# Only a mission that was begun can be lost.
event Miss the coat
  when Coat_lost and Beard_stuck and not Coat_missed
  learn Coat_missed

event Miss the letter
  when Letter_gone and (Letter_found or Rival_has_letter) and not Letter_missed
  learn Letter_missed

fact Letter_missed for letter: Pospisil has sold the letter to the merchant.
fact Coat_missed for lumberjack: Pospisil freed the lumberjack, and had his coat for it.
fact Rival_has_letter for letter: Pospisil has the lumberjack's letter, and sleeps at the inn.
fact Widow_wrote_it, fib, Exposer Lawyer
  exposed: Pospisil asks the lawyer about the widow's handwriting. 'Capitals,' he says, 'and unsigned.' She strikes out a page.

talk Lumberjack when Lumberjack.IsClaimed and not Coat_lost, free
  + Ask the lumberjack what became of his beard
    'A young lady in yellow, with a goat. She had my coat for it, and there was a letter in the lining. She said it was as good as a ticket, and I had to put my cross to say I was pleased.'
    learn Coat_lost
    if not Merchant.IsShipping: learn Rival_has_letter

talk Merchant when Merchant.IsShipping and not Letter_gone, free
  + Ask the merchant why he is off his food
    'I have bought a letter from Miss Pospisil,' he says, 'and burnt it, and can still see it. She goes on Saturday, with the gherkins.'
    learn Letter_gone

talk Rival when Plan == "letter" and not Rival.IsPartner, free
  * Warn Pospisil that goats eat documents
    when has(Rival, Goat)
    She moves her papers to the other pocket. There is already a corner gone. 'That was not in your interest,' she says, puzzled.
    Rival.Regard += 1
    Rival.Credit = "warning about the goat"
  + Ask Pospisil about the violet letter
    when has(Rival, Letter)
    'Undelivered mail,' she says. 'Somebody will pay a passage for it, once I know who wrote it. I have read it four times, for evidence. Is it usual, to be called a partridge?'
    learn Rival_has_letter
    learn Coat_lost
    * 'It is the widow's hand. I would swear to it.' (a lie)
      'At her age?' says Pospisil, and is cheered by the thought. She strikes out half a day's plans to make room for the widow.
      teach Rival Widow_wrote_it
    + 'It would ruin somebody. Give it to me.'
      when has(Rival, Letter)
      if Rival.Regard >= 2
        She thinks of the pension, and then of the second page. 'Sign for it,' she says, and looks the other way.
        move Letter to hero
      else: 'I might, to a friend,' she says. 'I have not been issued with one.'
    + Buy the letter from her (12 coins)
      when has(Rival, Letter)
      needs hero.Money >= 12: you have {hero.Money}
      It is three months' rent for her mother. She hates you a little for knowing the figure.
      hero.Money -= 12
      Rival.Money += 12
      move Letter to hero
    + 'Good luck with it.'
      'Luck is not required.'
  + Ask Pospisil why she smells of gherkins
    when Merchant.IsShipping and not Letter_gone
    'I have been measured for a barrel. The merchant bought the lumberjack's letter, and I am the price.'
    learn Letter_gone
    learn Coat_lost
