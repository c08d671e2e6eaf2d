//! What the specification forbids is a warning, and an error in a strict check.

use super::*;
use crate::lab::check::NameLists;

const SOUND: &str = r#"[{"Title": "Lift", "Description": "«Me» lifts «Load».", "Override": 0, "RSide": {},
  "LSide": {"Locations": [{"Characters": [{"Id": "Me", "IsObject": true, "Attributes": {"HP": null}}], "Items": [{"Id": "Load"}]}]},
  "Instructions": [{"Op": "move", "Nodes": "Load", "To": "Me/Items"}]}]"#;
const HARBOUR: &str = r#"[{"LSide": {"Locations": [{"Name": "Quay", "Items": [{"Name": "Crate"}],
  "Characters": [{"Name": "Ola", "Attributes": {"HP": 5}}]}]}}]"#;

fn checked(rules: &str, is_strict: bool, names: Option<&NameLists>) -> Report {
    let files = [("world.json", HARBOUR), ("rules.json", rules)];
    of_files(&files, &["world.json", "rules.json"]).held_to_specification(is_strict, names)
}

#[test]
fn each_departure_is_a_warning_and_strictly_an_error() {
    assert_eq!(codes(&checked(SOUND, true, None)), [""; 0]);
    let first = |instruction: &str| format!(r#""Instructions": [{instruction}, "#);
    for (sound, departure, code) in [
        ("«Me»", "«Porter»", "unknown-placeholder"),
        (r#""RSide": {}"#, r#""RSide": {"Locations": [{"Id": "Here"}]}"#, "filled-right-side"),
        (r#""Id": "Load""#, r#""Id": "Load", "IsObject": true"#, "idle-subject"),
        (r#""Op""#, r#""Limit": 0, "Op""#, "idle-instruction"),
        (r#""Instructions": ["#, &first(r#"{"Op": "delete", "Nodes": "Load"}"#), "deleted-node"),
        (
            r#""Instructions": ["#,
            &first(r#"{"Op": "set", "Attribute": "Me.Hp", "Value": 1}"#),
            "attribute-case",
        ),
        (
            r#""Instructions": ["#,
            &first(
                r#"{"Op": "delete", "Nodes": "Me/Items/*", "ChildrenLimiter": "move", "ItemsLimiter": "delete"}"#,
            ),
            "two-limiters",
        ),
        (r#""Override""#, r#"/* why */ "Override""#, "loose-json"),
        (r#""Me/Items"}"#, r#""Me/Items",}"#, "loose-json"),
        (r#""Override""#, r#""override""#, "loose-json"),
        (r#""Override": 0"#, r#""Override": "0""#, "loose-json"),
        (r#"[{"Id": "Load"}]"#, r#"{"Id": "Load"}"#, "loose-json"),
        ("Load", "load", "naming"),
        (r#""Id": "Load""#, r#""Id": "Load"}, {"Id": "Crate", "Name": "Crate""#, "naming"),
        (
            r#""Instructions": ["#,
            &first(
                r#"{"Op": "create", "In": "Me/Items", "Sheaf": {"Name": "Lamp", "Attributes": {"Lit": true}}}"#,
            ),
            "naming",
        ),
    ] {
        let rules = SOUND.replace(sound, departure);
        for (is_strict, errors) in [(false, 0), (true, 1)] {
            let report = checked(&rules, is_strict, None);
            assert_eq!(
                (codes(&report), report.count(Severity::Error)),
                (vec![code], errors),
                "{departure}"
            );
        }
    }
}

#[test]
fn a_pack_may_loosen_its_json_unless_the_check_is_strict() {
    let pack = Inline { rules: WALK, manifest: "partial_text = true", ..Inline::default() };
    assert_eq!(codes(&check(pack).held_to_specification(false, None)), [""; 0]);
    assert!(codes(&check(pack).held_to_specification(true, None)).contains(&"loose-json"));
}

#[test]
fn names_are_held_to_closed_lists() {
    let with_lists = |text: &str| {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, text).unwrap();
        let names = NameLists::read(file.path(), &mut Problems::default())?;
        let report = checked(SOUND, true, Some(&names));
        Some(Vec::from_iter(
            report
                .problems
                .iter()
                .map(|it| format!("{} {}", it.span.text(), it.help.as_ref().unwrap())),
        ))
    };
    assert_eq!(with_lists("# the course\nQuay\nOla\nCrate\n").unwrap(), [""; 0]);
    assert_eq!(with_lists(r#"{"Items": ["Crate"]}"#).unwrap(), [""; 0]);
    assert_eq!(
        with_lists(r#"["Quay", "Ola", "Crates"]"#).unwrap(),
        ["\"Crate\" did you mean `Crates`?"]
    );
    assert_eq!(with_lists(r#"{"Items": ["Ola"], "Characters": ["Crate"]}"#).unwrap().len(), 2);
    assert_eq!((with_lists(r#"{"Things": ["Crate"]}"#), with_lists("")), (None, None));
}
