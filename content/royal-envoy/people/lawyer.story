person Lawyer, he, human, Bed Inn, Silence 4, Might 6
  holds Purse
  A dry little man who knows every signature in the district and has improved several. He charges the milestone for his company.
  brief: sitting on a milestone
  beaten: The lawyer goes down taking notes. He has the best case of his career: you are wanted.
  sore: 'Without prejudice,' says the lawyer thickly, 'go away.'
  talk:
    if hero.IsWanted: 'I cannot be seen talking to you,' he says, without moving his lips. 'Fines are paid at the town hall. The guard does not go into the forest.'
    else:
      | 'The port is beyond the forest,' he says. 'I did not say there was a ship you could get on. You will find I was careful not to.'
      | 'Be useful to people,' he says. 'One favour leads to another. I have never tried it, but I have seen it in evidence.'
      | 'Look closely at people,' he says. 'You will find that they have pockets, and chins. I do not advise; I merely itemise.'
      | 'What is in the papers? Sealed matter. Do not open them, lose them, or put them down near the goat.'

routine Lawyer
  when Daytime == "morning" or Daytime == "afternoon", toward Road
  when Daytime == "evening" or Daytime == "night", toward Inn
