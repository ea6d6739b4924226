import fs from 'node:fs';
import path from 'node:path';
import { version } from '../../package.json';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';

const scratch = scratchFolders();

describe('the command line', () => {
  test('gives help and its version on standard output', async () => {
    expect(await gasrisk(['--help'])).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/Команды:\n {2}example/),
    });
    expect(await gasrisk(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  test.each([
    ['site', '--help', '--lang', 'en'],
    ['--lang=en', 'help', 'site'],
  ])('gives help in English for %s %s %s', async (...args) => {
    const { stdout } = await gasrisk(args);
    expect(stdout).toContain('Usage: gasrisk site --url URL --out DIR');
    expect(stdout).not.toMatch(/[а-я]/i);
  });

  test.each([
    [[], /Вызов: gasrisk/],
    [['exampel'], /Неизвестная команда exampel\.\nВозможно, имелось в виду: example/],
    [['example', '--budget', '5'], /нет флага --budget.*\nСправка: gasrisk example --help/],
    [['example', '--out'], /После флага --out/],
    [['example', '--out', ''], /--out: значение не задано/],
    [['example', '--out', 'example.csv'], /расширением \.xlsx/],
    [['example', 'more'], /Лишние аргументы/],
    [['example', '--style', 'addin'], /--style: задано «addin»; допустимо: native, values/],
    [['example', '--style', 'native', '--style', 'values'], /--style указан дважды/],
    [['example', '--lang', 'de'], /--lang: задано «de»; допустимо: ru, en/],
    [['site', '--out', 'site', '--lang', 'en'], /The required flag --url is missing/],
    [['serve', '--port', '70000'], /--port: задано 70000/],
  ])('%j is a usage error: exit code 2, a message, and no result or file', async (args, message) => {
    const cwd = scratch();
    expect(await gasrisk(args, { cwd })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(fs.readdirSync(cwd)).toEqual([]);
  });

  test('has every command and flag in docs/cli.md', async () => {
    const manual = fs.readFileSync(path.join(ROOT, 'docs/cli.md'), 'utf8');
    const commands = (await gasrisk(['--help'])).stdout.match(/(?<=^ {2})(?!help)[a-z]+/gm)!;
    const flags: string[] = [];
    for (const command of commands)
      flags.push(...(await gasrisk([command, '--help'])).stdout.match(/--[a-z-]+(?= )/g)!);
    expect(commands).toContain('assess');
    expect([...commands, ...flags].filter((name) => !new RegExp(`\`${name}[ \`]`).test(manual))).toEqual([]);
  });
});
