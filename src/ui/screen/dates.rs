//! Dates as a player reads them.

use crate::format::Language;
use crate::narrate::say;
use chrono::{DateTime, Datelike, Local};

fn day(time: DateTime<Local>, language: Language) -> String {
    say!(language, "screen-day", day = time.day() as usize, month = time.month() as usize)
}

/// With only as much of the date as is needed.
pub fn brief(time: DateTime<Local>, language: Language) -> String {
    let (today, date) = (Local::now().date_naive(), time.date_naive());
    let date = match date {
        _ if date == today => say!(language, "screen-today").to_owned(),
        _ if date.year() == today.year() => day(time, language),
        _ => date.format("%Y-%m-%d").to_string(),
    };
    format!("{date} {}", time.format("%H:%M"))
}

pub fn full(time: DateTime<Local>, language: Language) -> String {
    format!("{} {}", day(time, language), time.format("%Y, %H:%M:%S"))
}
