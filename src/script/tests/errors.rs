use super::{Draft, yard};

/// Each slip, with the code of its problem, the words on the line at fault, and words of its help.
const SLIPS: &[(&str, &str, &str, &str)] = &[
    ("place Shed\n  ways Yrad", "unknown-name", "Yrad", "`Yard`"),
    ("plcae Shed", "syntax", "plcae", "`place`"),
    ("Some stray prose.", "indentation", "stray", "indent"),
    ("action Go\n  wehn at(Yard)", "syntax", "wehn", "`when`"),
    ("action Go\n  -> END", "syntax", "END", "end"),
    ("var Score = 0\naction Go\n  Scroe += 1", "unknown-name", "Scroe", "`Score`"),
    ("hero Me in Hall, HP 3\naction Go\n  hero.Hp -= 1", "unknown-attribute", "Hp", "`HP`"),
    ("var Score = 0\naction Go\n  Score = \"high\"", "wrong-type", "high", "type"),
    ("thing Key in Hall\naction Go\n  when Key\n  win", "wrong-type", "when Key", "`has(Key)`"),
    ("thing Key in Hall\naction Go\n  when has(\"Key\")\n  win", "wrong-type", "has(", "`Key`"),
    (
        "thing Key in Hall\naction Go\n  when hero_has(Key)\n  win",
        "expression",
        "hero_has",
        "`has`",
    ),
    ("action Go\n  when chance(0.5)\n  win", "expression", "chance", "`if`"),
    ("action Go\n  end hoem\nending home, won: Home\n  Bye.", "unknown-name", "hoem", "`home`"),
    ("action Go\n  {if at(Yard)}Out.", "placeholder", "Out.", "{end}"),
    ("action Go\n  It is {the Culprit}.", "unknown-name", "Culprit", "declare"),
    ("action Go\n  else: No.", "syntax", "else", "`if`"),
    ("rule Limp replaces Wlak\n  Ow.", "unknown-production", "Wlak", "`Walk`"),
    ("var Score = 0\nevent Rise\n  Score += 1", "endless-event", "Rise", "once"),
    ("person Cat in Hall\n  state a\n    then b", "unknown-state", "then b", "a"),
    ("action Go\n  with fod Meal\n  win\nkind food is thing", "unknown-kind", "fod", "`food`"),
    ("action Go\n  learn Fact for nothing: Hm.", "unknown-mission", "nothing", "mission"),
    ("talk gaurd G\n  + Hail\n    Hm.\nkind guard is person", "unknown-kind", "gaurd", "`guard`"),
    ("talk anyone", "syntax", "anyone", "`talk "),
    ("talk anyone when turn > 1\n  * Hail", "indentation", "Hail", "line it up"),
    (
        "person Ann in Hall, IsAsleep false\ntalk anyone when not self.IsAslep\ntalk Ann\n  * about air\n    Hm.",
        "unknown-attribute",
        "IsAslep",
        "`IsAsleep`",
    ),
    ("person Ann in Hall\ntalk Ann, fre\n  * about air\n    Hm.", "syntax", ", fre", "`talk "),
    (
        "person Cat in Hall\nroutine Cat, continued\n  do Walk",
        "unknown-name",
        "continued",
        "earlier",
    ),
    ("person Cat in Hall\nroutine Cat, contined\n  do Walk", "syntax", "contined", "`routine "),
    (
        "person Cat in Hall\n  state a\n    then a\nroutine Cat, continued",
        "syntax",
        "continued",
        "`state`",
    ),
    (
        "person Cat in Hall\n  state a\n    then a\nroutine Cat, continued\n  state  a\n    then a",
        "duplicate-id",
        "state  a",
        "rename",
    ),
    ("use stnadard", "unreadable", "stnadard", "`standard`"),
];

