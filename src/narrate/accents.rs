//! Comparing words as a player types them, on a keyboard that may lack their accents.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

/// Lower case, without accents, and with one form for each letter.
pub fn folded(text: &str) -> String {
    let mut bare = String::with_capacity(text.len());
    let letters = text.nfkd().flat_map(char::to_lowercase);
    for letter in letters.filter(|&letter| canonical_combining_class(letter) == 0) {
        match letter {
            'ς' => bare.push('σ'),
            // Unicode does not take a stroke or a hook off a Latin letter, as in ł, ø and ɗ. Other
            // scripts keep their letters, since many of them would be spelt alike.
            '\u{a0}'..='\u{2ff}'
            | '\u{1d00}'..='\u{1eff}'
            | '\u{2010}'..='\u{201f}'
            | '\u{2c60}'..='\u{2c7f}'
            | '\u{a720}'..='\u{a7ff}'
                if let Some(plain) = deunicode::deunicode_char(letter)
                    && (plain.starts_with(char::is_alphabetic) || !letter.is_lowercase()) =>
            {
                bare.extend(plain.chars().flat_map(char::to_lowercase));
            }
            _ => bare.push(letter),
        }
    }
    bare
}

#[cfg(test)]
mod tests {
    use super::folded;

    #[test]
    fn every_accent_is_ignored() {
        for (written, typed) in [
            ("Żółta łódź", "zolta lodz"),
            ("Příliš žluťoučký", "prilis zlutoucky"),
            ("Smørrebrød på Ærø", "smorrebrod pa aero"),
            ("Đường phở", "duong pho"),
            ("İğne ılık", "igne ilik"),
            ("Straße", "strasse"),
            ("Cafe\u{301}’s", "cafe's"),
            ("ΟΔΌΣ", "οδος"),
            ("Ёлка", "елка"),
            ("ｶﾞｷﾞ", "ガギ"),
        ] {
            assert_eq!(folded(written), folded(typed));
        }
        assert_ne!(folded("竜"), folded("龍"));
    }
}
