person Guard, he, human, lawman, principal, Bed Town_hall, Might 30
  The whole of the law between the market and the road. It would take a cudgel in one hand and an axe in the other to beat him.
  brief:
    if self.IsDown: looking for his helmet
    elif self.IsAsleep: on the bench, off duty
    elif hero.IsWanted: red in the face
    elif at(self, Inn) and here(Fishwife) and not Poem_mended: not looking at the fishwife
    else: on his rounds
  beaten: You ring the guard's helmet like noon and he sits down. He will be himself in a while, and he has his pencil.
  wins: The guard has been trained for exactly one thing, and this is it.
  leaves:
    | The guard marches off towards
    | The guard plods on to
    | The guard proceeds in the direction of
  talk:
    | 'Move along,' he says. 'Or stay. So long as it's one or the other.'
    | 'The forest? Outside my jurisdiction. I had it moved.'
  fond: He shows you the notebook. There is a cornflower pressed in your page.
  cold: He turns to a clean page, and waits.
  sore: 'Anything you say,' says the guard, 'will be ignored.'
  sleeps: The guard lies down on the town hall bench, and puts his helmet over the law.
  spite: The guard has come to the port on his day off, and reads out your page of the notebook. Being off his beat, he then proceeds home.
  on_theft: 'Property,' he says heavily, 'is meant to stay where it is.'
  on_assault: 'There is a person appointed to hit people,' he says, 'and it's me.'
  on_drubbing: 'Losing is no defence,' he says.
  on_poisoning: He asks how many s's there are in it, and stands further off.
  on_jailbreak: 'I put them in,' he says. 'It's all I ask, that they stay in.'
  on_cheating: 'Not an offence,' he says. 'I've written to them about it.'
  on_unsealing: 'That's treason or nothing,' he says, 'and I've no form for treason.'
  on_stoning: 'He counts as an obstruction now,' he says sadly.
  on_killing: He takes off his helmet for a moment. It is not in the by-laws.
  on_kindness: 'I'll let it go this once,' he says.
  on_feat: 'I was just about to do that,' he says.

# Keeps his hours, and goes after the wanted on his own beat only.
routine Guard
  state on_duty
    when self.IsAsleep, wait
    when self.IsDown, then beaten
    do Arrest
    do Order a halt
    when Daytime != "night" and hero.IsWanted and (at(hero, Village) or at(hero, Market) or at(hero, Road) or at(hero, Inn) or at(hero, Town_hall)), toward hero
    when Daytime != "night" and Rival.IsWanted and (at(Rival, Village) or at(Rival, Market) or at(Rival, Road) or at(Rival, Inn)), toward Rival
    when Daytime != "night" and exists(Burglar) and Burglar.IsWanted and (at(Burglar, Village) or at(Burglar, Market) or at(Burglar, Road) or at(Burglar, Inn)), toward Burglar
    when Daytime == "morning", toward Market
    when Daytime == "afternoon", toward Road
    when Daytime == "evening", toward Inn
    when Daytime == "night", toward Town_hall
  state beaten
    when not self.IsDown, then on_duty
    after 12, do Get over it, then on_duty

rule Get over it
  note: The guard does not sulk for ever.
  by Guard
  when Guard.IsDown
  The guard finds his helmet, and with it his sense of duty.
  Guard.IsDown = false

talk Guard, free
  * Ask the guard about his rounds
    'Market mornings, road afternoons, inn evenings, town hall bench at night. Crime never knows where I'll be next. I chase as far as the road, and there I have a stitch.'
    learn: The guard: market, road, inn, and the town hall at night.
  * Ask the guard how he catches anyone
    'I get told. If I've not seen it and not been told, it hasn't happened. Then it's six coins or the cells.' He sighs. 'It's only two if you tell me yourself, first. But you'd have to outwalk the widow.'
    learn Law_heard: The fine is six coins, or two if you tell the guard first.
  * Let the guard take your particulars
    when Law_heard
    He finds the pencil. 'Purpose of visit?'
    * 'The King's post, officer.'
      Nobody has called him officer since the helmet was new.
      Guard.Regard += 1
      Guard.Credit = "respect for the uniform"
    * 'Leaving.'
      He writes it down, and underlines it.
      Guard.Regard -= 1
      Guard.Grudge = "lip"
    * 'I am here to choose a new sergeant.' (a lie)
      He grows an inch, and lends you three coins for expenses. 'The governor never said. I'll thank him when I turn in.'
      hero.Money += 3
      teach Guard Sergeant_sought

fact Sergeant_sought, fib, Exposer Governor
  exposed: The guard asks the governor about the new sergeant. The governor asks what a sergeant is.

talk Guard, free
  * Ask the guard about his unsolved cases
    when Law_heard
    'Things go in the night, and turn up next afternoon on the stall with wheels. I've a very helpful man in soft shoes keeping an eye out.' He shuts the notebook. 'If anybody ever saw anything, they'd only have to tell me.'
  * Ask the guard about Pospisil
    when Rival_met
    'She reported herself for walking on the verge. I'd be sorry to take her in, but if I'm told a thing I'm told it. And she'd sit there, you know. It's six coins to get out, and she's not got them.'
