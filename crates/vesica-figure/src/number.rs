//! Numbers as people like to read them.

/// `digits` · 10^`exponent`, exactly and with no needless zeros, such as "−0.25" or "3e12".
pub(crate) fn decimal(digits: i64, exponent: i32) -> String {
    let (digits, exponent) = trimmed(digits, exponent);
    written(digits, exponent, needs_power(digits, exponent))
}

/// Whether `digits` · 10^`exponent` would have too many zeros without a power of ten.
pub(crate) fn needs_power(digits: i64, exponent: i32) -> bool {
    let magnitude = digits.unsigned_abs().max(1).ilog10() as i32 + exponent;
    magnitude < -5 || exponent > 5
}

fn trimmed(mut digits: i64, mut exponent: i32) -> (i64, i32) {
    while digits != 0 && digits % 10 == 0 {
        digits /= 10;
        exponent += 1;
    }
    (digits, exponent)
}

/// The same as [`decimal`], with or without a power of ten, so that a row of numbers can match.
pub(crate) fn written(digits: i64, exponent: i32, with_power: bool) -> String {
    if digits == 0 {
        return "0".to_owned();
    }
    let (digits, exponent) = trimmed(digits, exponent);
    let sign = if digits < 0 { "−" } else { "" };
    let digits = digits.unsigned_abs().to_string();
    let places = exponent.unsigned_abs() as usize;
    let magnitude = digits.len() as i32 - 1 + exponent;
    if with_power {
        let (first, rest) = digits.split_at(1);
        let point = if rest.is_empty() { "" } else { "." };
        format!(
            "{sign}{first}{point}{rest}e{}",
            decimal(magnitude.into(), 0)
        )
    } else if exponent >= 0 {
        format!("{sign}{digits}{}", "0".repeat(places))
    } else {
        let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = padded.split_at(padded.len() - places);
        format!("{sign}{whole}.{fraction}")
    }
}

/// `value` to so many significant `digits`, or to a whole number if that takes a few more.
pub fn rounded(value: f64, digits: i32) -> String {
    if !value.is_normal() {
        return "0".to_owned();
    }
    let exponent = match value.abs().log10().floor() as i32 + 1 - digits {
        1..=3 => 0,
        exponent => exponent,
    };
    decimal((value / 10f64.powi(exponent)).round() as i64, exponent)
}

/// `value` with no more decimals than it takes to place it within `tolerance`, so that a dragged number
/// reads 1.372 and not 1.3718253968253968.
pub(crate) fn round_within(value: f64, tolerance: f64) -> f64 {
    let exponent = tolerance.log10().floor() as i32;
    // Powers of ten are exact in doubles and their reciprocals are not.
    let power = 10f64.powi(exponent.abs());
    let rounded = if exponent < 0 {
        (value * power).round() / power
    } else {
        (value / power).round() * power
    };
    // Adding zero turns −0 into 0.
    rounded + 0.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_exact_and_short() {
        let cases = [
            (0, -3, "0"),
            (-250, -3, "−0.25"),
            (15, 2, "1500"),
            (5, -5, "0.00005"),
            (12, -9, "1.2e−8"),
            (3, 12, "3e12"),
            (1_000_000_000_002, -12, "1.000000000002"),
        ];
        for (digits, exponent, text) in cases {
            assert_eq!(decimal(digits, exponent), text);
        }
    }

    #[test]
    fn rounded_numbers_keep_their_digits() {
        assert_eq!(
            [0.01234, 1.25001, 9.99, 312.4, 2.34e9].map(|value| rounded(value, 2)),
            ["0.012", "1.3", "10", "312", "2.3e9"]
        );
    }

    #[test]
    fn numbers_rounded_within_a_tolerance_print_short() {
        assert_eq!(round_within(0.1 + 0.2, 0.004), 0.3);
        assert_eq!(round_within(123_456.7, 250.0), 123_500.0);
        assert!(round_within(-1e-9, 0.01).is_sign_positive());
    }
}
