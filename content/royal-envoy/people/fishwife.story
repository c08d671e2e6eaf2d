person Fishwife, she, trader, Might 26
  holds Herring
  She also rows the ferry, and does not change her apron for it.
  brief: gutting something
  wins: You have never been hit with a cod before. There is a lot of bone in it.
  talk:
    | 'Ferry's for packet tickets,' she says. 'There's one ticket in this town, and it's in the tavern, boasting.'
    | 'Fresh? It's still got plans.'
