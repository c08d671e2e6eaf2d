# A small game with generated errands, and with people whose moves are drawn.
use standard
game The Parish
  You have a free day.

hero Visitor in Lane, Money 10

place Lane
  ways Village
place Village
  ways Mill, Chapel, Inn, Lockup
place Mill
place Chapel
place Inn
place Lockup

thing Notice_board in Village, IsPortable false
thing Gate in Lane, IsPortable false
thing Book in Chapel

person Smith in Village
person Miller in Mill
person Priest in Chapel
person Innkeeper in Inn
person Constable in Lockup
person Goose in Lane
  state grazing
    chance 0.5, do Walk
person Dog in Mill
  state sniffing
    chance 0.3, do Walk

mission bell: The bell
  done when Rung

action Ring the bell, once
  at Chapel
  learn Rung for bell: You have rung the bell.

action Go home
  at Lane
  when Rung
  win
