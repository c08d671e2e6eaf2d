person Captain, she, human, Might 20: the marooned captain
  The rightful captain of the Prudent Goose. She can find any coast by the smell of its cooking.
  brief:
    if Pushed_off: at the tiller
    elif Sail_rigged: criticising your knots
    elif Pegs_drawn: ready to embark
    else: in a tent
  talk:
    if not has(Papers): 'A courier with no papers?' she says. 'Go back for them. I have waited this long.'
    elif Pushed_off: 'Row,' she says.
    else: 'Three weeks of limpets,' she says. 'I have begun to know them apart.'
  fond: 'You may sit on the dry rock,' she says.
  cold: 'I was enjoying the solitude,' she says.
  sore: The captain has gone to the other end of the island. It is four steps.
  spite: Far out on the island, the captain is signalling your character with two flags, until her arms give out.
  on_theft: She counts the limpets.
  on_assault: 'Afloat, that's a dozen lashes,' she says.
  on_drubbing: 'Never engage a heavier vessel,' she says.
  on_poisoning: 'You will not go near my galley,' she says.
  on_jailbreak: 'You had a door,' she says. 'I have had ninety miles of water.'
  on_unsealing: 'Thirty years I carried them,' she says, 'and never once held one to the lamp.'
  on_stoning: 'I have had enough of rocks,' she says.
  on_killing: 'I knew a man who shot an albatross,' she says. 'He never stopped talking.'
  on_cheating: 'I shall allow for it,' she says, 'as one does with a bent needle.'
  on_kindness: 'It goes in the log,' she says.
  on_feat: 'Adequate,' she says. Men have retired on less.

talk Captain, free
  * Ask the captain how she lost her ship
    when not Crew_freed
    'He came aboard as a passenger. Six of my men objected, and they are in a barrel. I want all six back, whatever else is done.'
  * Ask the captain why she does not take the ferry
    when not Crew_freed and not Pushed_off
    'Ticket holders only. I drew up that rule myself, when I was on the harbour board. It is a good rule.'
    * 'It does you credit.'
      'It does,' she says, and opens a limpet.
      Captain.Regard += 1
      Captain.Credit = "respect for rules"
    * 'It is an idiotic rule.'
      'That is what the last castaway told the board.'
      Captain.Regard -= 1
      Captain.Grudge = "views on the harbour board"
  * Ask the captain about the ship's boy
    when Boy_seen and not Crew_freed and not Turned_back
    'Pepik. I told his mother he'd be home by Sunday. The men can stand that hold, but he is afraid of the dark.'
  * Ask the captain about the king over the sea
    'I have carried his post for thirty years. One letter out, one letter back. Whatever it is about, he is losing.'
  + Ask the captain what the boat still needs
    when Crossing_planned and not (Sail_rigged and Boat_stocked)
    {if not Sail_rigged}'Cloth. Yours, mine, or anything you have brought.'{else}'Food. What is in your pack, or what is under those gulls.'{end}
