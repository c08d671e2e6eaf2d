//! Telling what the bytes of an unmarked file mean.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, WINDOWS_1250};

const SAMPLE_BYTES: usize = 1 << 18;
/// All that a Polish text is likely to have beyond ASCII.
const POLISH: &str = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ„”“‘’«»–—…\u{a0}";

pub fn is_composed(text: &str) -> bool {
    text.is_ascii() || unicode_normalization::is_nfc(text)
}

/// For a UTF-8 file that was once edited in a Central European code page, as a published world was.
pub fn decode_mixed(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1250.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}

/// A few stray bytes in a UTF-8 file are no reason to misread all its other letters. Pairs of a double-byte
/// code page are often valid UTF-8 by chance, so a letter counts only if all the non-ASCII around it is valid.
pub fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let count = |(letters, strays): (usize, usize), run: &[u8]| match str::from_utf8(run) {
        Ok(text) => (letters + text.chars().count(), strays),
        Err(_) => (letters, strays + run.len()),
    };
    let (letters, strays) = bytes.split(u8::is_ascii).fold((0, 0), count);
    letters > strays
}

/// Most StoryGraph files are Polish, and a few Polish letters mislead the detector, so Polish is tried first.
pub fn legacy_encoding(bytes: &[u8]) -> &'static Encoding {
    // The sample starts where there is something to tell by.
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0);
    let sample = &bytes[first.saturating_sub(64)..bytes.len().min(first + SAMPLE_BYTES)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, first + SAMPLE_BYTES >= bytes.len());
    let polish = [WINDOWS_1250, ISO_8859_2].into_iter().find(|encoding| {
        let (text, _) = encoding.decode_without_bom_handling(sample);
        // Spanish `ñ` has the byte of `ń`, which no vowel follows.
        let is_spanish = text.split('ń').skip(1).any(|rest| rest.starts_with(['a', 'e', 'o']));
        !is_spanish && text.chars().all(|c| c.is_ascii() || POLISH.contains(c))
    });
    polish.unwrap_or_else(|| detector.guess(None, Utf8Detection::Deny))
}
