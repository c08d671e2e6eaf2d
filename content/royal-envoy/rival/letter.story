routine Rival, continued
  state letter_begun
    wait

about Rival
  letter_intent: I mean to.
  letter_doing: busy
