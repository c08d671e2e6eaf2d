# Those who belong to no one mission, and the lines that everyone falls back on.

about anything
  talk: {The self} {self: has/have} nothing to say, and says it at length.
  sore: 'You and I have no business,' says {the self}, 'until I see a present, or an apology with five coins in it.'
  beaten:
    | You knock {the self} flat, at some cost to your knuckles. Word gets about, even from here: you are wanted.
    | {The self} gets one in, and then you get several. It will all be in the guard's notebook.
    | It is short and undignified, and {the self} loses. The law will hear of it.
  wins: {The self} {self: turns/turn} out to be better at this than you. You think it over on the ground.
  dies: It is soon over. {The self} will trouble nobody again.
  poisoned: {The self} swallows it, looks thoughtful, and falls over dead.
  eaten: You eat {the self} and feel better for it.
  way: You go on to {the self}.
  leaves:
    | {The self} {self: goes/go} off towards
    | {The self} {self: sets/set} off for
    | {The self} {self: leaves/leave} for
  comes:
    | {The self} {self: comes/come} in
    | {The self} {self: arrives/arrive}
    | {The self} {self: turns/turn} up
  at: in {the self}

person Lawyer, he, human, Might 6
  holds Purse
  A dry little man who knows every signature in the district and has improved several. He charges the milestone for his company.
  brief: sitting on a milestone
  beaten: The lawyer goes down taking notes. He has the best case of his career: you are wanted.
  sore: 'Without prejudice,' says the lawyer thickly, 'go away.'
  talk:
    if hero.IsWanted: 'I cannot be seen talking to you,' he says, without moving his lips. 'Fines are paid at the town hall. The guard does not go into the forest.'
    else:
      | 'The port is beyond the forest,' he says. 'I did not say there was a ship you could get on. You will find I was careful not to.'
      | 'Be useful to people,' he says. 'One favour leads to another. I have never tried it, but I have seen it in evidence.'
      | 'Look closely at people,' he says. 'You will find that they have pockets, and chins. I do not advise; I merely itemise.'
      | 'What is in the papers? Sealed matter. Do not open them, lose them, or put them down near the goat.'

person Guard, he, human, Might 30
  The whole of the law between the market and the road. It would take a cudgel in one hand and an axe in the other to beat him.
  brief:
    if self.IsSore: looking for his helmet
    elif state == "chasing": red in the face and after you
    else: on his rounds
  beaten: You ring the guard's helmet like noon and he sits down. He will be himself in a while, and he will be looking for you.
  wins: The guard has been trained for exactly one thing, and this is it.
  leaves:
    | The guard marches off towards
    | The guard plods on to
    | The guard proceeds in the direction of
  talk:
    | 'Market, village, road,' he says. 'Road, village, market. Crime never knows where I'll be next.'
    | 'The forest? Outside my jurisdiction. I had it moved.'

# Patrols from the market to the road, and chases the wanted on that beat only.
routine Guard
  state to_market
    when self.IsSore, then beaten
    do Order a halt, then chasing
    after 5, then to_road
    toward Market
  state to_road
    when self.IsSore, then beaten
    do Order a halt, then chasing
    after 5, then to_market
    toward Road
  state chasing
    do Arrest, then to_market
    do Arrest for life, then to_market
    when hero.IsWanted and not self.IsSore and not here(hero) and (at(hero, Village) or at(hero, Market) or at(hero, Road)), toward hero
    then to_market
  state beaten
    when not self.IsSore, then to_market
    after 12, do Get over it, then to_market

rule Order a halt
  note: The guard gives the wanted one chance to run.
  by Guard
  when not Guard.IsSore and here(hero) and hero.IsWanted
  | 'Halt!' cries the guard. 'Stay exactly there while I arrest you!'
  | The guard looks at you, then at a drawing of you. 'Halt!' he decides.
  hero.IsCornered = true

