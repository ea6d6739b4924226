import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { builtDist } from './built';

export const cliPath = () => path.join(builtDist('cli'), 'cli.js');

/** Runs the built `gasrisk` to its end. `json` parses its standard output. */
export function gasrisk(args: readonly string[], { cwd = os.tmpdir() } = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [cliPath(), ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  if (error) throw error;
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Call it in a suite's body. Each call of the result gives a new empty folder; all go when the suite ends. */
export function scratchFolders(): () => string {
  const folders: string[] = [];
  afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));
  return () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gasrisk-'));
    folders.push(folder);
    return folder;
  };
}
