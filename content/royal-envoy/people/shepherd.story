person Shepherd, he, human, Might 18, IsAlarmed false, HasSeenBell false
  A long, doubtful man, who expects not to be believed. He has counted sheep for so many years that nothing can send him to sleep.
  brief:
    if self.IsAlarmed: looking for a wolf
    else: yawning over his count
  talk:
    if Wolf_hired: 'He's good with the lambs,' he says. 'He knows all their weights.'
    else:
      | 'That goat's not mine. He's nobody's. He'd follow a cabbage off a cliff, mind.'
      | 'Sheep are never ill long. They know what to eat for it.'
  fond: 'Looks like rain,' he says. You agree, and he is still not used to it.
  cold: He counts the sheep again, now that you have been near them.
  sore: The shepherd addresses his remarks to a sheep.
  spite: The shepherd comes on to the quay and cries 'Smuggler!' For the first time in forty years, everybody comes. He goes home quite shaken.
  on_theft: 'Four legs or two,' he says, 'it's the same trade.'
  on_assault: 'I'd a ram like you. He made a good coat.'
  on_drubbing: 'Go for the legs next time,' he says. 'Then run.'
  on_poisoning: 'I've to graze sheep round here,' he says, and is not joking.
  on_jailbreak: 'There's always one finds the gap in the hedge.'
  on_unsealing: 'Tell them it came open by itself. See how you like it.'
  on_stoning: 'He never took a lamb,' he says. 'I could have spared him a word.'
  on_killing: 'It had a name,' he says. 'They all do, if you ask.'
  on_cheating: 'You'll want to be believed one day,' he says. 'I'm just telling you.'
  on_kindness: 'I'd tell people,' he says, 'but it would do you no good.'
  on_feat: 'And they took your word for it?' he says wistfully.

# The pasture by day and the hideout from dusk, unless somebody cries wolf.
routine Shepherd
  state tending
    when self.IsAlarmed, toward Road, then searching
    when at(Pasture) and (Daytime == "evening" or Daytime == "night"), do Drive the flock, with To = Hideout
    when at(Hideout) and (Daytime == "morning" or Daytime == "afternoon"), do Drive the flock, with To = Pasture
    when not at(Hideout), toward Pasture
  state searching
    toward Road
    after 6, do Give up the search, then tending

rule Drive the flock
  by Shepherd
  with place To next
  background 1
  The shepherd whistles, and he and his flock trickle off down the sheep track.
  arrives: The shepherd comes along the track, knee-deep in sheep.
  move Shepherd to To
  move all Sheep in Here to To

rule Give up the search
  by Shepherd
  The shepherd looks under the plank for a wolf, and gives it up.
  Shepherd.IsAlarmed = false

talk Shepherd, free
  * Ask the shepherd about his day
    'Pasture till dusk, then the hideout till dawn. Not that there is one. And the bandit doesn't come in at night and put her feet on my sheep.'
    learn Shepherds_hours: The shepherd: pasture till dusk, then the hideout.
  * Ask the shepherd about the seven mugs
    when Shepherds_hours
    'There were seven in the band once. They robbed a bishop and got nothing but his key, and it took the heart out of them. The trunk had come off the cart already, by the cave.'
  * Ask the shepherd about the old ewe
    when not Fell_ill
    'Older than the governor, and more use. She's had everything, and walked off and cured it. If you're ever really ill, come to us before you try a doctor.'
