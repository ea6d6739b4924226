import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Writable } from 'node:stream';
import v8 from 'node:v8';
import { runProgram } from '../../src/cli/program';

// The command's thrift with memory would slow the rest of the worker's suites.
jest.spyOn(v8, 'setFlagsFromString').mockImplementation(() => undefined);

function collector() {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return { stream: stream as NodeJS.WriteStream, text: () => Buffer.concat(chunks).toString() };
}

let isRunning = false;

/** Runs `gasrisk` to its end, from the sources and in this process. `json` parses its standard output. */
export async function gasrisk(args: readonly string[], { cwd = os.tmpdir() } = {}) {
  if (isRunning) throw new Error('A process has one working folder: await each run of gasrisk before the next');
  const [out, err] = [collector(), collector()];
  const host = { stdout: out.stream, stderr: err.stream, exitCode: undefined as number | undefined };
  const home = process.cwd();
  process.chdir(cwd);
  isRunning = true;
  try {
    await runProgram(args, host);
  } finally {
    isRunning = false;
    process.chdir(home);
  }
  const stdout = out.text();
  return { status: host.exitCode, stdout, stderr: err.text(), json: () => JSON.parse(stdout) };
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
