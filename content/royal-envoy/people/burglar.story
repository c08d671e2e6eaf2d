person Burglar, he, human, crooked, doer, Whose "the burglar's", Might 14, Money 7, IsCaught false, IsReformed false, IsRattled false
  A quiet man in soft shoes, who looks at windows the way others look at cake.
  brief:
    if self.IsCaught: under a cauldron
    elif self.IsJailed: in his usual corner
    elif self.IsReformed: in boots that squeak
    elif Daytime == "night": hoping to be taken for a shadow
    else: between engagements
  talk:
    if self.IsCaught: 'I was looking for the post office,' says the cauldron.
    elif self.IsJailed: 'I could leave,' he says, 'but it would hurt the jailer's feelings.'
    elif Staff_lent: 'Don't speak to me,' he says, and follows a fly with his eyes.
    elif self.IsReformed: 'I'm in locks now,' he says. 'The same hours, but people give you tea.'
    elif Staff_got or Staff_lost: 'I hear that staff's been moved,' he says. 'Amateurs. It takes the bread out of one's mouth.'
    elif Burglar_tipped: 'Just stretching my legs,' he says. 'The sack? It's for the air.'
    elif Egg_given: 'I'm in removals,' he says. 'You hear of any empty properties, you let me know.'
    else: 'I'm in removals,' he says. 'There's a staff in the forest I'd love to move, but the owner never goes out for long.'

# Robs by night, and sells while the market sleeps if he can. After two convictions he goes straight, unless told that the wizard is out.
routine Burglar
  when self.IsJailed, chance 0.5, do Serve time
  when self.IsCaught and (Staff_got or Staff_lost), do Crawl out
  when self.IsJailed or self.IsCaught, wait
  when self.IsWanted, chance 0.3, do Pay the fine
  state idle
    when Burglar_tipped and not Burglar_spared and not Staff_got and not Staff_lost, then changing_shoes
    when self.IsReformed and Daytime == "night", toward Village
    when self.IsReformed and Daytime == "night", do Break in with amends, then atoned
    when self.Term >= 2 and not self.IsReformed, do Go straight
    when Daytime == "night" and not self.IsReformed, chance 0.4, then at_the_market
    when Daytime == "night" and not self.IsReformed, chance 0.6, then at_the_hall
    when Daytime == "night" and not self.IsReformed, then at_the_cottages
    when self.Term == 1 and not self.IsRattled, toward Market
    when Daytime == "afternoon" and not self.IsReformed, chance 0.6, do Sell stolen goods
    when self.Term == 1 and not self.IsRattled and Daytime != "night", do Lose his touch
    when Daytime == "afternoon", toward Market
    when Daytime == "morning" or Daytime == "evening", toward Inn
  state atoned
    when Burglar_tipped and not Burglar_spared and not Staff_got and not Staff_lost, then changing_shoes
    when Daytime == "afternoon" and at(Market), do Advise on locks, then respectable
    when Daytime == "afternoon", toward Market
    when Daytime != "afternoon", toward Inn
  state respectable
    when Burglar_tipped and not Burglar_spared and not Staff_got and not Staff_lost, then changing_shoes
    when Daytime == "afternoon", toward Market
    when Daytime != "afternoon", toward Inn
  state at_the_market
    when Daytime != "night", then idle
    toward Market
    do Pilfer, with Thing = swag, then going_home
    then at_the_hall
  state at_the_hall
    when Daytime != "night", then idle
    toward Town_hall
    do Pilfer, with Thing = swag, then going_home
    then at_the_cottages
  state at_the_cottages
    when Daytime != "night", then idle
    toward Village
    do Pilfer, with Thing = swag, then going_home
    then at_the_market
  state going_home
    when Daytime != "night", then idle
    chance 0.4, do Deal in the dark
    when at(Market), then lying_low
    when has(swag), toward Market
    when not has(swag), toward Inn
  state lying_low
    when Daytime != "night", then idle
    toward Inn
  state changing_shoes
    after 2, then working
  state working
    when Burglar_spared or Staff_got or Staff_lost, then idle
    when Trap_set, do Spring the trap
    when not Trap_set, do Burgle under your nose
    when not Trap_set, do Burgle the hut
    toward Wizards_hut

rule Deal in the dark
  note: With the market asleep, nobody reports it.
  by Burglar
  at Market
  with stolen swag Loot held
  The burglar posts {the Loot} through a flap in the shady merchant's stall, and coins come out of another. The market snores on.
  Burglar.Money += 2
  remove Loot

rule Lose his touch
  by Burglar
  at Market
  To prove that the law has not shaken him, the burglar tries a stall in broad daylight. He brings down a whole shelf of saucepans, one at a time.
  Burglar.IsRattled = true
  Here.Doer = Who
  create Theft(Gist "attempt on the saucepans") in Here

rule Go straight
  by Burglar
  The burglar counts his convictions, and finds that he has no others. He changes his soft shoes for boots that squeak.
  Burglar.IsReformed = true

rule Break in with amends
  by Burglar
  at Village
  The burglar breaks into every house in the village, and leaves a coin on each mantelpiece. At the widow's he also does the washing-up.
  Burglar.Money = 0

