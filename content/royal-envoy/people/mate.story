person Mate, she, human, hungry, principal, Might 20: the ship's mate
  Mate of the Prudent Goose. She left by the porthole, and her wages did not.
  brief:
    if self.IsHungry: watching other people eat
    else: wringing out her cap
  tell: {if Tell == 0}one he could keep with him in church{elif Tell == 1}one he wears above the collar{else}one he hasn't got in bed with the candle out{end}
  talk:
    if Crew_freed: 'And no accordion,' she says. 'You'll not forget the captain?'
    elif Black_wizard_beaten: 'The hatch!' she says. 'He's starting on a polka!'
    elif Crew_landed: 'Fourteen,' she says. 'I've counted them twice. I still don't like your flag.'
    elif Crime_set: 'Running his errands,' she says. 'I didn't think you'd have the stomach.'
    elif self.IsHungry: 'I had a whelk on Monday,' she says. 'I think better when I've eaten.'
    else: 'Fourteen men under that hatch,' she says, 'and one accordion. We haven't long.'
  fond: 'There's a dry bit by me,' she says, and moves up.
  cold: 'Wind's changed,' she says, and goes round to the other side of you.
  sore: The mate is tying a knot that has only one use.
  spite: The mate climbs on a bollard. 'Goose ahoy!' she bawls. 'I'd sooner you kept her than this one got her!' Then she climbs down, and turns her back.
  fed: It is gone in three bites. 'Now I can think,' she says.{if not Black_wizard_beaten} 'Ask me about wizards.'{end}
  on_theft: 'That's how he started,' she says. 'Then it was ships.'
  on_assault: 'Save it for them that's earned it,' she says.
  on_drubbing: 'Keep your chin in,' she says, 'or your opinions.'
  on_poisoning: 'That was food,' she says, shaking.
  on_jailbreak: 'Porthole?' she asks, as one in the trade.
  on_cheating: 'I'll take my own soundings, then,' she says.
  on_unsealing: 'You don't broach the cargo,' she says.
  on_stoning: 'Wreckers do it with a light, too,' she says.
  on_killing: 'I'd not sail with that,' she says. 'It follows a ship.'
  on_kindness: She touches her cap, which drips.
  on_feat: 'We could use that aboard,' she says.

routine Mate
  when Daytime == "evening", toward Tavern
  when Daytime != "evening", toward Port

event The mate has eaten, once
  by Mate
  when not Mate.IsHungry
  Mate.IsOwing = true

talk Mate when not Black_wizard_beaten, free
  * Ask the mate how to get over the sea
    'A black wizard's taken the Goose. Crew's under the hatch, captain's marooned on the island. I make it three ways. Take the ship, or join it. Get the password, and pinch her boat. Or there's a boaster in the tavern with a ticket for the mail packet.'

    {if Staff_got or Compass_got or Word_by_fiddle or Word_by_pirate or Hussars_secret or Herb_lore}She looks you over. 'And you've not come empty-handed, I think.'{else}'None of them starts here. Find somebody inland who's in trouble.'{end}
    learn Mate_heard for ship: Three ways over the sea: the ship, her boat, or the boaster's ticket.
  + Ask the mate about taking the ship
    when Mate_heard and not Crime_set and not Wizard_challenged
    'He can't sail, for his compass was pinched in the tavern. Bring that and he'd sign you on. To beat him you'd want another wizard's staff, or a lot of friends. There's a wizard in the forest. And his deckhand knows how he fights.'
    learn Ship_explained for ship: Join him with his lost compass, or beat him with a staff or friends.
  + Ask the mate about the password
    when Mate_heard and not Riddle_known and not Word_by_fiddle and not Word_by_pirate
    'The lump on the gangplank will tell you the rules. There's a fiddler at the inn who's played for that crew, and an old pirate in the prison who's sailed with them. Neither does anything for strangers.'
    learn Word_explained for password: The fiddler at the inn, or the old pirate in the prison, could get the password.
  * Ask the mate about the packet ticket
    when Mate_heard and not Duel_begged
    'He won't sell. But he's talking himself into a duel with a hussar, and then he'll give anything to be out of it. You'd need to know something about that hussar, or about herbs.'
    learn Ticket_explained for duel: The boaster in the tavern has a ticket, and a duel coming.
  * Ask the mate about wizards
    when Mate_heard or not Mate.IsHungry
    needs not Mate.IsHungry: she is too hungry to think
    'Three rings round him, and each must be put out. A staff will do it, or a friend at the right moment. And my gran swore by a horseshoe, a bishop's hat and a barrel organ. She was never once a fish.'
    learn Rings_known
    learn Charms_known
  * Ask the mate about her day
    when Mate_heard
    'Here, watching my ship. Evenings I go and smell the soup in the tavern. Why, what do you make of her?'
    learn: The mate is at the port, except in the evening, when she is in the tavern.
    * 'She deserves better. So do you.'
      when not Black_wizard_beaten
      The mate finds something to do with her cap.
      Mate.Regard += 1
      Mate.Credit = "eye for a ship"
    * 'You left her by the porthole.'
      when not Black_wizard_beaten
      'And there's six in a barrel who stayed,' she says. 'I can tell you their names.'
      Mate.Regard -= 1
      Mate.Grudge = "remark about the porthole"
    * 'The King is sending a fleet.' (a lie)
      when not Black_wizard_beaten
      'Is he!' she says. 'Wait till I tell them in the tavern.'
      Mate.Regard += 2
      Mate.Credit = "good news"
      teach Mate Fleet_coming

fact Fleet_coming, fib, Exposer Boaster
  exposed: The mate mentions the King's fleet. Pompilius says that he commands it, and she sees that there is no such thing.

talk Mate when Mate_heard and not Black_wizard_beaten, free
  * Ask the mate what the captain is like
    'She counts us on and she counts us off, and she's never been one out. If you ever bring her that ship, bring all of us. And if you can't, tell her so to her face.'
  * Ask the mate about Pospisil
    when Rival_met and not Beaten_across and not Partners
    'Yellow coat? She'll have it all worked out from the tide tables. But nobody takes a ship alone. Be decent to people inland, and when you shout from that deck, some of them will come.'

talk Mate, free
  * Tell the mate that her brother asked after her
    when Vojta_met and not Herring_judged
    'Vojta? How did he look?' You say silvery. 'He was always the handsome one,' she says, and uses her cap.
    Mate.Regard += 1
    Mate.Credit = "news of her brother"
  * Tell the mate that her brother is a man again
    when Barrel_freed
    'Both legs?' She kisses you, hard, on the ear. 'He owes me four crowns,' she says, when she can speak.
    Mate.Regard += 3
    Mate.Credit = "rescue of her brother"
  * Tell the mate that her brother must stay a herring
    when Herring_kept
    You give her his message. 'For a wind,' she says. 'They come free, you know, if you wait.'
    Mate.Regard -= 2
    Mate.Grudge = "leaving her brother in the barrel"
