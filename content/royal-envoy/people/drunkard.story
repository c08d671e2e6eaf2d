person Drunkard, he, human, Might 8, drunk
  holds Fez
  He has not been sober since the old king's funeral, which he believes is still going on.
  brief:
    if at(Inn): holding up the table
    else: looking for the inn
  beaten: You swing, and the drunkard falls down slightly before you connect. It still counts: you are wanted.
  talk:
    if hero.IsDrunk: At last he makes perfect sense. 'Trolls can't stand the sun,' he explains, 'and dragons eat anything you drop. And nobody loves anybody.'
    else:
      | He explains something to you, with gestures. You would have to be drunk to follow it.
      | 'I know you,' he says. 'You're both couriers.'

# Sings at the inn, and always finds his way back to it.
routine Drunkard
  state drinking
    when not at(Inn), then thrown_out
    when here(hero), chance 0.3, do Sing
  state thrown_out
    after 5, toward Inn, then drinking

rule Sing
  note: The drunkard obliges.
  by Drunkard
  at Inn
  background 2
  | The drunkard sings the first line of something, four times.
  | The drunkard proposes the health of the late king.
  | The drunkard has a disagreement with the stove, and apologises.
