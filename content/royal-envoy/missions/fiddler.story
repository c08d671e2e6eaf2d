mission fiddler: The bald bow
  tier middle
  done when Bow_strung
  failed when Hair_sold or Bow_lost
  lead:
    if Hair_got: Get the fiddler playing again.
    elif Bow_bald: Get hair from the mare's tail, and live.
    else: See the fiddler about the dance.
  hint:
    if has(Horsehair): The fiddler is {where(Fiddler)@at}.
    elif Cactus_planted and not Hair_got: Step outside the barn, then go back and look at the cactus.
    elif Mare_trick: What was the mare listening to, the time she stood still? Give her more of it.
    elif Bow_bald: Ask {the Mare_knower}, now {where(Mare_knower)@at}, about the mare.{if has(Cactus)} Or think what a cactus is good for.{end}
    else: The fiddler is at the inn.
  hint:
    if Mare_trick and not Hair_got: In the barn, choose '{Mare_cure@word}', then comb her tail.

kind soother is fact

fact Mare_woes, soother
  word: Tell the mare your troubles
  tale: the night the peasant went in there to go through his debts out loud
  secret: I tell her how things are, every night. Oats, the roof, my chest. By the time I get to next year she's like butter.
  works: You begin with your pay. By the time you reach the pension her head is on your shoulder, and you both feel better.
  fails: You begin with your pay. She has troubles of her own, and one of them is you.

fact Mare_praise, soother
  word: Admire the mare's figure
  tale: the day a horse dealer had her out, and was describing her to a customer
  secret: I say what I used to say to my wife, before we were married. It's no truer now.
  works: You say that you took her for her own foal. She lowers her lashes, and turns so that you can see the other side.
  fails: You say that you took her for her own foal. She knows what she looks like.

fact Mare_law, soother
  word: Recite the postal regulations to the mare
  tale: the day the lawyer sheltered in there from the rain, and practised for court
  secret: I read her the lease. She's never yet got past the second whereas.
  works: At section two her ears go sideways. At section four, Parcels, she is asleep with her lip hanging.
  fails: She hears you out as far as Parcels, and lodges an objection.

var Mare_cure = one of Mare_woes, Mare_praise, Mare_law
var Mare_knower = one of Shepherd, Widow, Drunkard

about Mare
  is IsSoothed false
  holds Mare_woes, Mare_praise, Mare_law

talk Fiddler when Harvest_in and not Fiddler.IsBooked
  * Ask the fiddler to play
    He shows you his bow. It has one hair, combed across. 'The goat,' he says. 'There's one tail in the district, on the mare in the peasant's barn, and she has killed a man for pulling it. Get me a hank, and I'll get you the pirates' password.'
    * 'How does one get near her?'
      'The peasant knows, and might tell a friend. And {the Mare_knower} once saw her stand still, and tells everybody. I'll wait in the field. Not a step nearer.'
      learn Bow_bald
    * 'What is a hank worth?'
      'Eighteen, from the fellow with the wheels. Sell it, and you can whistle for your password.' He looks at you sadly. 'Ask the peasant how it's done, or {the Mare_knower}. I'll wait in the field.'
      Fiddler.Regard -= 1
      Fiddler.Grudge = "head for business"
      learn Bow_bald

fact Bow_bald: For hair from the mare in the barn, the fiddler will get you the pirates' password. Pulling it could kill you. The peasant might tell a friend how it is done, and {the Mare_knower} would tell anyone. The fiddler will wait in the field.

talk Fiddler when Bow_bald and not Hair_got and not Fiddler.IsBooked, free
  + Ask the fiddler again about the hair
    'The mare, in the barn. From the back, but not from behind, if you follow me. Ask the peasant, or {the Mare_knower}, whom I last saw {where(Mare_knower)@at}.'

talk Peasant when Bow_bald and not Hair_got and not Mare_secret, free
  + Ask the peasant about his mare
    if Peasant.Regard >= 2
      He makes sure that nobody is listening. '{Mare_cure@secret}'
      learn Mare_secret: The peasant, on calming his mare: '{Mare_cure@secret}'
      learn Mare_trick
    else: 'That's a thing I'd tell a friend,' he says. 'You go and stand behind her, and think it over.'

talk not sore not asleep speaker Them when Them == Mare_knower and Bow_bald and not Hair_got, free
  * Ask {the Them} about the peasant's mare
    'I only once saw her with all four feet on the ground,' says {the Them}, 'and that was {Mare_cure@tale}. You could have plaited her.'
    learn Mare_tale: The mare stood still just once: {Mare_cure@tale}.
    learn Mare_trick

action Soothe the mare
  label: {Patter@word}
  at Barn
  with soother Patter in Mare
  when Mare_trick and here(Mare) and not Mare.IsSoothed
  if Patter == Mare_cure
    {Patter@works}
    Mare.IsSoothed = true
  else
    {Patter@fails} The hoof only grazes you. It was meant to.
    hero.HP = max(1, hero.HP - 15)

action Comb out the mare's tail
  at Barn
  when here(Mare) and Mare.IsSoothed and not has(Horsehair) and not Hair_sold and not Bow_strung and not Bow_lost
  You comb, murmuring, and come away with a fine grey hank and the same number of ribs.
  create Horsehair
  learn Hair_got

fact Hair_got: You have got horsehair for the bow.

