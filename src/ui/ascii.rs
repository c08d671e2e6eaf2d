//! Text for a terminal that does not take UTF-8.

use std::io::{self, Write};

/// The screen's own signs, which have to stay one cell wide and apart from each other.
const SIGNS: [(&str, &str); 15] = [
    ("│‖", "|"),
    ("─┄·", "-"),
    ("╭╮╰╯├┤┬┴┼", "+"),
    ("━", "="),
    ("┆", ":"),
    ("█■", "#"),
    ("▀", "\""),
    ("▄", ","),
    ("▸►›→", ">"),
    ("←", "<"),
    ("▲▴↑", "^"),
    ("▼▾↓✓", "v"),
    ("◆★•", "*"),
    ("◇●", "o"),
    ("✗†", "x"),
];

/// Whether the locale's encoding is anything but UTF-8. A Windows console takes Unicode regardless.
pub fn is_needed() -> bool {
    let names = ["LC_ALL", "LC_CTYPE", "LANG"];
    let locale = names.into_iter().filter_map(std::env::var_os).find(|value| !value.is_empty());
    let locale = locale.unwrap_or_default().to_string_lossy().to_lowercase();
    cfg!(unix) && !locale.replace('-', "").contains("utf8")
}

/// The nearest that printable ASCII comes to `text`.
pub fn spelling(text: &str) -> String {
    let mut spelt = String::new();
    for letter in text.chars() {
        if letter.is_ascii() {
            spelt.push(letter);
        } else {
            let sign =
                SIGNS.iter().find(|(signs, _)| signs.contains(letter)).map(|&(_, sign)| sign);
            let near = sign.or_else(|| deunicode::deunicode_char(letter)).unwrap_or("?");
            spelt.extend(near.chars().filter(|letter| !letter.is_control()));
        }
    }
    spelt
}

/// Passes on the [`spelling`] of what is written to it, which must be whole letters.
pub struct Spelt<W>(pub W);

impl<W: Write> Write for Spelt<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let spelt = spelling(&String::from_utf8_lossy(bytes));
        self.0.write_all(spelt.as_bytes()).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
