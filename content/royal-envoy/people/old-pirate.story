person Old_pirate, he, human, crooked, principal, Might 18, jailed
  Most of him is original.
  brief:
    if self.IsJailed: carving his ninth spoon
    else: enjoying the damp
  talk:
    if self.IsJailed and not hero.IsJailed: 'I know how to get aboard the Goose,' he says. 'But I don't talk to visitors. Come back when you've got life.'
    elif self.IsJailed and hero.Days == 0: 'You've the look of someone with time,' he says. 'Ask me about leaving.'
    elif self.IsJailed: 'Short sentence? Then we've nothing in common.'
    else: 'Freedom,' he says. 'I'd forgotten you have to pay for the soup.'

# Makes for the tavern as soon as he is out.
routine Old_pirate
  state lifer
    when not self.IsJailed, toward Tavern
