# The things that belong to no one mission.

thing Papers, chattel, plural: sealed papers
  For the king over the sea. {if Papers_read}The royal seal is in two halves, like a broken saucer.{else}The royal seal is the size of a saucer.{end} You cannot win without them.
  name:
    if Papers_read: unsealed papers
    else: sealed papers

thing Bread, food, valuable, Food 20, Value 1
  Courier's issue. It can also be used to stop a cart.
  name:
    if self.IsPoisoned: poisoned loaf
    else: loaf
  plural: loaves
  eaten: You eat the loaf, which takes some of the fight out of your jaw and puts it back in the rest of you.

thing Cabbage, food, ware, Food 10, Price 1
  Coat upon coat upon coat. Goats dream of it.
  name:
    if self.IsPoisoned: poisoned cabbage
    else: cabbage

thing Mutton, food, ware, Food 30, Price 4
  Anything with fangs would snap it up off the ground.
  name:
    if self.IsPoisoned: poisoned leg of mutton
    else: leg of mutton
  plural: legs of mutton

thing Sausage, food, valuable, ware, Food 35, Price 3, Value 1
  Ask no questions and it will do you good.
  name:
    if self.IsPoisoned: poisoned sausage
    else: sausage

thing Herring, food, valuable, ware, Food 20, Price 2, Value 1
  You check it for tattoos.
  name:
    if self.IsPoisoned: poisoned herring
    else: herring

thing Egg, food, valuable, Food 10, Value 1
  Guarded by nothing worse than a hen.
  name:
    if self.IsPoisoned: poisoned hen's egg
    else: hen's egg

thing Mushroom, food, valuable, Food 10, Value 2
  The edible kind, nearly certainly.
  name:
    if self.IsPoisoned: poisoned mushroom
    else: mushroom

thing Cudgel, ware, weapon, Price 7, Edge 10
  Blackthorn. Enough to settle a wolf or a bandit.

thing Axe, weapon, Edge 10, owned, Owner Lumberjack: an axe
  One of the lumberjack's. It has been loved.

thing Purse, goods, Coins 6
  It has a promising sag.

thing Candlestick, valuable, Value 9, owned, Owner Governor: silver candlestick
  Presented to the governor by the governor.

thing Spoon, valuable, Value 2, owned, Owner Granny
  The good spoon.

thing Horseshoe, valuable, Value 2
  Lucky, though not for whoever was behind it.

thing Fleece, valuable, Value 5, owned, Owner Shepherd
  Not golden, but warm.

thing Pelt, valuable, Value 8, concealed: wolf pelt
  It still looks hungry.

thing Scale, valuable, Value 14, concealed: dragon scale
  It would make a good shovel.

thing Helmet, valuable, hat, Value 6: scorched helmet
  One careful owner, though not careful enough.

thing Rope, valuable, Value 2
  It has two ends, like most things.

thing Shell, valuable, Value 3: seashell
  You can hear the sea in it. You can also hear the sea.

thing Almanac, valuable, Value 6, written, owned, Owner Wizard: an almanac
  Next year's, much corrected.
  words: 'Dragons: will eat anything left on the ground. Trolls: set hard in sunlight. Ravens: cannot shout and chew. Couriers: see Obituaries.'

thing Decree, written: the decree
  It is nailed up, with the governor's signature slightly off the page.
  words: 'Thieves and brawlers will be wanted, as soon as the guard hears of it. The wanted will be arrested, and stolen goods taken; or they may pay here and be unwanted. Six coins for one offence, and four for each after. Those who confess first, two. Bridges are let on application.'

thing Signpost: the signpost
  Four arms point at places. The fifth says ABROAD and points at the forest.
  brief:
    if Field_job or Field_notice:
    else: with a notice on it

thing Hay, nook: the hay
  Last year's, and most of the year before's.
  trace: hayseed
  searched: You go into the hay up to the shoulder, and meet the needle.

thing Woodbox, nook: the woodbox
  It stands by the stove, and is where the inn puts whatever is left behind.
  trace: soot and caraway
  searched: You take out the logs, and put most of them back.

thing Trough, nook: the horse trough
  Green with duckweed. No horse has ever been seen to try it.
  trace: duckweed
  searched: You roll up a sleeve, not far enough.

thing Files, nook, plural: the pending files
  They are tied with red tape, and the lowest have turned to peat.
  trace: red tape
  searched: You dig down through the pending files as far as the late king.

thing Woolsacks, nook, plural: the woolsacks
  Very soft, except where they clink.
  trace: wool
  searched: You wrestle with the woolsacks, and come out looking like a ram.

thing Nets, nook, plural: the nets
  Hung up to dry in the year of the comet. They glitter with fish scales.
  trace: fish scales
  searched: You go through the nets, and for a while they go through you.

thing Trunk, lock, Ward "brass", closed: the bishop's trunk
  holds Mitre
  It fell off a cart, and the bishop stayed on. The lock is brass; the bandits got the key, and were disappointed in it.
  brief:
    if self.Ward: locked
    else: open
  opens: The key turns, with a small amen. Inside are a great many moths and a mitre.

thing Brass_key, goods, key, Fits "brass"
  The bandits' whole haul from a bishop. Whatever it opens had already fallen off the cart, somewhere near the cave.

thing Mitre, valuable, hat, Value 10
  It would keep a loaf dry, or fetch something at the market.

action Break the seal and read the papers, once, folded
  when has(Papers)
  about Papers
  The wax cracks. 'Dear Cousin,' you read. 'Knight to bishop four. Your move.'

  That is all. There are six enclosures, certifying it.
  learn Papers_read: You broke the royal seal. You are risking your life for a move at chess.
  create Unsealing in Here

fact Papers_eaten: The goat has eaten the papers.
