# Anyone may take a way to a place that is not locked.

kind place, IsLocked false

rule Walk, travel
  label: Go to {the To}
  with not locked place To next
  move Who to To
  You go to {the To}.
  seen: {The Who} {Who: leaves/leave} for {the To}.
  arrives: {The Who} {Who: comes/come} in from {the Here}.

translate pl
  Go to {the To}
    Idź: {the To}
  You go to {the To}.
    Idziesz dalej: {the To}.
  {The Who} {Who: leaves/leave} for {the To}.
    {The Who} {Who: odchodzi/odchodzą} (kierunek: {the To}).
  {The Who} {Who: comes/come} in from {the Here}.
    {Who: Przychodzi/Przychodzą} {the Who}.
