// Turns TypeScript into JavaScript for webpack, several times as fast as tsc. Types are checked by `npm run typecheck`.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const esbuild = require('esbuild');
const { ROOT } = require('./npm');

const tsconfigRaw = readFileSync(join(ROOT, 'tsconfig.json'), 'utf8');

module.exports = async function load(source) {
  const loader = this.resourcePath.endsWith('x') ? 'tsx' : 'ts';
  const options = { loader, tsconfigRaw, target: 'es2022', charset: 'utf8', sourcefile: this.resourcePath };
  return (await esbuild.transform(source, options)).code;
};
