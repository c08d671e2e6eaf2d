person Wolf, he, animal, Might 20, Mercy 1
  holds Pelt
  He prefers sheep, but will consider anyone who is near death or smells of meat. Bare hands will not do against him; any weapon would.
  brief:
    if Wolf_hired: on duty
    elif Wolf_fed: trying to wag
    elif state == "sated": picking his teeth
    elif state == "resting" and at(Forest): dozing
    elif state == "resting": on his way home
    else: hungry
  wins: The wolf has brought more teeth than you have.
  dies: The wolf springs, and meets your weapon coming the other way. The sheep will put up a statue.
  leaves: The wolf lopes off towards
  poisoned: The wolf bolts the mutton, which was meant for somebody larger, and dies at once.
  talk: The wolf asks, with his eyebrows, whether you have a grandmother.

# Dozes in the forest, raids the pasture of an afternoon, and goes for anyone near death or carrying meat. Once fed, he is harmless.
routine Wolf
  when Wolf_hired, toward Shepherd
  when Wolf_hired, wait
  state resting
    when here(Mutton), do Eat from the ground, with Meal = Mutton
    when Wolf_fed, toward hero, then hopeful
    when here(hero) and not Wolf_fed and not hero.IsIll and (has(hero, Mutton) or hero.HP <= 25), do Growl, then snarling
    toward Forest
    when Daytime == "afternoon" and not Wolf_fed, after 30, then hunting
  state snarling
    when here(Mutton), do Eat from the ground, with Meal = Mutton, then resting
    when Wolf_fed or not here(hero), then resting
    after 2, do Bite, then sated
  state sated
    when here(Mutton), do Eat from the ground, with Meal = Mutton
    when Wolf_fed, then resting
    after 12, then resting
  state hunting
    when Wolf_fed, then resting
    do Hunt a sheep, then resting
    toward Pasture
    after 6, then resting
  state hopeful
    after 4, then waiting
    toward hero
  state waiting
    toward Pasture

rule Growl
  note: The wolf gives notice.
  by Wolf
  when here(hero)
  if hero.HP <= 25: The wolf sees how little is left of you, and tucks in his chin like a man with a napkin. Leave now: if you stay, he may well kill you.
  else: The wolf smells mutton on you, and shows his teeth. Stay, and he will use them.
  hero.IsCornered = true
  Wolf.Mercy = min(1, hero.HP - 25)

rule Bite
  note: The wolf bites whoever stays, but kills only one who was already near death when he growled.
  by Wolf
  when here(hero)
  if hero.HP <= 20 and Wolf.Mercy < 1: The wolf has the rest.
  else: The wolf takes a sample of your leg.
  hero.HP = max(hero.HP - 20, Wolf.Mercy)
  hero.Fate = "wolf"
  hero.IsCornered = false

rule Hunt a sheep
  note: The wolf thins the flock, but leaves the last one.
  by Wolf
  at Pasture
  when here(Sheep) and count(Sheep) >= 2
  The wolf strolls through the flock, and it is one shorter. The shepherd starts counting again.
  remove Sheep
