# The sample of the writing language's first version. It is never edited.
use standard, time

game The Ferry
  The river is up, and you are on the wrong side of it.
  learn Stranded for cross: The river must be crossed.
  lead: Get across.

place Bank: the near bank
  ways Hut
  exits Shallows
  Reeds, and a bell on a post.
place Hut
place Shallows
  ways Bank

hero Pedlar in Bank, HP 10, Money 3
  holds 2 Apple, Flask(Sips 2)

person Ferryman in Hut, he, Mood 0: Old Wit
  brief: {if self.Mood > 0}humming{else}scowling{end}
  greeting: 'What?'
  He smells of tar.

kind food is thing, Calories 1
thing Apple, food, Calories 3
thing Flask, Sips 0
fact Ford for cross: There is a ford below the hut.

var Rings = 0
var Weather = one of "fog", "rain"

show HP on hero, max 10: Health
show Rings, quiet: {Rings: ring/rings}

action Ring the bell
  at Bank
  Rings += 1
  | The bell clanks.
  | A heron leaves.

action Read the tide table, once, free
  at Hut
  learn Ford
  Somebody has pencilled in a ford.

rule Eat, routine
  label: Eat {the Meal}
  with food Meal held
  needs Who.HP < 10: you are not hungry
  Who.HP += Meal.Calories
  remove Meal
  You eat {the Meal}.
  seen: {The Who} {Who: eats/eat} {a Meal}.

rule Wade replaces Walk when To == Shallows
  by hero
  hero.HP -= 2
  The water is up to your ribs.

reword Drop
  You let {the Thing} fall.

without Put in

event The ferryman wakes, once
  when Rings >= 3
  Ferryman.Mood -= 1
  Somebody swears in the hut.

every turn when at(hero, Shallows): The cold bites
  hero.HP -= 1

at turn 30
  The light is going.

talk Ferryman
  * about the ferry
    {Ferryman@greeting} You ask again. 'Two coins.'
    learn Fare for cross: The fare is two coins.
    * 'That is robbery.'
      Ferryman.Mood -= 1
      'That is the river.'
    * 'Is it safe?'
      'It floats.'
  + Pay the fare
    when Fare
    needs hero.Money >= 2: you have {hero.Money}
    hero.Money -= 2
    end across

person Goose in Bank

rule Peck
  by Goose
  when here(hero)
  hero.HP -= 1
  The goose has a piece of your calf.

routine Goose
  state cross
    when Rings > 1, do Peck, then calm
    chance 0.2, toward hero
  state calm
    after 5, then cross

mission cross: Cross the river
  done when won
  failed when lost
  lead: Find the ferryman.
  hint: Try the hut.
  hint:
    if Fare: Pay him.
    else: Ask about the ferry.

ending across, won: The far bank
  It is much like the near one.

ending drowned, lost: Downstream
  when hero.HP <= 0
  You reach the sea on Thursday.

epilogue when Ferryman.Mood < 0: He has overcharged you.

translate pl
  Ring the bell
    Zadzwoń
  The bell clanks.
    Dzwon brzęczy.
