// Prints the licences of the libraries in the Python extension, for the wheel's build to pack.

import { extensionNotices } from './notices.js';
import { main } from './shell.js';

await main(() => process.stdout.write(extensionNotices()));
