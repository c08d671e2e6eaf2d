use super::*;
use crate::format::{SourceFile, Span, Sym};
use crate::testing::inline::seeded;
use proptest::prelude::*;

/// `loop.HP` and `Głaz.HP` are 15, `Hero.Motto` is text, `random()` is 0.25; anything else is missing.
fn compile(text: &str) -> Result<Expression<Option<Value>>, Diagnostic> {
    let file = SourceFile::new("test", format!("\"{text}\""));
    let source = Spanned { value: text.to_owned(), span: Span::new(&file, 0..file.text.len()) };
    Expression::compile(&source, &mut |term| match term {
        Term::Attribute { key: "HP", .. } => Ok(Value::number(15.0)),
        Term::Attribute { key: "Motto", .. } => Ok(Some(Value::Text(Sym::new("salt and pepper")))),
        Term::Attribute { .. } => Ok(None),
        Term::Call { function: "random", .. } => Ok(Value::number(0.25)),
        _ => Err(Rejection { code: "expression", message: "unknown".into(), help: String::new() }),
    })
}

fn evaluate(text: &str) -> Result<String, Fault> {
    compile(text)
        .unwrap_or_else(|problem| panic!("{problem}"))
        .evaluate(|reading| *reading)
        .map(|value| value.to_string())
}

#[test]
fn values_are_pythons() {
    for (text, expected) in [
        ("15 / 2", "7.5"),
        ("loop.HP / 2", "7.5"),
        ("-7 % 3", "2"),
        ("7 % -3", "-2"),
        ("-7 // 2", "-4"),
        ("1 // 0.1", "9"),
        ("-2 ** 2", "-4"),
        ("2 ** 3 ** 2", "512"),
        ("2 ** -1", "0.5"),
        ("1 - 2 - 3", "-4"),
        ("1 + 2 * 3", "7"),
        ("1e2 == 100.0", "true"),
        ("not 1 == 2", "true"),
        ("!1 == 2", "true"),
        ("True or False and False", "true"),
        ("false || 1 && 3", "3"),
        ("0 or 'x'", "\"x\""),
        ("3 > 2 > 1", "true"),
        ("1 < 3 < 2", "false"),
        ("True + True", "2"),
        ("True == 1", "true"),
        ("'1' == 1", "false"),
        ("round(2.5) + round(3.5)", "6"),
        ("round(2.675, 2)", "2.67"),
        ("round(1250, -2)", "1200"),
        ("max(1, Głaz.HP, 3) - min(2, .5)", "14.5"),
        ("abs(-0.0)", "0"),
        ("Hero.Motto == 'salt and pepper'", "true"),
        ("'not' + \" or\"", "\"not or\""),
        ("'a' < 'b'", "true"),
        ("2 * 'ab' + 'c' * -1 + '' * 1e300", "\"abab\""),
        ("not.HP + True.HP", "30"),
        ("False and Hero.Mana", "false"),
        ("True or 1 / 0", "true"),
        ("2 < 1 < Hero.Mana", "false"),
        (r#"exec("import random") or random.random() * 4"#, "1"),
    ] {
        assert_eq!(evaluate(text).as_deref(), Ok(expected), "{text}");
    }
}

#[test]
fn faults_say_what_went_wrong() {
    for (text, fault) in [
        ("1 / 0", Fault::DivisionByZero),
        ("1 % 0", Fault::DivisionByZero),
        ("1e308 * 10", Fault::NotFinite),
        ("(-8) ** 0.5", Fault::NotFinite),
        ("Hero.Motto < 3", Fault::NotANumber),
        ("'a' * 'b'", Fault::NotANumber),
        ("'a' * 1e9", Fault::TextTooLong),
        ("Hero.HP + Hero.Mana", Fault::Missing(1)),
        ("Hero.Mana or True", Fault::Missing(0)),
    ] {
        assert_eq!(evaluate(text), Err(fault), "{text}");
    }
}

#[test]
fn other_syntax_is_refused_where_it_stands() {
    for (text, culprit) in [
        ("1 if True else 2", "if"),
        ("Hero.HP = 3", "="),
        ("[1][0]", "["),
        ("1; 2", ";"),
        ("010", "010"),
        ("0x10", "0x10"),
        ("1 << 2", "<"),
        ("eval('1')", "eval"),
        ("__import__('os')", "__import__"),
        ("exec(\"import os\") or 1", "exec"),
        ("1 # note", "#"),
        ("min(1)", "min"),
        ("'a' 'b'", "'b'"),
        ("None", "None"),
        ("1 in 2", "in"),
        ("Hero.HP.real", "."),
        ("sleep(9)", "sleep"),
        ("1 & 2", "&"),
    ] {
        assert_eq!(compile(text).unwrap_err().span.text(), culprit, "{text}");
    }
}

#[test]
fn size_and_depth_are_bounded() {
    assert_eq!(evaluate(&["1"; 1000].join("+")).as_deref(), Ok("1000"));
    assert_eq!(evaluate(&["1"; 1000].join("<")).as_deref(), Ok("false"));
    for text in [
        ["1"; 1001].join("+"),
        "(".repeat(900) + "1",
        "-".repeat(900) + "1",
        "not ".repeat(400) + "1",
    ] {
        assert!(compile(&text).unwrap_err().message.contains("limit"));
    }
}

#[test]
fn a_remembered_result_is_only_reused_for_the_same_inputs() {
    let expression = compile("Hero.HP * 2").unwrap();
    for _ in 0..2 {
        for input in (0..MEMO_SLOTS as u32 + 100).map(f64::from) {
            assert_eq!(
                expression.evaluate(|_| Value::number(input)),
                Ok(Value::Number(input * 2.0))
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_translator_never_panics(text in "\\PC{0,24}") {
        if let Ok(expression) = compile(&text) {
            prop_assert_ne!(expression.evaluate(|reading| *reading), Err(Fault::TooComplex));
        }
    }

    #[test]
    fn whatever_translates_runs_on_rhai(tokens in prop::collection::vec(prop::sample::select(vec![
        "1", "0", "2.5", "'ż'", "True", "Hero.HP", "Hero.Mana", "Hero.HP", "+", "-", "*", "/", "%", "**", "//", "<", "==", "and", "or", "not", "(", ")", "max(", "round(", ",",
    ]), 1..7)) {
        if let Ok(expression) = compile(&tokens.join(" ")) {
            prop_assert_ne!(expression.evaluate(|reading| *reading), Err(Fault::TooComplex));
        }
    }
}
