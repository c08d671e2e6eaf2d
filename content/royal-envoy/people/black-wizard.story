person Black_wizard, he, human, crooked, principal, Might 100, IsWatching, Wards 3, Spell "none", Mercy 1
  Master of storms, terror of the coast, and unable to find his way out of the harbour. Only a wizard's staff can touch him. There is a barrel of herring beside him, and some of them have tattoos.
  brief:
    if self.Spell == "fire": his beard smoking
    elif self.Spell == "frost": his beard hung with icicles
    elif self.Spell == "flies": his beard buzzing
    elif self.IsWatching: watching the deck
    else: bent over a chart
  talk: 'I could drown the world,' he says, 'if somebody would tell me which way it was.'
  wins: He lifts one finger. You are a herring for only a moment, but it is a moment in a frying pan.

# Watches the deck and his chart by turns; in a duel, shouts one spell and casts another.
routine Black_wizard
  state alone
    when here(hero), then watching
  state watching
    when Wizard_challenged, do Gather flies, then duelling
    when here(hero), after 2, do Turn to the chart, then reading
  state reading
    when Wizard_challenged, do Gather flies, then duelling
    after 2, do Watch the deck, then watching
  state duelling
    do Comb out the spell
    do Loose the spell
    do Gather flies
    do Gather fire
    do Gather frost

rule Gather flies
  note: He shouts of fire.
  by Black_wizard
  at Ship
  when Black_wizard.Wards == 3 and Black_wizard.Spell == "none" and here(hero)
  'FIRE!' cries the black wizard. His beard begins to buzz.
  Black_wizard.Spell = "flies"
  Black_wizard.Mercy = min(1, hero.HP - 25)

rule Gather fire
  note: He shouts of frost.
  by Black_wizard
  at Ship
  when Black_wizard.Wards == 2 and Black_wizard.Spell == "none" and here(hero)
  'FROST!' cries the black wizard. A wisp of smoke curls out of his beard.
  Black_wizard.Spell = "fire"
  Black_wizard.Mercy = min(1, hero.HP - 25)

rule Gather frost
  note: He tries surrender.
  by Black_wizard
  at Ship
  when Black_wizard.Wards == 1 and Black_wizard.Spell == "none" and here(hero)
  'I SURRENDER!' cries the black wizard. Icicles tinkle in his beard.
  Black_wizard.Spell = "frost"
  Black_wizard.Mercy = min(1, hero.HP - 25)

rule Comb out the spell
  note: No spell lies in wait for a courier who comes back.
  by Black_wizard
  at Ship
  when Black_wizard.Spell != "none" and not here(hero)
  heard: Behind you the black wizard combs the spell out of his beard. 'Whenever it suits you!' he calls.
  Black_wizard.Spell = "none"

rule Loose the spell
  note: An unanswered spell lands, but kills only one who was already near death when it was gathered.
  by Black_wizard
  at Ship
  when here(hero) and Black_wizard.Spell != "none"
  if Black_wizard.Spell == "flies": Ten thousand flies hit you like a wet mattress. You feel distinctly scaly.
  elif Black_wizard.Spell == "fire": The fire takes you full in the chest. You smell kippers, and it is you.
  else: The frost goes through you, and packs you in itself. You seem to be getting gills.
  hero.HP = max(hero.HP - 40, Black_wizard.Mercy)
  hero.Fate = "herring"
  Black_wizard.Spell = "none"

rule Turn to the chart
  note: The black wizard looks away.
  by Black_wizard
  at Ship
  when Black_wizard.IsWatching
  The black wizard bends over his chart, and turns it the other way up.
  Black_wizard.IsWatching = false

rule Watch the deck
  note: The black wizard looks up.
  by Black_wizard
  at Ship
  when not Black_wizard.IsWatching
  The black wizard looks up and sweeps the deck with a terrible eye.
  Black_wizard.IsWatching = true