rule Arrest
  note: The wanted get three days.
  by Guard
  when not Guard.IsSore and here(hero) and hero.IsWanted and not hero.HasWarrant
  The guard collars you and marches you to the town hall. The trial is held on the cellar stairs, and by the bottom you have three days.
  move hero to Prison
  hero.IsWanted = false
  hero.IsCornered = false
  hero.IsJailed = true
  hero.Days = 3

rule Get over it
  note: The guard does not sulk for ever.
  by Guard
  when Guard.IsSore
  The guard finds his helmet, and with it his sense of duty.
  Guard.IsSore = false

person Widow, she, human, Might 4
  holds Thimble
  She has buried three husbands and still knows where everybody is.
  brief: noticing things
  beaten: You have beaten a widow. The whole village saw, and would like you to know that you are wanted.
  sore: 'I have told everyone,' says the widow, 'and now I am going to tell them again.'
  talk:
    | 'The merchant's wife comes to this well five times a day,' she says, 'and looks at the forest. They have a pump at home.'
    | 'Anything wrong with the well and the wizard comes running. Leaves his door wide open. Not that I looked.'
    | 'That fellow with the wheels at the market sells secrets. I give them away, and who gets the respect?'

person Hen, she, animal, Might 2: a hen
  holds Egg
  A brown hen with a full diary.
  talk: The hen looks at you with one eye, then gets a second opinion from the other.
  dies: You defeat the hen. No ballad is written.

person Rat, animal, Might 2: a rat
  The only inmate with a key to everything.
  talk: The rat has heard it all before. Everyone in here is innocent.

person Merchant, he, dealer, Might 12
  holds Cabbage, Mutton, Cudgel, Purse(Coins 12)
  Respected, and stout with it. He buys odds and ends from anyone the guard is not looking for.
  brief:
    if self.IsSore: closed to you
    elif not self.IsOpen: shut for lunch, briefly
    else: open for business
  beaten: The merchant goes over with all his weights. You are wanted by every respectable person.
  sore: 'Closed,' says the merchant, 'to you. Apologies are five coins.'
  talk:
    if not self.IsOpen: He points at the sign, and then at his dumpling.
    elif hero.IsWanted: 'I buy nothing from wanted persons,' he says. 'I merely sell to them, with distaste.'
    else:
      | 'Honest weight,' he says, 'and a happy home. Ask my wife. She is about somewhere, sighing with contentment.'
      | 'I buy anything of value. Show me what is in your pack.'

# Trades, lunches, and restocks what the courier has used up.
routine Merchant
  state open
    after 12, do Shut for lunch, then lunch
    when not has(Cabbage) and not has(hero, Cabbage), do Put out a cabbage
    when not has(Mutton) and not has(hero, Mutton), do Put out mutton
  state lunch
    after 3, do Open the stall, then open

rule Shut for lunch
  note: The merchant keeps hours.
  by Merchant
  at Market
  when Merchant.IsOpen
  The merchant hangs up a sign, LUNCH, and unwraps a dumpling. It will not take him long.
  Merchant.IsOpen = false

rule Open the stall
  note: Lunch is over.
  by Merchant
  at Market
  when not Merchant.IsOpen
  The merchant wipes his fingers and is open again.
  Merchant.IsOpen = true

rule Put out a cabbage
  note: There is always another cabbage.
  by Merchant
  at Market
  when not has(Cabbage)
  create Cabbage

rule Put out mutton
  note: There is always more mutton.
  by Merchant
  at Market
  when not has(Mutton)
  create Mutton

person Shady_merchant, he, dealer, Might 20, fence
  His coat clinks. He buys from anybody, never shuts, and has never been in the same town twice.
  brief: ready to leave
  talk:
    | 'Buying, selling, forgetting where I got it,' he says. 'The full service.'
    | 'Wanted, are you? No? Well, you're young.'

