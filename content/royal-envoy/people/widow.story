person Widow, she, human, Bed Village, Silence 5, Might 4
  She has buried three husbands and still knows where everybody is.
  brief: noticing things
  beaten: You have beaten a widow. The whole village saw, and would like you to know that you are wanted.
  sore: 'I have told everyone,' says the widow, 'and now I am going to tell them again.'
  talk:
    | 'The merchant's wife comes to this well five times a day,' she says, 'and looks at the forest. They have a pump at home.'
    | 'Anything wrong with the well and the wizard comes running. Leaves his door wide open. Not that I looked.'
    | 'That fellow with the wheels at the market sells secrets. I give them away, and who gets the respect?'

routine Widow
  when Daytime == "morning" or Daytime == "night", toward Village
  when Daytime == "afternoon", toward Market
  when Daytime == "evening", toward Inn

fact Royal_nephew, fib, Exposer Lawyer
  exposed: The widow asks the lawyer about the King's family. It takes him one word.

talk Widow, free
  * 'I am the King's nephew, travelling quietly.'
    'How quietly?' she breathes.
    teach Widow Royal_nephew
    Widow.Regard += 2
