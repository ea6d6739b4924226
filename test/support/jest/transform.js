const { createTransformer } = require('@swc/jest');

/** How swc prints the start of an object literal, and never that of a pattern. */
const LEADING_SPREAD = /\{(?=\n *\.\.\.)/g;

/**
 * swc, and then `{ ...null, ...cell, value }` for `{ ...cell, value }`. They mean the same, but Node 20 clones a leading
 * spread, and takes seven times as long to add a key to the clone.
 */
exports.createTransformer = (options) => {
  const swc = createTransformer(options);
  return {
    getCacheKey: (...args) => `${swc.getCacheKey(...args)}${Buffer.from(LEADING_SPREAD.source).toString('hex')}`,
    process(...args) {
      const { code, map } = swc.process(...args);
      return { code: code.replace(LEADING_SPREAD, '{ ...null,'), map };
    },
  };
};
