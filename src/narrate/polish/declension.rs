//! Cases and plurals. Their forms are written in a text file, since no rule can guess them.

use crate::format::Language;
use crate::narrate::messages::say;

#[derive(Clone, Copy, Debug)]
pub enum Case {
    Genitive,
    Dative,
    Accusative,
    Instrumental,
    Locative,
    /// With the preposition that a place takes: "do karczmy", "na targ".
    Toward,
}

impl Case {
    /// By its word in a placeholder.
    pub fn named(word: &str) -> Option<Case> {
        Some(match word {
            "gen" => Case::Genitive,
            "dat" => Case::Dative,
            "acc" => Case::Accusative,
            "ins" => Case::Instrumental,
            "loc" => Case::Locative,
            "to" => Case::Toward,
            _ => return None,
        })
    }
}

/// A name in every [`Case`].
#[derive(Clone, Debug)]
pub struct Declension([String; 6]);

impl Declension {
    /// `None` unless `cases` is five forms with commas between them.
    pub fn parse(cases: &str, toward: Option<&str>) -> Option<Declension> {
        let mut forms: Vec<String> = cases.split(',').map(|form| form.trim().to_owned()).collect();
        let usual = || say!(Language::Pl, "stock-toward", place = forms[0]);
        forms.push(toward.map_or_else(usual, str::to_owned));
        let is_whole = forms.iter().all(|form| !form.is_empty());
        forms.try_into().ok().filter(|_| is_whole).map(Declension)
    }

    /// With words after it that no case changes: "lasu wśród brzóz".
    pub fn followed_by(&self, tail: &str) -> Declension {
        Declension(self.0.each_ref().map(|form| [form, tail].concat()))
    }

    pub fn form(&self, case: Case) -> &str {
        &self.0[case as usize]
    }

    pub fn forms(&self) -> &[String] {
        &self.0
    }
}

/// Of "moneta", "monety" and "monet", the one that follows a number.
pub fn plural(number: &str, one: &str, few: &str, many: &str) -> String {
    match number.trim_start_matches('-').parse::<usize>() {
        Ok(count) => say!(Language::Pl, "stock-plural", count, one, few, many),
        // A fraction takes the genitive singular, which is nearest to this.
        Err(_) => few.to_owned(),
    }
}

/// "3 owce", "5 owiec", given "owce/owiec". Without the form that a count needs: "owca (5)".
pub fn counted(name: &str, plurals: Option<&str>, count: usize) -> String {
    let plurals = plurals.unwrap_or("");
    let (few, many) = plurals.split_once('/').unwrap_or((plurals, ""));
    match plural(&count.to_string(), "", few, many).trim() {
        _ if count == 1 => name.to_owned(),
        "" => format!("{name} ({count})"),
        form => format!("{count} {form}"),
    }
}
