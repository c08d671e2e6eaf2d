person Peasant, he, human, principal, Might 16, IsForestalled false
  He expects the worst, and resents it when it is late.
  brief:
    if at(self, Inn): making a small beer last
    elif Turnip_pulled and at(self, Field): gazing into the hole
    elif at(self, Field): leaning on a hoe
    else: trudging
  talk:
    if Share_paid: 'An honest courier,' he says. 'It'll be hail next.'
    elif Share_kept: 'Six men,' he says. 'And what sort of dog?'
    elif Turnip_pulled: 'I miss it,' he says. 'It kept the wind off.'
    else: 'It'll rain,' he says. 'Or else there'll be a drought.'
  fond: 'I've nothing against you,' he says. He has never said that to anyone.
  cold: He looks at you for a long time. 'That's about what I thought,' he says.
  sore: The peasant adds you to a list that begins with frost.
  spite: The peasant has left his field, with rain coming, to tell the quay that he expected no better of you. He trudges home to be rained on.
  beaten: The peasant goes down like a man who has had the spot picked out for years.
  on_theft: 'I'd count my things,' he says, 'if it took any time.'
  on_assault: 'And in the busy season,' he says.
  on_drubbing: 'I could have told you,' he says. 'I'd have enjoyed it.'
  on_poisoning: 'That'll get into the soil,' he says.
  on_jailbreak: 'You'll only have to go back,' he says. 'I'd have saved the walk.'
  on_cheating: He nods slowly, like a man whose almanac has come right.
  on_unsealing: 'Bad news, was it? It would be.'
  on_stoning: 'More stones,' he says. 'Just what the district needed.'
  on_killing: 'Somebody fed that all winter,' he says.
  on_kindness: 'We'll pay for that later,' he says, with a look at the sky.
  on_feat: 'You'll have strained something. It comes on afterwards.'

# Waits at the inn for his money, then goes back to his hours.
routine Peasant
  state hoeing
    when self.IsForestalled, then daily
    when Turnip_pulled, toward Inn, then waiting
  state waiting
    when Harvest_in or Share_kept, then lingering
    toward Inn
  state lingering
    after 6, then daily
    toward Inn
  state daily
    when Daytime == "evening" or Dance_given and not Fiddler.HasPlayed, toward Inn
    when Daytime == "evening" or Dance_given and not Fiddler.HasPlayed, wait
    toward Field

talk Peasant, free
  * about his day
    when Field_job or Turnip_pulled
    'Field, till it's dusk. {if Turnip_pulled}Now{else}Once{end} the crop's up, the inn of an evening, where the widow and the lawyer tell me what I've got wrong. Then field.'
    learn Peasant_hours: After harvest, the peasant spends evenings at the inn.
  * about his barn
    when Field_job
    'Don't go behind the mare, or in front of the gander. He comes out to inspect me now and then, and I've not passed yet.'
    learn Gander_hours
  * about Granny
    when Turnip_tried
    'Ninety-four. Knows every herb there is, and what it's for. Don't ever raise a hand to her: a bear did.'
  * about Pospisil
    when Plan == "field" and Rival.HasMeasured
    'She measured it, and then she measured me. Her boots are stuffed with newspaper, you know. I'd not have said the King paid worse than turnips.'
