mission illness: Everything at once
  tier middle
  done when Herb_lore
  failed when Cured_by_magic
  lead:
    if Fell_ill: Find your own cure, before your legs give out.
    else: Live through the elixir.
  hint:
    if has(Woundwort): The herb needs heat: Granny's pot, or the stove at the inn.
    elif Herb_described: Granny named a husband. Ask her about them, and think which plant he resembles.
    elif Ewe_watched: The ewe's face showed what she had been eating.
    elif Ewe_advised: The ewe must catch it from you. Then follow her to the cave, off the forest.
    elif Fell_ill: Granny knows herbs, and the shepherd knows sheep. Eat when your health is low.
    else: Drink it in good health, with food in your pack, and near Granny or the shepherd.
  hint:
    if Herbs_warned and not Herb_picked: At the cave, chew {Cure@word}.

action Drink the mysterious elixir, once
  when has(Potion)
  about Potion
  It is delicious. You have time to think so before getting measles, ague, housemaid's knee and a complaint of bees. From now on every step costs health, and it will kill you unless you find the cure.
  remove Potion
  hero.IsIll = true
  learn Fell_ill: You have every illness there is. Each step costs 5 health, and food puts it back. Granny knows about illness; so, in his way, does the shepherd.

# The herbs. Each is like one of Granny's husbands, and leaves its own mark on a sheep.

kind simple is fact

fact Grey_weed in Cave, simple
  word: the grey, hairy weed
  husband: first
  muzzle: sneezing, with what looks like an old man's beard
  wrong: It is like chewing a wet dog's blanket. You add mange to the list.
fact Yellow_creeper in Cave, simple
  word: the limp yellow creeper
  husband: second
  muzzle: trailing a yard of something, like a guest with a noodle
  wrong: It goes down a long way, and takes hold. You had not had jaundice yet.
fact Red_thistle in Cave, simple
  word: the squat red thistle
  husband: third
  muzzle: chewing very, very carefully, with tears in her eyes
  wrong: It fights all the way. Your tongue will not go back in for some time.

var Cure = one of Grey_weed, Yellow_creeper, Red_thistle

fact Herbs_warned: Four herbs grow at the cave, off the forest. The handsome purple one is deadly.

talk Granny when hero.IsIll and not Herb_picked
  * Show Granny your tongue
    'Lovely. That's the lot. Four things grow at the troll's cave, and it's like husbands: the handsome purple one will stop your heart. You want the one that takes after my {Cure@husband}. Here's a sausage for the road.'
    create Sausage(IsOffered false)
    learn Herbs_warned
    learn Herb_described: The cure takes after Granny's {Cure@husband} husband.

talk Granny, free
  + Ask Granny about her husbands
    when Herb_described and not Herb_picked
    'Alois came first: never shaved, and looked like a wet Monday. Then Ferdinand, who was liverish and couldn't stand without a wall. Then little Josef. Always in a temper, and you couldn't get near him.'
    learn Husbands_heard: Granny's husbands, in order: Alois, unshaven and drab; Ferdinand, liverish, who leant on walls; little Josef, angry and unapproachable.

talk Shepherd when hero.IsIll and not Herb_picked
  * Ask the shepherd for a cure
    'Staggers,' he says. 'And scab, and bloat. They see to themselves. Breathe on the old ewe, follow her to the cave, and eat what she eats. Not the purple: I lost a ram to that, between one chew and the next.'
    learn Herbs_warned
    learn Ewe_advised: Breathe on the old ewe in the pasture, and she will go and find the cure.

action Breathe on the old ewe, once
  when hero.IsIll and Ewe_advised and here(Ewe) and not Herb_picked
  about Ewe
  She sneezes, gives you a look, and sets off like a woman who knows where the apothecary lives.
  learn Ewe_infected: The ewe has gone for her cure, by the road and the forest.

action Watch what the ewe eats, once
  at Cave
  when hero.IsIll and Ewe_infected and here(Ewe) and not Herb_picked
  about Ewe
  She goes round the purple flower as if it owed her money, and then, being a lady, eats with her back to you. She turns round cured, {Cure@muzzle}.
  learn Ewe_watched: The ewe came away from the herbs {Cure@muzzle}.

action Chew a herb
  label: Chew {Herb@word}
  at Cave
  with simple Herb in Cave
  when hero.IsIll and (Herb_described or Ewe_watched) and not Herb_picked
  if Herb == Cure
    One of your rashes thinks again, and your legs come back a little. You pull an armful. The rest will need heat: Granny's pot, or a night on the stove at the inn.
    create Woundwort
    hero.HP = min(100, hero.HP + 15)
    learn Herb_picked: You have the cure. It must be boiled by Granny, or sweated in on the stove at the inn.
  else
    {Herb@wrong}
    hero.HP = max(1, hero.HP - 15)

action Chew the tall purple flower
  at Cave
  when hero.IsIll and (Herb_described or Ewe_watched) and not Herb_picked
  It is very handsome. All your symptoms stop, along with everything else.
  hero.Fate = "foxglove"
  hero.HP = 0

fact Herb_lore: You are cured, and you know the healing herbs.
fact Tavern_by_herbs for duel: A feather merchant at the port tavern has a ticket over the sea, and a bad stomach.
fact Spoonful_left: One spoonful of the cure is left. It could go to Granny's shaking hands, the governor's eyes or the shepherd's coughing flock. The other two will hear of it.

talk Granny when hero.IsIll and has(Woundwort)
  + Give Granny the herb to boil
    She holds your nose. The illnesses leave one at a time, and she names the herb for each, with the ladle for emphasis. You get up a physician. 'Start on that feather merchant at the port,' she says. 'I can hear his stomach from here.'
    remove Woundwort
    hero.IsIll = false
    hero.HP = 100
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
  hero.HP = 100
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
  One spoonful is left, and it would cure anything. Granny's hands shake; the governor is nearly blind; the shepherd's flock has a cough. Whoever gets it, the others will hear.
  learn Spoonful_left

about Granny
  is IsAiling true
  dosed: 'I never asked,' says Granny, with the spoon already in her mouth. She holds out one hand and watches it keep still. Then she threads a needle, unthreads it, and threads it again.
  passed_over: 'I hear that spoonful found a home,' says Granny. She pours you some tea, and a little goes in the cup.
about Governor
  is IsAiling true
  dosed: You put half in each eye. It will take until Easter, but already the governor can make out a window. 'I have been addressing that as the treasurer,' he says.
  passed_over: 'I am told that there was a spoonful,' says the governor coldly, a little to your left. 'I should have liked to see my daughter.'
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

talk Shady_merchant when Spoonful_left and not Spoonful_gone
  + Sell the shady merchant the spoonful (9 coins)
    He tips it into a barrel of rainwater, and begins writing out four hundred labels.
    hero.Money += 9
    learn Spoonful_gone

event Be passed over
  by ailing not asleep speaker
  when Spoonful_gone and here(hero)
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
