# Encounters and short cuts between the missions.

action Ride the fish cart, travel
  note: One lift inland for a courier whom the tavern has sent on an errand.
  label: Ride the fish cart to {the Stop}
  at Port
  with cartStop place Stop anywhere
  when hero.MayRide
  if Stop == Inn: You ride through the forest on a heap of eels. At the inn they sign for you along with the rest.
  elif Stop == Field: You ride through the forest on what nobody would buy, and are tipped out with it on the field.
  else: You ride through the forest on a barrel of sprats, pursued by cats. The carter puts you down at the pasture, and the sheep move upwind.
  move hero to Stop
  hero.MayRide = false

action Let him blow you to the village
  replaces Talk
  at Ship
  when Crime_set and Person == Black_wizard and not Cock_stolen and not Wizard_challenged
  He licks a finger, consults the chart, and puffs out his cheeks. The forest goes by underneath like a doormat. For him it is a good shot: you come in through the thatch of the peasant's hut, only one door from the village. 'Feet!' says a voice.
  move hero to Peasants_hut

action Bet against the hussar (2 coins), once, routine
  at Port
  when Duel_begged and here(Fishwife) and not Fishwife.IsSore and not Duel_won and not Boaster_lost
  when hero.Money >= 2
  about Fishwife
  'Four hundred to one,' says the fishwife, and chalks it on a flounder. 'I'd give you more, but it's a small fish.'
  hero.Money -= 2
  learn Bet_laid

action Let the lawyer draw up your will, once
  replaces Talk
  at Road
  when Champion and Person == Lawyer and not Duel_won
  'I hear you are fighting the hussar,' he says, and has it ready but for the name. You leave your boots to your mother. 'He has never seen a wound, you know. It would have to be very red, and on you when you fought. No fee; I shall apply to the estate.'
  learn Will_made

action Ask the lawyer why he is wincing, once
  replaces Talk
  at Road
  when Herb_lore and Person == Lawyer
  He describes it, on behalf of a client. You prescribe dock leaves, and that the client get off that cold milestone. He pays four coins, and looks at his hand as if it had betrayed him.
  hero.Money += 4
  learn Lawyer_physicked

action Have the lawyer certify your crime, once
  replaces Talk
  at Road
  when not hero.IsCornered and has(Stolen_weathercock) and Person == Lawyer
  'Wilfully?' he asks, writing. 'With malice? It is the same price.' He blots a certificate that you are a thorough villain, and advises you, as a friend, to run.
  learn Theft_certified
