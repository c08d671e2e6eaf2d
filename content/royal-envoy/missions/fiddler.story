mission fiddler: The bald bow
  tier middle
  done when Bow_strung
  failed when Hair_sold or Bow_lost
  lead:
    if Hair_got or has(Horsehair) and Bow_bald: Get the fiddler playing again.
    elif Bow_bald: Get hair from the mare's tail, and live.
    else: See the fiddler about the dance.
  hint:
    if has(Horsehair): The fiddler is {where(Fiddler)@at}.
    elif Cactus_planted and not Hair_got: Step outside the barn, then go back and look at the cactus.
    elif Mare_trick: {The Mare_knower} knows what she likes to hear. Her old employment, which the peasant knows and her old shoe shows, tells you in what voice.
    elif Bow_bald: Ask {the Mare_knower}, now {where(Mare_knower)@at}, about the mare.{if has(Cactus)} Or think what a cactus is good for.{end}
    else: The fiddler is at the inn.
  hint:
    if Mare_trick and not Hair_got: In the barn, choose '{Mare_cure@word}', then comb her tail.

# One witness gives the subject, and her old employment the voice.
kind soother is fact

fact Mare_woes_whispered, soother
  word: Whisper your troubles to the mare
  tale: the night a bankrupt slept in there, and went through his debts
  secret: She was six years with smugglers, going past the customs house at night
  shoe: NOT THE PROPERTY OF ANY SMUGGLER, and is soled with felt
  works: You begin with your pay. By the time you reach the pension her head is on your shoulder, and you both feel better.
  fails: You begin with your pay.

fact Mare_woes_sung, soother
  word: Sing your troubles to the mare
  tale: the night a bankrupt slept in there, and went through his debts
  secret: She was six years at the Opera, bringing on the tenor
  shoe: IMPERIAL OPERA, STAGE LEFT
  works: You begin with your pay. By the time you reach the pension her head is on your shoulder, and you both feel better.
  fails: You begin with your pay.

fact Mare_praise_whispered, soother
  word: Whisper compliments to the mare
  tale: the day a dealer had her out, and was describing her to a customer
  secret: She was six years with smugglers, going past the customs house at night
  shoe: NOT THE PROPERTY OF ANY SMUGGLER, and is soled with felt
  works: You took her, you confess, for her own foal. She lowers her lashes, and turns so that you can see the other side.
  fails: You took her, you confess, for her own foal.

fact Mare_praise_sung, soother
  word: Sing compliments to the mare
  tale: the day a dealer had her out, and was describing her to a customer
  secret: She was six years at the Opera, bringing on the tenor
  shoe: IMPERIAL OPERA, STAGE LEFT
  works: You took her, you confess, for her own foal. She lowers her lashes, and turns so that you can see the other side.
  fails: You took her, you confess, for her own foal.

fact Mare_law_whispered, soother
  word: Whisper the postal regulations to the mare
  tale: the day the lawyer sheltered in there, and practised for court
  secret: She was six years with smugglers, going past the customs house at night
  shoe: NOT THE PROPERTY OF ANY SMUGGLER, and is soled with felt
  works: At section two her ears go sideways. At section four, Gum, she is asleep with her lip hanging.
  fails: You get as far as Gum.

fact Mare_law_sung, soother
  word: Sing the postal regulations to the mare
  tale: the day the lawyer sheltered in there, and practised for court
  secret: She was six years at the Opera, bringing on the tenor
  shoe: IMPERIAL OPERA, STAGE LEFT
  works: At section two her ears go sideways. At section four, Gum, she is asleep with her lip hanging.
  fails: You get as far as Gum.

var Mare_cure = one of Mare_woes_whispered, Mare_woes_sung, Mare_praise_whispered, Mare_praise_sung, Mare_law_whispered, Mare_law_sung
var Mare_knower = one of Innkeeper, Widow, Drunkard

about Mare
  is IsSoothed false
  holds Mare_woes_whispered, Mare_woes_sung, Mare_praise_whispered, Mare_praise_sung, Mare_law_whispered, Mare_law_sung

talk Fiddler when Harvest_in and not Fiddler.IsBooked
  * Ask the fiddler to play
    He shows you his bow. It has one hair, combed across. 'The goat,' he says. 'There's one tail in the district, on the mare in the peasant's barn, and she has killed a man for pulling it. Get me a hank, and I'll get you the pirates' password.'
    * 'How does one get near her?'
      'One talks to her. What about, ask {the Mare_knower}, who once saw her stand still. In what voice depends on her last place: ask the peasant, or read her old shoe. Say when, and I'll show you the short cut.'
      learn Bow_bald
    * 'What is a hank worth?'
      'Eighteen, from the fellow with the wheels. Sell it, and you can whistle for your password.' He looks at you sadly. 'She likes being talked to. Ask {the Mare_knower} what about, and the peasant in what voice. Then I'll show you the short cut.'
      Fiddler.Regard -= 1
      Fiddler.Grudge = "head for business"
      learn Bow_bald

fact Bow_bald: To get the mare's hair, talk to her: {the Mare_knower} knows what about, the peasant or her old shoe in what voice.

talk Fiddler when Bow_bald and not Hair_got and not Fiddler.IsBooked, free
  + Ask the fiddler again about the hair
    'The mare, in the barn. From the back, but not from behind, if you follow me. The peasant or her old shoe for the voice; for the subject, {the Mare_knower}, whom I last saw {where(Mare_knower)@at}.'

