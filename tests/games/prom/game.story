# A game in Polish alone, with all of the library in reach.
use standard, time

game Prom
  language pl
  Rzeka wezbrała, a ty stoisz po złej stronie.
  learn Rzeka for przeprawa: Trzeba się dostać na drugi brzeg.

place Brzeg: brzeg rzeki
  ways Chata, Spichlerz
  Trzciny i dzwon na słupie.
place Chata: chata
  ways Strych
place Strych: strych
place Spichlerz, locked: spichlerz

hero Ola in Brzeg, HP 10, Money 3
  holds 5 Gruszka
show HP on hero, max 10: Zdrowie

person Przewoznik in Chata, trader: przewoźnik
  holds Lina
thing Gruszka: gruszka
  plural: gruszki/gruszek
thing Lina, ware, Price 8: lina
thing Skrzynia in Brzeg, fixed, container, closed: skrzynia
thing Klucz in Skrzynia, key, Opens Spichlerz: klucz

action Rzuć się wpław
  at Brzeg
  hero.HP -= 10
  end nurt

talk Przewoznik
  * Zapytaj o prom
    „Dwie monety”, słyszysz w odpowiedzi.
    learn Cena for przeprawa: Przeprawa kosztuje dwie monety.
  * Zapytaj o pogodę
    „Będzie lało”.
  + Zapłać za przeprawę
    when Cena
    hero.Money -= 2
    end brzeg

mission przeprawa: Przeprawa
  done when won
  failed when lost
  lead: Przewoźnik na pewno coś poradzi.

ending brzeg, won: Drugi brzeg
  Jest całkiem podobny do pierwszego.

ending nurt, lost: Z nurtem
  W czwartek dopływasz do morza.
