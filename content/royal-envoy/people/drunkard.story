person Drunkard, he, human, Might 8, drunk
  holds Fez
  if self.IsDrunk: He has not been sober since the old king's funeral, which he believes is still going on.
  else: He is sober, and holds himself like something that might spill.
  brief:
    if not self.IsDrunk: horribly sober
    elif at(Inn) and Fiddler.IsPlaying: slow-marching to the polka
    elif at(Inn): holding up the table
    else: looking for the inn
  beaten: You swing, and the drunkard falls down slightly before you connect. It still counts.
  talk:
    if not self.IsDrunk: 'Has that wall always been green?' he says.
    elif hero.IsDrunk: At last he makes perfect sense. 'Nobody loves anybody,' he explains, 'but you have to turn up.'
    else:
      | He explains something to you, with gestures. You would have to be drunk to follow it.
      | 'I know you,' he says. 'You're both couriers.'
  fond: 'You'll walk behind the coffin with me,' he says. 'Any minute now.'
  cold:
    if self.IsDrunk: 'I don't like either of you,' he says.
    else: 'I had a wife, it turns out,' he says. 'She married again in the fourth year.'
  sore: 'At a funeral, too,' he says, and turns away.
  spite: The drunkard has found the port. He delivers your funeral oration, leaving nothing out, and wanders off to look for the ham.
  on_theft: 'Robbing the mourners,' he says.
  on_assault: 'There's always one, at a funeral.'
  on_drubbing: 'Lie still,' he advises. 'It's the getting up that does it.'
  on_poisoning: He looks into his glass for some time, and then risks it.
  on_jailbreak: 'They let you out for the funeral? That's decent.'
  on_unsealing: 'He's dead, you know. He won't mind.'
  on_stoning: 'Lovely monument,' he says. 'Who's it for?'
  on_killing: He takes off his hat. 'That's two we're burying.'
  on_cheating: 'I see things double,' he says, 'but I don't say them double.'
  on_kindness: He weeps. It was ready anyway.
  on_feat: He proposes your health, and seconds it.

# Always finds his way back to the inn.
routine Drunkard
  state drinking
    when not at(Inn), then thrown_out
    when here(hero) and self.IsDrunk and not Fiddler.IsPlaying, after 3, chance 0.15, do Sing
  state thrown_out
    when at(Inn), then drinking
    after 5, toward Inn

rule Sing
  by Drunkard
  at Inn
  background 2
  | The drunkard sings the first line of something, four times.
  | The drunkard proposes the health of the late king.
  | The drunkard has a disagreement with the stove, and apologises.

talk Drunkard when Drunkard.IsDrunk, free
  * Ask the drunkard whom he is mourning
    'The King! They're bringing him past any minute. I'm front left corner. Is that the band?'
    * 'I think I hear them now.'
      He straightens his collar, radiant. 'Time for a quick one, then.'
      Drunkard.Regard += 1
      Drunkard.Credit = "ear for music"
    * 'They buried him nine years ago.'
      'That's the drink talking,' he says, hurt. 'You want to watch that.'
      Drunkard.Regard -= 1
      Drunkard.Grudge = "tasteless jokes"
  * Ask the drunkard what one learns under a table
    needs hero.IsDrunk: you would have to be drunk to follow it
    'Trolls can't stand the sun. Dragons eat anything you drop. And Granny at the peasant's hut has a pot that makes doctors. People think I'm a coat, you see.'
  * Ask the drunkard about Pospisil
    'The two girls in yellow? Come in at night, order one hot water, and sleep like the late king. You could have the boots off them.'

talk Drunkard when not Drunkard.IsDrunk
  * Ask the drunkard what he will do now
    'I went to put my hat on for the procession,' he says. 'I keep doing that.' He looks at the tap. 'It would take about five coins to get back. I don't ask.'
  + Stand the drunkard his way back (5 coins)
    at Inn
    needs hero.Money >= 5: you have {hero.Money}
    He goes down through the nine years a glass at a time. At the fifth he lifts his head. 'Is that the band?' Somewhere behind you a dishcloth is thrown down.
    hero.Money -= 5
    Drunkard.IsDrunk = true
    Drunkard.Regard += 4
    Drunkard.Credit = "second thoughts"
    Innkeeper.Regard -= 1
    Innkeeper.Grudge = "refilling the drunkard"