#[test]
fn a_slip_is_told_once_at_its_line_with_a_fix() {
    let mut faults = Vec::new();
    for &(slip, code, at, help) in SLIPS {
        let line = 6 + slip.lines().position(|line| line.contains(at)).unwrap();
        let problems = yard(slip).problems();
        let fits = matches!(&problems[..], [it] if it.is_error()
            && (it.code(), it.line()) == (code, line)
            && it.file().ends_with("game.story")
            && it.help().is_some_and(|own| own.contains(help)));
        faults.extend((!fits).then(|| {
            format!("{slip}\n{}", String::from_iter(problems.iter().map(|it| it.to_string())))
        }));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn all_slips_are_told_in_one_run() {
    let story = "plcae Shed\naction Go\n  when here(Ghost)\n  Scroe += 1\n  {the Nobody}\nperson Cat in Atic";
    assert_eq!(
        Vec::from_iter(yard(story).problems().iter().map(|it| it.line())),
        [6, 8, 9, 10, 11]
    );
}

#[test]
fn a_story_past_a_limit_is_refused() {
    let nested: String =
        (1..40).map(|depth| format!("{}if turn > {depth}\n", "  ".repeat(depth))).collect();
    let forks: String =
        (0..20).map(|n| format!("  if turn % {} == 0: Score += 1\n", n + 2)).collect();
    let stories = [
        format!("action Go\n{nested}"),
        format!("action Go\n  when {}1{}", "(".repeat(400), ")".repeat(400)),
        format!("action Go\n  when {}1", "not ".repeat(100_000)),
        format!("action Go\n  {}{}", "{a|".repeat(100), "}".repeat(100)),
        format!("var Score = 0\naction Go\n{forks}"),
        "thing A in Hall\n  holds 9999 B\nthing B\n  holds 9999 C\nthing C".to_owned(),
        "thing A in Hall\n  holds A".to_owned(),
        "rule A replaces B\n  Hm.\nrule B replaces A\n  Hm.".to_owned(),
        "# padding\n".repeat(500_000),
    ];
    for story in stories {
        let problems = yard(&story).problems();
        assert!(problems.iter().any(|it| it.is_error()), "{:.80}", story);
    }
}

#[test]
fn a_story_reads_nothing_outside_its_folder() {
    let draft = Draft::of_files(&[
        ("game/game.story", b"use ../secret\ngame A\nplace Hall"),
        ("secret.story", b"place Vault"),
    ]);
    let problems = crate::Source::new(draft.0.path().join("game")).check().unwrap();
    assert_eq!(Vec::from_iter(problems.iter().map(|it| it.code())), ["outside-pack"]);
}

#[test]
fn what_would_silently_do_something_else_is_warned_of() {
    let slips = [
        ("Suit is worn", "misread-line", "`Suit.IsWorn = true`"),
        ("Air - 1", "misread-line", "`Air -= 1`"),
        ("Air++", "misread-line", "`Air += 1`"),
        ("Learn Dressed", "misread-line", "`learn "),
        ("It reads ACME\n  remove the Patch", "misread-line", "`remove "),
        ("It is blue. # TODO", "misread-line", "line of its own"),
        (
            "when not Drone_knows\n  learn Drone_knows\n  learn Drone_know",
            "unread-fact",
            "`Drone_knows`",
        ),
        ("Hm.\nthing Suit in Hall, IsWorn false", "unread-attribute", "test it"),
        (
            "Hm.\nperson Ann in Hall\ntalk Ann\n  * about air\n    'Well?'\n    * 'Here.'\n      needs turn > 5: later\n      'Ta.'",
            "lost-reply",
            "needs nothing",
        ),
    ];
    for (slip, code, help) in slips {
        let problems = yard(&format!("action Go\n  {slip}")).problems();
        let fits = |it: &crate::Problem| {
            !it.is_error() && it.code() == code && it.help().unwrap().contains(help)
        };
        assert!(matches!(&problems[..], [only] if fits(only)), "{slip}: {problems:?}");
    }
}
