# The widow's thimble: her favour, or her silence.

var Thimble_nook = one of Woodbox, Trough, Files

# Whom she was listening to, and when. Their hours give the place.
about Woodbox
  overheard: the lawyer, one evening
about Trough
  overheard: the merchant's wife, one afternoon
about Files
  overheard: the merchant's wife, one evening

thing Thimble, chattel: the widow's thimble
  Silver, worn thin by tapping on windows. There is writing round the inside.

talk Widow when not Thimble_returned, free
  * Ask the widow why her finger is bandaged
    'I have lost my thimble. I was crouching behind something, not listening to {Thimble_nook@overheard}. It will have sunk: you'd miss it unless you knew what you were feeling for. Find it and I'll not forget. There is no need to look inside.'
    learn Thimble_sought: The widow lost her thimble not listening to {Thimble_nook@overheard}.
  + Ask the widow again about her thimble
    when Thimble_sought and not has(Thimble)
    'I was not listening to {Thimble_nook@overheard}. People keep regular hours here. Ask them, or ask me where everyone goes.'

event Hide the thimble, once
  with nook Nook
  when Thimble_sought and Nook == Thimble_nook
  create Thimble in Nook
  Nook.IsSearched = false

action Read the inside of the thimble, once, free
  when has(Thimble)
  'From your third, who is not dead but in Linz. Tell them what you like.'

  She puts flowers on that grave every Sunday.
  learn Linz_known: The widow's third is not dead but in Linz.

talk Widow when has(Thimble)
  + Give the widow her thimble, and say nothing
    She looks into it, and then for some time into you. You remark on the weather. 'Yes,' she says, 'it has been,' and presses your hand.
    remove Thimble
    Widow.Regard += 2
    Widow.Credit = "tact"
    Widow.IsOwing = true
    learn Thimble_returned
    learn: You gave the widow her thimble, and she is in your debt.
  + Give the widow her thimble, and mention Linz
    when Linz_known
    The needles stop. 'I find I have never noticed you do anything,' she says, 'and never shall.' She looks, for the first time, like someone who has lost a husband.
    remove Thimble
    Widow.Regard -= 2
    Widow.Grudge = "geography"
    Widow.IsMuzzled = true
    learn Thimble_returned
    learn: You mentioned Linz. The widow will never tell on you again, or forgive you.

event The widow remembers Linz
  by Widow
  with not hushed news News in Who
  when Widow.IsMuzzled and News.Doer == Main_hero and News.Weight < 0
  News.IsHushed = true

talk Widow when Thimble_returned and Linz_known and not Widow.IsMuzzled, free
  * Ask the widow about her third husband
    'Bricks,' she says, since you plainly know. 'It was a lovely funeral. I could bear being left, but not being discussed.'

epilogue when Widow.IsMuzzled
  The widow gives up her window. The village, unwatched, feels that nothing it does matters.
epilogue when Thimble_returned and not Widow.IsMuzzled
  The widow tells everyone that there is nothing to tell about you. She has never said it of anyone else.
