person Lumberjack, he, human, principal, Might 44, IsFree false, IsShorn false, IsClaimed false, IsCarting false
  A very large, very shy man who smells of resin.
  brief:
    if not self.IsFree: bowing to an oak
    elif Contract_done: lying very flat
    elif Contract_faked: practising his limp
    elif at(Port): looking for a ship with no women on it
    elif at(Inn): stacking logs
    elif self.IsShorn: feeling his chin
    else: combing his beard
  wins: 'Sorry,' says the lumberjack, having brushed you off.
  beaten: The lumberjack sways for some time before he goes. He calls out a warning as he does.
  talk:
    if Letter_read_aloud: 'Is it all flat, the sea?' he asks. 'Nothing to cut down at all?'
    elif self.IsShorn: 'There's a draught,' he says. 'I never knew there was a draught.'
    elif self.IsFree: 'Trees, now,' he says, 'you know where you are with trees. Mostly.'
    else: 'No hurry,' he says, into the bark. 'Only there's ants.'
  fond: He has whittled you something. It is a smaller log.
  cold:
    if Oak_felled: 'It was a good hut,' he says, and will not look at you.
    elif self.IsShorn: 'My mother never saw this chin,' he says, 'and now anybody can.'
    else: He looks you over for the side you would fall on.
  sore: 'I'm counting to a hundred,' he says. 'I've not done it before, so it may be a while.'
  spite: The lumberjack sets a tree trunk down across the quay, between you and the water. 'Sorry,' he says, and goes home without it.
  on_theft: 'I'd have lent it,' he says. 'Most people would, if you went red and asked.'
  on_assault: 'I was always told to pick on my own size,' he says. 'It's been very peaceful.'
  on_drubbing: 'You want to look which way they lean first,' he says.
  on_poisoning: 'That's how beetles go about it,' he says.
  on_jailbreak: 'I did the beams in there,' he says anxiously. 'Was it the beams?'
  on_cheating: 'Sound outside and rotten in the middle,' he says. 'You get it in poplars.'
  on_unsealing: 'I never open anything,' he says. 'You don't know who's in it.'
  on_stoning: 'He used to hold the other end of the saw,' he says.
  on_killing: 'I knock first,' he says, 'in case there's squirrels.'
  on_kindness: He has something in his eye, and says that it is sawdust.
  on_feat: 'Timber,' he says softly. It is his highest praise.

routine Lumberjack
  when Letter_read_aloud and Hussars_secret, toward Port
  when self.IsCarting and (not Hussars_secret or Contract_taken), wait
  when self.IsFree and not Letter_read_aloud, toward Lumberjacks_hut

event Know his axe, once
  by Lumberjack
  with stolen weapon Tool in hero
  when here(hero) and Tool.Owner == Lumberjack
  The lumberjack sniffs. 'Ash handle,' he says. 'Linseed, Sundays. That's my Bozena you've got there.'
  Lumberjack.IsBereft = true

talk Lumberjack, free
  * about his neighbours
    when Beard_stuck
    'The bandit's all right if you keep walking. She's home behind the pasture by night.{if not Wolf_dead and not Wolf_fed} The wolf's just hungry.{end} The wizard I don't go near; he once turned my dinner back into a pig.'
  * about the violet in his mug
    when Coat_given and not Writer_known
    'Somebody leaves them. And paper, once, pushed under the door. Good thick paper. It kept the wind out of that coat a treat.'
  * about the beard
    when Beard_eaten
    'My father started it,' he says. 'I only carried it on.'
    * 'I am sorry. It was the quick way.'
      'It was quick,' he admits.
      Lumberjack.Regard += 1
    * 'You look ten years younger, and foolish.'
      He takes a handful of moss, and holds it there until you stop looking.
      Lumberjack.Regard -= 2
      Lumberjack.Grudge = "frankness"
