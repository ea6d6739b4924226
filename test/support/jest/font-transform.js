const { readFileSync } = require('node:fs');

/** Gives a font file to jest as webpack gives it to the bundles: as a data URL. */
module.exports = {
  process(_source, path) {
    return { code: `module.exports = "data:font/woff;base64,${readFileSync(path, 'base64')}";` };
  },
};
