# The shepherd's wolf: killed, poisoned, or fed and given a post. The shepherd chiefly wants to be believed.

talk Shepherd when not Wolf_settled, free
  * Ask the shepherd why he keeps counting
    'There's a wolf,' he says, and watches your face. 'I cried it twice as a boy, for a joke. You'll have heard; it's in the school reader. Forty years he's been at my sheep, him or his father, and not a soul will come.'
    learn Wolf_errand: The shepherd wants something to show people of his wolf.
    * 'I believe you.'
      He had his next remark ready, and it does not fit. {if Wolf_dead}You mention that the wolf is dead. 'Then it's the pelt I want, to show people.'{else}'He's in the forest. Take a weapon, or poisoned mutton. Or feed him, he's only hungry. But bring me something I can show people.'{end}
      Shepherd.Regard += 1
      Shepherd.Credit = "believing him"
    * 'That is just what you would say.'
      'It is,' he says bitterly. {if Wolf_dead}'Come across a grey pelt, and then tell me what I'd say.'{else}'He's in the forest. Club him, poison him or take him to dinner, and then tell me what I'd say.'{end}
      Shepherd.Regard -= 1
      Shepherd.Grudge = "schooling"

action Feed the wolf
  label: Offer the wolf {the Meal}
  with not poisoned food Meal held
  when Wolf_errand and here(Wolf) and not Wolf_fed
  about Wolf
  The wolf eats {the Meal}. It is the first meal that has ever come to him of its own accord, and he walks round you twice, looking for the principle of the thing. He seems inclined to follow it up.
  remove Meal
  hero.IsCornered = false
  learn Wolf_fed: The wolf will follow you, or wait at the pasture.

talk Shepherd when Wolf_errand and not Wolf_settled
  + Propose the wolf to the shepherd as a dog
    when Wolf_fed and here(Wolf)
    They look at each other, after all these years. 'Two meals a day and no lamb,' says the shepherd. 'And Sundays you walk through the village with me. Slowly. Past the school.'
    learn Wolf_settled
    learn Wolf_hired: The wolf has a post with the shepherd.
    Shepherd.Regard += 2
    Shepherd.IsOwing = true
    create Kindness(Gist "finding the wolf a post") in Here
  + Give the shepherd the wolf's pelt to show
    when has(Pelt)
    He holds it up by the shoulders. 'I thought he'd be bigger,' he says. 'I always said he was bigger.' He will wear it to church, in the front pew.
    remove Pelt
    learn Wolf_settled
    learn Wolf_worn: The shepherd has the wolf's pelt, and his proof.
    Shepherd.Regard += 3
    Shepherd.Credit = "proof of the wolf"
    Shepherd.IsOwing = true
  * Tell the shepherd that the wolf is dead
    when Wolf_dead and not has(Pelt)
    'And nothing to show? Then there never was one,' he says. 'Still, the sheep will know.' He would give a good deal for the pelt.
    Shepherd.Regard += 1
    Shepherd.Credit = "dealing with the wolf"

event Find the wolf dead
  when here(Pelt) and not Wolf_dead
  learn Wolf_dead

epilogue when Wolf_hired and exists(Wolf): The wolf takes second prize at the sheepdog trials. The judge says that there is no such thing as a wolf.
epilogue when Wolf_worn: The school reader gets a footnote, which the shepherd has by heart.
