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

epilogue, won when Papers_read
  The broken seal is noticed. You blame the sea air.

epilogue when Papers_eaten
  The goat is the only one who ever took in the contents.

epilogue, won when hero.IsIll
  Within a month of your landing the whole kingdom has had everything. It is remembered as the Courier's Spring.

epilogue when hero.IsWanted
  Your portrait hangs in the town hall for many years. It is the only one ever made of you, and the reward is insulting.

epilogue, won when not Widow.Grudge
  The widow has nothing against you, and considers it suspicious.

epilogue when Widow.Regard <= -3
  The widow tells your story every evening for twenty years. It is word for word the truth, which is what makes it so unfair.

epilogue when hero.Term > 0
  Your file at the town hall is borrowed more often than anything in the library.
