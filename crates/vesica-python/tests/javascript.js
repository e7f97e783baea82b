// Calls the JavaScript package for test_javascript.py: a JSON list of [function, ...arguments] in,
// and a list of the results out.

import { json } from 'node:stream/consumers';
import * as vesica from '../../../dist/modules/index.js';

await vesica.init();
const calls = await json(process.stdin);
console.log(JSON.stringify(calls.map(([name, ...args]) => Reflect.get(vesica, name)(...args))));
