const swcOptions = {
  jsc: {
    target: 'es2022',
    transform: { react: { runtime: 'automatic', importSource: 'preact' } },
  },
};

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.(ts|tsx|js)$': ['@swc/jest', swcOptions] },
  // The d3 packages are published as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!(d3-[a-z-]+|internmap)/)'],
  // Generous, because suites start LibreOffice and Chromium; speed is the benchmark's business.
  testTimeout: 300_000,
};