talk Fiddler when Bow_bald and not Hair_got and not Fiddler.IsBooked
  + Take the fiddler's short cut to the barn
    at Inn
    It goes through five gardens and somebody's kitchen. He shows you in at the barn door, and goes to wait in the field until the kicking is over.
    move Fiddler to Field
    move hero to Barn

talk Peasant when Bow_bald and not Hair_got and not Mare_secret
  + Ask the peasant about his mare
    if Peasant.Regard >= 2
      He makes sure that nobody is listening. '{Mare_cure@secret}. You have to talk as they did.'
      learn Mare_secret: The peasant, on his mare: '{Mare_cure@secret}.'
    else: 'That's a thing I'd tell a friend,' he says. 'You can go and read it off her shoe.'

talk not sore not asleep speaker Them when Them == Mare_knower and Bow_bald and not Hair_got
  * Ask {the Them} about the peasant's mare
    'I only once saw her with all four feet on the ground,' says {the Them}, 'and that was {Mare_cure@tale}. I couldn't hear how it was put, but you could have plaited her.'
    learn Mare_tale: The mare stood still {Mare_cure@tale}.
    learn Mare_trick

action Read the mare's old horseshoe, once
  when Bow_bald and not Hair_got and (here(Horseshoe) or has(Horseshoe))
  You rub off the rust. It is stamped {Mare_cure@shoe}.
  learn Mare_shoe: The mare's old shoe is stamped {Mare_cure@shoe}.

action Try small talk on the mare, once
  at Barn
  when Bow_bald and not Mare_trick and not Hair_got and here(Mare)
  You mention the weather, and a bucket beside you leaves by the roof. It would be safer to ask {the Mare_knower} what she likes, but you can think of a few things to try.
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
    {Patter@fails} {Either the matter or the manner offends her, and she lodges an objection in your ribs|She hears you out, and replies with a back leg|A hoof arrives, by return of post}.
    hero.HP = max(1, hero.HP - 25)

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
      when has(Horsehair)
      He has it parted and oiled before you have finished counting.
      remove Horsehair
      hero.Money += 18
      hero.ByFiddle = 0
      learn Hair_sold: You sold the fiddler's horsehair. He will not help you now.
    + Keep the horsehair
      'A music lover,' he says, as one names a disease.

event The fiddler hears of the fringe
  by Fiddler
  when here(hero) and Hair_sold and not Fringe_owned
  'I have seen the governor,' says the fiddler. 'That was my polka.'
  Fiddler.Regard -= 4
  Fiddler.Grudge = "trade in fringes"
  learn Fringe_owned

action Give the fiddler the horsehair, free
  when here(Fiddler) and not Fiddler.IsSore and has(Horsehair) and Bow_bald and not Hair_tried and not Hair_sold and not Fiddler.IsBooked
  'Brittle,' he says. 'One dance in this, and a song if I'm lucky. The dance would keep me some hours, and you have a race on. But cancel it, and the village will hold it against you. The inn, or the port?'
  learn Hair_tried

action Spare the fiddler for the dance
  label: Tell the fiddler: 'Play the dance. The King can wait.'
  when here(Fiddler) and not Fiddler.IsSore and has(Horsehair) and Hair_tried and not Bow_strung and not Hair_sold and not Fiddler.IsBooked
  He kisses you on both ears and plays you to the inn, gathering people as he goes. 'Afterwards, the port tavern. The password is in a song, and their deckhand can't hear it without joining in.'
  move Fiddler to Inn
  move hero to Inn
  remove Horsehair
  Fiddler.Regard += 3
  Fiddler.Credit = "sparing him for the dance"
  Fiddler.IsOwing = true
  learn Dance_given: The fiddler will play the dance first.
  learn Bow_strung
  learn Word_by_fiddle

action March the fiddler to the port
  label: Tell the fiddler: 'The port. They can dance next year.'
  when here(Fiddler) and not Fiddler.IsSore and has(Horsehair) and Hair_tried and not Bow_strung and not Hair_sold and not Fiddler.IsBooked
  You march him to the port, past people taking down bunting. 'The password is in a song,' he says, not looking at them, 'and their deckhand can't hear it without joining in.' He goes into the tavern.
  move Fiddler to Tavern
  move hero to Port
  remove Horsehair
  learn Dance_denied: There will be no harvest dance.
  learn Bow_strung
  learn Word_by_fiddle

fact Bow_strung: The fiddler's bow has hair on it again.
fact Word_by_fiddle for password: The fiddler will get you the password at the port tavern.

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

event The polka wakes the lawyer
  by Lawyer
  at Inn
  when Fiddler.IsPlaying and Lawyer.IsAsleep
  The polka shakes the lawyer off his bench. He rises to object, and is taken for a partner.
  Lawyer.IsAsleep = false
  Lawyer.IsRoused = true

rule End the harvest dance
  by Fiddler
  The fiddler finishes, wrings out his shirt, and asks the way to the sea.
  heard: Far off, the polka stops. The fiddler will be starting for the port.
  Fiddler.IsPlaying = false
  Fiddler.HasPlayed = true

talk Fiddler when Fiddler.HasPlayed
  * Ride to the port with the fiddler
    at Inn
    Six dancers put you both in a cart and run it through the forest, still in step. The fiddler gets down at the port, and goes into the tavern.
    move Fiddler to Tavern
    move hero to Port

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
