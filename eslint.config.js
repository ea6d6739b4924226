const js = require('@eslint/js');
const officeAddins = require('eslint-plugin-office-addins');
const globals = require('globals');
const tseslint = require('typescript-eslint');

/** The layers of src/ that each layer may import; see docs/architecture.md. */
const MAY_IMPORT = {
  core: [],
  i18n: ['core'],
  input: ['core', 'i18n'],
  audit: ['core', 'i18n', 'input'],
  study: ['core', 'i18n', 'input'],
  report: ['core', 'i18n', 'input', 'audit', 'study'],
  sheets: ['core', 'i18n', 'input', 'study', 'report'],
  hosts: ['core', 'i18n', 'input', 'audit', 'study', 'report', 'sheets'],
  functions: ['core', 'i18n', 'input'],
  taskpane: ['core', 'i18n', 'input', 'audit', 'study', 'report', 'sheets', 'hosts'],
  cli: ['core', 'i18n', 'input', 'audit', 'study', 'report', 'sheets', 'hosts'],
};
const BROWSER = ['window', 'document', 'navigator', 'localStorage', 'fetch'];
const OFFICE = ['Office', 'Excel', 'OfficeExtension'];
const NODE = ['process', 'Buffer', 'require', '__dirname'];
const PLATFORM_FREE = [...BROWSER, ...OFFICE, ...NODE, 'CustomFunctions'];
const BANNED_GLOBALS = {
  hosts: [],
  functions: [...BROWSER, ...OFFICE, ...NODE],
  taskpane: NODE,
  cli: [...BROWSER, ...OFFICE],
};

/** What `src/study` puts together. The pane and the command gather sources, call it and render. */
const STEPS_OF_A_STUDY = [
  ...[
    'readCompany',
    'readRegister',
    'readRegisterSync',
    'readRecordTable',
    'withRecords',
    'joinRecords',
    'deriving',
    'derivedAgain',
  ],
  ...['pastAmong', 'savedPast', 'withPastStates', 'compareWith'],
  ...['assessNetwork', 'forecastSections', 'planOverhaul', 'programmeOf'],
];

function importPatterns(layer) {
  const allowed = MAY_IMPORT[layer];
  const banned = Object.keys(MAY_IMPORT).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${banned.join('|')})(/|$)`,
      message: `${layer} may import: ${allowed.join(', ') || 'none'}.`,
    },
  ];
  if (layer !== 'cli' && layer !== 'hosts') patterns.push({ regex: '^node:', message: `${layer} runs without Node.` });
  if (allowed.includes('study')) {
    patterns.push({
      regex: '/(core/(network|records|forecast|programme)|input|study)/',
      importNamePattern: `^(${STEPS_OF_A_STUDY.join('|')})$`,
      message: 'Call studyNetwork, or what stands beside it in src/study.',
    });
  }
  return patterns;
}

function boundary(layer) {
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: importPatterns(layer) }],
      'no-restricted-globals': ['error', ...(BANNED_GLOBALS[layer] ?? PLATFORM_FREE)],
    },
  };
}

/** Only `taskpane/workbook` and the shell's search for the host know which program the pane runs in. */
function hostBlindPane() {
  const message = 'Ask usePane().workbook what it can do; see docs/architecture.md.';
  const knowing = ['src/taskpane/workbook/**', 'src/taskpane/shell/{host,office-helpers}.ts'];
  const without = (modules) => ({
    'no-restricted-imports': ['error', { patterns: [...importPatterns('taskpane'), { regex: modules, message }] }],
    'no-restricted-globals': ['error', ...NODE, ...OFFICE.map((name) => ({ name, message }))],
    'no-restricted-syntax': [
      'error',
      ...[
        `ImportExpression[source.value=/${modules.replaceAll('/', '\\x2f')}/]`,
        `MemberExpression[property.name=/^(${OFFICE.join('|')}|userAgent|platform|external)$/]`,
        'MemberExpression[object.property.name="dataset"][property.name="host"]',
      ].map((selector) => ({ selector, message })),
    ],
  });
  const office = 'hosts/office|/workbook/(?!index$)|@microsoft/office';
  return [
    { files: ['src/taskpane/**'], ignores: knowing, rules: without(office) },
    {
      files: ['src/taskpane/{pages,components}/**'],
      rules: without(`${office}|shell/(host|office-helpers)$`),
    },
  ];
}

module.exports = tseslint.config(
  { ignores: ['dist', 'out', 'coverage'] },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['src/hosts/office/**'],
    plugins: { 'office-addins': officeAddins },
    rules: {
      'office-addins/call-sync-after-load': 'error',
      'office-addins/call-sync-before-read': 'error',
      'office-addins/load-object-before-read': 'error',
      'office-addins/no-empty-load': 'error',
      'office-addins/no-navigational-load': 'error',
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  ...Object.keys(MAY_IMPORT).map(boundary),
  ...hostBlindPane(),
);
