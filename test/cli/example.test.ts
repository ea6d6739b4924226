import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { builtGasrisk, cliPath } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';

const scratch = scratchFolders();
const saved = (folder: string, name: string) => readSaved(fs.readFileSync(path.join(folder, name)));

describe('gasrisk example', () => {
  test('prints the published figures and writes the workbook, once', async () => {
    const cwd = scratch();
    const { status, stdout, stderr } = builtGasrisk(['example'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toMatch(/0,00011770.*0,00000298.*2\s612\s780,77.*2\s635\s786,03.*Неработоспособное/s);
    expect(stderr).toContain('Записан файл gasrisk-example.xlsx');
    const book = await saved(cwd, 'gasrisk-example.xlsx');
    expect(book.value('GR_rtc')).toBeCloseTo(2_612_780.77, 2);
    expect(book.formula('GR_rtc')).toBeTruthy();
    expect(builtGasrisk(['example'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  });

  test('follows --lang, --style and --out', async () => {
    const cwd = scratch();
    const { stdout } = await gasrisk(['example', '--lang', 'en', '--style', 'values', '--out', 'a/b.xlsx'], { cwd });
    expect(stdout).toMatch(/2,612,780\.77.*Inoperable/s);
    const book = await saved(cwd, 'a/b.xlsx');
    expect(book.value('GR_state')).toBe('Inoperable');
    expect(book.formula('GR_rtc')).toBeFalsy();
  });

  test('with --json prints JSON alone, and writes no file unless asked', async () => {
    const cwd = scratch();
    const { sections } = (await gasrisk(['example', '--json'], { cwd })).json();
    expect(sections).toMatchObject([{ rpr: expect.closeTo(2_635_786.03, 2), state: 'inoperable' }]);
    expect(fs.readdirSync(cwd)).toEqual([]);
  });

  test('still writes its file when the reader of its output has gone', async () => {
    const cwd = scratch();
    const child = spawn(process.execPath, [cliPath(), 'example'], { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
    child.stdout.destroy();
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(fs.readdirSync(cwd)).toEqual(['gasrisk-example.xlsx']);
  });

  // Windows has no signals to send.
  if (process.platform !== 'win32') {
    test('leaves no file when Ctrl-C comes in mid-write', async () => {
      const cwd = scratch();
      const interrupt = path.join(scratch(), 'interrupt.js');
      fs.writeFileSync(
        interrupt,
        `const fs = require('fs'), write = fs.writeFileSync;
         fs.writeFileSync = (...args) => (write(...args), process.kill(process.pid, 'SIGINT'));`,
      );
      const child = spawn(process.execPath, ['--require', interrupt, cliPath(), 'example'], { cwd, stdio: 'ignore' });
      expect(await once(child, 'close')).toEqual([130, null]);
      expect(fs.readdirSync(cwd)).toEqual([]);
    });
  }
});
