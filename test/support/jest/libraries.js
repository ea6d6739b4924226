/* global acrossSuites, jest */
// Jest would load, and V8 optimise, these anew for each suite. Node loads them once for a worker, when first imported.
const LIBRARIES = [
  '@e965/xlsx',
  '@e965/xlsx/dist/cpexcel',
  '@stdlib/math-base-special-erf',
  '@stdlib/math-base-special-erfc',
  '@xmldom/xmldom',
  '@zip.js/zip.js/index-native.js',
  'axe-core',
  'docx',
  'exceljs',
  'fflate',
  'jschardet',
  'opentype.js',
  'papaparse',
  'playwright-core',
  'saxes',
];

for (const name of LIBRARIES) jest.doMock(name, () => acrossSuites.require(name));
