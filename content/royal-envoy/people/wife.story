person Wife, she, human, Bed Market, principal, Might 8: the merchant's wife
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
