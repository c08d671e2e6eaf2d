# Facts of the kind `news` spread. `create Theft in Here` makes one known to all who stand there,
# and people who meet pass on what they know. The hero takes no part: a game says what the hero learns.

kind news is fact

event Witness
  by not hero person
  with news News
  when not knows(Who, News)
  teach Who News

event The moment passes
  by nobody
  with news News
  remove News

event Gossip
  by not hero person
  with news News in Who, not hero person Listener
  when not knows(Listener, News)
  teach Listener News
  {The Who} {Who: has/have} a quiet word with {the Listener}.

translate pl
  {The Who} {Who: has/have} a quiet word with {the Listener}.
    {The Who} i {the Listener} szepczą między sobą.
