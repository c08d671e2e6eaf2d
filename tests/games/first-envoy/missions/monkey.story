mission monkey: What monkey?
  tier middle
  done when Compass_got
  failed when Monkey_killed
  lead:
    if Monkey_bolted: Follow the monkey inland. Where have you seen nutshells?
    elif Fez_got: Give the monkey his fez.
    elif Keeper_confessed: The drunkard at the inn has the monkey's fez. Or do what the keeper begged you not to.
    elif Organ_played: Have a word with the tavern keeper.
    else: Take the organ to the tavern at the port and play it.

action Play the barrel organ, once
  at Tavern
  when has(Organ) and here(Monkey) and here(Tavern_keeper)
  At the third bar something drops on your head, bites your ear, and goes round the room picking every pocket in waltz time. Then it runs to the tavern keeper and holds out the takings. 'Never seen him before,' says the keeper.
  hero.HP = max(hero.HP - 5, 1)
  learn Organ_played: When the organ plays, the monkey picks pockets and takes the loot to the tavern keeper.

action Ask the keeper about the monkey, once
  replaces Talk
  at Tavern
  when Organ_played and Person == Tavern_keeper and not Monkey_killed
  'All right! I trained him. Then I lost his fez at cards, to that drunkard at the inn, and he went freelance. He's had the pirates' compass, and if they find out I'm bait.' He mops his face. 'Get his fez back and he'll trade. Don't play the tune backwards: he'd bolt to his hoard, and it would all come out.'
  learn Keeper_confessed: The keeper trained the monkey, who has hidden the pirates' compass.
  hero.MayRide = true

action Buy the drunkard's fez (2 coins), once
  replaces Talk
  when Keeper_confessed and Person == Drunkard and has(Drunkard, Fez) and not Compass_got and not Monkey_killed
  when hero.Money >= 2
  'Is that a hat?' he says, feeling it. 'I've been seeing a doctor about that.' He is so relieved that he takes two coins.
  hero.Money -= 2
  move Fez to hero
  learn Fez_got: You have the monkey's fez.
  hero.MayRide = false

action Give the monkey his fez
  when has(Fez) and here(Monkey) and not Compass_got
  He puts it on, adjusts the strap, and is a professional again. He is gone for a moment and comes back with a compass, and ten coins from the keeper for your silence. The keeper does not know about the coins yet.
  remove Fez
  create Compass
  hero.Money += 10
  learn Fez_returned: The monkey has his fez, and the keeper's secret is safe.
  learn Compass_got: You have the pirates' compass.
  learn Ship_by_compass for ship: The pirates cannot sail without this compass.

action Play the organ backwards, once, routine
  at Tavern
  when has(Organ) and Keeper_confessed and here(Monkey) and not Compass_got
  It sounds like a waltz being sick. The monkey screams, stuffs his tail in his ears, and makes for the door. After him!
  learn Monkey_bolted: The monkey has bolted for his hoard.

action Climb after the monkey
  at Barn
  when Monkey_bolted and here(Monkey) and not Compass_got
  Under the hay are nineteen watches, a glass eye, the mate's whistle and a compass. Each has a ticket on it in the tavern keeper's writing. You keep the compass, and leave the peasant to spread the news.
  create Compass
  learn Hoard_found: You found the monkey's hoard, and the keeper is exposed.
  learn Compass_got
  learn Ship_by_compass
  hero.MayRide = false

rule Kill the monkey, once
  note: His hoard is never found.
  replaces Kill
  by hero
  when Foe == Monkey and not Compass_got
  It takes a long time, and most of the crockery. Afterwards he looks very small, and whatever he had hidden will stay hidden.
  hero.ByCompass = 0
  learn Monkey_killed: You killed the monkey. Nobody will find the things he stole.

action Give the keeper back his organ
  at Tavern
  when has(Organ) and Monkey_killed and here(Tavern_keeper)
  He turns the handle once, looks up at the rafters, and stops. He gives you five coins to go and stand somewhere else.
  remove Organ
  hero.Money += 5

# Who is in it

person Tavern_keeper, he, human, Might 20
  An innkeeper of the salt-water kind. He wears four watches.
  brief: much scratched
  talk:
    if Hoard_found: 'Twenty years building up a business,' he says bitterly, 'and now everyone has their own watch.'
    elif Fez_returned: 'We never had this conversation,' he says, 'nor the other one. Has anybody seen ten coins?'
    elif Monkey_killed: 'What monkey?' he says, and has to go into the back for a moment.
    elif Keeper_confessed: 'The fez,' he whispers. 'The drunkard, at the inn. And forwards, if you must play that thing.'
    elif has(Organ): 'Never seen that organ in my life,' he says. 'Don't play it.'
    else:
      | 'What monkey?' he says. A nut bounces off his head.
      | 'He'd come down for the barrel organ,' he says, 'if there was a monkey. But it fell off the cart, by the troll's cave.'

person Monkey, he, animal, Might 6
  Small, bareheaded and furious. He alone knows where he puts the things he takes.
  brief:
    if Fez_returned: in his fez, at peace
    elif at(Tavern): up in the rafters
    elif at(Barn): up in the loft, looking innocent
    else: in a tearing hurry
  leaves:
    | The monkey streaks off towards
    | The monkey goes hand over hand towards
  talk: The monkey repeats your remark, with a gesture that improves it.

# Terrorises the tavern, and bolts to his hoard in the barn.
routine Monkey
  state loose
    when Monkey_bolted and not Compass_got, toward Barn
    when here(hero) and not Compass_got, chance 0.4, do Pelt the customers

rule Pelt the customers
  note: The monkey attacks.
  by Monkey
  at Tavern
  when here(hero)
  | A nut comes out of the rafters and rings on somebody's tankard.
  | The monkey swings down, drinks a man's rum, and bites him for complaining.
  | The monkey snatches a hat, tries it on, and flings it away in despair.
  | Something warm lands on the bar. Everybody moves along one.

# What is in it

thing Fez: small fez
  Far too small for a man. It has a chin strap.

thing Compass, portable: the compass
  Engraved: PROPERTY OF THE BLACK WIZARD, THIS SIDE UP.
