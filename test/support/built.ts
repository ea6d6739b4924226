import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '../..');
const DIST = path.join(ROOT, 'dist');
const SOURCES = ['src', 'assets', 'manifest.xml', 'package.json', 'webpack.config.js'];
const ABANDONED_LOCK_MS = 180_000;

export type Bundle = 'functions' | 'cli' | 'index' | 'taskpane';
const current = new Set<Bundle>();

function changedAt(file: string): number {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...fs.readdirSync(file).map((name) => changedAt(path.join(file, name))));
}

/** Jest's workers are separate processes, and only one of them may build. */
function exclusively(lock: string, action: () => void) {
  while (fs.mkdirSync(lock, { recursive: true }) === undefined) {
    const since = changedAt(lock);
    if (since > 0 && Date.now() - since > ABANDONED_LOCK_MS) break;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  }
  try {
    action();
  } finally {
    fs.rmSync(lock, { recursive: true, force: true });
  }
}

/** The path of dist/, once these bundles and their files are in it. It builds only what is older than the sources. */
export function builtDist(...bundles: Bundle[]): string {
  fs.mkdirSync(DIST, { recursive: true });
  for (const bundle of bundles.filter((name) => !current.has(name))) {
    exclusively(path.join(DIST, `.${bundle}.lock`), () => {
      const builtAt = changedAt(path.join(DIST, `${bundle}.js`));
      if (SOURCES.every((source) => changedAt(path.join(ROOT, source)) < builtAt)) return;
      const webpack = path.join(ROOT, 'node_modules/webpack/bin/webpack.js');
      execFileSync(process.execPath, [webpack, '--config-name', bundle], { cwd: ROOT, stdio: ['ignore', 2, 2] });
    });
    current.add(bundle);
  }
  return DIST;
}

export const cliPath = () => path.join(builtDist('cli'), 'cli.js');

/** Runs the built `gasrisk` to its end, for tests that are about the built file. Others take `gasrisk` from cli.ts. */
export function builtGasrisk(args: readonly string[], { cwd = os.tmpdir() } = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [cliPath(), ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  if (error) throw error;
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
