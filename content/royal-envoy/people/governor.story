person Governor, he, human, official, Bed Town_hall, Might 10
  holds Purse(Coins 10)
  He governs the prison, and the district as an annexe of it. He is too vain for spectacles and has a horror of royal seals.
  brief: behind a rampart of files
  beaten: You file the governor under his own desk. From there he declares you wanted.
  talk:
    | 'Put it in writing,' he says, to the hatstand.
    | 'Pirates? There are no pirates. I have a report to that effect, from the pirates.'
