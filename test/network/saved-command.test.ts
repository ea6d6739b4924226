/** The commands, given a network workbook alone. All data is synthetic. */
import fs from 'node:fs';
import path from 'node:path';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { read, utils } from '@e965/xlsx';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { editCells } from '../support/libreoffice';
import { AS_OF, SAMPLE } from './support';

const SETTINGS = {
  version: 2,
  steel: { damage: 3e7, costOverhaul: 700_000, priceDate: '2026-01-01' },
  act: { organisation: 'ООО «Ромашка»', confirmed: true },
  norms: { adhesion: 0.5 },
};
const FORMAT_1 = path.join(ROOT, 'test/fixtures/format-1');

const newFolder = scratchFolders();
let cwd: string;
const run = (...args: string[]) => gasrisk([...args, '--as-of', AS_OF, '--lang', 'en'], { cwd });
const write = (name: string, content: object) =>
  fs.writeFileSync(path.join(cwd, name), content instanceof Uint8Array ? content : JSON.stringify(content));
const edit = (name: string, edits) => write(name, editCells(fs.readFileSync(path.join(cwd, 'n.xlsx')), edits));
const placeless = (sections) => sections.map((section) => ({ ...section, row: undefined, sheet: undefined }));
const sectionsOf = async (...args: string[]) => placeless((await run(...args, '--json')).json().sections);

let first;
beforeAll(async () => {
  cwd = newFolder();
  write('p.json', SETTINGS);
  first = (
    await run('assess', SAMPLE, '--params', 'p.json', '--budget', '5000000', '--out', 'n.xlsx', '--json')
  ).json();
});

test('assess gives the same sections and plan, and says whose settings it used', async () => {
  const { json, stderr } = await run('assess', 'n.xlsx', '--json');
  expect([placeless(json().sections), json().plan]).toEqual([placeless(first.sections), first.plan]);
  expect(placeless(first.sections)).not.toEqual(await sectionsOf('assess', SAMPLE));
  expect(stderr).toContain('The settings are those of the workbook n.xlsx.');
  expect(stderr).not.toMatch(/--as-of|built-in/);
});

test('appendix and acts give the same too, and --params takes the workbook', async () => {
  const [section] = placeless(first.sections);
  expect(await sectionsOf('appendix', 'n.xlsx', '--id', section.id)).toEqual([section]);
  expect(await sectionsOf('assess', SAMPLE, '--params', 'n.xlsx')).toEqual(placeless(first.sections));
  const acts = async (...args: string[]) =>
    (await run('acts', ...args, '--state', 'limit', '--out', newFolder(), '--json')).json().acts;
  const expected = await acts(SAMPLE, '--params', 'p.json');
  expect(expected.length).toBeGreaterThan(0);
  expect(placeless(await acts('n.xlsx'))).toEqual(placeless(expected));
});

test('an edited price is used, and another date of assessment is pointed out', async () => {
  edit('edited.xlsx', { GRN_damage: 1e6, GRN_asOf: { date: '2025-03-04' } });
  write('edited.json', { ...SETTINGS, steel: { ...SETTINGS.steel, damage: 1e6 } });
  const { json, stderr } = await run('assess', 'edited.xlsx', '--json');
  expect(placeless(json().sections)).toEqual(await sectionsOf('assess', SAMPLE, '--params', 'edited.json'));
  expect(stderr).toContain('--as-of 2025-03-04');
});

test('--params wins and its differences are listed; what it does not mention stays, but not a confirmation', async () => {
  write('prices.json', { version: 2, steel: { ...SETTINGS.steel, damage: 2e6 } });
  const { json, stderr } = await run('assess', 'n.xlsx', '--params', 'prices.json', '--out', 'next.xlsx', '--json');
  expect(placeless(json().sections)).toEqual(await sectionsOf('assess', SAMPLE, '--params', 'prices.json'));
  expect(stderr.match(/^ {2}steel.*→.*|.*Ромашка.*|.*Adhesion of.*→.*/gm)).toEqual([
    expect.stringMatching(/30\s000\s000 → 2\s000\s000$/),
  ]);
  const { stdout } = await run('appendix', 'next.xlsx', '--id', first.sections[0].id);
  expect(stdout).toMatch(/draft/i);
});

