mission letter: Violet ink
  tier middle
  done when Hussars_secret
  failed when Letter_burnt
  lead:
    if Writer_known: Return it to her when she is alone at the village well, sell it to her husband, or read it to the lumberjack. Her father would jail you.
    elif Letter_found: The lawyer on the road knows every hand in the district.
    else: Search the coat.

action Search the lining of the coat, once
  when has(Coat)
  A letter, much carried and never opened: the lumberjack cannot read. You can. 'My oak,' it begins, and gets warmer. By the second page you have taken off the coat. It is signed 'Your Little Partridge'.
  create Letter
  learn Letter_found: You found a love letter to the lumberjack from 'Your Little Partridge'.

action Show the lawyer the letter, once
  replaces Talk
  at Road
  when has(Letter) and Person == Lawyer
  'Ludmila, the merchant's wife,' he says, reading rather more than he needs to. 'Four parties have an interest. She would pay for it, if you caught her away from her husband. He would pay, and then want blood. The lumberjack would run to sea. And her father the governor would burn it and jail the postman.'
  learn Writer_known: The letter is from the merchant's wife, the governor's daughter.

action Give Ludmila back her letter
  replaces Talk
  at Village
  when has(Letter) and Writer_known and Person == Wife and not Hussars_secret
  'He never opened it?' She laughs until she has to sit on the well. 'Then I shall teach him to read.' She gives you fifteen coins, and a secret for a secret: 'That hussar at the port tavern courted me once. I pricked my finger and he fainted. It's why he fights with his eyes shut.'
  remove Letter
  hero.Money += 15
  learn Letter_returned: You gave Ludmila back her letter.
  learn Hussars_secret: The hussar at the port tavern faints at the sight of blood.
  learn Tavern_by_letter for duel: A secret about the hussar should be worth something at the port tavern.

action Sell the merchant his wife's letter, routine
  replaces Talk
  at Market
  when has(Letter) and Writer_known and Person == Merchant and not Hussars_secret
  He reads it, checks the arithmetic, and pays twenty-five coins. 'Blood!' he says. 'I shall hire that hussar at the port tavern! No, he's no use, he faints at the sight of it, I sell him the smelling salts. I shall go myself. After stocktaking.'
  remove Letter
  hero.Money += 25
  learn Letter_sold: You sold the letter to the husband.
  learn Hussars_secret
  learn Tavern_by_letter

action Read the lumberjack his letter
  replaces Talk
  at Lumberjacks_hut
  when has(Letter) and Writer_known and Person == Lumberjack and not Hussars_secret
  He goes red from the boots up. 'She's married,' he says. 'I'll have to go to sea.' He packs a log. 'Come and see me off. And don't fear that hussar in the tavern. I got a splinter in front of him once, one drop of blood, and down he went like a larch.'
  remove Letter
  learn Letter_read_aloud: You read the lumberjack his letter, and he has run to sea.
  learn Hussars_secret
  learn Tavern_by_letter

action Show the governor the letter, once, routine
  replaces Talk
  at Town_hall
  when has(Letter) and Writer_known and Person == Governor and not hero.HasWarrant
  He has you read it out, as far as the part about the woodpile. Then he puts it in the stove. 'There is no letter,' he says, 'and you are getting three days for bringing it.'
  remove Letter
  move hero to Prison
  hero.IsJailed = true
  hero.Days = 3
  hero.ByLetter = 0
  learn Letter_burnt: The governor burnt the letter and jailed you.

action See the lumberjack off, once
  replaces Talk
  at Port
  when Letter_read_aloud and Person == Lumberjack
  'They say there's no sailing just now,' he says. 'I'll wait. It's the leaving that counts.' He gives you his weekday axe, and blows his nose like a ship.
  create Axe(not owned)
  learn Lumberjack_seen_off

# Who is in it

person Wife, she, human, Might 8: the merchant's wife
  The governor's daughter, Ludmila. There is a wood chip in her hair.
  brief:
    if Letter_returned: humming the alphabet
    elif Letter_sold: not speaking to anybody
    else: carrying an empty pail
  beaten: You push her into a trough. As she is the governor's daughter, it is hard to think of a quicker way to be wanted.
  leaves:
    | The merchant's wife drifts off towards
    | The merchant's wife sighs, and takes her pail to
  talk:
    if Letter_returned: 'A is for Axe,' she says. 'I thought we would start with what he knows.'
    elif Letter_read_aloud: 'It has gone very quiet in the forest,' she says. 'Which way is the sea?'
    elif Letter_sold: 'I hope it was a good price,' she says. 'He generally beats people down.'
    else:
      | 'Have you come through the forest?' she asks. 'Was there any... chopping?'
      | 'My husband is a very good man,' she says. 'Everybody tells me so.'

# Slips off to the well, where she can be spoken to alone.
routine Wife
  state stall
    after 5, toward Village, then well
  state well
    after 4, toward Market, then stall

# What is in it

thing Letter, portable: the love letter
  Violet ink, on the back of a prison laundry list. It is signed 'Your Little Partridge'.
