import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const MANUAL = readdirSync('docs', { recursive: true, encoding: 'utf8' }).flatMap((name) =>
  name.endsWith('.md') ? join('docs', name) : [],
);
const PAGES = ['README.md', 'CONTRIBUTING.md', ...MANUAL];
const SOURCES = ['src', 'test', 'bench', 'checks', 'scripts'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => `/${folder}/${name.replaceAll('\\', '/')}`),
);

const textOf = (page: string): string => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them. */
function anchorsOf(page: string): string[] {
  return [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page: string): { readonly file: string; readonly anchor?: string }[] {
  return [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

test.each(PAGES)('each link of %s leads somewhere, and each source file that it names exists', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  const named = [...textOf(page).matchAll(/`([a-z][a-z./-]*(?:\.tsx?|\/))`/g)].map(([, path]) =>
    path.replace(/\/$/, ''),
  );
  const missing = named.filter(
    (path) => !path.startsWith('dist') && !existsSync(path) && !SOURCES.some((source) => source.endsWith(`/${path}`)),
  );
  expect({ broken, missing }).toEqual({ broken: [], missing: [] });
});

test('the README leads to each page of the manual', () => {
  const linked = linksOf('README.md').map(({ file }) => file);
  expect(MANUAL.filter((page) => !linked.includes(page))).toEqual([]);
});
