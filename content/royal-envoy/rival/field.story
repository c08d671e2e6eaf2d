routine Rival, continued
  state field_begun
    wait

about Rival
  field_intent: I mean to.
  field_doing: busy
