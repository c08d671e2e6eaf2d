# The map, and who and what starts where.

place Road
  ways Village, Inn, Field, Pasture, Forest
  holds Main_hero, Lawyer, Rival, Signpost
  The King's highway, two ruts and a puddle, lies {if Daytime == "night"}under the stars{elif Daytime == "evening"}in long shadow{else}open to the sun{end}. From here it frays towards the village, the inn, a field, a pasture and the forest. A plank crosses the ditch.
  way:
    | You come out on the road.
    | Back to the road. The puddle has not moved.
    | You take to the road.
    | You regain the King's highway, such as it is.
    | The road again, both ruts of it.
    | You cross the plank and are on the road.
    | Your boots find the road by themselves.
  at: on {the self}

place Village
  ways Market, Town_hall, Peasants_hut, Inn
  holds Guard, Widow, Hen, Well, Weathercock, Trough
  if here(Scum): Eleven houses stand as far from the well as houses can. The water has gone green and is humming.
  else: Eleven houses stand round a well, keeping an eye on one another. The town hall has been built a size too large, in the hope that a town will come.
  way:
    if at(Market) or at(Town_hall):
      | Back to the well, and the curtains.
      | You step out into the village, and the time is noted.
      | Back into the village, where somebody stops sweeping to watch.
    else:
      | You walk into the village. Eleven curtains move.
      | You enter the village, and are noticed.
      | On to the village, where a dog considers barking.
      | You reach the village. News of you got there first.
      | You come into the village between two cabbage patches.

place Market
  ways Town_hall
  holds Merchant, Wife, Shady_merchant
  Two stalls. One has an awning, brass scales and a reputation. The other has wheels.
  way:
    | You follow the smell of dumplings to the market.
    | You go on to the market, with a hand on your purse.
    | Round the corner is the market.
  at: at {the self}

place Town_hall
  ways Prison
  holds Governor, Candlestick, Decree, Files
  Ink, sealing wax and a long bench polished by waiting. A stair goes down to the prison, for those whose business is dealt with promptly.
  way:
    | You climb the steps of the town hall.
    | You enter the town hall by the door marked OUT, the other being painted on.
    | You wipe your boots and go into the town hall.
  at: at {the self}

place Prison
  holds Jailer, Brother, Old_pirate, Rat, Cell_door
  if hero.IsJailed: Straw, a bucket and one high window. The bars look quite different from this side.
  else: One cell, one stool and a corridor for visitors. It is the driest building in the district, and there is some competition to get in for the winter.
  way:
    | You go down the stair, as a visitor.
    | Down to the prison, keeping an eye on the way back.

place Inn
  holds Innkeeper, Drunkard, Fiddler, Burglar, Woodbox
  The Three Carp has a tiled stove as big as a chapel, and better attended. It smells of caraway and wet coats.
  way:
    | You push open the door of the inn.
    | You go into the inn, and your ears begin to thaw.
    | The inn door sticks, then lets you in all at once.
  at: at {the self}

place Peasants_hut: peasant's hut
  ways Field
  holds Granny, Pot, Spoon
  One room, with the front door on the field and the back door on the village. Herbs hang from the beams at exactly the height of your face.
  way:
    | You duck into the peasant's hut, not quite enough.
    | You knock at the peasant's hut. 'Feet!' says a voice, and you wipe them.

place Field
  ways Barn, Pasture
  holds Peasant, Turnip
  if Turnip_pulled: A strip of brown earth with a crater in the middle. Beetroots grow round the rim, enjoying the light.
  else: A strip of brown earth, edged with beetroot. In the middle stands what you took from the road to be a small green hill.
  way:
    if at(Barn) or at(Peasants_hut):
      | You step out into the field.
      | Out to the field, and some of it comes with you on your boots.
    else:
      | You go out to the field, and some of it comes with you on your boots.
      | You climb the stile into the field.
      | You follow a furrow into the field.

place Barn
  holds Gander, Mare, Horseshoe, Hay
  Hay, dust, and everything the peasant has ever borrowed.
  way:
    | You put your shoulder to the barn door.
    | You slip into the barn, and sneeze.

place Pasture
  ways Hideout
  holds Shepherd, 3 Sheep, Ewe, Goat
  Short grass, long views and a great deal of wild mint. The gate has been mended with cheese. A sheep track leads behind a rock to a place marked, in chalk, NOT A HIDEOUT.
  way:
    if at(Hideout): You come out from behind the rock, where you have not been.
    else:
      | You climb to the pasture, minding where you step.
      | Up to the pasture, with the wind in your ears.
      | You go through the gate to the pasture, and shut it after you.

