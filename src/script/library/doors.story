# A locked place or container, and the key that `Opens` it.
use walking, things

kind key is thing, Opens nothing

rule Try the door, routine
  label: Try the door of {the To}
  with locked place To next
  {To@locked}

rule Unlock the door replaces Try the door
  label: Unlock {the To}
  with key Key held
  when Key.Opens == To
  To.IsLocked = false
  The key turns.
  seen: {The Who} {Who: unlocks/unlock} {the To}.

rule Try the lid, routine
  label: Open {the Box}
  with locked container Box
  {Box@locked}

rule Unlock the lid replaces Try the lid
  label: Unlock {the Box}
  with key Key held
  when Key.Opens == Box
  Box.IsLocked = false
  Box.IsClosed = false
  The key turns.
  seen: {The Who} {Who: unlocks/unlock} {the Box}.

about anything
  locked: Locked.

translate pl
  Try the door of {the To}
    Naciśnij klamkę: {the To}
  Unlock {the To}
    Otwórz kluczem: {the To}
  Unlock {the Box}
    Otwórz kluczem: {the Box}
  The key turns.
    Klucz się obraca.
  {The Who} {Who: unlocks/unlock} {the To}.
    {The Who} {Who: otwiera/otwierają} zamek ({the To}).
  {The Who} {Who: unlocks/unlock} {the Box}.
    {The Who} {Who: otwiera/otwierają} zamek ({the Box}).
  Locked.
    Zamknięte na klucz.
