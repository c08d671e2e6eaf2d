mission illness: Everything at once
  tier middle
  done when Herb_lore
  failed when Cured_by_magic
  lead:
    if has(Woundwort): Take the grey weed to Granny.
    elif Herb_grazed: Lie on the stove at the inn.
    elif Ewe_infected: Follow the ewe, by the road and the forest, to the cave.
    elif Ewe_advised: Breathe on the old ewe in the pasture.
    elif Herb_picked: Take it to Granny.
    elif Herb_described: Bring Granny a herb from the cave in the forest. Remember what she said about husbands.
    elif Fell_ill: Ask Granny in the peasant's hut, or the shepherd at the pasture. Food will keep you going.
    else: Drink the elixir when you are in good health, and near Granny or the shepherd: every step will cost you.

action Drink the mysterious elixir, once, routine
  when has(Potion)
  It is delicious. You have time to think so before getting measles, ague, housemaid's knee and a complaint of bees. From now on every step costs health, and it will kill you unless you find the cure.
  remove Potion
  hero.IsIll = true
  learn Fell_ill: You have every illness there is. Each step costs 5 health.

action Show Granny your tongue, once
  replaces Talk
  when hero.IsIll and Person == Granny
  'Lovely,' she says. 'That's the lot. You want what grows at the mouth of the troll's cave. There's two there, and it's like husbands: the handsome one will stop your heart. Bring me the other, and don't dawdle, you've about a score of steps in you.'
  learn Herb_described: Two herbs grow at the cave. The handsome one is deadly.

action Pick the grey, hairy weed, once
  at Cave
  when hero.IsIll and Herb_described and not Herb_grazed
  You pull it up. Even the smell makes one of your rashes think again.
  create Woundwort
  learn Herb_picked: You have the grey weed.

action Nibble the tall purple flower, routine
  at Cave
  when hero.IsIll and Herb_described
  It is very handsome. All your symptoms stop, along with everything else.
  hero.Fate = "foxglove"
  hero.HP = 0

action Give Granny the grey weed
  replaces Talk
  when hero.IsIll and has(Woundwort) and Person == Granny and not Herb_lore
  She boils it and holds your nose. The illnesses leave one at a time, and she names the herb for each as it goes, with the ladle for emphasis. You get up a physician. 'Start on that feather merchant at the port,' she says. 'I can hear his stomach from here.'
  remove Woundwort
  hero.IsIll = false
  hero.HP = 100
  learn Herb_lore: You are cured, and you know the healing herbs.
  learn Taught_by_granny
  learn Tavern_by_herbs for duel: A feather merchant at the port tavern has a ticket over the sea, and a bad stomach.

action Ask the shepherd for a cure, once
  replaces Talk
  when hero.IsIll and Person == Shepherd
  'Looks like staggers,' he says. 'And scab, and bloat. I don't doctor them, they see to themselves. Breathe on the old ewe, then follow her and eat what she eats.'
  learn Ewe_advised: A sick sheep finds her own cure.

action Breathe on the old ewe, once
  at Pasture
  when hero.IsIll and Ewe_advised and here(Ewe)
  She sneezes, gives you a look, and sets off like a woman who knows where the apothecary lives.
  learn Ewe_infected: The ewe has gone for her cure.

action Get down and eat what she eats, once
  at Cave
  when hero.IsIll and Ewe_infected and here(Ewe)
  She goes round the purple flower as if it owed her money, and takes the grey weed, two dock leaves and some moss. So do you. Then she lies down somewhere warm, and indicates that you should find your own.
  learn Herb_grazed: You have grazed on the cure. It needs sweating out.

action Sweat it out on the stove
  at Inn
  when hero.IsIll and Herb_grazed and not Herb_lore
  You steam all night like a pudding, and wake cured, knowing every herb in the country by its flavour. 'There's a feather merchant at the port could use you,' says the innkeeper. You thank her, with only a slight bleat.
  hero.IsIll = false
  hero.HP = 100
  learn Herb_lore
  learn Taught_by_ewe
  learn Tavern_by_herbs

action Ask the wizard for a short cut, once, routine
  replaces Talk
  when hero.IsIll and Person == Wizard
  He snaps his fingers, and a passing beetle gets it all. You are perfectly well, and know no more about herbs than you did this morning. That was the only bottle, too.
  hero.IsIll = false
  hero.HP = 100
  hero.ByHerbs = 0
  learn Cured_by_magic: The wizard cured you. You learned nothing by it.

# Who is in it

person Ewe, she, nimble: the old ewe
  She has had every disease known to sheep and cured herself of them all.
  dodges: The old ewe looks at you as your mother used to, and you put your hands in your pockets.
  leaves: The old ewe plods off towards
  talk: She looks at your tongue and does not like it.

# Goes to the cave for her cure when she is ill, and home when the courier has had some.
routine Ewe
  state well
    when Ewe_infected and hero.IsIll and not Herb_grazed, toward Cave
    when not hero.IsIll and Ewe_infected, toward Pasture

# What is in it

thing Woundwort, portable: the grey weed
  It smells like a wet dog's blanket.
