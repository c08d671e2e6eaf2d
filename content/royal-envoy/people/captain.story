person Captain, she, human, Might 20: the marooned captain
  The rightful captain of the Prudent Goose. She can find any coast by the smell of its cooking.
  brief:
    if Sail_made: criticising your knots
    else: in a tent
  talk:
    if not has(Papers): 'A courier with no papers?' she says. 'Go back for them. I have waited this long.'
    else: 'Three weeks of limpets,' she says. 'I have begun to know them apart.'
