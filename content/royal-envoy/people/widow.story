person Widow, she, human, principal, Bed Village, Silence 5, Might 4, IsBursting false, IsMuzzled false
  She has buried three husbands and still knows where everybody is.
  brief:
    if self.IsAsleep: with one ear uncovered
    elif self.IsBursting: looking for the guard
    else: noticing things
  leaves:
    if self.IsBursting: The widow hurries off, full of news, towards
    else: The widow takes her knitting to
  beaten: You have beaten a widow. She notes the time as she goes down.
  sleeps: The widow's curtain falls shut, for the first time today.
  talk:
    | 'The merchant's wife is at the well every afternoon,' she says, 'looking at the forest. They have a pump at home.'
    | 'Anything wrong with the well and the wizard comes running. Leaves his door wide open. Not that I looked.'
    | 'That fellow with the wheels sells secrets. I give them away, and who gets the respect?'
  fond: 'I never repeat anything about a friend,' she says. 'It is why I have so few.'
  cold: 'I say nothing,' says the widow. 'To you.'
  sore: 'I have told everyone,' says the widow, 'and now I am going to tell them again.'
  spite: The widow has walked to the port in her good shoes, and tells the whole quay about you, from the beginning. Then she goes home, hoarse.
  on_theft: 'I said so when I saw the boots,' she says happily.
  on_assault: 'My second was a hitter,' she says. 'He is by the north wall.'
  on_drubbing: 'Flat on your back,' she says. 'I shall do the noise when I tell it.'
  on_poisoning: 'People said that of me,' she says, 'but I never left it lying about.'
  on_jailbreak: 'Out already? And I had told everyone Easter.'
  on_cheating: 'I never say a thing that isn't so,' she says. 'I have never needed to.'
  on_unsealing: 'Wicked,' she says. 'Have you never heard of a kettle?'
  on_stoning: 'He had a mother,' she says. 'She is part of the church.'
  on_killing: 'It begins with animals,' she says, and looks forward to the rest.
  on_kindness: 'I shall have to tell people,' she says, 'though there is no demand for it.'
  on_feat: 'You might have been killed,' she says wistfully.

# With a crime to report she takes two turns over her shawl, and then goes to find the guard.
routine Widow
  when self.IsAsleep, wait
  when Daytime == "night", toward Village
  when Daytime == "night", wait
  state about_her_day
    when self.IsBursting, then shawl
    when Daytime == "morning", toward Village
    when Daytime == "afternoon", toward Market
    when Daytime == "evening", toward Inn
  state shawl
    after 2, then informing
  state informing
    when not self.IsBursting, then about_her_day
    toward Guard

kind news, IsDelivered false

event The widow has told the guard
  by Widow
  with crime not fresh not delivered news News in Who
  when here(Guard) and not Guard.IsAsleep
  News.IsDelivered = true
  Widow.IsBursting = false

event The widow lets it drop
  by Widow
  with crime not fresh not delivered news News in Who
  when News.IsHushed or (Widow.Regard >= 3 and News.Doer == Main_hero)
  News.IsDelivered = true
  Widow.IsBursting = false

event The widow has something to report
  by Widow
  with crime not fresh not hushed not booked not delivered news News in Who
  when not Widow.IsBursting and not Widow.IsAsleep and not here(Guard)
  The widow starts pinning on her shawl. The guard ought to hear about {News.Whose} {News.Gist}.
  Widow.IsBursting = true

fact Royal_nephew, fib, Exposer Lawyer
  exposed: The widow asks the lawyer about the King's family. It takes him one word.

talk Widow, free
  * Introduce yourself to the widow
    'You'll be the other courier. Arrived with ten coins and a loaf. And who are your people?'
    * 'Nobody much, ma'am. And yours?'
      'In the churchyard, in a row.' It is years since anyone asked.
      Widow.Regard += 1
      Widow.Credit = "manners"
    * 'That is my business.'
      'For now,' says the widow. 'I tell the guard what I see, young person, and I am a slow walker. Bear both in mind.'
      Widow.Regard -= 1
      Widow.Grudge = "closeness"
    * 'I am the King's nephew, travelling quietly.' (a lie)
      'How quietly?' she breathes. 'The lawyer knows all the royal family. I must tell him tonight.'
      teach Widow Royal_nephew
      Widow.Regard += 3
      Widow.Credit = "connections"
  * Ask the widow who is in trouble
    'Who isn't?{if not Turnip_pulled and not Peasant.IsForestalled} The peasant has a turnip he can't lift.{else} The peasant has a hole where his turnip was.{end}{if not Potion_got and not Brew_spoiled} Granny, at his hut, has a pot on and is short of something.{end}' She lowers her voice. 'And then there's the forest.'
    learn Troubles_heard
  * Ask the widow about the forest
    when Troubles_heard
    '{if not Egg_given}The wizard covets the dragon's egg. {end}{if not Organ_got and not Organ_gone and not Troll_dead and not Troll_squats}The troll has no bridge. {end}{if not Lumberjack.IsFree}The lumberjack is too fond of one oak. {end}{if at(Brother, Prison)}The bandit frets for her brother in prison. {end}Oblige anybody in there and it leads to the sea. Everything does; it's the slope.'
    learn: Oblige anybody in the forest, and it leads to the sea.
  * Ask the widow where everyone goes
    'Guard: market, then road. Me: the well, then market. The merchant's wife: market, then well, then her father's. Evenings it's all the inn, lawyer and fishwife too. At night we sleep, bar the burglar.'
    learn: Evenings it's all the inn, but the merchant's wife goes market, well, town hall.
  * Ask the widow about Pospisil
    when Troubles_heard and not Rival.HasWay and not Rival.IsPartner
    'Darns her own stockings, and gets no letters. She was asking about {if Plan == "troll"}the troll{elif Plan == "field"}the peasant's field{else}the lumberjack{end}. I should not count on her leaving you any.'
    learn: Pospisil has been asking about {if Plan == "troll"}the troll{elif Plan == "field"}the peasant's field{else}the lumberjack{end}.
