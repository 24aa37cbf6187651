// Starts the command's bundle from the bytecode that the build has kept, which saves each thread parsing and compiling
// it. V8 passes over bytecode from another version of itself, and then compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

type Bundle = (require: NodeJS.Require, threadScript: string) => void;
/** Node's own `require`, in a webpack bundle. */
declare const __non_webpack_require__: NodeJS.Require;

const [filename, cache] = ['command.js', 'command.cache'].map((name) => join(__dirname, name));
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
// The build has left it in ASCII, which is read fastest so.
const bundle = new Script(readFileSync(filename, 'latin1'), { filename, cachedData }).runInThisContext() as Bundle;
bundle(__non_webpack_require__, __filename);
