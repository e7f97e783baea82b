//! Printing and parsing a double without loss.

use std::fmt;

use lexical_parse_float::FromLexical;

/// The nearest double, as `str::parse` gives it. That one has a table of powers which would add
/// 10 kB to the download of every embedded figure.
pub(crate) fn parse(text: &str) -> Option<f64> {
    f64::from_lexical(text.as_bytes()).ok()
}

/// Prints the shortest decimal that parses back to the same double. Very large and very small
/// values get an exponent.
#[derive(Clone, Copy)]
pub(crate) struct Exact(pub f64);

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0.0 || (1e-6..1e16).contains(&self.0.abs()) {
            write!(f, "{}", self.0)
        } else {
            write!(f, "{:e}", self.0)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_agrees(text: &str) {
        let bits = |value: f64| if value.is_nan() { 1 } else { value.to_bits() };
        assert_eq!(parse(text).map(bits), text.parse().ok().map(bits), "{text}");
    }

    #[test]
    fn parsing_agrees_with_the_standard_library() {
        let texts = "0 -0 +1 1. .5 . - + e5 1e 1e+ 1E-3 1e999 -1e-999 1e99999999999999999999 007 1_0 0x1 \
            inf -Infinity +INF infinit nan NaN -nan 1.5.2 --1 1f 4.9e-324 2.47e-324 9007199254740993 \
            9007199254740993.000000000000000000000001 1.7976931348623159e308 2.2250738585072011e-308";
        texts
            .split(' ')
            .chain(["", " 1", "1 "])
            .for_each(assert_agrees);
        let mut bits = u64::from(vesica_seed::seed(1));
        for digits in (0..30).cycle().take(30_000) {
            bits = bits.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            let value = f64::from_bits(bits);
            assert_agrees(&format!("{value:.digits$e}"));
            assert_agrees(&Exact(value).to_string());
        }
    }
}