person Governor, he, human, Might 10
  holds Purse(Coins 10)
  He governs the prison, and the district as an annexe of it. He is too vain for spectacles and has a horror of royal seals.
  brief: behind a rampart of files
  beaten: You file the governor under his own desk. From there he declares you wanted.
  talk:
    | 'Put it in writing,' he says, to the hatstand.
    | 'Pirates? There are no pirates. I have a report to that effect, from the pirates.'

person Sheep, animal, Might 4
  holds Mutton
  Mutton, in its earlier and happier form.
  plural: sheep
  talk: The sheep agrees with you, and with whoever speaks next.
  dies: The sheep puts up no defence, which makes it worse.

person Wolf, he, animal, Might 20, Mercy 1
  holds Pelt
  He prefers sheep, but will consider anyone who is wounded or smells of meat. Bare hands will not do against him; any weapon would.
  brief:
    if state == "resting" and at(Forest): dozing
    elif state == "resting": on his way home
    else: hungry
  wins: The wolf has brought more teeth than you have.
  dies: The wolf springs, and meets your weapon coming the other way. The sheep will put up a statue.
  leaves: The wolf lopes off towards
  poisoned: The wolf bolts the mutton, which was meant for somebody larger, and dies at once.
  talk: The wolf asks, with his eyebrows, whether you have a grandmother.

# Dozes in the forest, raids the pasture, and goes for anyone wounded or carrying meat.
routine Wolf
  state resting
    when here(Mutton), do Eat from the ground, with Meal = Mutton
    when here(hero) and (has(hero, Mutton) or hero.HP <= 50), do Growl, then snarling
    toward Forest
    after 24, then hunting
  state snarling
    when here(Mutton), do Eat from the ground, with Meal = Mutton, then resting
    do Bite, then hunting
    then resting
  state hunting
    do Hunt a sheep, then resting
    toward Pasture
    after 6, then resting

rule Eat from the ground
  note: An animal eats what lies before it.
  with food Meal
  if Meal.IsPoisoned: {The Who} eats {the Meal} and burps. It would take a whole leg of mutton to hold enough poison.
  else: {The Who} eats {the Meal} in one bite, and looks to see if there is more.
  remove Meal

rule Growl
  note: The wolf gives notice.
  by Wolf
  when here(hero)
  if hero.HP <= 25: The wolf sees how little is left of you, and tucks in his chin like a man with a napkin. Leave now: if you stay, he may well kill you.
  elif has(hero, Mutton): The wolf smells mutton on you, and shows his teeth. Stay, and he will use them.
  else: The wolf notices your limp, and shows his teeth. Stay, and he will use them.
  hero.IsCornered = true
  Wolf.Mercy = min(1, hero.HP - 25)

rule Bite
  note: The wolf bites whoever stays, but kills only one who was already near death when he growled.
  by Wolf
  when here(hero)
  if hero.HP <= 20 and Wolf.Mercy < 1: The wolf has the rest.
  else: The wolf takes a sample of your leg.
  hero.HP = max(hero.HP - 20, Wolf.Mercy)
  hero.Fate = "wolf"
  hero.IsCornered = false

rule Hunt a sheep
  note: The wolf thins the flock, but leaves the last one.
  by Wolf
  at Pasture
  when here(Sheep) and count(Sheep) >= 2
  The wolf strolls through the flock, and it is one shorter. The shepherd starts counting again.
  remove Sheep

person Fishwife, she, trader, Might 26
  holds Herring
  She also rows the ferry, and does not change her apron for it.
  brief: gutting something
  wins: You have never been hit with a cod before. There is a lot of bone in it.
  talk:
    | 'Ferry's for packet tickets,' she says. 'There's one ticket in this town, and it's in the tavern, boasting.'
    | 'Fresh? It's still got plans.'

rule Eat poison from the ground
  note: A leg of mutton holds enough poison to kill.
  replaces Eat from the ground
  when Meal == Mutton and Mutton.IsPoisoned
  {Who@poisoned}
  heard: Some way off, something that has just eaten falls over.
  remove Who, leaving things
