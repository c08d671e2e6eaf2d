person Raven, he, nimble, speaker
  The wizard's burglar alarm.
  brief:
    if Raven_gagged: gagged
    else: watching everything
  dodges: You swing. The raven steps aside into another part of the week, and comes back when you have finished.
  talk:
    if Raven_gagged: 'Mmf,' says the raven, with hatred and enjoyment.
    elif Staff_got or Staff_lost: He opens his beak, remembers, and shuts it.
    else: 'Thief,' says the raven. 'Sorry. Practising.'
  fond: 'I shall be sorry to scream at you,' he says. 'I shall do it beautifully.'
  cold: He looks at your eyes, first one and then the other, like a man at a buffet.
  sore: The raven has put his head under his wing, at you.
  on_theft:
    if Raven_gagged: His eyes bulge with testimony.
    else: He clears his throat, and runs up a scale.
  on_assault: He asks to be told if there are any eyes going.
  on_cheating: He takes a firmer hold of everything that he owns.
  on_drubbing: He measures you by eye, against the day.
  on_poisoning: He takes it hard. Somebody has to eat the deceased.
  on_jailbreak: He was in a cage once, and looks away.
  on_unsealing: He cocks his head at the wax, like a magistrate.
  on_stoning: He cannot forgive so much meat going to masonry.
  on_killing: He edges to the far end of whatever he is standing on.
  on_kindness: He makes the noise that goes before a pellet.
  on_feat: He had been counting on your remains.
  spite: The raven drops down and screams your name until everybody has looked{if at(hero, Port)}, then flaps off home{end}.

talk Raven when not Raven_gagged, free
  * Ask the raven about his terms of employment
    when not Staff_got and not Staff_lost
    'I scream for the staff. For anything else I only tell. No holidays, and paid in rind. Well? What do you think of the voice?'
    * 'I never heard a finer.'
      'That's how they got my uncle,' he says, but he does his feathers.
      Raven.Regard += 1
      Raven.Credit = "ear"
    * 'Like a gate.'
      when not Elixir_got
      'An honest thief. Then here's one for you: that elixir is only safe while he's in. And he's out whenever the well's off.'
      learn: The elixir is unguarded whenever the village well needs cleaning.
    * 'I am casting for the Opera.' (a lie)
      He gives you two coins from behind the clock, to remember him by. He cannot wait to tell the wizard.
      hero.Money += 2
      teach Raven Opera_casting
  * Ask the raven about the dragon
    when Egg_wanted and exists(Dragon) and not Dragon_cowed
    'Two warnings, then lunch. Put something down and he'll eat that first. I do the tidying up, so go by all means.'
  * Ask the raven what the wizard keeps losing
    when Raven_sounded and not Specs_lost and not Staff_got and not Staff_lost
    'He wished the coat stand good morning last week, and gave it my rind. Go to the lair and ask him why he squints.'
  * Ask the raven what he will do now
    when Staff_got or Staff_lost
    'Nothing to scream for,' he says. 'I thought I might take pupils.'

fact Opera_casting, fib, Exposer Wizard
  exposed: The raven gives notice, as he is going to the Opera. The wizard says that it burnt down, and he should know.
