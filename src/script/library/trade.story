# A `trader` sells each `ware` that they hold for its `Price`, and buys any for half of that.
use things

kind person, Money 0
kind trader is person
kind ware is thing, Price 1

rule Buy, routine
  label: Buy {a Thing} ({Thing.Price: coin/coins})
  with trader Seller, ware Thing in Seller
  needs Who.Money >= Thing.Price: you have {Who.Money}
  about Thing, Seller
  Who.Money -= Thing.Price
  Seller.Money += Thing.Price
  move Thing to Who
  You pay {Thing.Price: coin/coins} for {the Thing}.
  seen: {The Who} {Who: buys/buy} {a Thing} from {the Seller}.

rule Sell, folded
  label: Sell {the Thing} to {the Buyer} ({Thing.Price // 2: coin/coins})
  with trader Buyer, ware Thing held
  when Thing.Price >= 2
  Who.Money += Thing.Price // 2
  move Thing to Buyer
  You part with {the Thing} for {Thing.Price // 2: coin/coins}.
  seen: {The Who} {Who: sells/sell} {a Thing} to {the Buyer}.

show Money on hero: {if exists(trader)}{self.Money: coin/coins}{end}

translate pl
  Buy {a Thing} ({Thing.Price: coin/coins})
    Kup: {a Thing} (cena: {Thing.Price})
  you have {Who.Money}
    masz {Who.Money}
  You pay {Thing.Price: coin/coins} for {the Thing}.
    Kupujesz: {the Thing}.
  {The Who} {Who: buys/buy} {a Thing} from {the Seller}.
    {The Who} {Who: kupuje/kupują}: {a Thing}.
  Sell {the Thing} to {the Buyer} ({Thing.Price // 2: coin/coins})
    Sprzedaj: {the Thing} (kupuje {the Buyer} za {Thing.Price // 2})
  You part with {the Thing} for {Thing.Price // 2: coin/coins}.
    Sprzedajesz: {the Thing}.
  {The Who} {Who: sells/sell} {a Thing} to {the Buyer}.
    {The Who} {Who: sprzedaje/sprzedają}: {a Thing}.
  {if exists(trader)}{self.Money: coin/coins}{end}
    {if exists(trader)}monety: {self.Money}{end}
