person Wife, she, human, Bed Market, principal, Might 8, IsFetching false: the merchant's wife
  The governor's daughter, Ludmila. There is a wood chip in her hair.
  brief:
    if self.IsAsleep:
    elif Letter_returned: humming the alphabet
    elif Letter_sold: looking daggers
    elif at(Town_hall): reading out the post
    else: carrying a pail
  beaten: You push the governor's daughter over her own pail.
  leaves:
    | The merchant's wife drifts off towards
    | The merchant's wife sighs, and takes her pail to
  sleeps: The merchant's wife lies down, facing the forest.
  talk:
    if Letter_returned: 'A is for Axe,' she says. 'I thought we would start with what he knows.'
    else:
      | 'Have you come through the forest?' she asks. 'Was there any... chopping?'
      | 'My husband is a very good man,' she says. 'Everybody tells me so.'
  fond: 'I have put you in my novel,' she says. 'You die, but beautifully.'
  cold:
    if Letter_sold: 'I hope it was a good price,' she says. 'He generally beats people down.'
    elif Letter_read_aloud: 'It has gone very quiet in the forest,' she says. 'Did you do the voices?'
    else: She looks through you, at some trees.
  sore: 'I shall tell Papa,' she says, 'and I shall improve it.'
  spite: The merchant's wife has carried her pail all the way to the port, and for once it is full. She lets you have it, and goes back for more.
  on_theft: 'If one could simply take what one wanted,' she says, and has to fan herself.
  on_assault: 'Really strong men are gentle,' she says. 'I have heard.'
  on_drubbing: 'Was it over a woman?' she asks. 'Oh. Then it was just silly.'
  on_poisoning: 'We have all thought of it,' she says, 'but one doesn't.'
  on_jailbreak: 'Papa counts them every night,' she says. 'He will be so hurt.'
  on_cheating: 'If you can't be true you might at least be careful,' she says.
  on_unsealing: 'Reading other people's letters!' she says, and goes quite cold.
  on_stoning: 'So large,' she says, 'and so quiet. What a waste.'
  on_killing: She moves her skirt so that it shall not touch you.
  on_kindness: 'Somebody has a heart,' she says, rather loudly.
  on_feat: 'Were your sleeves rolled up?' she asks. 'I like to picture things.'

# She keeps her hours, unless she has cause to wait at the well.
routine Wife
  when self.IsAsleep, wait
  state hours
    when self.IsFetching and Daytime != "night", then well
    when Daytime == "morning" or Daytime == "night", toward Market
    when Daytime == "afternoon", toward Village
    when Daytime == "evening", toward Town_hall
  state well
    when Hussars_secret or Letter_sold or Daytime == "night", do Give up waiting, then hours
    after 14, do Give up waiting, then hours
    toward Village

rule Give up waiting
  by Wife
  background 1
  The merchant's wife recollects that she is expected somewhere.
  Wife.IsFetching = false

talk Wife when has(Letter) and not Wife.IsFetching and not at(Village), free
  + Ask the merchant's wife if she needs water
    when Partridge_wary or Writer_known
    'Desperately,' she says. 'I shall go to the well as soon as I decently can.'
    Wife.IsFetching = true

talk Wife, free
  * about her day
    'Mornings, the stall. Afternoons, the well, by myself. Evenings I read Papa his post at the town hall. Then I lie awake. It is a very full life.'
    learn Wifes_hours: The merchant's wife: market, then alone at the well, then the town hall.
  * about her father
    when Wifes_hours
    'He can't see a word, and won't wear spectacles. He feels a paper for the seal, and if it is large he does as he's told.'
    learn Papa_blind: The governor can't see a word, and obeys large seals.
  * Tell the merchant's wife about the man in the oak
    when Beard_stuck and not Lumberjack.IsFree
    'Since *Tuesday*? Is he eating? Not that I know the person.'
    * 'He bears it like a hero.'
      'He would,' she says, and pushes a sausage into your hand. 'For anybody you happen to meet.'
      create Sausage(not offered)
      Wife.Regard += 1
      Wife.Credit = "news from the forest"
    * 'He looks a perfect fool.'
      'Some people would look a fool standing upright,' she says, measuring you.
      Wife.Regard -= 1
      Wife.Grudge = "remarks"
    * 'He spoke of nothing but you.' (a lie)
      'He *spoke*?' She gives you three coins without noticing. 'I must ask the widow if it is all over the village.'
      hero.Money += 3
      teach Wife Spoke_of_her
  * Tell Ludmila where the lumberjack has gone
    when Letter_read_aloud
    'To sea? On my account?' She is furious, and has never been so flattered. 'At least he heard it. Did he like the woodpile?'
    Wife.Regard += 1
    Wife.Credit = "candour"

fact Spoke_of_her, fib, Exposer Widow
  exposed: The merchant's wife asks the widow what they are saying in the forest. 'Ants,' says the widow. 'Nothing but ants.'
