use super::*;
use crate::game::{Parts, Turn};
use crate::testing::inline::{Inline, TAKE, Table, WALK};

struct Play {
    table: Table,
    narrator: Narrator,
}

impl Play {
    fn new(inline: Inline<'_>, language: Language) -> Play {
        let (table, mut problems) = (inline.start(), Problems::default());
        let narrator = Narrator::load(&table.game, language, &mut problems)
            .unwrap_or_else(|| panic!("{problems}"));
        Play { table, narrator }
    }

    fn view(&mut self) -> View {
        let mut menu = Variants::default();
        self.table.runner.menu(&self.table.state, &mut menu).unwrap();
        self.narrator.view(&self.table.state, &menu)
    }

    fn labels(&mut self) -> Vec<String> {
        self.view().choices.into_iter().map(|choice| choice.label.into()).collect()
    }

    fn choose(&mut self, label: &str) -> Vec<String> {
        let choice = self.view().choices.into_iter().find(|choice| choice.label == label).unwrap();
        let (Table { runner, state, .. }, mut turn) = (&mut self.table, Turn::default());
        let before = state.checkpoint();
        runner.play(state, choice.moves.first().map(|first| first.variant()), &mut turn).unwrap();
        state.roll_back(before);
        self.narrator
            .tell(runner, state, &turn, false)
            .unwrap()
            .into_iter()
            .skip(1)
            .map(|passage| passage.text.into())
            .collect()
    }
}

const TEXT: &str = r#"
[rule.Take]
label = "Take {the It}"
kind = "routine"
prose = "You take {a It}."
[rule.Walk]
label = "Go to {the To}"
kind = "travel"
seen = "{The Who} {Who: leaves/leave}."
arrives = "{A Who} comes in."
"#;

fn in_the_yard(contents: &str, more_rules: &str, more_text: &str) -> Play {
    let (world, rules, text) = (
        format!("{{Name: 'Yard', {contents}}}"),
        format!("{TAKE}, {WALK}, {more_rules}"),
        format!("{TEXT}{more_text}"),
    );
    Play::new(
        Inline { world: &world, rules: &rules, text: &text, ..Inline::default() },
        Language::En,
    )
}

const HERO: &str = "Characters: [{Name: 'Hero', Attributes: {HP: 50}}]";

fn names(subjects: &[Subject]) -> Vec<&str> {
    subjects.iter().map(|subject| subject.name.as_str()).collect()
}

#[test]
fn articles_and_plurals_come_out_right() {
    let items = [
        "Owl",
        "Sheep",
        "Sheep",
        "Sheep",
        "Knife",
        "Knife",
        "Resin",
        "Documents",
        "Ewer",
        "Well",
        "Wine",
        "Wine",
    ]
    .map(|name| format!("{{Name: '{name}'}}"));
    let scene = in_the_yard(&format!("{HERO}, Items: [{}]", items.join(",")), "", "").view().scene;
    assert_eq!(
        names(&scene.things),
        [
            "an owl",
            "three sheep",
            "two knives",
            "some resin",
            "some documents",
            "a ewer",
            "the well",
            "two bottles of wine"
        ]
    );
}

#[test]
fn twins_are_one_choice_and_namesakes_are_told_apart() {
    let items = "{Name: 'Nut'}, {Name: 'Nut'}, {Name: 'Torch'}, {Name: 'Torch', Attributes: {IsLit: true}}, {Name: 'Bun'}, {Name: 'Bun', Attributes: {IsPoison: true}}";
    let labels = in_the_yard(&format!("{HERO}, Items: [{items}]"), "", "").labels();
    assert_eq!(
        labels,
        [
            "Take the nut",
            "Take the torch",
            "Take the torch (burning)",
            "Take the bun (the first)",
            "Take the bun (the second)",
            "Wait"
        ]
    );
}

#[test]
fn places_that_share_a_name_get_their_own() {
    let world = "{Name: 'Yard', Characters: [{Name: 'Hero'}], Connections: [{Destination: 1}, {Destination: 2}]}, {Id: 1, Name: 'Forest'}, {Id: 2, Name: 'Forest'}";
    assert_eq!(
        Play::new(Inline { world, rules: WALK, ..Inline::default() }, Language::En).labels(),
        ["Go to the birch forest", "Go to the pine forest", "Wait"]
    );
}

