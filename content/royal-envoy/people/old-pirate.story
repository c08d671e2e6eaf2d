person Old_pirate, he, human, crooked, principal, Might 18, jailed: an old pirate
  Most of him is original.
  brief:
    if self.IsJailed: carving his tenth spoon
    elif at(Tavern): enjoying the damp
    else: making for the sea
  leaves: The old pirate stumps off towards
  talk:
    if not self.IsJailed: 'Freedom,' he says. 'I'd forgotten you have to pay for the soup.'
    elif not hero.IsJailed: 'I know how to get aboard the Goose,' he says. 'But I don't talk to visitors. Come back when you've got life.'
    elif hero.Days > 0: 'Short sentence? Then we've nothing in common.'
    else: 'You've the look of someone with time,' he says.
  fond: 'I'd have you in my boat,' he says, 'and eat you last.'
  cold: He moves his patch to the eye nearest you.
  sore: The old pirate whittles something, and it has your nose.
  spite: The old pirate has got word out that you are bad luck in a boat. Every sailor in earshot spits, to leeward.
  on_theft: 'On land?' he says. 'Where they can follow you?'
  on_assault: 'Swing from something first,' he says. 'It gives it tone.'
  on_drubbing: 'That's how I lost the ear,' he says, 'and the argument.'
  on_poisoning: 'We had a cook like you,' he says. 'Though he never meant it.'
  on_jailbreak: 'Tidy enough,' he says. 'I'd have set fire to something.'
  on_cheating: 'False colours,' he says. 'You're meant to be gone before they notice.'
  on_unsealing: 'Any map in it?' he asks.
  on_stoning: 'Another rock,' he says, 'and not on any chart.'
  on_killing: 'A month in an open boat,' he says, 'and I never touched the parrot.'
  on_kindness: 'I'll not spread it about,' he says.
  on_feat: 'Carry on like that and you'll be as short of parts as me,' he says.

# Makes for the tavern as soon as he is out, and stays.
routine Old_pirate
  when not self.IsJailed, toward Tavern

talk Old_pirate when Cellmates and not Confessed, free
  * Ask the old pirate why he never escaped
    when not Broke_out and not Leg_back
    'Hop? Through the village, with that widow looking? I had a name in these waters.'
  * Ask the old pirate about the jailer's weak spot
    when Escape_planned and not Leg_back
    'Fresh air. He thinks it's what people die of. Mention a draught and he's yours.'
    learn Jailer_dread
  * Ask the old pirate about the Prudent Goose
    when not Welcome_aboard
    'Sweetest ship afloat. Now I hear a wizard has her, and the captain's on a rock. He's kept the old password, mind. He'd never remember a new one.'
  * Ask the old pirate if he misses the jailer
    when Broke_out
    if Jailer_locked: 'He used to warm my leg on the stove, winters,' he says. 'It was a clean getaway. I keep telling myself how clean.'
    elif Jailer_hero: 'I've sent him a spoon,' he says. 'You hit him very nicely.'
    else: 'With that hole in the place?' he says. 'The draught will finish him.'
