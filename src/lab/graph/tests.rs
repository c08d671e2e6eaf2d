use super::layout::Layout;
use super::pack::{Point, Size};
use super::*;
use crate::format::Language;
use crate::rules::RuleId;
use crate::testing::inline::{Inline, TAKE, WALK};
use proptest::prelude::*;

const WORLD: &str = "
    {Name: 'Road', Connections: [{Destination: 'Inn'}, {Destination: 'Pit'}], Characters: [{Name: 'Hero', Attributes: {HP: 3},
     Narration: [{Name: 'Secret'}]}], Items: [{Name: 'Coin'}, {Name: 'Nail'}, {Name: 'Coin'}]},
    {Name: 'Inn', Connections: [{Destination: 'Road'}]}, {Name: 'Pit'}";

/// `Heading(line; line)[inner inner]`
fn outline(card: &Card) -> String {
    let lines =
        if card.lines.is_empty() { String::new() } else { format!("({})", card.lines.join("; ")) };
    let inner =
        if card.inner.is_empty() { String::new() } else { format!("[{}]", outlines(&card.inner)) };
    format!("{}{lines}{inner}", card.heading)
}

fn outlines(cards: &[Card]) -> String {
    cards.iter().map(outline).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_world_shows_layers_twins_and_the_direction_of_connections() {
    let game = Inline { world: WORLD, ..Inline::default() }.game();
    let Panel { cards, arrows, .. } = &world(&game.world, Some(game.hero)).panels[0];
    assert_eq!(outlines(cards), "Road[Hero(HP: 3)[Secret] Coin × 2 Nail] Inn Pit");
    let (hero, coins) = (&cards[0].inner[0], &cards[0].inner[1]);
    assert_eq!(
        [cards[0].tone, hero.tone, coins.tone, hero.inner[0].tone],
        [Tone::Green, Tone::Blue, Tone::Yellow, Tone::Purple]
    );
    let arrows: Vec<_> =
        arrows.iter().map(|arrow| (arrow.from, arrow.to, arrow.both_ways)).collect();
    assert_eq!(arrows, [(0, 1, true), (0, 2, false)]);
}

#[test]
fn a_production_shows_its_pattern_before_and_after() {
    let rules = "{LSide: {Locations: [{Id: 'Here', Characters: [{Id: 'Who', Attributes: {HP: null}}],
        Items: [{Id: 'Box', Items: [{Id: 'Gem'}]}, {Id: 'Key'}]}]}, Instructions: [
        {Op: 'move', Nodes: 'Key', To: 'Who/Items'}, {Op: 'delete', Nodes: 'Box', ItemsLimiter: 'move'},
        {Op: 'add', Attribute: 'Who.HP', Value: -1}, {Op: 'create', In: 'Here/Items', Sheaf: {Name: 'Chip'}, Count: 2}]}";
    let game = Inline { world: WORLD, rules, ..Inline::default() }.game();
    let panels = rule(&game.rules[RuleId(0)], Language::En).panels;
    assert_eq!(outlines(&panels[0].cards), "Here[Who(HP: any) Box[Gem] Key]");
    assert_eq!(
        outlines(&panels[1].cards),
        "Here[Who(» HP += -1)[Key(» moved)] Box(» deleted; leaves its Items) Gem(» moved) Chip × 2(» created)]"
    );
}

#[test]
fn the_hierarchy_marks_levels_and_broken_links() {
    let child = |of: &str, title: &str, parent: &str| {
        let keys = format!("{{Override: 2, TitleGeneric: '{parent}', Title: '{title}', Comment:");
        of.replacen("{Title:", &keys, 1)
    };
    let rules = [
        WALK.to_owned(),
        child(WALK, "Limp", "Walk"),
        child(TAKE, "Odd", "Walk"),
        child(TAKE, "Lost", "Gone"),
    ];
    let game = Inline { world: WORLD, rules: &rules.join(","), ..Inline::default() }.game();
    let Panel { cards, arrows, .. } = &hierarchy(&game.rules, Language::En).panels[0];
    let arrow = |arrow: &Arrow| {
        format!(
            "{} {} {} {:?}",
            outline(&cards[arrow.from]),
            arrow.label,
            outline(&cards[arrow.to]),
            arrow.tone
        )
    };
    assert_eq!(
        arrows.iter().map(arrow).collect::<Vec<_>>(),
        [
            "Walk override 2 Limp White",
            "Walk override 2 Odd(pattern does not specialise) Red",
            "Gone(not loaded) override 2 Lost(its parent is missing) Red",
        ]
    );
}

