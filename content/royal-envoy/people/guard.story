person Guard, he, human, lawman, Bed Town_hall, Might 30
  The whole of the law between the market and the road. It would take a cudgel in one hand and an axe in the other to beat him.
  brief:
    if self.IsSore: looking for his helmet
    elif state == "chasing": red in the face and after you
    else: on his rounds
  beaten: You ring the guard's helmet like noon and he sits down. He will be himself in a while, and he will be looking for you.
  wins: The guard has been trained for exactly one thing, and this is it.
  leaves:
    | The guard marches off towards
    | The guard plods on to
    | The guard proceeds in the direction of
  talk:
    | 'Market, village, road,' he says. 'Road, village, market. Crime never knows where I'll be next.'
    | 'The forest? Outside my jurisdiction. I had it moved.'

# Keeps his hours, and chases the wanted on his own beat only.
routine Guard
  state on_duty
    when self.IsAsleep, wait
    when self.IsSore, then beaten
    do Order a halt, then chasing
    when Daytime == "morning", toward Market
    when Daytime == "afternoon", toward Road
    when Daytime == "evening", toward Inn
    when Daytime == "night", toward Town_hall
  state chasing
    do Arrest, then on_duty
    when hero.IsWanted and not self.IsSore and (at(hero, Village) or at(hero, Market) or at(hero, Road) or at(hero, Inn)), toward hero
    then on_duty
  state beaten
    when not self.IsSore, then on_duty
    after 12, do Get over it, then on_duty

rule Get over it
  note: The guard does not sulk for ever.
  by Guard
  when Guard.IsSore
  The guard finds his helmet, and with it his sense of duty.
  Guard.IsSore = false