place Hideout: shepherd's hideout
  holds Crate, Fleece, Brass_key, Woolsacks
  A dry hollow under the rock, where the shepherd folds his sheep and asks no questions about the other tenants. There are seven mugs on the shelf.
  way:
    | You go behind the rock that is not a hideout.
    | You follow the sheep track round the rock.

place Forest
  ways Lumberjacks_hut, Wizards_hut, Cave, Lair, Port
  holds Lumberjack, Bandit, Wolf
  Old oaks shut out the sky. Paths go off to two huts, a cave and the port. A fifth is scorched, and all the footprints on it point one way.
  way:
    | You go in under the oaks.
    | The forest closes over you.
    | You pick your way among the roots.
    | Into the forest. A jay tells everyone.
    | You take the forest path, and a cobweb takes your face.
    | Into the forest, where an acorn has been waiting for you.
    | You walk in among the trees, whistling to show you don't mind.

place Lumberjacks_hut: lumberjack's hut
  holds Axe
  if Oak_felled: A log hut, with one more log in it than it was built for.
  else: A log hut with a log bed, a log table and, on the wall, a picture of a log. Somebody has put a violet in a mug.
  way:
    | You follow the stumps to the lumberjack's hut.
    | You knock at the lumberjack's hut. It is like knocking on a tree.

place Wizards_hut: wizard's hut
  holds Wizard, Raven, Strength_elixir, Almanac
  if Trap_set: It is somewhat larger inside than out, and the floor is covered with umbrellas.
  else: It is somewhat larger inside than out, and every extra inch needs dusting. An iron cauldron stands by the door, full of umbrellas.
  way:
    if Trap_set and not Staff_got: You climb in at the wizard's window.
    else:
      | You knock at the wizard's hut, and the door knocks back, but opens.
      | You let yourself into the wizard's hut. The mat says WELCOME, aloud.

place Cave
  holds Troll, Organ, Mushroom, Trunk
  Dripping rock, heaped with things that fell off carts. At the mouth grow a tall purple flower, a grey, hairy weed, a limp yellow creeper and a squat red thistle.
  way:
    | You feel your way into the cave.
    | You enter the cave. A drip goes down your neck.

place Lair: dragon's lair
  holds Dragon, Dragon_egg, Helmet
  if here(Dragon): The rocks have run like candles. Several suits of armour stand about, still in attitudes of confidence.
  elif here(Wizard): The rocks are still warm. Somebody has hung a kettle on a suit of armour and made himself at home.
  else: The rocks are still warm. It is very quiet, and a first beetle has moved in.
  way: You follow the scorched path. Grass is thinking of coming back.

place Port
  ways Tavern, Ship, Island
  holds Sentry, Mate, Fishwife, Rope, Nets
  if Black_wizard_beaten: Tar, gulls and cheering. Somebody is taking the black flag down from the Prudent Goose to make trousers of it.
  else: Tar, gulls, and beyond them the sea. The only ship, the Prudent Goose, flies a black flag. A ferry serves the island, for ticket holders only.
  way:
    if at(Tavern):
      | You climb back up to the quay, and air.
      | Out on the quay again, with your hat.
      | Up three wet steps to the quay.
      | The tavern lets you go, smoked.
      | You come out on the quay, and a gull moves up for you.
    elif at(Ship): You go down the gangplank.
    else:
      | You come out at the port, and a gull looks you over.
      | On to the port. You smell it before you see it.
      | You walk out on the quay.
      | You reach the port, where the land gives up.
      | Cobbles, then planks, then the port.
      | You come to the port, stepping over a cat and some fish.
      | The wind turns salt, and you are at the port.
  at: at {the self}

place Tavern
  holds Tavern_keeper, Monkey, Boaster, Hussar, Deckhand
  The Drowned Rat is built of old ships and still leaks. The customers drink with one hand on their hats.
  way:
    | You go down three wet steps into the tavern.
    | You enter the tavern, ducking on principle.
    | You push into the tavern, against the smoke.
  at: at {the self}

place Ship
  exits Island
  holds Black_wizard, Hatch, Jolly_boat
  The deck of the Prudent Goose. Chalk arrows marked NORTH point in five directions.
  at: on {the self}

place Island
  holds Captain, Shell
  if Sail_made: A rock, a signal mast, and a pale square where a tent was. Over the sea lies a thin blue line with a king on it.
  else: A rock, a tent and a signal mast. The mail packet passes here, since it dares not call at the port. Over the sea lies a thin blue line with a king on it.
  at: on {the self}
