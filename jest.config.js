module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts', '**/*.test.tsx'],
  testTimeout: 120_000,
  moduleNameMapper: { '^saxen$': '<rootDir>/node_modules/saxen/dist/index.cjs' },
  transform: { '\\.tsx?$': '<rootDir>/scripts/jest-transform.js' },
  // `npm test` also sets flags of V8: each file compiles the source afresh, and they save a fifth of that time.
  // Jest would keep a core for itself, which on two cores halves the speed.
  maxWorkers: Math.min(4, require('node:os').availableParallelism()),
};