#[test]
fn a_replacement_hides_behind_its_parents_label() {
    let sting = TAKE
        .replace("Title: 'Take'", "Title: 'Get stung', TitleGeneric: 'Take', Override: 2")
        .replace("{Id: 'It'}", "{Id: 'It', Name: 'Hive'}")
        .replace(
            "Instructions: [",
            "Instructions: [{Op: 'add', Attribute: 'Who.HP', Value: -7.5}, ",
        );
    let mut play = in_the_yard(
        &format!("{HERO}, Items: [{{Name: 'Hive'}}]"),
        &sting,
        "[rule.'Get stung']\nprose = 'Bees!'",
    );
    assert_eq!(play.choose("Take the hive"), ["Bees!", "Health 42.5 (-7.5)"]);
}

#[test]
fn nothing_hidden_reaches_the_view() {
    let contents = "Characters: [{Name: 'Hero', Narration: [{Name: 'Secret_flag'}]}, {Name: 'Spy', Attributes: {IsSecret: true}, Items: [{Name: 'Secret_map'}],
        Narration: [{Name: 'Plan', Attributes: {Knowledge: 'A secret.'}}]}], Items: [{Name: 'Chest', Attributes: {IsClosed: true}, Items: [{Name: 'Secret_gem'}]}]";
    let rummage = "{Title: 'Rummage', LSide: {Locations: [{Items: [{Items: [{}]}]}]}}";
    let shown = format!(
        "{:?}",
        in_the_yard(contents, rummage, "[node.Secret_map]\nconcealed = true").view()
    );
    assert!(
        shown.contains("Rummage (the chest, something)")
            && !shown.to_lowercase().contains("secret"),
        "{shown}"
    );
}

#[test]
fn control_characters_never_pass() {
    let mut play =
        in_the_yard(&format!("{HERO}, Items: [{{Name: 'A\\u001b[2J\\nB\\u009b'}}]"), "", "");
    let label = play.labels().remove(0);
    assert_eq!(label.to_lowercase(), "take the a\u{fffd}[2j b\u{fffd}");
    assert_eq!(play.choose(&label).concat().to_lowercase(), "you take an a\u{fffd}[2j b\u{fffd}.");
}

#[test]
fn only_what_happens_where_the_hero_is_gets_told() {
    let world = "{Name: 'A', Characters: [{Name: 'Owl'}], Connections: [{Destination: 'B'}]}, {Name: 'B', Connections: [{Destination: 'C'}]},
        {Name: 'C', Characters: [{Name: 'Hero'}], Connections: [{Destination: 'A'}]}";
    let (rules, text) = (format!("{TAKE}, {WALK}"), format!("{TEXT}[wait]\nprose = ''"));
    let npcs = &["character = 'Owl'\nstart = 'a'\n[[state.a]]\ndo = 'Walk'"];
    let mut play = Play::new(
        Inline { world, rules: &rules, text: &text, npcs, ..Inline::default() },
        Language::En,
    );
    assert_eq!(
        [(); 3].map(|()| play.choose("Wait").concat()),
        ["", "An owl comes in.", "The owl leaves."]
    );
}

#[test]
fn a_production_without_text_uses_its_title_and_description() {
    let rules = "{Title: 'Feeding by Main_hero / Karmienie', Description: '«Some_pet» eats (Hero). / «Some_pet» je.',
        LSide: {Locations: [{Characters: [{Name: 'Hero', IsObject: true}, {Id: 'Some_pet'}]}]}}";
    let inline = Inline {
        world: "{Name: 'Yard', Characters: [{Name: 'Hero'}, {Name: 'Old_cat'}]}",
        rules,
        ..Inline::default()
    };
    assert_eq!(
        Play::new(inline, Language::En).choose("Feeding by you (the old cat)"),
        ["The old cat eats."]
    );
    assert_eq!(Play::new(inline, Language::Pl).choose("Karmienie (Old cat)"), ["Old cat je."]);
}

