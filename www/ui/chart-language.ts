// As it loads, uPlot passes `navigator.language` to `Intl.NumberFormat`, which throws on a malformed
// tag. Some browsers on Linux report the system's locale there, such as "C" or "en-US@posix".
// The charts format their own numbers, so any valid tag will do.

try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en', configurable: true });
}
