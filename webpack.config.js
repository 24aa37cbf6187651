// webpack [--env target=command,library,site] [--env out=FOLDER] [--env address=https://example.com/etaplan/]
const { execFile } = require('node:child_process');
const fs = require('node:fs/promises');
const path = require('node:path');
const { promisify } = require('node:util');
const CopyPlugin = require('copy-webpack-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const { LicenseWebpackPlugin } = require('license-webpack-plugin');
const MinimizerPlugin = require('minimizer-webpack-plugin');
const { BannerPlugin } = require('webpack');
const { LOCAL_ADDRESS, siteAddress, siteManifest } = require('./scripts/site-manifest');

const LIBRARY = './src/library/index.ts';

const COMMON = {
  context: __dirname,
  mode: 'production',
  devtool: false,
  stats: 'errors-warnings',
  performance: false,
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: {
    rules: [{ test: /\.tsx?$/, loader: require.resolve('./scripts/webpack-loader') }],
    parser: { javascript: { exportsPresence: 'error' } },
  },
};

/** One file in one scope: the solver's loops then reach its constants and functions directly. */
const FOR_NODE = {
  ...COMMON,
  target: 'node20',
  node: { __filename: false, __dirname: false },
  optimization: { minimize: false },
};

function afterEmit(step) {
  return (compiler) => compiler.hooks.afterEmit.tapPromise('Etaplan', step);
}

/** Packages are bundled, so their licences must travel with the bundle. */
function licences(file) {
  return new LicenseWebpackPlugin({ outputFilename: file, perChunkOutput: false, stats: { warnings: false } });
}

/** `cli.js` starts `command.js`, which is one function, from the bytecode in `command.cache`. */
function command(out) {
  const finish = async () => {
    await fs.chmod(path.join(out, 'cli.js'), 0o755);
    await promisify(execFile)(process.execPath, [path.join(__dirname, 'scripts/cache-bytecode.js'), out]);
  };
  return {
    ...FOR_NODE,
    entry: { cli: './src/cli/launch.ts', command: './src/cli/main.ts' },
    output: { path: out, asyncChunks: false },
    plugins: [
      licences('cli.licences.txt'),
      new BannerPlugin({ test: /^cli/, banner: '#!/usr/bin/env node', raw: true }),
      new BannerPlugin({ test: /^command/, banner: '(function (require, __filename) {', raw: true }),
      new BannerPlugin({ test: /^command/, banner: '});', raw: true, footer: true }),
      afterEmit(finish),
    ],
  };
}

/** One file with the public types alone, so that the package promises nothing else. */
function emitTypes(file) {
  const { generateDtsBundle } = require('dts-bundle-generator');
  const entry = { filePath: path.join(__dirname, LIBRARY), output: { exportReferencedTypes: false, noBanner: true } };
  const [types] = generateDtsBundle([entry], { preferredConfigPath: path.join(__dirname, 'tsconfig.library.json') });
  return fs.writeFile(file, types);
}

function library(out) {
  return {
    ...FOR_NODE,
    entry: {
      // Node finds the names of static exports, so this one file serves `import` and `require` alike.
      library: { import: LIBRARY, library: { type: 'commonjs-static' } },
      'etaplan-thread': './src/library/solver-thread.ts',
    },
    output: { path: out, asyncChunks: false },
    plugins: [licences('library.licences.txt'), afterEmit(() => emitTypes(path.join(out, 'library.d.ts')))],
  };
}

/** What the pane and its worker both need in order to read a workbook goes into one file, and is fetched once. */
function isForReading(module, { chunkGraph }) {
  const isInWorker = chunkGraph.getModuleChunks(module).some(({ name }) => name === 'planning-worker');
  return isInWorker && /[\\/](workbook|planning|fastest-levenshtein)[\\/]/.test(module.resource ?? '');
}

function site(out, address) {
  const page = { template: 'src/taskpane/taskpane.html', scriptLoading: 'defer' };
  return {
    ...COMMON,
    target: ['web', 'es2022'],
    entry: { taskpane: './src/taskpane/main.tsx' },
    output: { path: path.join(out, 'site'), filename: '[name].[contenthash:8].js', clean: true },
    // No module of ours is imported for its effects, so the pane need not carry what only its worker uses.
    module: {
      ...COMMON.module,
      rules: [...COMMON.module.rules, { include: path.join(__dirname, 'src'), sideEffects: false }],
    },
    optimization: {
      // The default minimiser would take longer than all the rest of the build.
      minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.esbuildMinify, extractComments: false })],
      splitChunks: { cacheGroups: { reading: { name: 'reading', test: isForReading, minChunks: 2, priority: 1 } } },
    },
    plugins: [
      ...['taskpane.html', 'index.html'].map((filename) => new HtmlPlugin({ ...page, filename })),
      licences('licences.txt'),
      new CopyPlugin({
        patterns: [
          { from: 'assets', to: 'assets' },
          { from: 'src/taskpane/help.html' },
          // The minimiser would use newer syntax than its readers know.
          { from: 'src/taskpane/web-view-check.js', info: { minimized: true } },
          { from: 'manifest.xml', transform: (manifest) => siteManifest(manifest.toString(), address) },
        ],
      }),
    ],
  };
}

const TARGETS = new Map(Object.entries({ command, library, site }));

module.exports = ({ target = [...TARGETS.keys()].join(), out = 'dist', address = LOCAL_ADDRESS } = {}) =>
  target.split(',').map((name) => {
    const configure = TARGETS.get(name);
    if (!configure) throw new Error(`There is no target "${name}". The targets are ${[...TARGETS.keys()].join(', ')}.`);
    return { name, ...configure(path.resolve(__dirname, out), siteAddress(address)) };
  });
