// `npm test`: installs what is missing, then runs lint, types, the build and every test side by side. Arguments go to jest.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { IN_CI, PROGRAMS, findProgram } = require('./programs');
const { install, run, startNode } = require('./setup');

/** For the checks and for jest, whose workers inherit them. */
const V8_FLAGS = [
  // Most of what is allocated dies young, and V8's 16 MB would promote it.
  '--max-semi-space-size=64',
  // No core is free to help in collecting garbage, and the first gigabyte is not worth collecting.
  '--single-threaded-gc',
  '--initial-old-space-size=1200',
  // Most code runs briefly, and no core is free to optimise it. Later Nodes lack this flag.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=600000'] : []),
];
/** Both caches go by the files' content. */
const LINT_CACHE = ['--cache', '--cache-strategy', 'content'];
const TYPES_CACHE = ['--incremental', '--tsBuildInfoFile', 'node_modules/.cache/tsc.tsbuildinfo'];

const output = (program, ...args) => spawnSync(program, args, { encoding: 'utf8' });

/** On Debian and its kin, as root or where sudo asks for no password. Elsewhere the suites say what they lack. */
function installPrograms() {
  if (output('apt-get', '--version').status !== 0) return;
  const isInstalled = (name) => output('dpkg-query', '-W', '-f=${db:Status-Status}', name).stdout === 'installed';
  // Debian's LibreOffice may lack Calc, Writer or the fonts, and its Chromium the shell; one from elsewhere will do.
  const wanted = Object.entries(PROGRAMS).filter(
    ([program, { variable, partOf }]) =>
      !process.env[variable] && (!findProgram(program) || (partOf !== undefined && isInstalled(partOf))),
  );
  const missing = [...new Set(wanted.flatMap(([, { debian }]) => debian))].filter((name) => !isInstalled(name));
  const asRoot = process.getuid() === 0 ? [] : ['sudo', '-n'];
  if (missing.length === 0 || (asRoot.length > 0 && output(...asRoot, 'true').status !== 0)) return;
  console.error(`Installing ${missing.join(', ')}…`);
  const [program, ...apt] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  run(program, [...apt, 'update']);
  // A package that this release lacks must not keep out the rest.
  const known = missing.filter((name) => output('apt-cache', 'show', name).stdout);
  run(program, [...apt, 'install', '-y', '--no-install-recommends', ...known]);
}

async function runJest() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gasrisk-'));
  const file = path.join(folder, 'results.json');
  const isGreen = await startNode(
    ...V8_FLAGS,
    'node_modules/jest/bin/jest.js',
    '--json',
    `--outputFile=${file}`,
    ...process.argv.slice(2),
  );
  const results = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : { testResults: [] };
  fs.rmSync(folder, { recursive: true });
  const tests = results.testResults.flatMap((suite) => suite.assertionResults);
  const named = (...statuses) => tests.filter((test) => statuses.includes(test.status)).map((test) => test.fullName);
  // A suite that cannot even load has no tests to fail.
  const failed = named('failed').length + (results.numRuntimeErrorTestSuites ?? 0);
  return {
    passed: named('passed').length,
    failed: Math.max(failed, isGreen && tests.length > 0 ? 0 : 1),
    skipped: named('pending', 'skipped', 'todo', 'disabled'),
  };
}

async function check() {
  if (!install()) return { passed: 0, failed: 1 };
  installPrograms();
  const failedSteps = [];
  const step = async (name, ...args) => {
    console.error(`Checking ${name}…`);
    if (!(await startNode(...V8_FLAGS, ...args))) failedSteps.push(name);
  };
  const checks = async () => {
    await step('lint', 'node_modules/eslint/bin/eslint.js', ...LINT_CACHE, '.');
    await step('exports', 'node_modules/knip/bin/knip.js');
    await step('types', 'node_modules/typescript/bin/tsc', ...TYPES_CACHE);
    if (IN_CI) await step('install from git', 'scripts/try-installs.js', 'git');
  };
  // Packing the archive builds dist/, so in CI it stands for the build.
  const built = IN_CI
    ? step('build and install from the archive', 'scripts/try-installs.js', 'archive')
    : step('build', 'node_modules/webpack/bin/webpack.js');
  const [{ passed, failed, skipped }] = await Promise.all([built.then(runJest), checks()]);
  for (const name of skipped) console.log(`${IN_CI ? 'Skipped, which in CI is a failure' : 'Skipped'}: ${name}`);
  for (const name of failedSteps) console.log(`Failed: ${name}`);
  return { passed, failed: failed + failedSteps.length + (IN_CI ? skipped.length : 0) };
}

check().then(({ passed, failed }) => {
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
});
