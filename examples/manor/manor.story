use standard

game Death at Harrow End
  Sir Edmund is dead behind a locked door. The police will be here in forty minutes, and Inspector Bland always arrests the guest.
  lead: Get into the study, and question the household.

mission murder: Who killed Sir Edmund?
  done when Solved
  failed when lost
  lead:
    if Clue_body: Match what you found to a suspect, then accuse.
    else: Find the study key.
  hint:
    if Clue_body: Look closely at each of the three.
    else: Butlers know where keys are kept.

hero Sleuth in Hall
fact Case in hero: Sir Edmund was killed at nine.

var Culprit = one of Butler, Colonel, Widow
var Minutes = 40
show Minutes, quiet: {Minutes: minute/minutes} left

every turn
  Minutes -= 1

at turn 40
  Boots crunch on the gravel.
  end police

# The house

place Hall
  ways Library, Dining_room, Study
  Antlers, umbrellas and a long-case clock.
place Library
  ways Conservatory
  Sermons, bought by the yard.
place Conservatory
  ways Dining_room
  Ferns drip. It is too warm.
place Dining_room
  ways Kitchen
  Five places are laid, and one will not be needed.
place Kitchen
  Cook has fainted, and been put away somewhere.
place Study, locked
  The lamp is still lit.

thing Caddy in Kitchen, fixed, container, closed: tea caddy
  Japanned tin. It rattles.
thing Key in Caddy, key, Opens Study: brass key
  It smells of Darjeeling.
thing Body in Study, fixed: Sir Edmund's body
  He looks annoyed.
thing Will in Study, fixed
  New, and unsigned.

action Examine the body, once
  when here(Body)
  Strangled. The collar is {Culprit@smear}.
  learn Clue_body: There {Culprit@trace} on the dead man's collar.

action Read the will, once
  when here(Will)
  Everything was to go to a home for donkeys.
  learn Clue_will: The new will cut out all three.

# The household

kind suspect is person

person Butler in Hall, suspect, he: Graves
  The butler. His cuffs are grey with silver polish.
  brief: {if state == "at_Kitchen"}polishing spoons{else}hovering{end}
  visits Kitchen for 4, Hall for 4
  smear: smeared with silver polish
  trace: is silver polish
  exit: Graves goes quietly, and holds the door for the constable.

talk Butler
  * about nine o'clock
    'In the pantry, sir{if Culprit == Butler}. Alone, as it happens{else}, with Cook{end}.'
    learn: Graves says he was in the pantry.
  * about Sir Edmund
    'He counted the spoons, sir. Nightly.'
    learn: Sir Edmund did not trust Graves.
  * about the study key
    'The master kept the spare with the tea.'
    learn: The spare key is with the tea.
  * Confront Graves with the will
    when Clue_will
    'I was promised a cottage.'
    learn: Graves stood to lose a cottage.

person Colonel in Library, suspect, he: Colonel Pike
  He is never without a cheroot.
  brief: {if state == "at_Library"}dozing{else}smoking{end}
  visits Dining_room for 6, Library for 6
  smear: dusted with cheroot ash
  trace: is cheroot ash
  exit: The Colonel asks to be left alone with a revolver, and is refused.

talk Colonel
  * about nine o'clock
    'Billiards. {if Culprit == Colonel}By myself. Lost{else}Ask the vicar{end}.'
    learn: The Colonel says he was at billiards.
  * about Sir Edmund
    'Owed him money. Who did not?'
    learn: The Colonel was in debt.
    * 'How much?'
      'One does not count,' he says. 'Eleven thousand and six.'
      * 'That is a motive.'
        'It is a *hobby*, sir.' He lights the wrong end of a cheroot.
      * 'I owed him four.'
        He thaws. 'Then you'll want to see the new will. In the study.'
    * 'I did not.'
      'Then you can't have known him well.'
  * about the study key
    'Ask the butler.'
    learn: The Colonel knows nothing of keys.
  * Confront Colonel Pike with the will
    when Clue_will
    'Donkeys! He was to forgive my debts.'
    learn: The Colonel stood to be ruined.

person Widow in Conservatory, suspect, she: Lady Ashby
  There are fern spores on her sleeve.
  brief: bearing up
  visits Hall for 5, Conservatory for 5
  smear: brown with fern spores
  trace: are fern spores
  exit: Lady Ashby goes quietly. Black suits her.

talk Widow
  * about nine o'clock
    if Culprit == Widow: 'Among the ferns. They will vouch for me.'
    else: 'On the telephone to my sister.'
    learn: Lady Ashby says she was elsewhere.
  * about Sir Edmund
    'We were married for thirty years. It seemed longer.'
    learn: The marriage was unhappy.
    * 'I am sorry for your loss.'
      'Which?' she says.
    * 'Did you wish him dead?'
      'Only at meals.'
  * about the study key
    'I was never trusted with it.'
    learn: Lady Ashby had no key.
  * Confront Lady Ashby with the will
    when Clue_will
    'I have nothing against donkeys.'
    learn: Lady Ashby stood to lose the house.

# The end

action Accuse {the Suspect}
  with suspect Suspect
  when Clue_body
  'It was you,' you say.
  if Suspect == Culprit
    {The Suspect} sits down.
    learn Solved
    end solved
  else
    {The Suspect} mentions a solicitor.
    end wrong

ending solved, won: Case closed
  {Culprit@exit}

ending wrong, lost: Slander
  You have named an innocent, and the murderer pours the sherry.

ending police, lost: Inspector Bland
  The inspector looks round the house, and arrests you.
