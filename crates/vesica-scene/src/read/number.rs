//! Numbers as people and spreadsheets write them.

use super::AngleUnit;
use crate::decimal;

/// The decimal separator. Whichever of the two is not in use may separate thousands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// A number in a cell or a string.
#[derive(Clone, Copy)]
pub struct Number {
    /// Its value with a decimal point, and with a decimal comma. `1,234` has both.
    values: [Option<f64>; 2],
    /// The unit after it, as in `30°`.
    pub unit: Option<AngleUnit>,
}

impl Number {
    pub fn parse(text: &str) -> Option<Self> {
        // Fast path. A number that Rust parses is unambiguous unless exactly three digits follow
        // its point, as in `1.234`.
        let decimals = text.bytes().rev().position(|byte| byte == b'.');
        if decimals != Some(3)
            && let Some(value) = decimal::parse(text)
        {
            let values = [Some(value), decimals.is_none().then_some(value)];
            return Some(Self { values, unit: None });
        }
        let (digits, unit) = split_unit(trim(text));
        let values = [read(digits, '.', ','), read(digits, ',', '.')];
        (values != [None; 2]).then_some(Self { values, unit })
    }

    /// The value with `mark` as the decimal mark, or with the other mark if only that one parses.
    pub fn value(self, mark: DecimalMark) -> f64 {
        let [point, comma] = self.values;
        let value = match mark {
            DecimalMark::Point => point.or(comma),
            DecimalMark::Comma => comma.or(point),
        };
        value.unwrap_or(f64::NAN)
    }

    /// The decimal mark, if the text parses with only one of them.
    pub fn mark(self) -> Option<DecimalMark> {
        match self.values {
            [Some(_), None] => Some(DecimalMark::Point),
            [None, Some(_)] => Some(DecimalMark::Comma),
            _ => None,
        }
    }

    /// For a number such as `1,234`, whose value depends on the decimal mark, the mark that it
    /// contains.
    pub fn ambiguous_mark(self) -> Option<DecimalMark> {
        match self.values {
            [Some(point), Some(comma)] if point.abs() < comma.abs() => Some(DecimalMark::Point),
            [Some(point), Some(comma)] if point.abs() > comma.abs() => Some(DecimalMark::Comma),
            _ => None,
        }
    }
}

/// Trims spaces, and the invisible marks that come along when text is copied.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| {
        c.is_whitespace()
            || matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}')
    })
}

/// Rounds to nine decimals if that changes only the last few bits, so that π/6 radians becomes
/// exactly 30 degrees.
pub fn snap_to_decimal(value: f64) -> f64 {
    let short = (value * 1e9).round() / 1e9;
    let close = (short - value).abs() <= 8.0 * f64::EPSILON * value.abs();
    if close { short } else { value }
}

fn split_unit(text: &str) -> (&str, Option<AngleUnit>) {
    let digits = text.trim_end_matches(|c: char| c.is_ascii_alphabetic() || "°º".contains(c));
    match AngleUnit::from_name(&text[digits.len()..].to_ascii_lowercase()) {
        Some(unit) => (digits.trim_end(), Some(unit)),
        None => (text, None),
    }
}

fn read(text: &str, mark: char, other_mark: char) -> Option<f64> {
    if !text.contains(other_mark)
        && let Some(value) = decimal::parse(text)
    {
        return Some(value);
    }
    let to_ascii = |c: char| match c {
        '−' | '\u{2010}'..='\u{2014}' | '－' => '-',
        '０'..='９' => char::from(b'0' + (u32::from(c) - u32::from('０')) as u8),
        '．' if mark == '.' => '.',
        _ if c == mark => '.',
        _ if c == other_mark || c.is_whitespace() || "'’".contains(c) => '_',
        _ => c,
    };
    if text.contains('_') {
        return None;
    }
    let text: String = text.chars().map(to_ascii).collect();
    let integer = text.trim_start_matches(['-', '+']);
    let (integer, decimals) = integer.split_once('.').unwrap_or((integer, ""));
    if decimals.contains('_') || !is_well_grouped(integer) {
        return None;
    }
    decimal::parse(&text.replace('_', ""))
}

/// Whether the `_` separators mark valid groups of thousands. At most three groups are allowed, so
/// that the row `100 100 200 150` is never read as one number.
fn is_well_grouped(integer: &str) -> bool {
    let Some((first, rest)) = integer.split_once('_') else {
        return true;
    };
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && rest.len() <= "000_000".len()
        && rest.split('_').all(|group| group.len() == 3)
        && integer.bytes().all(|b| b == b'_' || b.is_ascii_digit())
}
