// Builds and serves the site, rebuilding on each change, and sideloads the add-in where there is an Excel.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const webpack = require('webpack');
const DevServer = require('webpack-dev-server');
const configure = require('../webpack.config');
const { npm } = require('./npm');
const { LOCAL_ADDRESS } = require('./site-manifest');

/** Fetched on first use rather than installed, since they are larger than all the rest together. */
const OFFICE_TOOLS = ['office-addin-dev-certs@2.0.10', 'office-addin-debugging@6.1.2'];

const CERTIFICATES = path.join(os.homedir(), '.office-addin-dev-certs');

function hasExcel() {
  if (process.platform === 'darwin') return fs.existsSync('/Applications/Microsoft Excel.app');
  return process.platform === 'win32' && spawnSync('reg', ['query', 'HKCR\\Excel.Application']).status === 0;
}

/** Their one install script builds a key store for signing in, which sideloading does not need. */
function officeTool(...command) {
  return npm([
    'exec',
    '--yes',
    '--ignore-scripts',
    ...OFFICE_TOOLS.map((name) => `--package=${name}`),
    '--',
    ...command,
  ]);
}

/** Excel accepts only a certificate that the system trusts. A browser can be told to accept the server's own. */
function trustedCertificate() {
  if (!officeTool('office-addin-dev-certs', 'install')) return undefined;
  const [key, cert] = ['localhost.key', 'localhost.crt'].map((name) => fs.readFileSync(path.join(CERTIFICATES, name)));
  return { key, cert };
}

/** Resolves once the first build is being served, with whether it succeeded. */
async function serve(certificate) {
  const [site] = configure({ target: 'site' });
  const compiler = webpack({ ...site, optimization: { ...site.optimization, minimize: false }, devtool: 'source-map' });
  const built = new Promise((resolve) => compiler.hooks.done.tap('Etaplan', (stats) => resolve(!stats.hasErrors())));
  const { hostname: host, port } = new URL(LOCAL_ADDRESS);
  // No live reloading: the page's content security policy allows it no connection.
  const settings = { host, port, client: false, hot: false, liveReload: false, webSocketServer: false, static: false };
  await new DevServer({ ...settings, server: { type: 'https', options: certificate } }, compiler).start();
  return built;
}

function sideload() {
  // The tool opens Excel and returns, so the server is free again by the time that Excel asks for the page.
  if (officeTool('office-addin-debugging', 'start', 'manifest.xml', 'desktop', '--no-debug', '--no-live-reload')) {
    console.log('\nEtaplan is in Excel: choose Optimise on the Home tab.');
  } else console.log('\nEtaplan could not be sideloaded. docs/guides/deployment.md shows how to do it by hand.');
}

async function start() {
  const excel = hasExcel();
  const certificate = excel ? trustedCertificate() : undefined;
  if (!(await serve(certificate))) console.log('\nThe build has errors. It is made again when a file changes.');
  if (certificate) sideload();
  else
    console.log(excel ? '\nExcel needs a trusted certificate, and none could be installed.' : '\nExcel was not found.');
  console.log(`Etaplan runs in a browser at ${LOCAL_ADDRESS}`);
  if (!certificate) console.log('The browser will warn that the certificate is self-signed: choose to go on.');
  console.log('Ctrl-C stops the server.');
}

// The server throws its failure to listen from an event, past any promise.
process.on('uncaughtException', (error) => {
  const inUse = error.code === 'EADDRINUSE';
  console.error(inUse ? `Another program is serving ${LOCAL_ADDRESS}. Stop it, and try again.` : error);
  process.exit(1);
});

void start();