#[test]
fn without_text_every_different_variant_is_a_choice() {
    let world = "{Name: 'Yard', Characters: [{Name: 'Hero'}, {Name: 'Spy', Narration: [{Name: 'Plan'}, {Name: 'Plan'}, {Name: 'Lie'}]}]}, {Name: 'Pit'}, {Name: 'Moon'}";
    let rules = "{Title: 'Ask', LSide: {Locations: [{Characters: [{Name: 'Spy', Narration: [{}]}]}]}},
        {Title: 'Jump', LSide: {Locations: [{Characters: [{Name: 'Hero'}]}, {Id: 'To'}]}, Instructions: [{Op: 'move', Nodes: 'Hero', To: 'To/Characters'}]}";
    assert_eq!(
        Play::new(Inline { world, rules, ..Inline::default() }, Language::En).labels(),
        [
            "Ask (the spy) (the first)",
            "Ask (the spy) (the second)",
            "Jump (the pit)",
            "Jump (the moon)",
            "Wait"
        ]
    );
}

#[test]
fn variations_rotate_and_a_text_may_quote_itself() {
    let mut play = in_the_yard(
        HERO,
        "",
        "[wait]\nprose = ['One.', 'Two.']\n[node.Yard]\nname = 'yard by {the self}'",
    );
    assert_ne!(play.choose("Wait"), play.choose("Wait"));
    assert!(play.view().scene.title.starts_with("The yard by the yard"));
}

const QUEST: Inline<'static> = Inline {
    world: "{Name: 'Yard', Characters: [{Name: 'Hero', Narration: [{Name: 'Rumour'}]}]}",
    rules: "{Title: 'Find', LSide: {Locations: [{Characters: [{Name: 'Hero'}]}]}, Instructions: [{Op: 'create', In: 'Hero/Narration', Sheaf: {Name: 'Found'}}, {Op: 'winning'}]}",
    manifest: r#"
        mission = [{ name = "goat", title = "The goat", done = 'knows("Found")', lead = "Look." }]
        ending = [{ outcome = "lost", text = "No." }, { outcome = "won", title = "Home", text = "Yes." }]
        epilogue = [{ when = 'knows("Rumour")', text = "It was true." }, { when = "False", text = "Never." }]"#,
    text: "node.Rumour = { journal = 'A goat is loose.', mission = 'goat' }\nnode.Found = { journal = 'Got it.', mission = 'goat' }\nrule.Find.prose = 'There.'",
    npc_rules: "",
    automatic: "",
    npcs: &[],
};

#[test]
fn a_mission_runs_from_lead_to_epilogue() {
    let mut play = Play::new(QUEST, Language::En);
    assert_eq!(play.view().journal.sections[0].lead, "Look.");
    assert_eq!(play.choose("Find"), ["There.", "Journal: Got it.", "Mission done: The goat"]);
    let View { ending, journal, choices, .. } = play.view();
    assert_eq!(
        ending,
        Some(Ending {
            outcome: Outcome::Won,
            name: None,
            title: "Home".into(),
            paragraphs: vec!["Yes.".into(), "It was true.".into()]
        })
    );
    assert_eq!(
        (journal.sections[0].lead.as_str(), journal.sections[0].entries.len(), choices.len()),
        ("", 2, 0)
    );
}

#[test]
fn lint_reports_missing_and_mistaken_text() {
    let bundle = Inline {
        text: "node.Rumor.mission = 'gaot'\nrule.Find.prose = '{the Her} {Hero@sigh} }'",
        ..QUEST
    }
    .bundle();
    let mut problems = Problems::default();
    lint(&bundle, &Parts::load(&bundle, &mut problems), &mut problems);
    let codes: Vec<&str> = problems.iter().map(|problem| problem.code).collect();
    assert_eq!(
        codes,
        [
            "unknown-role",
            "placeholder",
            "missing-text",
            "missing-text",
            "unknown-mission",
            "missing-text",
            "never-supplied"
        ]
    );
}

