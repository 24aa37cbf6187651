// node scripts/cache-bytecode.js FOLDER: plans an example with the built command, and keeps the bytecode that this
// took for src/cli/launch.ts. It also leaves the bundle in ASCII.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { Script } = require('node:vm');

const [launcher, filename, cache] = ['cli.js', 'command.js', 'command.cache'].map((name) =>
  path.resolve(process.argv[2], name),
);
// V8 tells a stale cache only by the length of its source.
fs.rmSync(cache, { force: true });
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'etaplan-'));
const example = path.join(__dirname, '../examples/multi-plant.xlsx');
// One character beyond ASCII would make each thread hold the whole source at two bytes a character.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const source = fs.readFileSync(filename, 'utf8').replace(/[\u0080-\uffff]/g, escaped);
fs.writeFileSync(filename, source);
const script = new Script(source, { filename });
process.on('exit', (status) => {
  fs.rmSync(folder, { recursive: true });
  // Bytecode is taken up only under the flags under which it was kept, and the command has changed this one.
  require('node:v8').setFlagsFromString('--turbo-inlining');
  if (status === 0) fs.writeFileSync(cache, script.createCachedData());
});
process.argv.splice(1, Infinity, launcher, 'optimise', example, '--out', path.join(folder, 'plan.xlsx'));
script.runInThisContext()(require, launcher);
