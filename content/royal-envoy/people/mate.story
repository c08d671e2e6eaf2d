person Mate, she, human, hungry, principal, Might 20: the ship's mate
  Mate of the Prudent Goose. She left by the porthole.
  brief: wringing out her cap
  talk:
    if Crew_freed: 'All eleven,' she says, 'and no accordion. Go and fetch the captain; I'll mind the bollard.'
    elif Black_wizard_beaten: 'The hatch!' she says. 'He's starting on a polka!'
    elif Crime_set: 'I said he'd sign you on,' she says. 'I didn't think you'd have the stomach.'
    else: 'Eleven men under that hatch,' she says, 'and one accordion. We haven't long.'
