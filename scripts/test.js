// `npm test`: installs what is missing, then runs lint, types, the build and every test. Arguments go to jest.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { IN_CI, PROGRAMS, findProgram } = require('./programs');
const { build, install, run, runTool } = require('./setup');

const output = (program, ...args) => spawnSync(program, args, { encoding: 'utf8' });

/** On Debian and its kin, as root or where sudo asks for no password. Elsewhere the suites say what they lack. */
function installPrograms() {
  if (output('apt-get', '--version').status !== 0) return;
  const isInstalled = (name) => output('dpkg-query', '-W', '-f=${db:Status-Status}', name).stdout === 'installed';
  // A LibreOffice from Debian's packages may lack Calc, Writer or the fonts; one from elsewhere is whole.
  const wanted = Object.entries(PROGRAMS).filter(
    ([program, { variable }]) =>
      !process.env[variable] &&
      (!findProgram(program) || (program === 'libreoffice' && isInstalled('libreoffice-core'))),
  );
  const missing = [...new Set(wanted.flatMap(([, { debian }]) => debian))].filter((name) => !isInstalled(name));
  const asRoot = process.getuid() === 0 ? [] : ['sudo', '-n'];
  if (missing.length === 0 || (asRoot.length > 0 && output(...asRoot, 'true').status !== 0)) return;
  console.error(`Installing ${missing.join(', ')}…`);
  const [program, ...apt] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  run(program, [...apt, 'update']);
  run(program, [...apt, 'install', '-y', '--no-install-recommends', ...missing]);
}

function runJest() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gasrisk-'));
  const file = path.join(folder, 'results.json');
  const status = runTool('jest/bin/jest.js', '--json', `--outputFile=${file}`, ...process.argv.slice(2));
  const results = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : { testResults: [] };
  fs.rmSync(folder, { recursive: true });
  const tests = results.testResults.flatMap((suite) => suite.assertionResults);
  const named = (...statuses) => tests.filter((test) => statuses.includes(test.status)).map((test) => test.fullName);
  // A suite that cannot even load has no tests to fail.
  const failed = named('failed').length + (results.numRuntimeErrorTestSuites ?? 0);
  return {
    passed: named('passed').length,
    failed: Math.max(failed, status === 0 ? 0 : 1),
    skipped: named('pending', 'skipped', 'todo', 'disabled'),
  };
}

function check() {
  if (!install()) return { passed: 0, failed: 1 };
  installPrograms();
  const steps = {
    lint: () => runTool('eslint/bin/eslint.js', '.') === 0,
    exports: () => runTool('knip/bin/knip.js') === 0,
    types: () => runTool('typescript/bin/tsc') === 0,
    build,
    ...(IN_CI && { installs: () => run(process.execPath, ['scripts/try-installs.js']) === 0 }),
  };
  const failedSteps = Object.keys(steps).filter((name) => {
    console.error(`Checking ${name}…`);
    return !steps[name]();
  });
  const { passed, failed, skipped } = runJest();
  for (const name of skipped) console.log(`${IN_CI ? 'Skipped, which in CI is a failure' : 'Skipped'}: ${name}`);
  for (const name of failedSteps) console.log(`Failed: ${name}`);
  return { passed, failed: failed + failedSteps.length + (IN_CI ? skipped.length : 0) };
}

const { passed, failed } = check();
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
