mission illness: Everything at once
  tier middle
  done when Herb_lore
  failed when Cured_by_magic
  lead:
    if Fell_ill: Find your own cure, before your legs give out.
    else: Live through the elixir.
  hint:
    if has(Woundwort): The herb needs heat: Granny's pot, or the stove at the inn.
    elif Herb_described: Granny's husband fits two of the herbs, and so does the state of the shepherd's ewe after eating. Only one fits both.
    elif Ewe_watched: The state of the ewe fits two of the herbs. Granny could tell you which.
    elif Ewe_advised: The ewe must catch it from you. She will take you to the cave.
    elif Fell_ill: Granny knows herbs, and the shepherd knows sheep. Eat when your health is low.
    else: Drink it in good health, with food in your pack, and near Granny or the shepherd.
  hint:
    if Herbs_warned and not Herb_picked: At the cave, look the herbs over, and chew {Cure@word}.

action Drink the mysterious elixir, once
  when has(Potion)
  about Potion
  It is delicious. You have time to think so before getting measles, ague, housemaid's knee and a complaint of bees. From now on every step costs health, and it will kill you unless you find the cure.
  remove Potion
  hero.IsIll = true
  hero.HP = min(hero.HP, 55)
  learn Fell_ill: Each step costs 5 health; Granny and the shepherd each know half the cure.

# The herbs. Each has two of three habits: it stinks, stings or stands in water. A husband gives one, and the ewe the other.

kind simple is fact

fact Grey_weed in Cave, simple
  word: the grey, hairy weed
  husband: first
  muzzle: with her lip swollen to twice the size
  wrong: It is like chewing a wet dog's blanket. You add mange to the list.
fact Yellow_creeper in Cave, simple
  word: the limp yellow creeper
  husband: second
  muzzle: with breath that would strip a door
  wrong: It goes down a long way, and takes hold. You had not had jaundice yet.
fact Red_thistle in Cave, simple
  word: the squat red thistle
  husband: third
  muzzle: wet to the knees
  wrong: It fights all the way. Your tongue will not go back in for some time.

var Cure = one of Grey_weed, Yellow_creeper, Red_thistle

fact Herbs_warned: Of the herbs at the cave, the purple one is deadly.

talk Granny when hero.IsIll and not Herb_picked
  * Show Granny your tongue
    'Lovely. That's the lot.' The spoon rattles on your teeth: her hands are not what they were. 'Four things grow at the troll's cave. The handsome purple one will stop your heart. Yours takes after my {Cure@husband} husband, but so does another. Get the shepherd's ewe to show you.'
    learn Herbs_warned
    learn Herb_described: The cure takes after Granny's {Cure@husband} husband; the shepherd's ewe knows more.

talk Granny, free
  + Ask Granny about her husbands
    when Herb_described and not Herb_picked
    'Alois came first, and you knew he was coming: he kept ferrets. Then Bohumil, who drank from morning to night. Then little Josef. You couldn't say a word to him without getting one back that smarted for a week.'
    learn Husbands_heard: First Alois, of the ferrets; then Bohumil, who drank; then Josef, who smarted.

talk Shepherd when hero.IsIll and not Herb_picked
  * Ask the shepherd for a cure
    'Staggers,' he says, over the coughing of his lambs. 'Breathe on the old ewe, hold on, and see what state she's in when she's eaten. That's half of it; Granny has the other half. Not the purple: I lost a ram to that, between one chew and the next.'
    learn Herbs_warned
    learn Ewe_advised: Breathe on the old ewe, and watch her eat.

action Breathe on the old ewe, once
  when hero.IsIll and Ewe_advised and here(Ewe) and not Herb_picked
  about Ewe
  She sneezes, gives you a look, and sets off like a woman who knows where the apothecary lives. You have hold of her fleece, and arrive at the cave by way of every stone in the forest.
  hero.HP = max(1, hero.HP - 10)
  move Ewe to Cave
  move hero to Cave
  learn Ewe_infected: The ewe has dragged you to the cave, where her cure grows.