fn loose(contents: &str, rules: &str) -> Play {
    let world = format!(
        "{{Name: 'Yard', Connections: [{{Destination: 'Millers_hut'}}], {contents}}}, {{Name: 'Millers_hut'}}"
    );
    Play::new(Inline { world: &world, rules, ..Inline::default() }, Language::En)
}

/// A production of the hero's, `Me`, in the location `Here`.
fn deed(heading: &str, others: &str, instructions: &str) -> String {
    format!(
        "{{{heading}, Instructions: [{instructions}], LSide: {{Locations: [{{Id: 'Here', Characters: [{{Id: 'Me', IsObject: true}}, {others}]}}]}}}}"
    )
}

const DIES: &str = "{Op: 'set', Attribute: 'Me.IsDead', Value: true}";

#[test]
fn an_outcome_is_told_only_after_the_choice_and_keeps_deeds_apart() {
    let rules = [
        deed("Title: 'The hero pets the bull and is trampled to death'", "{Name: 'Bull'}", DIES),
        deed(
            "Title: 'Hero pets the bull and wins a ribbon'",
            "{Name: 'Bull'}",
            "{Op: 'create', In: 'Me/Items', Sheaf: {Name: 'Ribbon'}}",
        ),
        deed(r"Title: 'Hero\'s death on the horns'", "{Name: 'Bull'}", DIES),
    ];
    let start = || loose("Characters: [{Name: 'Hero'}, {Name: 'Bull'}]", &rules.join(","));
    assert_eq!(
        start().labels(),
        ["Pet the bull (the first)", "Pet the bull (the second)", "Approach the bull", "Wait"]
    );
    assert_eq!(
        start().choose("Pet the bull (the first)"),
        ["The hero pets the bull and is trampled to death."]
    );
    assert_eq!(start().choose("Pet the bull (the second)")[0], "You get a ribbon.");
}

#[test]
fn a_fatal_replacement_hides_behind_its_parents_title() {
    let rules = [
        deed("Title: 'Resting'", "", ""),
        deed("Title: 'Snake bite', TitleGeneric: 'Resting', Override: 2", "{Name: 'Snake'}", DIES),
    ];
    assert_eq!(
        loose("Characters: [{Name: 'Hero'}, {Name: 'Snake'}]", &rules.join(",")).labels(),
        ["Rest", "Wait"]
    );
}

#[test]
fn a_change_of_location_reads_as_any_other_walk() {
    let visit = WALK
        .replace("'Walk'", "'Location change to Millers hut'")
        .replace("IsObject: true}", "IsObject: true}, {Name: 'Dog'}");
    let contents = "Characters: [{Name: 'Hero'}, {Name: 'Dog'}]";
    assert_eq!(
        loose(contents, &format!("{WALK}, {visit}")).labels(),
        ["Go to the miller's hut", "Wait"]
    );
    let together = visit.replace(
        "Instructions: [",
        "Instructions: [{Op: 'move', Nodes: 'Dog', To: 'To/Characters'}, ",
    );
    assert_eq!(
        loose(contents, &together).labels(),
        ["Go to the miller's hut with the dog", "Wait"]
    );
}

#[test]
fn english_play_tells_what_a_polish_description_would() {
    let shoo = deed(
        "Title: 'Shooing the goose / Przeganianie gęsi', Description: 'Bohater przegania gęś z podwórza.'",
        "{Name: 'Goose'}",
        "{Op: 'delete', Nodes: 'Goose'}, {Op: 'create', In: 'Me/Narration', Sheaf: {Name: 'Gooses_nest', Attributes: {Knowledge: 'Gniazdo jest za stodołą.'}}}",
    );
    let contents = "Characters: [{Name: 'Hero'}, {Name: 'Goose'}]";
    assert_eq!(
        loose(contents, &shoo).choose("Shooing the goose"),
        ["The goose is gone.", "Journal: You know about the goose's nest."]
    );
    let all_polish = shoo.replace("Shooing the goose / ", "");
    assert_eq!(
        loose(contents, &all_polish).choose("Przeganianie gęsi (the goose)")[0],
        "Bohater przegania gęś z podwórza."
    );
}

