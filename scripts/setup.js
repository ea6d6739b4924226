// What `npm start` and `npm test` share. It uses Node's own modules only, since it runs before anything is installed.
const { spawn, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.dirname(__dirname);
const MODULES = path.join(ROOT, 'node_modules');

/** Runs a program in the project's folder, on this terminal, and gives its exit code. */
function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`${program}: ${error.message}`);
  return status ?? 1;
}

/** The same for Node with these arguments, without waiting: it resolves to whether all went well. */
const startNode = (...args) =>
  new Promise((resolve) => {
    spawn(process.execPath, args, { cwd: ROOT, stdio: 'inherit' })
      .on('error', () => resolve(false))
      .on('exit', (status) => resolve(status === 0));
  });

/** A package's script is run by Node itself: on Windows its shim would need a shell. */
const runTool = (script, ...args) => run(process.execPath, [path.join(MODULES, script), ...args]);

/** The npm that started this script, if one did. */
function npm(args, options) {
  const all = [...args, '--no-audit', '--no-fund'];
  const script = process.env.npm_execpath;
  if (script) return run(process.execPath, [script, ...all], options);
  return run('npm', all, { shell: process.platform === 'win32', ...options });
}

const packagesIn = (lockFile) =>
  fs.existsSync(lockFile) ? JSON.parse(fs.readFileSync(lockFile, 'utf8')).packages : {};

/** npm lists what it installed in node_modules/.package-lock.json, and writes that file last. */
function isInstalled() {
  const installed = packagesIn(path.join(MODULES, '.package-lock.json'));
  return Object.entries(packagesIn(path.join(ROOT, 'package-lock.json'))).every(
    ([place, { version, optional }]) =>
      place === '' || (place in installed ? installed[place].version === version : optional),
  );
}

/** Installs the locked packages unless they are there. A linked node_modules is someone else's, and is left alone. */
function install() {
  if (fs.lstatSync(MODULES, { throwIfNoEntry: false })?.isSymbolicLink() || isInstalled()) return true;
  console.error('Installing packages…');
  return npm(['ci', '--include=dev', '--ignore-scripts']) === 0;
}

const build = (...flags) => runTool('webpack/bin/webpack.js', ...flags) === 0;

module.exports = { ROOT, build, install, npm, run, runTool, startNode };
