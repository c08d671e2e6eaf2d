use super::*;

const CLEAN: &str = r#"[{"Title": "Żółć", "Override": 1, "LSide": {"Locations": [
  {"Name": "Łąka", "Characters": [{"Name": "Gęś", "IsObject": true, "Attributes": {"HP": 3}}]}]}}]"#;

fn read(bytes: &[u8]) -> (Vec<story::Entry>, Problems) {
    let mut problems = Problems::default();
    let file = SourceFile::decode("a.json".into(), bytes, &mut problems);
    (file.map_or_else(Vec::new, |file| story::parse(&file, &mut problems)), problems)
}

fn codes(problems: &Problems) -> Vec<&str> {
    problems.iter().map(|problem| problem.code).collect()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_usual_encoding_reads_alike() {
    let (clean, marked) = (read(CLEAN.as_bytes()).0, format!("\u{feff}{CLEAN}"));
    assert_eq!(clean[0].title.value, "Żółć");
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
    ] {
        let (entries, problems) = read(&bytes);
        assert_eq!((&entries, codes(&problems)), (&clean, vec![]));
    }
    let (entries, problems) = read(&encoding_rs::WINDOWS_1250.encode(CLEAN).0);
    assert_eq!((entries, codes(&problems)), (clean, vec!["encoding"]));
    assert!(problems.to_string().contains("windows-1250"));
}

#[test]
fn decomposed_letters_are_the_same_letters() {
    assert_eq!(read(CLEAN.replace('ę', "e\u{328}").as_bytes()).0, read(CLEAN.as_bytes()).0);
}

