person Troll, he, human, principal, IsJailed false, mortal, Might 60
  is IsSquatting false, IsFobbed false
  Nine feet of damp granite, very pale from keeping out of the sun. No ordinary arm could hurt him.
  brief:
    if self.IsEnraged: coming for you
    elif at(self, Road): under the plank, mostly
    elif Troll_housed: rehearsing 'Who goes there?'
    elif self.IsFobbed: with his head on a rock
    else: sighing
  comes:
    if self.IsEnraged: The troll comes crashing after you
    else: The troll comes trudging
  leaves: The troll lumbers off towards
  talk:
    if at(self, Road): 'Just the one plank,' he says, 'but it's the position.'
    elif Troll_housed: 'I've packed,' he says, and shows you the stone.
    else: 'Drip, drip,' he says. 'It's not the same as trip, trap.'
  fond: 'If I ever have to eat you,' he says shyly, 'I shan't enjoy it.'
  cold: He does his impression of a rock until you stop.
  sore:
    if self.IsEnraged: He is past conversation.
    else: 'It's a *cave*,' he says. 'Tunnels have two ends.'
  spite: The troll looms up under a tarpaulin. 'Not a nice one, that,' he tells everybody{if at(hero, Port)}, and trudges home, hugging the shade{end}.
  wins: The troll pats you on the head. You are some time climbing out of the floor.
  on_theft: 'I only have what falls off,' he says. 'It's slower, but you sleep.'
  on_assault: 'Mother said only hit what you mean to eat.'
  on_drubbing: 'Was it a goat?' he asks. 'It's no shame, with a goat.'
  on_poisoning: 'Sly,' he says. 'With a rock, people know where they are.'
  on_jailbreak: 'Dry, was it? With a door? And you *left*?'
  on_cheating: 'I believe things,' he says. 'It takes me ages, and then it's wasted.'
  on_unsealing: 'Was there a sweet inside?' he asks.
  on_stoning: He feels himself all over, anxiously.
  on_killing: 'Little ones don't mend,' he says. 'I found that out.'
  on_kindness: He blows his nose, and there is a small fall of scree.
  on_feat: 'And you so soft all over,' he marvels.

# Chases whoever insults him, but stops at the edge of the sunlight. With a lease, he moves house after sunset.
routine Troll
  state moping
    when self.IsEnraged, then chasing
    when Troll_housed and (Daytime == "evening" or Daytime == "night"), toward Road
    when not at(Road), toward Cave
  state chasing
    when not self.IsEnraged, then moping
    do Find the plank, then moping
    do Club
    when at(Cave) and not at(hero, Cave), toward Forest
    when at(hero, Cave) or at(hero, Forest), toward hero
    when Daytime == "evening" or Daytime == "night", toward Road
    do Stop at the trees, then lurking
  state lurking
    when not self.IsEnraged, then moping
    when Daytime == "evening" or Daytime == "night", then chasing
    do Club
    after 8, do Simmer down, then moping

rule Club
  note: The troll catches up.
  by Troll
  when here(hero)
  The troll brings down his fist. You are a good deal shorter. Run!
  hero.HP = max(hero.HP - 60, min(1, hero.HP - 25))
  hero.Fate = "troll"

rule Stop at the trees
  by Troll
  The troll stops at the last oak, with his toes just short of the sunlight.
  heard: The crashing stops where the shade does. The troll is in two minds, and one more word would decide him.
  Troll.IsSore = true

rule Simmer down
  by Troll
  The troll forgets whom he was going to kill, and is only hurt.
  heard: In the forest, a long roar tails off into a sniff.
  Troll.IsEnraged = false

talk Troll, free
  * Ask the troll how he bears the dark
    when Troll_heard
    'I listen. The dragon turns over about noon. The wizard drops things. And every night somebody in soft shoes goes by, out of breath, towards the village.' He sighs. 'It's nearly company.'
  * Ask the troll about the things off carts
    when Troll_heard and at(Cave) and not has(Mitre)
    'There's a bump outside. I keep it up.' He nods at the trunk. 'That's a bishop's. There's a hat in it, I can hear it. Bandits took the key, up behind the sheep.'
    learn: The trunk in the cave holds a hat; the bandits have the key.
  * Ask the troll what was on the organ's chain
    when Organ_got and not Organ_played and not Compass_got and not Monkey_dead
    'Little hairy man. Cried for his hat. I gave him a mushroom and he sat on my arm as good as gold, and afterwards I'd no back teeth.'
    learn Chain_heard for monkey: Whatever was on the organ's chain likes hats, and sits still to be fed.

talk Troll when Troll_housed and at(Road)
  * Cross the troll's plank, going trip, trap
    'WHO'S THAT—' he begins, and is too moved to go on. You do it again, and once more as a goat.
    Troll.Regard += 1
