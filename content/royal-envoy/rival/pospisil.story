# The rival courier. The seed picks one of three chains for her, and each has its states in a file of this folder.
#
# A chain starts in the state `<plan>_begun`. It ends in `ready` with `HasWay` set, or in `thwarted` if the hero got there first.
# Before a step that takes a mission from a hero who has begun it, she does `Give notice`.

var Plan = one of "troll", "field", "letter"

person Rival, she, human, principal, doer, Might 14, Money 2, Whose "Pospisil's", Bed Inn: Pospisil
  is HasWay false, HasWarned false, IsPartner false, IsShort false
  holds Rivals_papers
  Miss Pospisil, of the same service as yourself, and first in her year. She has a yellow coat, a post horn and a list.
  leaves: Pospisil strides off towards
  comes: Pospisil comes briskly in

routine Rival
  when self.IsJailed, chance 0.3, do Serve time
  when self.IsJailed or self.IsAsleep, wait
  do Pay the fine
  when self.IsPartner, toward Port
  when self.IsPartner, wait
  when Daytime == "night", toward Inn
  when Daytime == "night", wait
  state setting_out
    after 3, then choosing
  state choosing
    when Plan == "troll", then troll_begun
    when Plan == "field", then field_begun
    when Plan == "letter", then letter_begun
  state thwarted
    toward Port
  state ready
    toward Port

rule Give notice
  by Rival
  when here(hero) and not Rival.HasWarned
  'Regulation nine,' says Pospisil. 'I am to tell you when I mean to finish something that you have begun. {Rival@intent} You have a few hours.'
  Rival.HasWarned = true

about Rival
  intent:
    if Plan == "troll": {self@troll_intent}
    elif Plan == "field": {self@field_intent}
    else: {self@letter_intent}

thing Rivals_papers, chattel, plural: Pospisil's papers
  The twin of your own packet, but with the corners straight.

fact Beaten_across: Pospisil has sailed. The pension is hers.
fact Partners: You and Pospisil are to cross together, and halve the pension.