#[test]
fn letters_are_composed_after_escapes_are_undone() {
    let title = |written: &str| read(CLEAN.replace("Żółć", written).as_bytes()).0[0].title.value;
    assert_eq!(title(r"Ge\u0328s\u0301"), "Gęś");
    assert_eq!(title("\\u006e\u{301} \\n\u{301} e\u{328}"), "ń \n\u{301} ę");
    let toml = SourceFile::new("a.toml", r#""Ge\u0328s" = "z\u0307""#);
    let table = Item::from_toml(&toml, &mut Problems::default()).unwrap();
    assert_eq!(table.to_json(), serde_json::json!({"Gęs": "ż"}));
}

#[test]
fn a_few_words_are_enough_to_tell_a_code_page() {
    use encoding_rs::*;
    let polish = ["Pieniądze", "Łąka", "Miś", "Źródło", "Książę", "Wąż", "Śledź", "Koń", "Żółć"];
    let mut misread = Vec::new();
    for (encoding, names) in [
        (WINDOWS_1250, &polish[..]),
        (ISO_8859_2, &polish),
        (WINDOWS_1250, &["Jičín", "Loupežník Rumcajs v Řáholci", "„Pieniądze” – 5 €"]),
        (WINDOWS_1251, &["Деньги", "Старая таверна", "Меч"]),
        (WINDOWS_1252, &["Château de la forêt", "Größe", "El niño pequeño"]),
        // Up to five Chinese characters may also spell a Korean word, which the detector prefers.
        (GBK, &["路边的酒馆老板", "英雄的宝剑", "村庄"]),
        (EUC_KR, &["여관", "영웅의 검", "마을"]),
        (SHIFT_JIS, &["宿屋", "勇者の剣", "ドラゴン"]),
        (BIG5, &["英雄的寶劍"]),
    ] {
        for name in names {
            let text = format!("{{Locations: [{{Name: '{name}'}}]}}");
            let (entries, problems) = read(&encoding.encode(&text).0);
            let found = entries.first().and_then(|entry| entry.locations[0].name);
            if found != Some(Sym::new(name)) || codes(&problems) != ["encoding"] {
                misread.push(format!("{name} in {} as {found:?}", encoding.name()));
            }
        }
    }
    assert_eq!(misread, [""; 0]);
}

#[test]
fn nodes_keyed_by_name_are_told_to_be_of_2020() {
    for (text, list) in [
        ("{Locations: {Quay: {Characters: {Ola: {}}}, Islet: {}}}", "`Locations` must be a list"),
        ("[{LSide: {Locations: [{Name: 'Quay', Items: {Oar: {}}}]}}]", "`Items` must be a list"),
    ] {
        let (_, problems) = read(text.as_bytes());
        assert_eq!(codes(&problems), ["structure"]);
        assert!(problems.to_string().contains(list) && problems.to_string().contains("2020"));
    }
    assert_eq!(codes(&read(b"{Locations: {Items: [{Name: 'Oar'}]}}").1), [""; 0]);
}

#[test]
fn utf8_with_a_letter_in_windows_1250_reads_alike_with_a_warning() {
    let (before, after) = CLEAN.split_once('Ł').unwrap();
    let (entries, problems) = read(&[before.as_bytes(), b"\xa3", after.as_bytes()].concat());
    assert_eq!((entries, codes(&problems)), (read(CLEAN.as_bytes()).0, vec!["encoding"]));
    assert_eq!(problems.iter().next().unwrap().span.line(), 2);
}

#[test]
fn files_as_people_type_them_read_alike() {
    for (clean, typed) in [
        ("\n", "\r\n\r\n"),
        ("\n", " // a note\n"),
        ("3}", "3,}"),
        ("\"Override\": 1", "\"Override\": \" 1\""),
        ("\"Name\"", "\"name \""),
        ("\"Łąka\"", "\" Łąka \""),
        ("true", "\"True\""),
        ("3}", "3.0}"),
        ("\"Gęś\"", "'Gęś'"),
        ("\"Override\"", "\"Instructions\": null, \"Override\""),
    ] {
        let (entries, problems) = read(CLEAN.replace(clean, typed).as_bytes());
        assert_eq!((entries, codes(&problems)), (read(CLEAN.as_bytes()).0, vec![]), "{typed}");
    }
}

#[test]
fn mistakes_are_reported_with_line_and_fix() {
    for (clean, typed, code, line, said) in [
        ("Attributes", "Atributes", "unknown-key", 2, "did you mean `Attributes`?"),
        ("\"HP\": 3", "\"HP\": 3, \"HP\": 4", "duplicate-key", 2, "`HP`"),
        ("\"Override\": 1", "\"Override\": 1, \"override\": 2", "duplicate-key", 1, "`override`"),
        ("\"HP\": 3", "\"HP\": \"3\"", "quoted-value", 2, "remove the quotes"),
        ("\"HP\": 3", "\"HP\": 1e999", "structure", 2, "finite"),
        ("\"Override\": 1", "\"Override\": 3", "structure", 1, "whole number"),
        ("true", "True", "syntax", 2, "lower case"),
        ("\"Gęś\"", "„Gęś”", "syntax", 2, "straight quotes"),
    ] {
        let (_, problems) = read(CLEAN.replace(clean, typed).as_bytes());
        assert_eq!(
            problems.iter().map(|problem| (problem.code, problem.span.line())).collect::<Vec<_>>(),
            [(code, line)],
            "{typed}"
        );
        assert!(problems.to_string().contains(said), "{problems}");
    }
}

#[test]
fn a_key_that_does_not_fit_its_op_is_an_error() {
    let (_, problems) = read(b"{LSide: {Locations: [{Id: 'A'}]}, Instructions: [{Op: 'delete', Nodes: 'A/Items/*', To: 'A/Items'}]}");
    assert_eq!(codes(&problems), ["key-for-op"]);
}

#[test]
fn deep_nesting_is_refused() {
    let nested = |levels: usize| {
        format!(
            "{{Locations: [{}{{Name: 'Box'}}{}]}}",
            "{Name: 'Box', Items: [".repeat(levels),
            "]}".repeat(levels)
        )
    };
    assert_eq!(codes(&read(nested(limits::NESTING).as_bytes()).1), [""; 0]);
    assert_eq!(codes(&read(nested(limits::NESTING + 1).as_bytes()).1), ["limit"]);
}

#[test]
fn a_diagnostic_carries_no_control_characters() {
    let (_, problems) = read("{\"LSide\u{1b}[2J\u{9b}\": 1}".as_bytes());
    assert!(problems.error_count() > 0);
    assert!(!problems.to_string().contains(|c: char| c.is_control() && c != '\n'));
}

#[test]
fn a_title_resolves_exactly_or_by_a_unique_english_half() {
    let mut titles = Titles::default();
    ["Hero’s nap  / Drzemka", "Run / Bieg", "Run / Ucieczka"]
        .into_iter()
        .for_each(|title| titles.push(Sym::new(title)));
    assert_eq!(
        ["Hero's nap", "Run / Ucieczka", "Run", "Drzemka"].map(|title| titles.find(title)),
        [Some(0), Some(2), None, None]
    );
    assert_eq!(titles.not_found("Run", &Span::file("x")).code, "ambiguous-title");
}

#[test]
fn the_hashes_that_logs_rely_on_are_the_published_ones() {
    // The first output of SplitMix64 from seed 0, and FNV-1a of "a".
    assert_eq!(mix(0), 0xe220_a839_7b1d_cdaf);
    assert_eq!(Sym::new("a").digest(), mix(0xaf63_dc4c_8601_ec8c));
}
