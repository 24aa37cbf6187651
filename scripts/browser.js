// Finds the browser for the tests. Run as a script, it first installs Debian's Chromium if there is none and it may.
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const NAMES = [
  // It opens a page in half the time, since it draws no window around it.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chrome.exe',
  'msedge.exe',
];

const NO_BROWSER =
  'The browser tests need Chrome, Edge or Chromium, and fail without one. Install one (on Debian: ' +
  'sudo apt-get install chromium), or set ETAPLAN_BROWSER to its path.';

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).filter((file) => existsSync(file));
}

function usualPlaces() {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': olderPrograms, HOME } = process.env;
  const windows = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
  const mac = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
    (app) => `Applications/${app}.app/Contents/MacOS/${app}`,
  );
  const [folders, programs] =
    process.platform === 'win32' ? [[PROGRAMFILES, olderPrograms, LOCALAPPDATA], windows] : [['/', HOME], mac];
  return folders.flatMap((folder) => (folder ? programs.map((program) => join(folder, program)) : []));
}

/** The one that ETAPLAN_BROWSER names, or else each Chrome, Edge and Chromium that is installed. */
function browsers() {
  const chosen = process.env.ETAPLAN_BROWSER;
  return chosen ? [chosen] : [...onPath(NAMES), ...usualPlaces().filter((file) => existsSync(file))];
}

function installChromium() {
  console.log('Installing Chromium for the browser tests, with apt-get. This happens once.');
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  spawnSync('apt-get', ['update', '-qq'], options);
  const install = (name) =>
    spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', name, 'fonts-liberation'], options);
  if (install('chromium-headless-shell').status !== 0) install('chromium');
}

if (require.main === module) {
  if (browsers().length === 0 && process.getuid?.() === 0 && onPath(['apt-get']).length > 0) installChromium();
  if (browsers().length === 0) console.error(`\n${NO_BROWSER} The other tests run all the same.\n`);
}

module.exports = { browsers, NO_BROWSER };
