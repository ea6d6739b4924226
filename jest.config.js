const swcOptions = {
  jsc: {
    target: 'es2022',
    transform: { react: { runtime: 'automatic', importSource: 'preact' } },
  },
};

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: {
    '\\.(ts|tsx|m?js)$': ['<rootDir>/test/support/jest/transform.js', swcOptions],
    '\\.woff$': '<rootDir>/test/support/jest/font-transform.js',
  },
  // These packages are published as ES modules only, or hold the map's font.
  transformIgnorePatterns: ['/node_modules/(?!(d3-[a-z-]+|internmap|fast-png|iobuffer|preact|@fontsource)/)'],
  testEnvironment: '<rootDir>/test/support/jest/environment.js',
  setupFiles: ['<rootDir>/test/support/jest/libraries.js'],
  testSequencer: '<rootDir>/test/support/jest/sequencer.js',
  // Jest would leave a core to its own process, which only waits.
  maxWorkers: '100%',
  // A worker keeps much of what its suites loaded, and a large heap slows every collection.
  workerIdleMemoryLimit: '1500MB',
  // Half a second is too little on a busy machine, and jest then reports a leak.
  workerGracefulExitTimeout: 5000,
  // Generous, because suites start LibreOffice and Chromium; speed is the benchmark's business.
  testTimeout: 300_000,
};