test('a wrong price in the workbook is refused at its cell, unless --params gives the settings', async () => {
  edit('wrong.xlsx', { GRN_damage: 'много' });
  const refused = await run('assess', 'wrong.xlsx', '--json');
  expect([refused.status, refused.stdout]).toEqual([2, '']);
  expect(refused.stderr).toMatch(/sheet “Parameters”, cell C\d+: “много”.*--params/);
  write('no-prices.json', { version: 2, events: { свищ: 'skp' } });
  expect((await run('assess', 'wrong.xlsx', '--params', 'no-prices.json')).status).toBe(2);
  expect(await sectionsOf('assess', 'wrong.xlsx', '--params', 'p.json')).toEqual(placeless(first.sections));
});

test('a register that was saved without its workbook is said to have lost its prices', async () => {
  const { Sheets } = read(fs.readFileSync(path.join(cwd, 'n.xlsx')));
  write('alone.csv', Buffer.from(utils.sheet_to_csv(Sheets.Register, { rawNumbers: true })));
  expect((await run('assess', 'alone.csv', '--json')).stderr).toMatch(/alone.csv is the register .* built-in prices/);
});

test('the headings of --columns and the choice of --blanks are kept for the next register', async () => {
  const [header = '', ...rows] = fs.readFileSync(SAMPLE, 'utf8').trim().split(/\r?\n/);
  const lines = [`${header},Графа 9`, ...rows.map((row, index) => `${row},${index === 0 ? '9' : ''}`)];
  write('own.csv', Buffer.from(lines.join('\n')));
  write('columns.json', { 'Графа 9': 'param.years' });
  const given = ['--columns', 'columns.json', '--blanks', 'unknown', '--out', 'own.xlsx'];
  const expected = await sectionsOf('assess', 'own.csv', ...given);
  expect(expected[0].rtc).not.toBe((await sectionsOf('assess', 'own.csv'))[0].rtc);
  expect(await sectionsOf('assess', 'own.csv', '--params', 'own.xlsx')).toEqual(expected);
  expect((await run('assess', 'own.xlsx', '--params', 'p.json', '--json')).stderr).not.toMatch(/Empty answers/);
  expect((await run('assess', 'own.xlsx', '--params', 'n.xlsx', '--json')).stderr).toMatch(
    /Empty answers.*: unknown → not set/,
  );
});

test('a network workbook of format 1 is assessed at its own prices', async () => {
  const [workbook, parameters] = ['network.xlsx', 'parameters.json'].map((name) => path.join(FORMAT_1, name));
  const risks = async (...args: string[]) =>
    (await sectionsOf('assess', workbook, ...args)).map(({ rtc, rpr }) => [rtc, rpr]);
  write('events.json', { version: 2, events: { свищ: 'skp' } });
  write('published.json', { version: 2, steel: STEEL.parameters });
  expect(await risks()).toEqual(await risks('--params', parameters));
  expect(await risks()).toEqual(await risks('--params', 'events.json'));
  expect(await risks()).not.toEqual(await risks('--params', 'published.json'));
});

test('a workbook of format 2 keeps its prices under a file that holds only events', async () => {
  const workbook = path.join(FORMAT_1, '../format-2/network.xlsx');
  const risks = async (...args: string[]) =>
    (await sectionsOf('assess', workbook, ...args)).map(({ rtc, rpr }) => [rtc, rpr]);
  write('only-events.json', { version: 2, events: { 'нет такого': 'other' } });
  expect(await risks('--params', 'only-events.json')).toEqual(await risks());
});
