import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { documentText } from '../hosts/docx/document-text';
import { cliPath, ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';

const scratch = scratchFolders();
/** ГП-001 to ГП-022 are in the northern division. ГП-022 and ГП-023 are due by 2000, and ГП-037 and ГП-039 in 2026. */
const REGISTER = path.join(ROOT, 'examples', 'register-as-typed.csv');
const CLEAN = path.join(ROOT, 'examples', 'register.csv');
const BATCH = /^(Для печати|Журнал актов) /;

function workplace(inputs: Record<string, string> = {}) {
  const cwd = scratch();
  for (const [name, content] of Object.entries(inputs)) fs.writeFileSync(path.join(cwd, name), content);
  const folder = path.join(cwd, 'out', 'acts');
  const listed = () => (fs.existsSync(folder) ? fs.readdirSync(folder).sort() : []);
  return {
    folder,
    acts: (flags: string[], register = REGISTER) =>
      gasrisk(['acts', register, '--out', 'out/acts', '--as-of', '2026-12-01', ...flags], { cwd }),
    /** All but the batch's own two files, which `batch` lists. */
    written: () => listed().filter((name) => !BATCH.test(name)),
    batch: () => listed().filter((name) => BATCH.test(name)),
    read: (name: string) => fs.readFileSync(path.join(folder, name)),
  };
}

describe('gasrisk acts', () => {
  test('writes a numbered Act and its workbook for each section due in the year, warnings included', async () => {
    const { acts, written, batch, read } = workplace();
    const { status, stdout, stderr } = await acts(['--due', '2026', '--first-number', '41']);
    expect(status).toBe(0);
    const stems = ['Акт 0041 ГП-037', 'Акт 0042 ГП-039'];
    expect(written()).toEqual(
      stems.flatMap((stem) => [`${stem} Записка.docx`, `${stem} Приложение 1.xlsx`, `${stem}.docx`]),
    );
    expect(batch()).toEqual(['Для печати 0041-0042.docx', 'Журнал актов 0041-0042.xlsx']);
    expect(stdout).toMatch(/^№ 41 {2}ГП-037 — Работоспособное \(утечки учтены слабо/);
    expect(stderr).toMatch(
      /Следующий номер акта: 43\.\nЖурнал актов: «[^»]+0041-0042\.xlsx».*\nАктов с пометкой «ПРОЕКТ»: 2/,
    );
    const workbook = readSaved(read(`${stems[0]} Приложение 1.xlsx`));
    for (const text of [documentText(read(`${stems[0]}.docx`)), workbook.rows('Акт').flat().join(' ')]) {
      expect(text).toMatch(/ПРОЕКТ[^]*АКТ № 41 [^]*1 декабря 2026 г\., участок ГП-037[^]*Выявлены утечки: 17 шт\./);
    }
    expect(workbook.formula('GR_rtc')).toBeDefined();
  });

  test('gives each division its commission, and names a division that has none', async () => {
    const parameters = {
      version: 1,
      act: { confirmed: true, commission: [{ role: 'Инженер филиала' }] },
      divisions: { 'южный  участок': { commission: [{ role: 'Мастер', name: 'Фамилия И. О.' }] } },
    };
    const { acts, read } = workplace({ 'p.json': JSON.stringify(parameters) });
    const result = (await acts(['--due-by', '2000', '--params', 'p.json', '--json'])).json();
    expect(result).toMatchObject({
      acts: [
        { number: 1, id: 'ГП-022', division: 'Северный участок', due: '2000-11-16', draft: false },
        { number: 2, id: 'ГП-023', division: 'Южный участок', appendix: 'Акт 0002 ГП-023 Приложение 1.xlsx' },
      ],
      nextNumber: 3,
      warnings: ['Своей комиссии нет, и в актах стоит общая: «Северный участок».'],
      problems: [],
    });
    const [north, south] = result.acts.map(({ act }) => documentText(read(act)));
    expect(north).toMatch(/^УТВЕРЖДАЮ.*Члены комиссии Инженер филиала _+ _+$/);
    expect(south).toMatch(/^УТВЕРЖДАЮ.*Члены комиссии Мастер _+ Фамилия И\. О\.$/);
  });

  test('chooses states by key or by name, and writes English and plain values', async () => {
    const { acts, read } = workplace();
    const result = (
      await acts(['--state', 'Предельное, inoperable', '--lang', 'en', '--style', 'values', '--json'])
    ).json();
    expect(result.acts.map(({ state }) => state).sort()).toEqual([
      'inoperable',
      'inoperable',
      ...Array(3).fill('limit'),
    ]);
    expect(documentText(read(result.acts[0].act))).toContain('ACT No. 1');
    expect(readSaved(read(result.acts[0].appendix)).formula('GR_rtc')).toBeUndefined();
  });

  test('reports a refused row, makes the rest inside the folder, and exits with 1', async () => {
    const [header, first, second] = fs.readFileSync(CLEAN, 'utf8').split('\n');
    const rows = [header, first.replace('0.592', 'много'), second.replace('ГП-002', '../../x')];
    const { acts, written } = workplace({ 'r.csv': rows.join('\n') });
    const { status, stderr, json } = await acts(['--json'], 'r.csv');
    expect(status).toBe(1);
    expect(stderr).toContain('много');
    expect(json().problems).toMatchObject([{ row: 2, column: 'length', value: 'много' }]);
    expect(written()).toEqual([
      'Акт 0001 _.._x Записка.docx',
      'Акт 0001 _.._x Приложение 1.xlsx',
      'Акт 0001 _.._x.docx',
    ]);
  });

  test('writes nothing when one of its files exists, unless forced', async () => {
    const { acts, folder, written, read } = workplace();
    const name = 'Акт 0002 ГП-039.docx';
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, name), 'подписан');
    expect(await acts(['--due', '2026'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('уже существует'),
    });
    expect([written(), String(read(name))]).toEqual([[name], 'подписан']);
    expect((await acts(['--due', '2026', '--force'])).status).toBe(0);
    expect(documentText(read(name))).toContain('АКТ № 2');
  });

  test('does not give a second Act a number that the folder has', async () => {
    const { acts, written } = workplace();
    const division = (name: string, ...flags: string[]) => acts(['--due-by', '2000', '--division', name, ...flags]);
    expect((await division('СЕВЕРНЫЙ участок')).status).toBe(0);
    expect(await division('Южный участок')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--first-number 2'),
    });
    expect((await division('Южный участок', '--force')).status).toBe(2);
    expect((await division('Южный участок', '--first-number', '2')).status).toBe(0);
    expect(written().filter((name) => /\d\.docx$/.test(name))).toEqual([
      'Акт 0001 ГП-022.docx',
      'Акт 0002 ГП-023.docx',
    ]);
  });

  test('does not give a section a second Act, whatever its number and language', async () => {
    const { acts, written } = workplace();
    expect((await acts(['--due-by', '2000', '--division', 'Северный участок'])).status).toBe(0);
    const before = written();
    for (const flags of [['--force'], ['--lang', 'en']]) {
      const again = await acts(['--due-by', '2000', '--first-number', '7', ...flags]);
      expect(again).toMatchObject({ status: 2, stderr: expect.stringContaining('Акт 0001 ГП-022.docx') });
    }
    expect(written()).toEqual(before);
  });

  test('of two runs at once, one writes and the other is refused', async () => {
    const { folder, written } = workplace();
    const start = async (division: string) => {
      const words = ['acts', REGISTER, '--out', folder, '--due-by', '2000', '--division', division];
      return (await once(spawn(process.execPath, [cliPath(), ...words], { stdio: 'ignore' }), 'exit'))[0];
    };
    expect((await Promise.all(['Северный участок', 'Южный участок'].map(start))).sort()).toEqual([0, 2]);
    expect(written()).toEqual(['Записка', 'xlsx', 'docx'].map((end) => expect.stringMatching(`^Акт 0001.*${end}`)));
  });

  test('leaves alone a folder that another run holds, and says how to free it', async () => {
    const { acts, folder, written } = workplace();
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, '.gasrisk-acts.lock'), '');
    const refused = await acts(['--due', '2026', '--force']);
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/другой запуск.*удалите .*\.lock/) });
    expect(written()).toEqual(['.gasrisk-acts.lock']);
  });

  test.each([
    [['--division', 'Южный'], REGISTER, 'допустимо: «Северный участок», «Южный участок»'],
    [['--division', 'Южный'], CLEAN, 'не указаны подразделения'],
    [['--state', 'limit,плохое'], CLEAN, '--state: задано «плохое»'],
    [['--due', '26'], CLEAN, '--due: задано 26'],
    [['--first-number', '0'], CLEAN, '--first-number: задано 0'],
    [['--due', '2099'], CLEAN, 'не подходит ни один'],
  ])('refuses %j', async (flags, register, message) => {
    const { acts, folder } = workplace();
    expect(await acts(flags, register)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(fs.existsSync(folder)).toBe(false);
  });

  test('refuses a file in place of the folder', async () => {
    const { status, stderr } = await gasrisk(['acts', CLEAN, '--out', REGISTER]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('а нужна папка')]);
  });
});
