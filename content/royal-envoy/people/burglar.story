person Burglar, he, human, crooked, doer, Whose "the burglar's", Might 14, IsCaught false
  A quiet man in soft shoes, who looks at windows the way others look at cake.
  brief:
    if self.IsCaught: under a cauldron
    else: between engagements
  talk:
    if self.IsCaught: 'I was looking for the post office,' says the cauldron.
    elif Staff_got or Staff_lost: 'I hear that staff's been moved,' he says. 'Amateurs. It takes the bread out of one's mouth.'
    elif Burglar_tipped: 'Just stretching my legs,' he says. 'The sack? It's for the air.'
    else: 'I'm in removals,' he says. 'There's a staff in the forest I'd love to move, but the owner never goes out for long.'

# Goes for the staff when told that the wizard is out.
routine Burglar
  when self.IsJailed, chance 0.3, do Serve time
  when self.IsJailed or self.IsCaught, wait
  state idle
    when Burglar_tipped and not Burglar_spared and not Staff_got and not Staff_lost, then finishing_his_beer
    when Daytime == "night", chance 0.5, do Take, with Thing = swag
    when Daytime == "night", toward Village
    when Daytime == "afternoon", do Sell stolen goods
    when Daytime == "afternoon", toward Market
    when Daytime == "morning" or Daytime == "evening", toward Inn
  state finishing_his_beer
    after 2, then working
  state working
    when Burglar_spared or Staff_got or Staff_lost, then idle
    when Trap_set, do Spring the trap
    when not Trap_set, do Burgle under your nose
    when not Trap_set, do Burgle the hut
    toward Wizards_hut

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
  arrives: A raven screams in the forest. A staff rises over the trees, with a burglar holding on, and dwindles towards the moon.
  remove Staff
  remove Burglar
  hero.ByStaff = 0
  learn Staff_lost

rule Burgle under your nose
  note: Being there is not enough.
  by Burglar
  at Wizards_hut
  when here(hero) and here(Staff) and not Staff_lost
  'Excuse me,' says the burglar, reaching past you. The raven screams, and the staff leaves for the moon. He does not think to let go.
  remove Staff
  remove Burglar
  hero.ByStaff = 0
  learn Staff_lost

kind swag is valuable

thing Urn in Village, swag, Value 6, owned, Owner Widow: brass urn
  The widow's second husband, put out on the sill for the air.

about Burglar
  fond: 'I shall never do your house,' he says, much moved.
  cold: He asks, idly, which floor you live on.
  spite: The burglar strolls along the quay, returning to everyone a list of what is in your pockets.
  on_theft: 'In those boots?' he says.
  on_assault: 'I never touch the occupants,' he says.
  on_cheating: 'I find it simpler not to be there,' he says.
  on_kindness: 'And what did you get a look at?' he asks.
  on_feat: 'By the front door, too,' he says.

talk Burglar when not Burglar.IsCaught and not Burglar_tipped, free
  * Ask the burglar about his hours
    'Nights in the village, afternoons at the market. The rest is beer.'
    learn: The burglar works the village at night, and sells at the market in the afternoon.
  * Ask the burglar how he gets in
    'By the door. Windows are for show-offs. Eyes on the lock, and never look up.'
