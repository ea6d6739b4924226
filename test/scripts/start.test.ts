import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { builtDist, ROOT } from '../support/built';
import { scratchFolders } from '../support/cli';

const scratch = scratchFolders();

/** A checkout with the real scripts and command, in which npm and webpack are mocks. */
function checkout() {
  const root = scratch();
  const write = (name: string, content: string) => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  };
  const read = (name: string) => fs.readFileSync(path.join(root, name), 'utf8');
  const lock = (version: string) =>
    write('package-lock.json', JSON.stringify({ packages: { '': {}, 'node_modules/webpack': { version } } }));
  for (const folder of ['scripts', 'examples'])
    fs.cpSync(path.join(ROOT, folder), path.join(root, folder), { recursive: true });
  fs.cpSync(path.join(builtDist('cli'), 'cli.js'), path.join(root, 'dist/cli.js'));
  lock('1.0.0');
  write('npm.log', '');
  write(
    'npm.js',
    `const fs = require('fs');
     fs.appendFileSync('npm.log', process.argv[2] + ' ');
     fs.mkdirSync('node_modules/webpack/bin', { recursive: true });
     fs.writeFileSync('node_modules/webpack/bin/webpack.js', '');
     fs.copyFileSync('package-lock.json', 'node_modules/.package-lock.json');`,
  );
  const options = { cwd: root, encoding: 'utf8', env: { ...process.env, npm_execpath: 'npm.js' } } as const;
  const start = () => spawnSync(process.execPath, ['scripts/start.js'], options);
  const install = () => spawnSync(process.execPath, ['--eval', "require('./scripts/setup').install()"], options);
  return { root, write, read, lock, start, install };
}

describe('npm start', () => {
  test('prints the verdict and writes the sample workbooks; run again, it keeps the one that was edited', () => {
    const { root, start, write, read } = checkout();
    const { status, stdout, stderr } = start();
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /Состояние +Неработоспособное[^]*Всего +40 .*23\s554\s400,65[^]*out\/programme\.xlsx[^]*Дальше/,
    );
    // On a terminal, up to seven lines of `serve` take the place of the last one.
    expect((stdout + stderr).trimEnd().split('\n').length).toBeLessThanOrEqual(30 - 6);
    write('out/example.xlsx', 'edited');
    expect(start().status).toBe(0);
    expect(read('out/example.xlsx')).toBe('edited');
    expect(
      fs
        .readdirSync(path.join(root, 'out'))
        .filter((name) => name.endsWith('.xlsx'))
        .sort(),
    ).toEqual(['company.xlsx', 'example-2.xlsx', 'example.xlsx', 'network.xlsx', 'programme.xlsx']);
  });

  test('installs once, and again only when the lock file changes', () => {
    const { install, lock, read } = checkout();
    install();
    install();
    expect(read('npm.log')).toBe('ci ');
    lock('2.0.0');
    install();
    expect(read('npm.log')).toBe('ci ci ');
  });

  test('never installs into a linked node_modules', () => {
    const { root, install, read } = checkout();
    fs.symlinkSync(scratch(), path.join(root, 'node_modules'), 'junction');
    expect(install().status).toBe(0);
    expect(read('npm.log')).toBe('');
  });
});
