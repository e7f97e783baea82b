//! The seed of every property test. Each test has a fixed one, which `VESICA_SEED` replaces.
//!
//! `crates/vesica-python/tests/seeds.py` does the same for Python.

use proptest::test_runner::{Config, RngSeed};

/// The value of `VESICA_SEED`, or `default` if that is unset or empty.
///
/// It prints the seed, which the test harness shows only if the test fails.
pub fn seed(default: u32) -> u32 {
    let text = std::env::var_os("VESICA_SEED").unwrap_or_default();
    let seed = parse(&text.to_string_lossy()).unwrap_or(default);
    println!("To repeat this test, set VESICA_SEED={seed}");
    seed
}

/// `count` consecutive seeds for a loop. They start at 0, or at `count` times `VESICA_SEED`.
pub fn seeds(count: u32) -> impl Iterator<Item = u32> {
    let first = seed(0).wrapping_mul(count);
    (0..count).map(move |offset| first.wrapping_add(offset))
}

/// Proptest's configuration with [`seed`]. It saves no failures, since the seed repeats them.
pub fn config(default_seed: u32) -> Config {
    Config {
        rng_seed: RngSeed::Fixed(seed(default_seed).into()),
        failure_persistence: None,
        ..Config::default()
    }
}

fn parse(text: &str) -> Option<u32> {
    let max = u32::MAX;
    match text.parse() {
        Ok(seed) => Some(seed),
        Err(_) if text.is_empty() => None,
        Err(_) => panic!("VESICA_SEED must be a whole number from 0 to {max}, not {text:?}"),
    }
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn a_seed_is_a_whole_number_or_absent() {
        let parsed = ["", "0", "4294967295"].map(parse);
        assert_eq!(parsed, [None, Some(0), Some(u32::MAX)]);
    }

    #[test]
    #[should_panic(expected = r#"must be a whole number from 0 to 4294967295, not "-1""#)]
    fn a_bad_seed_is_refused() {
        parse("-1");
    }
}