rule Advise on locks
  by Burglar
  at Market
  The burglar sets up a tray marked LOCKS, and tells each passer-by exactly what is wrong with theirs. Trade is brisk and uneasy.
  Burglar.Money += 3

rule Crawl out
  by Burglar
  at Wizards_hut
  The cauldron lifts an inch, and the burglar leaves through the gap.
  Burglar.IsCaught = false

rule Spring the trap
  note: The cauldron falls.
  by Burglar
  at Wizards_hut
  when not Burglar.IsCaught and here(Staff)
  The burglar eases the door shut behind him. BONG. The cauldron walks about a little, and sits down.
  heard: From the depths of the forest comes one deep, sweet note, like a cathedral catching a burglar.
  Burglar.IsCaught = true

rule Burgle the hut
  note: Nothing stops him.
  by Burglar
  at Wizards_hut
  when here(Staff) and not here(hero) and not Staff_lost
  The burglar lays one finger on the staff, and goes up through the roof with it.
  heard: A raven screams in the forest. A staff rises over the trees, with a burglar holding on, and dwindles towards the moon. He drops off over the road.
  remove Staff
  move Burglar to Road
  hero.ByStaff = 0
  learn Staff_lost

rule Burgle under your nose
  note: Being there is not enough.
  by Burglar
  at Wizards_hut
  when here(hero) and here(Staff) and not Staff_lost
  'Excuse me,' says the burglar, reaching past you. The raven {if Raven_gagged}gets his beak free and {end}screams, and the staff leaves for the moon. He thinks to let go somewhere over the road.
  remove Staff
  move Burglar to Road
  hero.ByStaff = 0
  learn Staff_lost

kind swag is valuable

thing Urn in Village, swag, Value 6, owned, Owner Widow: brass urn
  One of the widow's mothers-in-law, put out on the sill for the air.

thing Prize_weight in Market, swag, Value 4, owned, Owner Merchant: presentation pound weight
  For a lifetime of honest dealing. It weighs fourteen ounces.

thing China_pug in Market, swag, Value 4, owned, Owner Wife: china pug
  A wedding present, kept near the edge of the shelf.

thing Plaster_bust in Town_hall, swag, Value 4, owned, Owner Governor: plaster bust
  The governor, listening. It was not done from life.

thing Dress_plume in Town_hall, swag, Value 4, owned, Owner Guard: dress plume
  The guard is saving it for a riot.

about Burglar
  sore: He looks through you, as if for the catch.
  fond: 'I shall never do your house,' he says, much moved.
  cold: He asks, idly, which floor you live on.
  spite: The burglar has been and gone. Everybody finds a note in an inside pocket, saying what you are.
  on_theft: 'In those boots?' he says.
  on_assault: 'I never touch the occupants,' he says.
  on_cheating: 'I find it simpler not to be there,' he says.
  on_drubbing: 'That is what windows are for,' he says.
  on_poisoning: 'I leave people as I find them,' he says. 'Breathing.'
  on_jailbreak: 'And left it open, I suppose,' he says.
  on_unsealing: 'Forced,' he says sadly. 'Anyone can see it was forced.'
  on_stoning: 'He never had a door,' he says, 'so I never had the heart.'
  on_killing: 'I have never hurt so much as a watchdog,' he says coldly.
  on_kindness: 'And what did you get a look at?' he asks.
  on_feat: 'By the front door, too,' he says.

talk Burglar when not Burglar.IsCaught, free
  * Ask the burglar about his hours
    when not Burglar.IsReformed and not Burglar.IsJailed
    'Nights, wherever they're asleep. Afternoons at the market, meeting the trade. The rest is beer.' He looks at your boots. 'And what line are you in?'
    learn Burglar_hours: The burglar works nights, sells in the afternoon, and is otherwise at the inn.
    * 'Deliveries. We might be said to be opposites.'
      'It all keeps things moving,' he agrees, and gives you back your handkerchief.
      Burglar.Regard += 1
      Burglar.Credit = "broad mind"
    * 'An honest one.'
      'It shows in the heels,' he says.
      Burglar.Regard -= 1
      Burglar.Grudge = "preaching"
    * 'I collect for the Burglars' Benevolent Fund.' (a lie)
      He gives two coins, for the orphans. 'The man with the wheeled stall is treasurer, isn't he? I'll mention you.'
      hero.Money += 2
      teach Burglar Burglars_fund
  * Ask the burglar how he gets in
    when Burglar_hours and not Burglar_tipped and not Burglar.IsReformed
    'By the door, when they're asleep. A sleeper's no witness. It's the selling that gets you: broad day, and the widow at your elbow pricing onions.'
  * Ask the burglar about Pospisil
    when Burglar_hours
    'Went through her bag on Wednesday. One stocking, the Regulations, and a letter of resignation with no date on it. I did the straps up again.'
  * Ask the burglar about his new boots
    when Burglar.IsReformed
    'Twice is a hint,' he says. 'I can hear myself coming now. It's company.'
  * Ask the burglar what went wrong
    when Burglar.IsJailed and not Staff_lent
    'People talk,' he says. 'I've taken everything else off them, but I can't get at that.'

fact Burglars_fund, fib, Exposer Shady_merchant
  exposed: The burglar asks the shady merchant how the Benevolent Fund is doing. The shady merchant wishes that he had thought of it.
