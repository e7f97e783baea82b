// The modules that formats.test.js tests from the inside.

export * from '../src/formats.ts';
export * from '../src/random.ts';
export * from '../src/results.ts';
export { init } from '../src/wasm.ts';