#[test]
fn stock_phrases_suit_the_things_and_the_company() {
    let put = "{Title: 'Putting item in', Instructions: [{Op: 'move', Nodes: 'Something', To: 'Opakowanie/Items'}],
        LSide: {Locations: [{Characters: [{Id: 'Bohater', IsObject: true, Items: [{Id: 'Something'}]}], Items: [{Id: 'Opakowanie'}]}]}}";
    let dismiss = "{Title: 'Deleting the group', Instructions: [{Op: 'move', Nodes: 'Group/Characters/*', To: 'Here/Characters'}],
        LSide: {Locations: [{Id: 'Here', Characters: [{Id: 'Group', IsObject: true}]}]}}";
    let things = "Characters: [{Name: 'Hero', Items: [{Name: 'Letter'}]}], Items: [{Name: 'Sword'}, {Name: 'Strongbox'}]";
    assert_eq!(
        loose(things, &format!("{put}, {dismiss}")).labels(),
        ["Wait", "Bundle the letter up with the sword", "Put the letter in the strongbox"]
    );
    assert_eq!(
        loose("Characters: [{Name: 'Hero', Characters: [{Name: 'Dog'}]}]", dismiss).labels(),
        ["Wait", "Let your companions go"]
    );
}

#[test]
fn a_pack_that_should_have_its_own_text_is_not_guessed_for() {
    let world = "{Name: 'Yard', Characters: [{Name: 'Hero'}, {Name: 'Lambert'}]}";
    let people = |manifest| {
        Play::new(Inline { world, manifest, ..Inline::default() }, Language::En).view().scene.people
    };
    assert_eq!(names(&people("title = 'Yard'")), ["a lambert"]);
    assert_eq!(names(&people("partial_text = true")), ["Lambert"]);
}

fn in_polish(contents: &str, rules: &str) -> Play {
    let world = format!(
        "{{Name: 'Road', Connections: [{{Destination: 'Market'}}, {{Destination: 'Jaskinia'}}, {{Destination: 'Quay'}}], {contents}}},
        {{Name: 'Market'}}, {{Name: 'Jaskinia'}}, {{Name: 'Quay'}}"
    );
    Play::new(Inline { world: &world, rules, ..Inline::default() }, Language::Pl)
}

#[test]
fn polish_names_are_bent_and_counted() {
    let pull = "{Title: 'Pulling item out', Instructions: [{Op: 'move', Nodes: 'Something', To: 'Bohater/Items'}],
        LSide: {Locations: [{Characters: [{Id: 'Bohater', IsObject: true}], Items: [{Id: 'Opakowanie', Items: [{Id: 'Something'}]}]}]}}";
    let contents = format!(
        "Characters: [{{Name: 'Hero', Attributes: {{Money: 22}}}}, {}{}{}], Items: [{{Name: 'Chest', Items: [{{Name: 'Axe'}}, {{Name: 'Lute'}}]}}]",
        "{Name: 'Sheep'},".repeat(5),
        "{Name: 'Wolf'},".repeat(2),
        "{Name: 'Yeti'},".repeat(2),
    );
    let mut play = in_polish(&contents, &format!("{WALK}, {pull}"));
    assert_eq!(names(&play.view().scene.people), ["5 owiec", "2 wilki", "Yeti (2)"]);
    assert_eq!(play.view().hero.traits, ["22 monety"]);
    assert_eq!(
        play.labels(),
        [
            "Idź na targ",
            "Idź do jaskini",
            "Idź do miejsca „Quay”",
            "Wyjmij siekierę ze skrzyni",
            "Wyjmij przedmiot „Lute” ze skrzyni",
            "Czekaj"
        ]
    );
}

#[test]
fn a_label_says_who_does_what_to_whom() {
    let duel = "{Title: 'Duel / Pojedynek', Instructions: [{Op: 'set', Attribute: 'Loser.IsDead', Value: true}],
        LSide: {Locations: [{Characters: [{Id: 'Loser', IsObject: true}, {Id: 'Winner', IsObject: true}]}]}}";
    let contents = "Characters: [{Name: 'Hero'}, {Name: 'Lawyer'}]";
    assert_eq!(
        loose(contents, duel).labels(),
        ["Duel (the lawyer to you)", "Duel (you to the lawyer)", "Wait"]
    );
    assert_eq!(
        in_polish(contents, duel).labels(),
        ["Pojedynek (prawnik wobec ciebie)", "Pojedynek (ty wobec prawnika)", "Czekaj"]
    );
}

