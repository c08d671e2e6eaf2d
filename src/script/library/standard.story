# All that most games need. A rule that nothing in a game could use is left out of it.
use walking, doors, things, trade, talk, gossip
