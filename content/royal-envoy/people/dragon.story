person Dragon, he, animal, Might 70
  holds Scale
  He found the egg, and nobody has dared tell him the rest. He eats whatever is put before him. Touching the egg while he is there is death, and so is touching him, without a wizard's strength.
  brief:
    if Dragon_cowed: trying to hide behind the egg
    else: coiled round the egg
  talk:
    if Dragon_cowed: The dragon agrees with every word.
    else: The dragon lets you finish. He likes his food to have got things off its chest.
  poisoned: The dragon swallows it without looking. He hiccups a small green flame, lays his chin carefully beside the egg, and goes out like a stove.

# Eats what lies before him; warns an intruder twice, then burns.
routine Dragon
  when Dragon_cowed, wait
  state brooding
    do Eat from the ground
    do Roar a warning, then roused
  state roused
    do Eat from the ground, then brooding
    do Draw breath, then furious
    then brooding
  state furious
    do Eat from the ground, then brooding
    do Breathe fire
    then brooding

rule Roar a warning
  note: The first of the dragon's two warnings.
  by Dragon
  at Lair
  when here(hero)
  The dragon opens one eye and melts the rock beside your foot. It is meant kindly. Touch the egg and you will die. So you will if you fight him without a giant's strength, or stay.
  hero.IsCornered = true

rule Draw breath
  note: The last warning.
  by Dragon
  at Lair
  when here(hero)
  The dragon rears and fills his lungs. This is your last moment to run.

rule Breathe fire
  note: The warnings are over.
  by Dragon
  at Lair
  when here(hero)
  The dragon breathes out.
  hero.Fate = "dragon"
  hero.HP = 0
