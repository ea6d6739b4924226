// Installs the package outside the checkout, from `npm pack` and from a local git URL, and uses each as a user would.
// An argument, `archive` or `git`, chooses one of the two.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { ROOT, npm } = require('./setup');

const CONSUMER = `
import { assess, RECOVERED_EXAMPLE, STEEL, type State } from 'gasrisk';
const state: State = assess(RECOVERED_EXAMPLE, STEEL).outcome.state;
// @ts-expect-error The types are real ones: a risk is not text.
export const risk: string = assess(RECOVERED_EXAMPLE, STEEL).outcome.rtc;
export { state };
`;

const output = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function packedArchive(scratch) {
  assert.equal(npm(['pack', '--silent', '--pack-destination', scratch]), 0, 'npm pack failed');
  return path.join(
    scratch,
    fs.readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

/** A repository of the tracked files as they are now, committed or not. */
function gitUrl(scratch) {
  const repository = path.join(scratch, 'repository');
  for (const file of output(ROOT, 'git', 'ls-files', '-z').split('\0')) {
    if (file && fs.existsSync(path.join(ROOT, file))) fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  }
  const git = (...args) =>
    output(repository, 'git', '-c', 'user.name=trial', '-c', 'user.email=trial@localhost', ...args);
  git('init', '--quiet', '--initial-branch=main');
  git('add', '--all');
  git('commit', '--quiet', '--no-gpg-sign', '--message=Trial install');
  return `git+${pathToFileURL(repository)}`;
}

function tryInstall(source, folder) {
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  assert.equal(
    npm(['install', '--prefer-offline', '--loglevel=error', source], { cwd: folder }),
    0,
    'npm install failed',
  );
  const installed = fs.readdirSync(path.join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['gasrisk']);

  const node = (...args) => output(folder, process.execPath, ...args);
  const gasrisk = (...args) =>
    process.platform === 'win32'
      ? node('node_modules/gasrisk/dist/cli.js', ...args)
      : output(folder, 'node_modules/.bin/gasrisk', ...args);
  assert.match(gasrisk('example'), /Неработоспособное/);
  assert.ok(fs.existsSync(path.join(folder, 'gasrisk-example.xlsx')));
  const { sections } = JSON.parse(gasrisk('assess', 'node_modules/gasrisk/examples/register.csv', '--json'));
  assert.equal(sections.reduce((total, { rtc }) => total + rtc, 0).toFixed(2), '23554400.65');
  gasrisk('site', '--url', 'https://localhost/gasrisk', '--out', 'site');

  for (const file of ['consumer.mts', 'consumer.cts']) fs.writeFileSync(path.join(folder, file), CONSUMER);
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  execFileSync(
    process.execPath,
    [tsc, '--strict', '--module', 'node16', '--lib', 'es2022', 'consumer.mts', 'consumer.cts'],
    { cwd: folder, stdio: 'inherit' },
  );
  for (const file of ['./consumer.mjs', './consumer.cjs']) {
    assert.equal(node('--eval', `import('${file}').then(({ state }) => console.log(state))`).trim(), 'inoperable');
  }
}

const SOURCES = { archive: packedArchive, git: gitUrl };
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'gasrisk-'));
try {
  for (const name of process.argv[2] ? [process.argv[2]] : Object.keys(SOURCES)) {
    tryInstall(SOURCES[name](scratch), path.join(scratch, name));
    console.log(`Installed from ${name}: the command and the library work.`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
