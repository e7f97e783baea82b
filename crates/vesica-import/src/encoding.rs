//! Detects a file's text encoding, and decodes it.

use std::borrow::Cow;

use vesica_scene::{Error, bail};

use crate::unsupported;

/// Windows-1252 from 0x80 to 0x9f. Its other bytes have the same numbers in Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', //
    '�', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

/// The text, and whether its encoding is a guess.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, bool), Error> {
    unsupported::check_signature(bytes)?;
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=0x7f, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0x7f, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        // Without a byte-order mark, UTF-16 is recognised by the zero high bytes of ASCII
        // characters.
        _ if has_zero_high_bytes(bytes, 1) => utf16(bytes, u16::from_le_bytes),
        _ if has_zero_high_bytes(bytes, 0) => utf16(bytes, u16::from_be_bytes),
        _ => None,
    };
    let (text, guessed) = match (text, str::from_utf8(bytes)) {
        (Some(text), _) => (Cow::Owned(text), false),
        (None, Ok(text)) => (Cow::Borrowed(text), false),
        (None, Err(_)) => (Cow::Owned(decode_legacy(bytes)), true),
    };
    if text.trim_end_matches('\0').contains('\0') {
        bail!("this file is damaged or is not text; give JSON, CSV, TSV or SVG");
    }
    Ok((text, guessed))
}

/// Whether over a third of the first 256 byte pairs have a zero at `offset` and not in the other
/// byte.
fn has_zero_high_bytes(bytes: &[u8], offset: usize) -> bool {
    let pairs = bytes.chunks_exact(2).take(256);
    let count = pairs.len();
    let zeros = pairs.filter(|pair| pair[offset] == 0 && pair[1 - offset] != 0);
    3 * zeros.count() > count
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else {
        return None;
    };
    let chars = char::decode_utf16(pairs.iter().map(|&pair| unit(pair)));
    chars.map(Result::ok).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (quads, []) = bytes.as_chunks() else {
        return None;
    };
    let code_points = quads.iter().map(|&quad| unit(quad));
    code_points.map(char::from_u32).collect()
}

/// Decodes invalid UTF-8. If most non-ASCII bytes are valid UTF-8, only the invalid ones are read
/// as Windows-1252. Otherwise the whole file is.
fn decode_legacy(bytes: &[u8]) -> String {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|b| *b >= 0x80).count();
        invalid += chunk.invalid().len();
    }
    if valid <= invalid {
        return bytes.iter().copied().map(windows_1252).collect();
    }
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(windows_1252));
    }
    text
}

fn windows_1252(byte: u8) -> char {
    match byte {
        0x80..0xa0 => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => byte.into(),
    }
}
