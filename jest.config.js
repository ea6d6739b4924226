module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // Jest's own runner loads every module anew for each suite, so V8 never keeps what it has optimised.
  runner: 'jest-light-runner/child-process',
  setupFiles: ['<rootDir>/test/support/jest/load-sources.js'],
  transform: {},
  testSequencer: '<rootDir>/test/support/jest/sequencer.js',
  // Jest would leave a core to its own process, which only waits.
  maxWorkers: '100%',
};