#[test]
fn a_diagram_grows_from_its_start() {
    let diagram = "character = 'Wolf'\nstart = 'hungry'\n[state.full]\n[[state.hungry]]\ntoward = 'Inn'\nchance = 0.5
        [[state.hungry]]\ndo = 'Take'\nwith = { It = 'Coin' }\nthen = 'full'";
    let game = Inline { world: WORLD, rules: TAKE, npcs: &[diagram], ..Inline::default() }.game();
    let Panel { cards, arrows, .. } =
        &diagrams(&[&game.diagrams[0]], &game.rules, Language::En).panels[0];
    assert_eq!(
        outlines(cards),
        "hungry[1. Go toward Inn(chance 0.5) 2. Take(It = Coin; then full)] full"
    );
    assert_eq!((arrows[0].from, arrows[0].to, arrows[0].label.as_str()), (0, 1, "2"));
}

#[test]
fn text_stays_text() {
    let text = "<x>&\"\\N\u{1b}\u{ffff}";
    let mut panel = Panel { caption: text.to_owned(), ..Panel::default() };
    let (a, b) = (panel.add(Card::new(text, Tone::Red).line(text)), panel.add(Card::default()));
    panel.connect(a, b).label = text.to_owned();
    let drawing = Drawing {
        title: text.to_owned(),
        notes: vec![text.to_owned()],
        legend: Vec::new(),
        panels: vec![panel],
    };
    for (output, shown, times) in [
        (drawing.to_svg(), "&lt;x&gt;&amp;&quot;\\N\u{fffd}\u{fffd}", 7),
        (drawing.to_dot(), "&lt;x&gt;&amp;&quot;\\\\N\u{fffd}\u{fffd}", 6),
    ] {
        assert_eq!(output.matches(shown).count(), times);
        assert!(!output.contains("<x>") && !output.contains('\u{1b}'));
    }
}

fn is_inside(point: Point, corner: Point, size: Size) -> bool {
    let within = |at: f64, from: f64, length: f64| from + 1.0 < at && at < from + length - 1.0;
    within(point.x, corner.x, size.width) && within(point.y, corner.y, size.height)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn no_card_covers_another_or_an_arrow(
        texts in prop::collection::vec("[a-zW ]{0,90}", 1..25),
        links in prop::collection::vec((0..3usize, 0..25usize, 0..25usize), 0..40),
    ) {
        let mut panel = Panel { cards: texts.iter().map(|text| Card::new(text, Tone::White)).collect(), ..Panel::default() };
        // A third of the links lead to and from the root, to crowd it.
        let links = links.iter().flat_map(|&(kind, a, b)| if kind == 0 { [(0, b), (b, 0)] } else { [(a, b); 2] });
        panel.connect_all(links.map(|(a, b)| (a % texts.len(), b % texts.len())));
        let layout = Layout::new(&panel);
        prop_assert_eq!(layout.routes.len(), panel.arrows.len());
        for (index, (a, card)) in layout.cards.iter().enumerate() {
            let end = *a + Point { x: card.size.width, y: card.size.height };
            prop_assert!(a.x >= 0.0 && a.y >= 0.0 && end.x <= layout.size.width + 0.01 && end.y <= layout.size.height + 0.01);
            for (b, other) in &layout.cards[..index] {
                prop_assert!(end.x <= b.x || end.y <= b.y || b.x + other.size.width <= a.x || b.y + other.size.height <= a.y);
            }
            for ends in layout.routes.iter().flat_map(|route| route.points.windows(2)) {
                let along = |t: f64| Point { x: ends[0].x * (1.0 - t) + ends[1].x * t, y: ends[0].y * (1.0 - t) + ends[1].y * t };
                prop_assert!((0..=10).all(|step| !is_inside(along(f64::from(step) / 10.0), *a, card.size)));
            }
        }
    }
}
