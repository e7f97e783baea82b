// `npm run wasm [-- --release]`: builds the WebAssembly module alone.

import { parseArgs } from 'node:util';
import { compile } from './compile.js';
import { main } from './shell.js';

const { values } = parseArgs({ options: { release: { type: 'boolean', default: false } } });

await main(() => compile(values));
