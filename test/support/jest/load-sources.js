// Lets Node load TypeScript and the map's font. A worker does so once, and its suites then share the modules.
const { readFileSync } = require('node:fs');
const { register } = require('node:module');
const { transformFileSync } = require('@swc/core');

const SWC = {
  module: { type: 'commonjs' },
  sourceMaps: 'inline',
  inlineSourcesContent: false,
  jsc: { target: 'es2022', transform: { react: { runtime: 'automatic', importSource: 'preact' } } },
};

/** How swc prints the start of an object literal, and never that of a pattern. */
const LEADING_SPREAD = /\{(?=\n *\.\.\.)/g;

/**
 * `{ ...null, ...cell, value }` means the same as `{ ...cell, value }`, but Node 20 clones a leading spread, and takes
 * seven times as long to add a key to the clone.
 */
const compiled = (file) => transformFileSync(file, SWC).code.replace(LEADING_SPREAD, '{ ...null,');

require.extensions['.ts'] = require.extensions['.tsx'] = (module, file) => module._compile(compiled(file), file);
// As webpack gives it to the bundles.
require.extensions['.woff'] = (module, file) => {
  module.exports = `data:font/woff;base64,${readFileSync(file, 'base64')}`;
};

// The runner opens a suite by `import()`, which this hands to `require`.
const HOOKS = `export const load = (url, context, next) =>
  url.includes('.test.ts?') ? { format: 'commonjs', shortCircuit: true } : next(url, context);`;
register(`data:text/javascript,${encodeURIComponent(HOOKS)}`);
process.setSourceMapsEnabled(true);
