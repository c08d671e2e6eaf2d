person Governor, he, human, official, Bed Town_hall, Might 10
  holds Purse(Coins 10)
  He governs the prison, and the district as an annexe of it. He is too vain for spectacles and has a horror of royal seals.
  brief: behind a rampart of files
  beaten: You file the governor under his own desk.
  sleeps: The governor puts his head in the tray marked PENDING.
  talk:
    if hero.IsWanted: 'I do no business with the wanted,' he says. 'Come back when nobody wants you.'
    elif Jailer_locked: 'You sound like someone I have downstairs,' he says. 'But he is downstairs.'
    else:
      | 'Put it in writing,' he says, to the hatstand.
      | 'Pirates? There are no pirates. I have a report to that effect, from the pirates.'
  fond: 'I have mentioned you in a footnote,' he says.
  cold: 'Your case is receiving attention,' he says, and puts his cup on it.
  sore: The governor turns the sign on his desk to CLOSED, and sits behind it.
  spite: The governor arrives with a form declaring you undesirable. He reads it out, from memory{if at(hero, Port)}, and is driven home{end}.
  on_theft: 'Removing property without a form,' he says faintly.
  on_assault: 'Violence is reserved to the authorities,' he says, 'and we are behind with it.'
  on_jailbreak: 'Nobody leaves my prison,' he says. 'The figures would not add up.'
  on_drubbing: 'If you must break the peace,' he says, 'you might at least succeed.'
  on_poisoning: 'People used to hang for that,' he says, 'when we had the rope.'
  on_stoning: 'A ratepayer,' he says, 'and now I must pay to have him scrubbed.'
  on_killing: 'There is no law against it,' he says. 'We had not thought that anyone would.'
  on_cheating: 'An untruth,' he says, 'and not even in writing.'
  on_unsealing: He gets under the desk, and asks from there if the King knows.
  on_kindness: 'Was it authorised?' he asks.
  on_feat: 'I shall report that I encouraged it,' he says.

talk Governor when hero.IsWanted, free
  + Ask the governor to hear your business
    if hero.HasWarrant: 'I do no business with the wanted, and you are wanted for life. You may give yourself up. There is no queue.'
    else: 'I do no business with the wanted. Pay your fine, and I shall be delighted to keep you waiting.'

talk Governor when not hero.IsWanted, free
  * Ask the governor about his day
    'I am at this desk at all hours. In the evening my daughter reads me the post, and at night the guard sleeps across the door, and tells me who has done what.'
  * Ask the governor about Pospisil
    'The yellow blur? She has found four mistakes in my decree. I have recommended her for a post a long way off.'
  * Ask the governor if he has tried spectacles
    'I have the eyes of a hawk,' he tells the stove. 'Do you not think so?'
    * 'Of an eagle, Excellency.'
      'You are observant,' he says. 'It is a thing I notice at once in people.'
      Governor.Regard += 1
      Governor.Credit = "powers of observation"
    * 'That is the stove.'
      'I was consulting it,' he says.
      Governor.Regard -= 1
      Governor.Grudge = "remark about the stove"
    * 'Your daughter says the same.' (a lie)
      'Does she? She never does to me.' He has to blow his nose. 'I shall thank her tonight.'
      Governor.Regard += 2
      teach Governor Hawk_eyed

fact Hawk_eyed, fib, Exposer Wife
  exposed: The governor thanks his daughter for what she said about his eyes. She tells him what she did say.
