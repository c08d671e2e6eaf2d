# Buying and selling, for anyone. A bad name costs two coins a purchase, and a good one saves a coin.

kind trader is human
kind dealer is trader, IsFence false

show Money on hero: {self.Money: coin/coins}

rule Buy, routine
  label: Buy {a Thing} ({Thing.Price: coin/coins})
  by doer
  with not asleep not sore trader Seller, offered ware Thing in Seller
  when Who.Money >= Thing.Price
  about Thing, Seller
  You count out {Thing.Price: coin/coins}. {The Seller} counts again, and hands over {the Thing}.
  seen: {The Who} buys {a Thing} from {the Seller}.
  Who.Money -= Thing.Price
  move Thing to Who
  Thing.IsOffered = false

rule Buy under a cloud, routine
  label: Buy {a Thing} ({Thing.Price + 2} coins, with your reputation)
  replaces Buy
  with news News in Seller
  when News.Doer == Who and News.Weight < -1 and not Seller.IsCrooked
  about Thing, Seller
  'The extra is for your {News.Gist},' says {the Seller}, and keeps hold of {the Thing} until it is paid.
  seen: {The Seller} has heard things, and makes {the Who} pay over the odds for {a Thing}.
  Who.Money = max(0, Who.Money - 2)

action Buy as a friend, routine
  label: Buy {a Thing} ({Thing.Price - 1: coin/coins}, as a friend)
  replaces Buy
  when Seller.Regard >= 2 and not Seller.Grudge and Thing.Price > 1
  about Thing, Seller
  {The Seller} knocks a coin off for your {Seller.Credit}, and asks you not to spread it about.
  Who.Money += 1

rule Sell, folded
  label: Sell {the Thing} to {the Buyer} for {Thing.Value: coin/coins}
  by doer
  with not stolen not borrowed valuable Thing held, not asleep not sore dealer Buyer
  when Buyer.IsFence or not Who.IsWanted
  {The Buyer} finds several things wrong with {the Thing} and pays you {Thing.Value: coin/coins}.
  seen: {The Who} sells {the Thing} to {the Buyer}.
  Who.Money += Thing.Value
  remove Thing

rule Sell stolen goods, folded
  note: A fence pays half, and whoever else is there sees it done.
  label: Sell {the Thing} to {the Buyer} for {Thing.Value // 2: coin/coins}, no questions asked
  by doer
  with stolen valuable Thing held, not asleep not sore fence dealer Buyer
  when Thing.Value >= 2
  {The Buyer} pays half, on account of the warmth, and {the Thing} has never existed.
  seen: {The Who} passes {the Thing} to {the Buyer}, and both admire the weather.
  Who.Money += Thing.Value // 2
  Who.Loot += Thing.Value // 2
  remove Thing
  Here.Doer = Who
  create Theft in Here
