//! Colours as people write them, and as terminals can show them.

use ratatui::style::Color;

pub const NAMES: [(&str, Color); 17] = [
    ("default", Color::Reset),
    ("black", Color::Black),
    ("red", Color::Red),
    ("green", Color::Green),
    ("yellow", Color::Yellow),
    ("blue", Color::Blue),
    ("magenta", Color::Magenta),
    ("cyan", Color::Cyan),
    ("white", Color::Gray),
    ("bright-black", Color::DarkGray),
    ("bright-red", Color::LightRed),
    ("bright-green", Color::LightGreen),
    ("bright-yellow", Color::LightYellow),
    ("bright-blue", Color::LightBlue),
    ("bright-magenta", Color::LightMagenta),
    ("bright-cyan", Color::LightCyan),
    ("bright-white", Color::White),
];

/// The steps of each channel in the 256-colour palette's cube.
const CUBE: [u8; 6] = [0, 95, 135, 175, 215, 255];

/// A name, `#rgb`, `#rrggbb` or a palette number.
pub fn parse(word: &str) -> Option<Color> {
    let Some(hex) = word.strip_prefix('#') else {
        let name = word.replace('_', "-");
        let named = NAMES.iter().find(|&&(known, _)| known == name).map(|&(_, color)| color);
        return named.or_else(|| word.parse().ok().map(Color::Indexed));
    };
    let digits: Option<Vec<u8>> = hex.chars().map(|c| Some(c.to_digit(16)? as u8)).collect();
    match digits?[..] {
        [r, g, b] => Some(Color::Rgb(r * 17, g * 17, b * 17)),
        [r, r2, g, g2, b, b2] => Some(Color::Rgb(r * 16 + r2, g * 16 + g2, b * 16 + b2)),
        _ => None,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    Sixteen,
    Palette,
    Full,
}

impl Depth {
    pub fn of_terminal() -> Depth {
        let variable = |name| std::env::var(name).unwrap_or_default();
        Depth::announced(&variable("TERM"), &variable("COLORTERM"))
    }

    pub(super) fn announced(term: &str, colorterm: &str) -> Depth {
        // Windows consoles set no TERM, and all that are still supported have full colour.
        let is_windows = cfg!(windows) && term.is_empty();
        if matches!(colorterm, "truecolor" | "24bit") || term.ends_with("direct") || is_windows {
            Depth::Full
        } else if term.contains("256") || !colorterm.is_empty() {
            Depth::Palette
        } else {
            Depth::Sixteen
        }
    }

    pub fn nearest(self, color: Color) -> Color {
        match (self, color) {
            (Depth::Palette, Color::Rgb(r, g, b)) => Color::Indexed(nearest_in_palette([r, g, b])),
            (Depth::Sixteen, Color::Rgb(r, g, b)) => nearest_of_sixteen([r, g, b]),
            (Depth::Sixteen, Color::Indexed(index @ 16..)) => nearest_of_sixteen(palette(index)),
            (Depth::Sixteen, Color::Indexed(index)) => NAMES[usize::from(index) + 1].1,
            _ => color,
        }
    }
}

/// For indices from 16 on; the first sixteen are the user's to set.
pub(super) fn palette(index: u8) -> [u8; 3] {
    match usize::from(index.saturating_sub(16)) {
        cube @ ..216 => [CUBE[cube / 36], CUBE[cube / 6 % 6], CUBE[cube % 6]],
        _ => [8 + 10 * (index - 232); 3],
    }
}

fn nearest_in_palette(wanted: [u8; 3]) -> u8 {
    let distance = |&index: &u8| -> u32 {
        palette(index).iter().zip(wanted).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
    };
    (16..=255).min_by_key(distance).unwrap_or(16)
}

/// Goes by hue: by distance, every soft colour would come out grey.
fn nearest_of_sixteen(rgb: [u8; 3]) -> Color {
    let [r, g, b] = rgb;
    let (low, high) = (r.min(g).min(b), r.max(g).max(b));
    if high - low < 48 {
        return match high {
            ..64 => Color::Black,
            64..135 => Color::DarkGray,
            135..232 => Color::Gray,
            _ => Color::White,
        };
    }
    let [r, g, b] = rgb.map(|channel| usize::from(channel > low + (high - low) / 2));
    NAMES[1 + r + 2 * g + 4 * b + 8 * usize::from(high > 200)].1
}
