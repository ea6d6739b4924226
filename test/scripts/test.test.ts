import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PROGRAMS } from '../../scripts/programs';
import { ROOT } from '../support/built';
import { scratchFolders } from '../support/cli';

const scratch = scratchFolders();

/** Runs the real script over mock tools. `statuses` are those of the tests that the mock jest reports. */
function npmTest(statuses: string[], { ci = '', lint = 0, installs = 0, brokenSuites = 0 } = {}) {
  const root = scratch();
  fs.cpSync(path.join(ROOT, 'scripts'), path.join(root, 'scripts'), { recursive: true });
  const assertionResults = statuses.map((status) => ({ status, fullName: `a ${status} test` }));
  const results = JSON.stringify({ testResults: [{ assertionResults }], numRuntimeErrorTestSuites: brokenSuites });
  const mocks = {
    'scripts/try-installs.js': `process.exit(${installs})`,
    'node_modules/eslint/bin/eslint.js': `process.exit(${lint})`,
    'node_modules/knip/bin/knip.js': '',
    'node_modules/typescript/bin/tsc': '',
    'node_modules/webpack/bin/webpack.js': '',
    'node_modules/jest/bin/jest.js': `require('fs').writeFileSync(process.argv[3].split('=')[1], '${results}')`,
  };
  for (const [name, content] of Object.entries(mocks)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
  // With every program named, none is installed.
  const programs = Object.fromEntries(Object.values(PROGRAMS).map(({ variable }) => [variable, process.execPath]));
  const env = { ...process.env, ...programs, CI: ci };
  const { status, stdout } = spawnSync(process.execPath, ['scripts/test.js'], { cwd: root, env, encoding: 'utf8' });
  return [status, ...stdout.trim().split(/\r?\n/)];
}

describe('npm test', () => {
  test('names what it skipped, and in CI counts that as a failure', () => {
    expect(npmTest(['passed', 'pending'])).toEqual([0, 'Skipped: a pending test', '1 passed, 0 failed']);
    expect(npmTest(['passed', 'pending'], { ci: 'true' })).toEqual([
      1,
      expect.stringContaining('a pending test'),
      '1 passed, 1 failed',
    ]);
  });

  test('in CI tries both installs, and counts each that fails', () => {
    const [status, ...lines] = npmTest(['passed'], { ci: 'true', installs: 1 });
    expect([status, lines.pop(), lines.sort()]).toEqual([
      1,
      '1 passed, 2 failed',
      ['Failed: build and install from the archive', 'Failed: install from git'],
    ]);
  });

  test('counts failed tests, suites that did not load and a failed lint', () => {
    expect(npmTest(['passed', 'failed'], { lint: 1, brokenSuites: 1 })).toEqual([
      1,
      'Failed: lint',
      '1 passed, 3 failed',
    ]);
  });
});
