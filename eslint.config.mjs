import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import officeAddins from 'eslint-plugin-office-addins';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src may import those of earlier layers, and no other. */
const LAYERS = [
  ['solver'],
  ['planning'],
  ['workbook'],
  ['optimise'],
  ['excel', 'xlsx'],
  ['library', 'taskpane'],
  ['cli'],
];

const layerZones = LAYERS.flatMap((layer, depth) =>
  layer.flatMap((folder) =>
    LAYERS.slice(depth)
      .flat()
      .filter((other) => other !== folder)
      .map((other) => ({ target: `./src/${folder}`, from: `./src/${other}` })),
  ),
);

// Not no-context-sync-in-loop: a large range has to cross in several requests.
const OFFICE_RULES = Object.keys(officeAddins.rules).filter((rule) => rule !== 'no-context-sync-in-loop');

export default typescript.config(
  { ignores: ['dist/', 'coverage/', 'src/solver/simplex/kernel-binary.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: layerZones }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/excel/**'],
    rules: { 'no-restricted-globals': ['error', { name: 'Excel', message: 'Only src/excel talks to Excel.' }] },
  },
  {
    files: ['src/excel/**/*.ts'],
    plugins: { 'office-addins': officeAddins },
    rules: Object.fromEntries(OFFICE_RULES.map((rule) => [`office-addins/${rule}`, 'error'])),
  },
  {
    files: ['src/taskpane/web-view-check.js'],
    languageOptions: {
      ecmaVersion: 5,
      sourceType: 'script',
      globals: { ...globals.browser, Office: false, Uint8Array: false },
    },
  },
  // AssemblyScript has one kind of equality.
  { files: ['src/solver/kernel/**'], rules: { eqeqeq: 'off' } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