#[test]
fn a_polish_title_keeps_its_outcome_back() {
    let rules = [
        deed(
            "Title: 'Petting the wolf and being eaten / Głaskanie wilka i pożarcie bohatera'",
            "{Name: 'Wolf'}",
            DIES,
        ),
        deed("Title: 'Death by fangs / Śmierć od kłów'", "{Name: 'Wolf'}", DIES),
        deed("Title: 'Buying bread and butter / Kupno chleba i masła'", "", ""),
    ];
    let mut play = in_polish("Characters: [{Name: 'Hero'}, {Name: 'Wolf'}]", &rules.join(","));
    assert_eq!(
        play.labels(),
        ["Głaskanie wilka", "Podejdź do wilka", "Kupno chleba i masła", "Czekaj"]
    );
    assert_eq!(play.choose("Głaskanie wilka"), ["Głaskanie wilka i pożarcie bohatera."]);
}

#[test]
fn polish_play_has_no_english_from_a_bilingual_production() {
    let told = |description: &str| {
        let heading = format!(
            "Title: 'Shooing the rat / Przeganianie szczura', Description: '{description}'"
        );
        let rule = deed(&heading, "{Name: 'Rat'}", "{Op: 'delete', Nodes: 'Rat'}");
        in_polish("Characters: [{Name: 'Hero'}, {Name: 'Rat'}]", &rule)
            .choose("Przeganianie szczura")
    };
    assert_eq!(told("The rat runs for its hole."), ["Nie ma już szczura."]);
    assert_eq!(
        told("Main_hero płoszy szczura (Rat), a ten gubi zdobycz (Coin)."),
        ["Bohater płoszy szczura, a ten gubi zdobycz (moneta)."]
    );
}

#[test]
fn a_title_gets_its_articles_and_stands_in_for_a_few_polish_words() {
    let heading =
        "Title: 'Whistling at Rat / Gwizdanie na szczura', Description: 'Hero wabi szczura.'";
    let mut play =
        loose("Characters: [{Name: 'Hero'}, {Name: 'Rat'}]", &deed(heading, "{Name: 'Rat'}", ""));
    assert_eq!(play.choose("Whistle at the rat"), ["You whistle at the rat."]);
}

#[test]
fn a_polish_description_bends_its_roles() {
    let told = |description: &str| {
        let rule = deed(
            &format!("Title: 'Pat / Klepanie', Description: '{description}'"),
            "{Id: 'Pet'}",
            "",
        );
        in_polish("Characters: [{Name: 'Hero'}, {Name: 'Sheep'}]", &rule).choose("Klepanie (owca)")
    };
    assert_eq!(
        told("«Me» klepie «Pet». «Pet» łasi się do «Me»."),
        ["Bohater klepie owcę. Owca łasi się do bohatera."]
    );
    assert_eq!(
        told("«Me» i «Pet» leżą w lokacji «Here»."),
        ["Bohater i owca leżą w lokacji „droga”."]
    );
}

#[test]
fn a_polish_verb_agrees_with_the_hero() {
    let automatic = "{Title: \"Character's death\", Instructions: [{Op: 'set', Attribute: 'Hero.IsDead', Value: true}],
        LSide: {Locations: [{Characters: [{Id: 'Hero', Attributes: {IsIll: true}}]}]}}";
    let rules = &deed("Title: 'Moknięcie'", "", "{Op: 'set', Attribute: 'Me.IsIll', Value: true}");
    let inline = Inline {
        world: "{Name: 'Road', Characters: [{Name: 'Hero'}]}",
        rules,
        automatic,
        ..Inline::default()
    };
    assert_eq!(Play::new(inline, Language::Pl).choose("Moknięcie"), ["Padasz bez życia."]);
}
