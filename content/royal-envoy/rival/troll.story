routine Rival, continued
  state troll_begun
    wait

about Rival
  troll_intent: I mean to.
  troll_doing: busy
