# Small talk: a `chatty` person answers with their `talk` line. Topics and replies need no library.

kind chatty is person

rule Talk, routine
  label: Talk to {the Person}
  by hero
  with chatty Person
  {Person@talk}

about anything
  talk: {The self} {self: has/have} nothing to add.

translate pl
  Talk to {the Person}
    Porozmawiaj: {the Person}
  {The self} {self: has/have} nothing to add.
    {The self} nie {self: ma/mają} nic do dodania.
