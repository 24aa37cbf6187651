// Turns TypeScript into CommonJS for jest. Types are checked by `npm run typecheck`.
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');
const esbuild = require('esbuild');

const OPTIONS = {
  format: 'cjs',
  target: 'node20',
  jsx: 'automatic',
  sourcemap: true,
  supported: { 'dynamic-import': false },
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  // In jest's sandbox each use of a global goes through an interceptor, which is slow in a solver's loops.
  banner:
    '"use strict"; const { Array, Float64Array, Infinity, Int32Array, JSON, Map, Math, NaN, Number, Object, Set, String, Uint8Array } = globalThis;',
  // Plain properties in place of getters, so that `jest.spyOn(jest.requireActual(path), name)` can replace one.
  footer: 'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });',
};

const VERSION = esbuild.version + readFileSync(__filename, 'utf8');

module.exports = {
  getCacheKey: (source, file, { instrument }) =>
    createHash('sha256').update(`${VERSION}${file}${instrument}${source}`).digest('hex'),
  process: (source, file) =>
    esbuild.transformSync(source, { ...OPTIONS, loader: file.endsWith('x') ? 'tsx' : 'ts', sourcefile: file }),
};
