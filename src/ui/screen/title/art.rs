//! The title screen's picture and lettering: pixels, two to a cell.

use crate::ui::screen::text::Text;
use crate::ui::theme::Role;

/// A letter is a pixel; see [`ink`].
const PICTURE: &str = include_str!("picture.txt");
/// A to Z side by side, each five pixels wide and followed by a gap.
const ALPHABET: &str = include_str!("alphabet.txt");
const LETTER: usize = 6;

type Pixels = Vec<Vec<u8>>;

fn ink(pixel: u8) -> Option<Role> {
    match pixel {
        b'#' => Some(Role::Title),
        b's' => Some(Role::Muted),
        b'h' => Some(Role::Border),
        b't' => Some(Role::Good),
        b'w' => Some(Role::Exit),
        b'r' => Some(Role::Bad),
        b'c' => Some(Role::Speech),
        _ => None,
    }
}

/// The grandest heading that fits; perhaps none.
pub fn fit(name: &str, width: usize, height: usize) -> Vec<Text> {
    let picture: Pixels = PICTURE.lines().map(|row| row.bytes().collect()).collect();
    let both = |scale| {
        [
            rows(&picture, scale),
            vec![Text::default(); scale],
            rows(&lettering(name), scale),
            vec![Text::default(); scale - 1],
        ]
        .concat()
    };
    let fits =
        |rows: &Vec<Text>| rows.len() <= height && rows.iter().all(|row| row.width() + 2 <= width);
    let letters = std::iter::once_with(|| rows(&lettering(name), 1));
    let scales = [2, 1]
        .into_iter()
        .filter(|scale| scale * picture.iter().map(Vec::len).max().unwrap_or(0) < width);
    scales.map(both).chain(letters).find(fits).unwrap_or_default()
}

fn lettering(name: &str) -> Pixels {
    let row = |alphabet: &str| {
        let letter = |letter: u8| match letter.to_ascii_uppercase() {
            letter @ b'A'..=b'Z' => {
                let pixels = alphabet.bytes().chain(std::iter::repeat(b' '));
                pixels.skip(usize::from(letter - b'A') * LETTER).take(LETTER).collect()
            }
            _ => vec![b' '; LETTER / 2],
        };
        name.bytes().flat_map(letter).collect()
    };
    ALPHABET.lines().map(row).collect()
}

fn rows(pixels: &Pixels, scale: usize) -> Vec<Text> {
    let width = pixels.iter().map(Vec::len).max().unwrap_or(0) * scale;
    let at = |x: usize, y: usize| ink(*pixels.get(y / scale)?.get(x / scale)?);
    let row = |y: usize| {
        (0..width).fold(Text::default(), |row, x| match (at(x, 2 * y), at(x, 2 * y + 1)) {
            (Some(_), Some(role)) => row.then("█", role),
            (Some(role), None) => row.then("▀", role),
            (None, Some(role)) => row.then("▄", role),
            (None, None) => row.then(" ", Role::Text),
        })
    };
    (0..(pixels.len() * scale).div_ceil(2)).map(row).collect()
}
