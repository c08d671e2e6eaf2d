# The ways to lose, and what becomes of everyone. Each win stands in its own mission.

ending settled, lost: A quiet life
  when lost and hero.Fate == "settled"
  You take a room at the inn, and in time a particular chair. When couriers come through you tell them that there is some difficulty about the ship.

  Over the sea, a king waits by a chessboard, and is privately relieved.

ending dragon, lost: Well done
  when lost and hero.Fate == "dragon"
  Your boots are still in the lair, side by side, in an attitude of confidence. The papers are marked 'delayed by weather'.

ending troll, lost: Flat
  when lost and hero.Fate == "troll"
  The troll is sorry afterwards. You are sent home to your family, under the door.

ending wolf, lost: Nobody's grandmother
  when lost and hero.Fate == "wolf"
  No huntsman happens to be passing. The wolf wears your cap for a while, but it fools no one.

ending fever, lost: Everything
  when lost and hero.Fate == "fever"
  You die of everything. Doctors come from three countries to see you, and each goes home satisfied.

ending foxglove, lost: The handsome one
  when lost and hero.Fate == "foxglove"
  Granny comes to the funeral in order to say that she told you. The flowers are very fine, and purple.

ending poison, lost: Your own cooking
  when lost and hero.Fate == "poison"
  The inquest finds that you poisoned the food, knew it, and were hungry. The verdict is Public Service.

ending mare, lost: The wrong end
  when lost and hero.Fate == "mare"
  The peasant puts a frame round the hole. He says it is about what he expected.

ending herring, lost: In the barrel
  when lost and hero.Fate == "herring"
  It is not so bad, in the barrel. You get over the sea in the end, with onions.

ending hussar, lost: A point of honour
  when lost and hero.Fate == "hussar"
  Honour is satisfied. The merchant pays for the stone, and has his own name put on it, larger.

ending gander, lost: Goosed
  when lost and here(Gander)
  The lawyer, out of kindness, tells your family it was the dragon.

ending brawl, lost: One fight too many
  You were told you were near death, and went to have a closer look. The papers go back to the milestone, to wait for the next courier.

epilogue, won when not Papers_read
  You learn afterwards what the papers said. They said: 'Dear Cousin, knight to bishop four. Your move.'

epilogue when Sailed_packet
  You mention the marooned captain to the purser, who promises to bring it up at the annual meeting.

epilogue, won when Papers_read
  The broken seal is noticed. You say it was the goat.

epilogue when Dragon_slain
  They sing of how you fought the dragon. In the song you keep your eyebrows.

epilogue when not exists(Dragon) and not Dragon_slain
  The dragon's death is put down to something he ate. Mutton is slow to sell that year.

epilogue when Well_fouled
  The village tea tastes of almonds until spring, and there is not a rat for miles.

epilogue when Poison_sold
  The shady merchant's aunt is in excellent health. He has not been seen lately.

epilogue when Egg_given
  The egg hatches in May. It calls the wizard Mother, and he has stopped correcting it.

epilogue when Egg_fried
  They still talk about the omelette.

epilogue when Egg_smashed
  Somewhere in the south a young dragon is growing up with a grudge against hats.

epilogue when Staff_stolen
  The wizard works with the mop for a year before he notices. The raven, when he can speak again, decides not to.

epilogue when Staff_lent
  A frog in soft shoes is suspected of several thefts from the pond.

epilogue when Share_paid
  The peasant sows four hundred turnips, and gets four hundred small ones. He knew it could not last.

epilogue when Cactus_taken or Share_kept
  The peasant has a thin winter. It is some comfort to him to have been right about you.

epilogue when Bow_strung
  The fiddler names a polka after you. It goes to and fro a great deal.

epilogue when Hair_sold
  The governor has a grey fringe, and shies at paper bags.

epilogue when Beard_eaten
  The lumberjack's chin is much admired, once people learn whose it is.

epilogue when Oak_felled
  The lumberjack lives in the oak now. It was simpler than moving it.

epilogue when Letter_returned
  Ludmila gives reading lessons in the forest. After three years he has got as far as B, and neither is discouraged.

epilogue when Letter_sold
  The merchant goes to the forest with a cleaver, and comes back with a contract for timber. Ludmila speaks to neither of them.

epilogue when Letter_read_aloud
  The lumberjack goes to sea, and has to be kept away from the masts. Ludmila has bought a telescope.

epilogue when Troll_housed and not Troll_dead
  The troll lives under the plank, or round it. Travellers pay a penny, and are asked if they would mind going trip, trap.

epilogue when Troll_dead
  Nobody sighs in the cave any more. The village finds that it had been telling the time by him.

epilogue when Fez_returned and exists(Monkey)
  The monkey is back in the business, as senior partner.

epilogue when Hoard_found
  Nineteen people get their watches back and discover how late they are. The tavern keeper gets six months.

epilogue when Monkey_killed
  The tavern is peaceful now, and nobody goes there.

epilogue when Taught_by_granny
  You never have another day's illness. You would not dare.

epilogue when Taught_by_ewe
  You never have another day's illness, but you cannot pass a good lawn.

epilogue when Governor_bluffed
  The governor buys spectacles, reads his own decrees, and resigns.

epilogue when Lock_picked
  The two bolsters are released after eleven years, for good conduct.

epilogue when Bars_bent
  The bow you tied in the bars is shown to visitors, at a penny a head.

epilogue when Wall_pulled
  The prison, having three walls, is reopened as a bandstand.

epilogue when Band_betrayed
  Every year on the same day you are robbed of exactly fifteen coins, and given a receipt.

epilogue when Cock_stolen
  Without its weathercock the village has no idea which way the wind is blowing, and is happier.

epilogue when Hussar_fainted or Hussar_dosed
  The hussar retires and keeps bees, with his eyes shut.

epilogue when Boaster_cured
  Pan Pompilius, now that people believe him, has nothing to say.

epilogue, won when Will_made
  The lawyer proves your will in your absence, and is wearing your other boots.

epilogue, lost when Will_made
  Your will is much admired. After costs, your family owes the lawyer a loaf.

epilogue when Bet_laid and Duel_won
  The fishwife pays your winnings in herring, by post, for the rest of your life.

epilogue when Lawyer_physicked
  The lawyer takes to standing up, and is found to be quite tall.

epilogue when Theft_certified
  Your certificate of villainy is framed in the wardroom. None of the others has any qualifications.

epilogue when Papers_eaten
  The goat is the only one who ever took in the contents.

epilogue when Black_wizard_beaten and not exists(Bearded_herring)
  You have strange dreams all your life, and can sometimes do weather. It must be something you ate.

epilogue, won when hero.IsIll
  Within a month of your landing the whole kingdom has had everything. It is remembered as the Courier's Spring.

epilogue, won when Made_strong
  The elixir of strength never wears off. You go through a great many door handles.

epilogue when hero.HasBrawled
  Those you thrashed think of you in damp weather, when it aches.

epilogue when hero.IsWanted
  Your portrait hangs in the town hall for many years. It is the only one ever made of you, and the reward is insulting.

epilogue, won when not hero.HasStolen and not hero.HasBrawled and not Cactus_taken and not Share_kept
  You robbed nobody and beat nobody. The widow, who watched throughout, considers it suspicious.
