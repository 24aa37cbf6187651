// Compiles the solver's AssemblyScript kernel into a TypeScript module that holds the WebAssembly, unless that is current.
// With --checked, every array index is tested, and a stray one traps.
const { createHash } = require('node:crypto');
const { existsSync, readFileSync, readdirSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const SOLVER = join(__dirname, '..', 'src', 'solver');
const TARGET = join(SOLVER, 'simplex', 'kernel-binary.ts');
const SHARED_SOURCES = ['states.ts', 'statuses.ts', 'tolerances.ts', join('tuning', 'simplex.ts')];

function flags(checked) {
  return [
    ...['kernel/kernel.ts', '--baseDir', SOLVER, '--outFile', 'kernel.wasm', '--runtime', 'stub', '--enable', 'simd'],
    ...['-O3', '--noAssert', '--use', 'abort=', '--use', `CHECK_INDICES=${checked ? 1 : 0}`],
    // Function names, so that profiles can be read.
    '--debug',
  ];
}

function fingerprint(checked) {
  const kernel = readdirSync(join(SOLVER, 'kernel'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  const hash = createHash('sha256').update(readFileSync(__filename)).update(String(checked));
  for (const name of [...SHARED_SOURCES, ...kernel.sort().map((file) => join('kernel', file))]) {
    hash.update(readFileSync(join(SOLVER, name)));
  }
  return hash.digest('hex');
}

async function compile(checked) {
  const { main } = await import('assemblyscript/asc');
  let binary;
  const { error } = await main(flags(checked), {
    stderr: process.stderr,
    writeFile: (name, contents) => {
      if (name.endsWith('.wasm')) binary = contents;
    },
  });
  if (error) throw error;
  return Buffer.from(binary);
}

async function buildKernel(checked) {
  const heading = `// Made by scripts/build-kernel.js from ${fingerprint(checked)}\n`;
  if (existsSync(TARGET) && readFileSync(TARGET, 'utf8').startsWith(heading)) return;
  const binary = await compile(checked);
  const draft = `${TARGET}.${process.pid}`;
  writeFileSync(draft, `${heading}export const KERNEL_BASE64: string = '${binary.toString('base64')}';\n`);
  renameSync(draft, TARGET);
}

buildKernel(process.argv.includes('--checked')).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
