use super::{Draft, yard};
use crate::lab::walkthrough;
use crate::play::{Game, Source};

#[test]
fn once_and_free_actions() {
    yard("\
var Ticks = 0
every turn
  Ticks += 1
action Peek, once, free
  Ticks stand at {Ticks}.
action Count
  Counted {Ticks} in turn {turn}.")
        .plays("Peek; = without Peek; Count; = seen Counted 0 in turn 0; Count; = seen Counted 1 in turn 1");
}

#[test]
fn prose_sees_what_the_lines_above_it_have_changed() {
    yard(
        "\
var Score = 1
action Double
  It was {Score}.
  Score *= 2
  learn Done
  It is {Score}{if Done}, and done{end}.",
    )
    .plays(
        "Double; = seen It was 1. It is 2, and done; Double; = seen It was 2; = unseen It was 4",
    );
}

#[test]
fn or_and_if_choose_their_effects() {
    yard("\
var Score = 0
thing Cup in Hall
action Try
  when has(Cup) or at(Yard)
  if has(Cup) and at(Yard): Score += 100
  elif has(Cup): Score += 10
  else: Score += 1
show Score: score {Score}")
        .plays("= without Try; Go to the yard; Try; = seen score 1; Go to the hall; Take the cup; Try; = seen score 11; Go to the yard; Try; = seen score 111");
}

#[test]
fn a_timer_counts_from_when_it_is_set() {
    yard(
        "\
action Set, once
  in 2 turns
    It rings.",
    )
    .plays("Wait; Wait; Set; Wait; = unseen It rings; Wait; = seen It rings");
}

#[test]
fn timed_rules_keep_time() {
    yard("\
var Beats = 0
every 3 turns
  Beats += 1
show Beats: {Beats: beat/beats}
at start
  It begins.
at turn 2
  Two have passed.")
        .plays("= seen It begins; Wait; = unseen Two have; Wait; = seen Two have; = unseen 1 beat; Wait; = seen 1 beat; Wait; Wait; = unseen 2 beats; Wait; = seen 2 beats");
}

#[test]
fn every_turn_with_a_role_happens_once_for_each() {
    yard(
        "\
kind candle is thing, Wax 3
thing Red in Hall, candle
thing Blue in Yard, candle, Wax 9
every turn
  with candle Candle anywhere
  Candle.Wax -= 1
action Measure, free
  Left: {Red.Wax} and {Blue.Wax}.",
    )
    .plays("Wait; Wait; Measure; = seen Left: 1 and 7");
}

#[test]
fn exists_follows_a_thing_until_it_is_gone() {
    yard(
        "\
thing Vase in Hall
action Smash
  when has(Vase)
  remove Vase
action Mourn
  when not exists(Vase)
  Alas.",
    )
    .plays("= without Mourn; Take the vase; Go to the yard; = without Mourn; Smash; Mourn");
}

#[test]
fn where_and_holder_are_told_and_tested() {
    yard("\
thing Ring in Hall
action Recall
  It is in {the where(Ring)}, with {the holder(Ring)}.
action Gloat
  when holder(Ring) == hero
  Mine.")
        .plays("Go to the yard; Recall; = seen It is in the hall, with the hall; = without Gloat; Go to the hall; Take the ring; Gloat; Recall; = seen with you");
}

#[test]
fn a_variable_stands_for_the_node_that_it_names() {
    yard("\
person Cat in Hall, Pats 0
person Dog in Yard, Pats 0
var Pet = Cat
action Pat
  when here(Pet)
  Pet.Pats += 1
  You pat {the Pet}, which makes {Pet.Pats}.
action Swap
  Pet = Dog")
        .plays("Pat; Pat; = seen the cat, which makes 2; Swap; = without Pat; Go to the yard; Pat; = seen the dog, which makes 1");
}

#[test]
fn a_kind_serves_a_rule_a_count_and_a_selection() {
    yard("\
kind food is thing
kind fruit is food
thing Apple in hero, fruit
thing Loaf in hero, food
thing Stone in hero
action Share
  when count(hero, thing) >= 3 and has(food)
  move all food in hero to Here
  Shared.
action Eat {the Meal}
  with food Meal held
  remove Meal")
        .plays("= with Eat the apple; = without Eat the stone; Share; = with Take the loaf; = with Drop the stone")
        .plays("Eat the loaf; = without Share");
}

#[test]
fn create_copy_and_remove_make_and_unmake() {
    yard("\
thing Box in Hall, container
thing Coin, Worth 1
thing Note in Box
action Mint, once
  create 2 Coin(Worth 5) in hero
action Value {the It}
  with thing It held
  when It == Coin
  Worth {It.Worth}.
action Forge, once
  copy Note to hero
action Burn the box
  remove Box, leaving things")
        .plays("Mint; = seen two coins; Value the coin; = seen Worth 5; Forge; = with Drop the note; Burn the box; = with Take the note; = without Burn the box");
}

#[test]
fn facts_are_learnt_taught_and_forgotten() {
    yard(
        "\
person Spy in Hall
fact Code: The code is nine.
action Read
  when not Code
  learn Code
action Blab
  when Code and not knows(Spy, Code)
  teach Spy Code
action Drink
  when Code
  forget Code",
    )
    .plays(
        "= without Blab; Read; = seen The code is nine; Blab; = without Blab; Drink; = with Read",
    );
}

#[test]
fn replies_nest_and_spent_lines_retire() {
    yard("\
person Cook in Hall
talk Cook
  * about soup
    'Leek.'
    * 'Why?'
      'Tradition.'
      * 'Fine.'
        'Good.'
    * 'Yum.'
      'Hm.'
  + about bread
    'Rye.'
    * 'Stale?'
      'Aged.'")
        .plays("Ask the cook about soup; = without Ask the cook about bread; Ask the cook: 'Why?'; = without Tell the cook: 'Yum.'; Tell the cook: 'Fine.'; = without Ask the cook about soup; Ask the cook about bread; Ask the cook: 'Stale?'; Ask the cook about bread; = without Ask the cook: 'Stale?'; = with Ask the cook about bread");
}

#[test]
fn nobody_walks_off_while_spoken_to() {
    yard("\
person Runner in Hall
  visits Yard
talk Runner
  + about the hurry
    'No time.'")
        .plays("Ask the runner about the hurry; Ask the runner about the hurry; Wait; = seen The runner leaves for the yard; = without Ask the runner about the hurry");
}

#[test]
fn a_replacement_holds_for_everyone() {
    yard(
        "\
kind person, IsIll false, Steps 0
person Aunt in Hall, ill
  visits Yard
rule Limp replaces Walk when Who is ill
  Who.Steps += 1
  seen: {The Who} {Who: limps/limp} off.
action Ask, free
  She has limped {Aunt.Steps}, and you {hero.Steps}.",
    )
    .plays("Wait; = seen The aunt limps off; Go to the yard; Ask; = seen limped 1, and you 0");
}

#[test]
fn instead_leaves_out_the_parents_effects_and_extends_keeps_the_parent() {
    yard("\
thing Eel in Hall
thing Cup in Hall
rule Miss the eel replaces Take when Thing == Eel
  instead
  It slips away.
rule Snatch extends Take when Thing == Cup
  label: Snatch {the Thing}")
        .plays("Take the eel; = seen It slips away; = without Drop the eel; = with Take the cup; Snatch the cup; = with Drop the cup");
}

#[test]
fn the_library_is_reworded_replaced_and_left_out() {
    yard("\
thing Cup in Hall
reword Take
  label: Pocket {the Thing}
  In it goes.
without Drop
rule Walk, travel
  label: Stroll to {the To}
  with place To next
  move Who to To
  Off you go.")
        .plays("Pocket the cup; = seen In it goes; = without Drop the cup; = without Go to the yard; Stroll to the yard; = at yard");
}

#[test]
fn a_locked_container_opens_to_its_key() {
    yard("\
thing Chest in Hall, fixed, container, closed, locked
thing Gem in Chest
thing Key in Yard, key, Opens Chest")
        .plays("Open the chest; = seen Locked; = without Take the gem; Go to the yard; Take the key; Go to the hall; Unlock the chest; Take the gem; Put the key in the chest");
}

#[test]
fn the_time_of_day_moves_on() {
    yard(
        "\
use time
var Hour = 11
var Turns_an_hour = 2",
    )
    .plays("= seen morning; Wait; = unseen afternoon; Wait; = seen afternoon");
}

#[test]
fn an_ending_is_named_triggered_or_picked() {
    yard(
        "\
var Heat = 0
action Stoke
  Heat += 1
action Leap
  lose
action Leave
  end gone
ending gone, won: Gone
  Bye.
ending baked, lost: Baked
  when Heat >= 2
  Ouch.
ending outside, lost: Outside
  when lost and at(Yard)
  Splat.
ending inside, lost: Inside
  Thud.
epilogue when Heat > 0: The stove is warm.",
    )
    .plays("Leave; = ending gone; = won; = unseen stove")
    .plays("Stoke; Stoke; = ending baked; = seen The stove is warm")
    .plays("Go to the yard; Leap; = ending outside")
    .plays("Leap; = ending Inside; = lost");
}

#[test]
fn prose_wraps_varies_and_escapes() {
    yard("\
action Read
  You would like to
  move the table, and {{cannot}}.

  \\lower case is *fine*.
action Hum
  {La|Di} da.")
        .plays("Read; = seen like to move the table, and {cannot}; = seen lower case is *fine*; Hum; Hum; = seen La da; = seen Di da");
}

#[test]
fn a_way_has_attributes() {
    yard(
        "\
place Roof
  ways Hall(IsSteep)
action Climb to {the To}
  with place To next(IsSteep)
  move Who to To",
    )
    .plays("= without Climb to the yard; Climb to the roof; = at roof");
}

#[test]
fn an_unmet_need_shows_with_its_reason() {
    let story = "var Coins = 6\naction Buy the boat\n  needs Coins >= 8: 8 coins; you have {Coins}\n  win\naction Work\n  Coins += 2";
    let mut session = yard(story).game().start(1).unwrap();
    assert_eq!(
        Vec::from_iter(session.view().unavailable()),
        [("Buy the boat", "8 coins; you have 6")]
    );
    walkthrough::play(
        &mut session,
        "= without Buy the boat\nWork\n= with Buy the boat",
        &mut |_| {},
    )
    .unwrap();
    assert_eq!(session.view().unavailable().count(), 0);
}

fn story_of(game: &Game, seed: u64, labels: &[&str]) -> String {
    let (mut session, mut told) = (game.start(seed).unwrap(), String::new());
    walkthrough::play(&mut session, &labels.join("\n"), &mut |now| told.extend(now.story()))
        .unwrap();
    told
}

#[test]
fn chance_follows_the_seed_and_its_odds() {
    let game = yard("action Toss\n  if chance(0.25): Heads.\n  else: Tails.").game();
    let told = story_of(&game, 1, &["Toss"; 400]);
    assert!((70..130).contains(&told.matches("Heads").count()), "{told}");
    assert_eq!(told, story_of(&game, 1, &["Toss"; 400]));
    assert_ne!(told, story_of(&game, 2, &["Toss"; 400]));
}

#[test]
fn an_edit_elsewhere_changes_nobodys_luck() {
    let story = "var Pick = one of 1, 2, 3, 4, 5\nperson Colonel in Yard\n  state idle\n    chance 0.4, do Walk\naction Peek\n  It is {Pick}.";
    let edits = "thing Prop in Hall\nperson Extra in Hall, hidden\n  state idle\n    chance 0.5, wait\nvar Other = random(1, 9)\n";
    let (plain, edited) = (yard(story).game(), yard(&format!("{edits}{story}")).game());
    let told = |game: &Game| Vec::from_iter((0..5).map(|seed| story_of(game, seed, &["Peek"; 30])));
    assert_eq!(told(&plain), told(&edited));
    assert!(told(&plain)[0].contains("colonel") && told(&plain)[0] != told(&plain)[1]);
}

#[test]
fn a_translation_replaces_the_text_and_not_the_logic() {
    let draft = yard(
        "action Sing\n  La.\n  win\ntranslate pl\n  Sing\n    Śpiewaj\n  La.\n    Tra.\n  yard\n    podwórze",
    );
    let game = Game::load(&draft.source().language("pl")).unwrap();
    assert!(story_of(&game, 1, &["Idź: podwórze", "Czekaj", "Śpiewaj", "= won"]).contains("Tra."));
    draft.plays("Sing; = seen La; = won");
}

#[test]
fn a_story_builds_on_storygraph_files() {
    let rules = format!("[{}]", crate::testing::inline::WALK);
    let world = "{Locations: [{Name: 'Road', Characters: [{Name: 'Hero', Attributes: {HP: 3}}], Connections: [{Destination: 'Inn'}]}, {Name: 'Inn'}]}";
    let story = "thing Mug in Inn\nrule Trip replaces Walk when To == Inn\n  label: Stumble in\n  Who.HP -= 1\n  Oof.\naction Boast\n  when here(Mug)\n  Still {hero.HP}.";
    Draft::of_files(&[
        ("game.toml", b"format = 2\nhero = 'Hero'\nrules = ['rules.json']"),
        ("rules.json", rules.as_bytes()),
        ("world.json", world.as_bytes()),
        ("more.story", story.as_bytes()),
    ])
    .plays("Stumble in; Boast; = seen Still 2");
}

#[test]
fn a_story_is_read_as_people_save_it() {
    let story = "use standard\ngame Café\nplace Hall\nvar Mood = \"calm\"\naction Sigh\n  when Mood == \"calm\"\n  if turn > -1\n    'Très bien.'";
    let utf16: Vec<u8> =
        "\u{feff}".encode_utf16().chain(story.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let curly = story.replace("\"calm\"", "“calm”").replace("-1", "–1");
    let forms = [
        story.replace("  ", "\t"),
        story.replace("  ", "\u{a0}\u{a0}"),
        story.replace('\n', "\r\n"),
        story.replace('\n', "  \n"),
        format!("\u{feff}{story}"),
        story.replace('è', "e\u{300}"),
        curly,
    ];
    for bytes in forms.map(String::into_bytes).iter().chain([&utf16]) {
        Draft::of_files(&[("game.story", bytes)]).plays("Sigh; = seen Très bien");
    }
}

#[test]
fn an_exported_pack_plays_the_same_game() {
    let (game, folder) = (Game::open("examples/manor").unwrap(), tempfile::tempdir().unwrap());
    crate::format::write_pack(&game.model.bundle.exported().unwrap(), folder.path()).unwrap();
    assert_eq!(Source::new(folder.path()).check().unwrap(), []);
    let exported = Game::open(folder.path()).unwrap();
    for seed in 0..8 {
        let [mut own, mut other] = [&game, &exported].map(|game| game.start(seed).unwrap());
        while let Some(index) = crate::format::mix(seed ^ (own.turn() as u64) << 8)
            .checked_rem(own.view().choices().len() as u64)
        {
            [&mut own, &mut other].into_iter().for_each(|it| it.choose(index as usize).unwrap());
            assert_eq!(own.view(), other.view());
            assert!(own.story().eq(other.story()));
        }
    }
}

#[test]
fn prose_tells_the_roll_that_was_made() {
    let game =
        yard("var Roll = 0\nshow Roll: last\naction Roll\n  Roll = random(1, 999)\n  A {Roll}.")
            .game();
    let mut session = game.start(1).unwrap();
    walkthrough::play(&mut session, "Roll", &mut |_| {}).unwrap();
    let roll = session.story().next().unwrap().trim_start_matches("A ").to_owned();
    assert!(roll != "0." && session.view().scene().contains(&format!("last {roll}")), "{roll}");
}

#[test]
fn a_rule_for_people_anywhere_takes_in_the_hero_and_is_told_where_it_happens() {
    yard("kind person, HP 3\nshow HP on hero: Health\nperson Bob in Yard, HP 1\nevery turn\n  with person P anywhere\n  P.HP -= 1\nevent Collapse\n  with not hero person P anywhere\n  when P.HP <= 0\n  remove P\n  {The P} falls.\n  heard: A thud.")
        .plays("Wait; = seen Health 2; = seen A thud; = unseen falls")
        .plays("Go to the yard; = seen The bob falls");
}

#[test]
fn the_clock_goes_on_without_someone_whom_it_names() {
    yard("person Bob in Yard, HP 2\nvar Air = 9\nshow Air: Air\nevery turn\n  Air -= 1\n  Bob.HP -= 1\nevent Death\n  when Bob.HP <= 0\n  remove Bob")
        .plays("Wait; Wait; Wait; Wait; = seen Air 5");
}

#[test]
fn a_routine_has_shared_lines_and_a_goal_that_varies() {
    yard("place Shed\n  ways Hall\nvar Goal = Shed\nvar Alarm = false\nthing Bone in Shed\nperson Dog in Hall\nroutine Dog\n  do Take with Thing = Bone\n  when Alarm, toward Goal\n  visits Hall\naction Ring\n  Alarm = true\naction Swap\n  Goal = Yard\naction Ask, free\n  {The holder(Bone)}, in {the where(Dog)}.")
        .plays("Wait; Ring; = seen leaves for the shed; Swap; Wait; Wait; Ask; = seen The dog, in the yard");
}

#[test]
fn a_talk_with_a_kind_is_had_with_each_of_them_apart() {
    yard(
        "\
kind guard is person
person Tom in Hall, guard
person Ned in Hall, guard
person Sam in Yard, guard
person Ann in Hall
talk guard Guard
  + Hail {the Guard}
    {The Guard} asks for the word.
    + Whisper to {the Guard}
      {The Guard} nods.",
    )
    .plays("= without Hail the ann; = without Hail the sam; Go to the yard; Hail the sam")
    .plays("Hail the tom; = without Hail the tom; = without Whisper to the ned; Hail the ned; Whisper to the tom; = seen The tom nods; Hail the tom");
}

#[test]
fn what_is_asked_of_anyone_guards_the_topics_and_replies_of_each_named_person() {
    yard(
        "\
kind person, IsAsleep false
person Ann in Hall
person Bob in Hall
talk Ann
  + Greet Ann
    'Well?'
    + Smile
      'Hm.'
talk anyone when not self.IsAsleep
talk Bob
  + Greet Bob
    'Hm.'
talk person Sleeper when Sleeper.IsAsleep
  + Shake {the Sleeper}
    Sleeper.IsAsleep = false
action Sing
  Ann.IsAsleep = true",
    )
    .plays("Sing; = without Greet Ann; Greet Bob; Shake the ann; Greet Ann; Smile")
    .plays("Greet Ann; Sing; = without Smile");
}

#[test]
fn a_free_talk_takes_no_time() {
    yard(
        "\
person Ann in Hall
var Ticks = 0
every turn
  Ticks += 1
talk Ann when at(Hall), free
  + Chat
    'Well?'
    + Smile
      Smiled at {Ticks}.
talk Ann
  + Argue
    Argued at {Ticks}.",
    )
    .plays("Chat; Smile; Argue; = seen Argued at 0; Chat; Smile; = seen Smiled at 1");
}

#[test]
fn a_continued_routine_adds_states_that_begin_with_the_shared_lines() {
    yard(
        "\
var Alarm = false
person Dog in Hall
action Ring
  Alarm = true
rule Bark
  by Dog
  Woof.
rule Snore
  by Dog
  Zzz.
routine Dog
  when Alarm, do Bark
  state awake
    then asleep
routine Dog, continued
  state asleep
    do Snore",
    )
    .plays("Wait; Wait; = seen Zzz; = unseen Woof; Ring; = seen Woof");
}

#[test]
fn background_moves_are_left_out_of_the_offstage_replay() {
    let is_told = |line: &str| {
        let draft = yard(&format!(
            "person Hen in Yard\nrule Peck\n  by Hen\n  seen: The hen pecks.\n  {line}\nroutine Hen\n  do Peck"
        ));
        let (mut session, mut log) = (draft.game().start(1).unwrap(), Vec::new());
        walkthrough::play(&mut session, "Wait", &mut |_| {}).unwrap();
        session.write_log(&mut log).unwrap();
        let timeline = walkthrough::open_log("log", &log).unwrap();
        timeline.passages(1, true).iter().any(|it| it.text.contains("pecks"))
    };
    assert_eq!((is_told(""), is_told("background 1")), (true, false));
}