action Watch what the ewe eats, once
  at Cave
  when hero.IsIll and Ewe_infected and here(Ewe) and not Herb_picked
  about Ewe
  She goes round the purple flower as if it owed her money, and then, being a lady, eats with her back to you. She turns round cured, {Cure@muzzle}.
  learn Ewe_watched: The ewe came away from the herbs {Cure@muzzle}.

action Look the herbs over, once
  at Cave
  when hero.IsIll and Herbs_warned and not Herb_picked
  needs Ewe_watched or not here(Ewe): the ewe was first
  The grey weed reeks, and raises a blister on your thumb. The yellow creeper lies in a puddle, smelling like a drain. The red thistle stands in the same puddle, and draws blood.
  learn Herbs_seen: Grey reeks and blisters; yellow is wet and stinks; red is wet and pricks.

action Chew a herb
  label: Chew {Herb@word}
  at Cave
  with simple Herb in Cave
  when hero.IsIll and Herbs_seen and not Herb_picked
  if Herb == Cure
    One of your rashes thinks again. You pull an armful. The rest will need heat: Granny's pot, four steps off, or the stove at the inn, three. Your legs ask whether there is not a cart.
    create Woundwort
    learn Herb_picked: The cure needs Granny's pot, or the stove at the inn.
  else
    {Herb@wrong}
    hero.HP = max(1, hero.HP - 15)

action Chew the tall purple flower
  at Cave
  when hero.IsIll and Herbs_seen and not Herb_picked
  It is very handsome. All your symptoms stop, along with everything else.
  hero.Fate = "foxglove"
  hero.HP = 0

action Take the charcoal cart to Granny's (3 coins)
  at Cave
  when hero.IsIll and has(Woundwort)
  needs hero.Money >= 3: you have {hero.Money}
  The charcoal burner takes your coins with the tongs, and shoots you down at Granny's door with her winter order.
  hero.Money -= 3
  move hero to Peasants_hut

fact Herb_lore: You are cured, and you know the healing herbs.
fact Tavern_by_herbs for duel: A feather merchant at the port tavern has a ticket over the sea, and a bad stomach.
fact Spoonful_left: One spoonful of the cure is left.

action Give Granny the herb to boil
  when hero.IsIll and has(Woundwort) and here(Granny) and not Granny.IsSore
  She holds your nose. The illnesses leave one at a time, and she names the herb for each, with the ladle for emphasis. You get up a physician. 'Start on that feather merchant at the port,' she says. 'I can hear his stomach from here.'
  remove Woundwort
  hero.IsIll = false
  hero.HP = max(hero.HP, 60)
  Granny.Regard += 2
  Granny.Credit = "taking your medicine"
  learn Herb_lore
  learn Taught_by_granny
  learn Tavern_by_herbs

action Sweat it out on the stove
  at Inn
  when hero.IsIll and has(Woundwort)
  You steam like a pudding, and climb down cured, knowing every herb in the country by its flavour. So does the inn, which will have to be repainted. Somebody says, through a handkerchief, that a feather merchant at the port needs a doctor.
  remove Woundwort
  hero.IsIll = false
  hero.HP = max(hero.HP, 60)
  Innkeeper.Regard -= 1
  Innkeeper.Grudge = "use of the stove"
  learn Herb_lore
  learn Taught_by_stove
  learn Tavern_by_herbs

talk Wizard when hero.IsIll
  + Ask the wizard for a short cut
    'I can have it off you in a second,' he says, from behind a chair. 'You would learn nothing, of course. No herbs, no physic, and there is no second bottle.'
    + 'Do it. I never wanted to be a doctor.'
      He snaps his fingers, and a passing beetle gets it all. You are perfectly well, and as ignorant as the day you were born.
      hero.IsIll = false
      hero.HP = 100
      hero.ByHerbs = 0
      learn Cured_by_magic: The wizard cured you. You learned nothing by it.
    + 'I shall see it through.'
      'Then see it through over there,' he says.

# The last spoonful

var Dosed = nothing
kind speaker, IsAiling false