action Wedge the cactus in the mare's stall, once
  at Barn
  when has(Cactus) and Bow_bald and here(Mare) and not Hair_got
  The mare looks at the cactus with longing, and then at you. A lady does not scratch in company.
  remove Cactus
  create Planted_cactus in Barn
  learn Cactus_planted: The mare will not use the cactus while you watch.

action Pick the hair off the cactus
  at Barn
  when here(Planted_cactus) and Mare.HasScratched
  The priceless cactus is worn as smooth as a cucumber, and wears a long grey wig. You take the wig. The mare eats the rest.
  create Horsehair
  remove Planted_cactus
  learn Hair_got

action Pull some hairs from the mare's tail, routine
  at Barn
  when Bow_bald and here(Mare) and not Hair_got and not Mare.IsSoothed
  You take hold. There is now another hole in the wall, and it is your shape.
  hero.HP = max(hero.HP - 70, min(1, hero.HP - 25))
  hero.Fate = "mare"

talk Shady_merchant when has(Horsehair) and Bow_bald and not Bow_strung and not Hair_sold
  + Show the shady merchant the horsehair
    'Eighteen. The governor's been wanting a fringe. Your fiddler will never lift a finger for you, of course, but can you spend a fiddler?'
    + Sell the horsehair for 18 coins
      He has it parted and oiled before you have finished counting.
      remove Horsehair
      hero.Money += 18
      hero.ByFiddle = 0
      Fiddler.Regard -= 4
      Fiddler.Grudge = "trade in fringes"
      learn Hair_sold: You sold the fiddler's horsehair. He will not help you now.
    + Keep the horsehair
      'A music lover,' he says, as one names a disease.

talk Fiddler when has(Horsehair) and Bow_bald and not Bow_strung and not Hair_sold and not Fiddler.IsBooked
  + Give the fiddler the horsehair
    He tries it against the bow. 'Brittle. There's one dance in this, and a song if I'm lucky. The village has waited all year. But it would keep me some hours, and you have a race on. Which first, the inn or the port?'
    + 'Play the dance. The King can wait.'
      He kisses you on both ears. 'Come and dance, then! Afterwards, the port tavern. The password is in a song, and their deckhand can't hear it without joining in.'
      remove Horsehair
      Fiddler.Regard += 3
      Fiddler.Credit = "sparing him for the dance"
      Fiddler.IsOwing = true
      learn Dance_given: The fiddler will play the harvest dance at the inn first, for some hours.
      learn Bow_strung
      learn Word_by_fiddle
    + 'The port. They can dance next year.'
      'A bargain's a bargain. The port tavern, then: the password is in a song, and their deckhand can't hear it without joining in.' Over in the village, somebody starts taking down bunting.
      remove Horsehair
      learn Dance_denied: You took the fiddler straight to the port. There will be no harvest dance.
      learn Bow_strung
      learn Word_by_fiddle

fact Bow_strung: The fiddler's bow has hair on it again.
fact Word_by_fiddle for password: The fiddler can get the pirates' password out of their deckhand, with a song. He will meet you at the port tavern.

# The dance

kind speaker, HasDanced false, IsKeen false

about Innkeeper
  is IsKeen true

event Miss the dance
  by keen speaker
  when Dance_denied
  Who.IsKeen = false
  Who.Regard -= 2
  Who.Grudge = "stopping of the dance"

rule Strike up the harvest dance
  by Fiddler
  at Inn
  The fiddler climbs on a table, names the courier as founder of the feast, and plays. The stove itself shifts from foot to foot.
  heard: A polka breaks out at the inn. You can feel it through your boots.
  Fiddler.IsPlaying = true
  create Kindness(Gist "saving of the harvest dance") in Here

rule End the harvest dance
  by Fiddler
  The fiddler finishes, wrings out his shirt, and asks the way to the sea.
  heard: Far off, the polka stops. The fiddler will be starting for the port.
  Fiddler.IsPlaying = false
  Fiddler.HasPlayed = true

action Dance
  label: Dance with {the Partner}
  at Inn
  with not sore not asleep speaker Partner
  when Fiddler.IsPlaying and Partner != Fiddler and not Partner.HasDanced
  {Partner@dances}
  Partner.HasDanced = true
  Partner.Regard += 1
  Partner.Credit = "polka"

about anything
  dances:
    | {The self} protests that {he self} never does, and then throws you twice round the stove.
    | You tread on {the self}, and {the self} treads on you. By the end it is a sort of understanding.
    | You and {the self} go down the room like a wardrobe down a stair. There is applause.

about Peasant
  is IsKeen true
  dances: The peasant dances with his eyes on the ceiling, in case it comes down. Once, on a turn, he is seen to smile.

about Widow
  is IsKeen true
  dances: The widow leads. She steers you past every conversation in the room.

about Rival
  dances: Pospisil has learnt it from a diagram, and counts aloud. 'So that is how it goes with two,' she says.

talk Innkeeper when Dance_denied, free
  * Ask the innkeeper about the dance
    'What dance? I have two hundred dumplings here that would like to know.'

# What is in it

thing Horsehair, chattel: some horsehair
  Enough for one bow, or one small wig.

thing Planted_cactus: the cactus
  At exactly the height of a mare's itch.
  brief: wedged in the stall

epilogue when Dance_given
  The fiddler names a polka after you. It goes to and fro a great deal.

epilogue when Dance_denied
  The village dates things from the year there was no dance. Three couples who would have met do not.

epilogue when Hair_sold
  The governor has a grey fringe, and shies at paper bags.
