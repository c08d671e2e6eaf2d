person Ewe, she, nimble: the old ewe
  She has had every disease known to sheep and cured herself of them all.
  dodges: The old ewe looks at you as your mother used to, and you put your hands in your pockets.
  leaves: The old ewe plods off towards
  talk: She looks at your tongue and does not like it.

# Goes to the cave for her cure when she is ill, and home when the courier has had some.
routine Ewe
  state well
    when Ewe_infected and hero.IsIll and not Herb_picked, toward Cave
    when Herb_picked or Cured_by_magic, toward Pasture