event Find a spoonful left, once
  when Herb_lore
  One spoonful is left, and it would cure anything.{if Herb_described or Taught_by_granny} You think of Granny's shaking hands.{end}{if Ewe_advised} The shepherd's lambs will not all see the spring with that cough.{end} Or you could keep it: you may be badly hurt yourself before the sea.
  learn Spoonful_left

about Granny
  is IsAiling true
  dosed: 'I never asked,' says Granny, with the spoon already in her mouth. She holds out one hand and watches it keep still. Then she threads a needle, unthreads it, and threads it again.
  passed_over: 'So that spoonful has found a home,' says Granny. She pours you some tea, and a little goes in the cup.
about Shepherd
  is IsAiling true
  dosed: He stirs it into a bucket. One by one the sheep stop coughing, and he listens to it as other men listen to the opera.
  passed_over: 'It was your spoonful,' says the shepherd. 'I'm not saying anything.' He leaves a gap, for the coughing.

talk not sore not asleep ailing speaker Them when Spoonful_left and not Spoonful_gone
  + Give {the Them} the last spoonful
    {Them@dosed}
    Dosed = Them
    Them.IsAiling = false
    Them.Regard = max(Them.Regard + 3, 1)
    Them.Credit = "last spoonful"
    Them.IsOwing = true
    learn Spoonful_gone: The last spoonful is gone.

talk Governor when Spoonful_left and not Spoonful_gone and not hero.IsWanted
  + Try the last spoonful on the governor's eyes
    You put half in each. It will take until Easter, but already he can make out a window. 'I have been addressing that as the treasurer,' he says.
    Dosed = Governor
    Governor.Regard = max(Governor.Regard + 3, 1)
    Governor.Credit = "last spoonful"
    Governor.IsOwing = true
    learn Spoonful_gone

action Send the last spoonful to the shepherd's lambs
  when Spoonful_left and not Spoonful_gone and Ewe_advised and not here(Shepherd) and not hero.IsJailed
  A boy takes it, walking as if in an egg-and-spoon race. He is back with a message: the shepherd did not believe him, and then the coughing stopped, and he is in your debt.
  Dosed = Shepherd
  learn Spoonful_gone

action Send the last spoonful to Granny
  when Spoonful_left and not Spoonful_gone and Herb_described and not here(Granny) and not hero.IsJailed
  A boy takes it, with his tongue between his teeth. He comes back with a button sewn on that he had not known was missing, and word that she owes you one.
  Dosed = Granny
  learn Spoonful_gone

event Get the spoonful by post
  by ailing speaker
  when Spoonful_gone and Dosed == Who
  Who.IsAiling = false
  Who.Regard = max(Who.Regard + 3, 1)
  Who.Credit = "last spoonful"
  Who.IsOwing = true

action Swallow the last spoonful yourself
  when Spoonful_left and not Spoonful_gone and hero.HP <= 60
  Everything knits. You have never felt better, or less like meeting anybody's eye.
  hero.HP = 100
  learn Spoonful_gone

talk Shady_merchant when Spoonful_left and not Spoonful_gone
  + Sell the shady merchant the spoonful (9 coins)
    He tips it into a barrel of rainwater, and begins writing out labels by the gross.
    hero.Money += 9
    learn Spoonful_gone

event Be passed over
  by ailing not asleep speaker
  when Spoonful_gone and here(hero) and Dosed != Who
  {Who@passed_over}
  Who.IsAiling = false
  Who.Regard -= 1
  Who.Grudge = "choice of patient"

# What is in it

thing Woundwort: an armful of the cure
  Merely carrying it has done something for the housemaid's knee.

epilogue, won when Taught_by_granny: You never have another day's illness. You would not dare.
epilogue, won when Taught_by_stove and Ewe_watched: You never have another day's illness, but you cannot pass a good lawn.
epilogue when Dosed == Granny: Granny's hands are steady at a hundred. So is the ladle.
epilogue when Dosed == Governor: At Easter the governor reads what he has been signing, and repeals most of it.
epilogue when Dosed == Shepherd: The shepherd's flock winters without a cough. He names the ugliest lamb after you.
