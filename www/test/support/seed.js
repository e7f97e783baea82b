// The seed of every property test, as `tools/seed` gives it to those in Rust.

const MAX_SEED = 2 ** 32 - 1;

/** The value of VESICA_SEED, or `fixed` if that is unset or empty. A failure of fast-check prints it. */
export function seed(fixed) {
  const text = process.env.VESICA_SEED;
  if (!text) return fixed;
  if (/^\d+$/.test(text) && Number(text) <= MAX_SEED) return Number(text);
  throw new Error(`VESICA_SEED must be a whole number from 0 to ${MAX_SEED}, not "${text}"`);
}
