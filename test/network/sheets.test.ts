/** What an engineer sees on opening a network workbook, and what stays when it is assessed again. */
import fs from 'node:fs';
import path from 'node:path';
import * as XLSX from '@e965/xlsx';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { doubtsOf } from '../../src/input/table/report';
import { notCarriedOf } from '../../src/study/not-carried';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { editCells } from '../support/libreoffice';

const cwd = scratchFolders()();
const fixture = (name: string) => path.join(ROOT, 'test/fixtures', name);
const read = (file: string) => XLSX.read(fs.readFileSync(path.resolve(cwd, file)));
const sheetsOf = ({ Workbook }: XLSX.WorkBook, hidden: boolean) =>
  Workbook!.Sheets!.filter(({ Hidden }) => !!Hidden === hidden).map(({ name }) => name);
const run = (...args: string[]) => gasrisk(['assess', ...args], { cwd });

test('with records, questions, a comparison, a plan and a forecast it shows twelve sheets, and keeps every defined name', async () => {
  const old = fixture('format-2/network.xlsx');
  // A length in words is a problem.
  const [keys] = XLSX.utils.sheet_to_json<string[]>(read(old).Sheets['Реестр'], { header: 1 });
  const length = `Реестр!${XLSX.utils.encode_col(keys.indexOf('[length]'))}20`;
  fs.writeFileSync(path.join(cwd, 'old.xlsx'), editCells(fs.readFileSync(old), { [length]: 'много' }));
  await run('old.xlsx', '--as-of', '2028-06-01', '--budget', '5000000', '--out', 'full.xlsx');
  const book = read('full.xlsx');
  expect(sheetsOf(book, false)).toEqual([
    ...['Сводка', 'Реестр', 'Вопросы', 'Изменения', 'График', 'План ремонта', 'Прогноз утечек'],
    ...['Журнал', 'Обследования', 'Журнал актов', 'Проблемы', 'Параметры'],
  ]);
  const names = ({ Workbook }: XLSX.WorkBook) => Workbook!.Names!.flatMap(({ Name }) => (/^GR/.test(Name) ? Name : []));
  expect(names(book)).toEqual(expect.arrayContaining(names(read(old))));
});

describe('a register alone', () => {
  const DATED = ['--as-of', '2026-06-01'];
  let first;
  beforeAll(async () => {
    const [header, row] = fs.readFileSync(fixture('faults/register-one.csv'), 'utf8').split(/\r?\n/);
    fs.writeFileSync(path.join(cwd, 'one.csv'), `${header};СКП;ПИП;Рост СКП;Рост ПИП\n${row};0;0;нет;нет\n`);
    first = (await run('one.csv', ...DATED, '--out', 'one.xlsx', '--json')).json();
  });
  const edited = async (edits) => {
    fs.writeFileSync(path.join(cwd, 'edited.xlsx'), editCells(fs.readFileSync(path.join(cwd, 'one.xlsx')), edits));
    return (await run('edited.xlsx', ...DATED, '--json')).json();
  };

  test('shows no empty sheet, and its hidden ones raise no question', async () => {
    expect(sheetsOf(read('one.xlsx'), false)).toEqual(['Сводка', 'Реестр', 'График', 'Параметры']);
    expect(await edited({})).toMatchObject({ questions: [], problems: [], sections: [{ rtc: first.sections[0].rtc }] });
  });

  test('has its prices first on the sheet of parameters, and the next assessment reads them', async () => {
    const { Ref } = read('one.xlsx').Workbook!.Names!.find(({ Name }) => Name === 'GRN_costOverhaul')!;
    expect(Number(/^'?Параметры'?!\$C\$(\d+)$/.exec(Ref)![1])).toBeLessThan(20);
    const [{ rpr }] = (await edited({ GRN_costOverhaul: 2_513_408 })).sections;
    // A million more for each km, on one km.
    expect(rpr - first.sections[0].rpr).toBeCloseTo(1e6, 2);
  });

  test('says how to start a log, whose rows count even while its sheet stays hidden', async () => {
    const book = read('one.xlsx');
    expect(XLSX.utils.sheet_to_csv(book.Sheets['Сводка'])).toMatch(/скрыты: «Журнал».*«Показать»/);
    const rows = XLSX.utils.sheet_to_json<string[]>(book.Sheets['Журнал'], { header: 1 });
    const first =
      XLSX.utils.decode_cell(book.Workbook!.Names!.find(({ Name }) => Name === 'GRN_log')!.Ref.replace(/.*!|\$/g, ''))
        .r + 1;
    const at = (key: string) => `Журнал!${XLSX.utils.encode_cell({ r: first, c: rows[0].indexOf(`[${key}]`) })}`;
    const { sections } = await edited({
      [at('id')]: 'А-1',
      [at('date')]: 45_500,
      [at('event')]: 'СКП',
      [at('count')]: 16,
    });
    expect(sections[0].facts.skp).toBe(16);
  });

  test('names the user’s own sheets and comments, and never writes over the workbook that has them', async () => {
    const book = read('one.xlsx');
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([['позвонить подрядчику']]), 'Бюджет');
    book.Sheets['Реестр'].B5.c = [{ a: 'Иванов', t: 'проверить' }];
    const bytes = XLSX.write(book, { type: 'buffer' });
    fs.writeFileSync(path.join(cwd, 'mine.xlsx'), bytes);
    const NAMED = /не переходят ваши листы «Бюджет»; примечания к ячейкам Реестр!B5\./;
    expect((await run('mine.xlsx', ...DATED, '--out', 'next.xlsx')).stderr).toMatch(NAMED);
    const over = (source: string, out: string) => run(source, ...DATED, '--out', out, '--force');
    expect(await over('one.csv', 'mine.xlsx')).toMatchObject({ status: 2, stderr: expect.stringMatching(NAMED) });
    expect((await over('mine.xlsx', 'mine.xlsx')).status).toBe(2);
    expect(fs.readFileSync(path.join(cwd, 'mine.xlsx')).equals(bytes)).toBe(true);
    expect(await over('one.xlsx', 'next.xlsx')).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/не переходят/),
    });
  });

  test.each([
    ['future.json', '{"version":2,"steel":{"priceDate":"2099-01-01"}}', /Дата цен 01.01.2099 ещё не наступила/],
    ['damaged.xlsx', 'обрывок книги', /книга повреждена/],
  ])('refuses the settings of %s', async (name, content, message) => {
    fs.writeFileSync(path.join(cwd, name), content);
    const refused = await run('one.csv', ...DATED, '--params', name, '--json');
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});

test.each(['format-1/network.xlsx', 'format-1/network-en-values.xlsx', 'format-2/network.xlsx'])(
  'all that %s holds is carried over',
  async (name) => expect(notCarriedOf(await openGrids(await pathSource(fixture(name))))?.('ru')).toBeUndefined(),
);

test('a CSV file that was not read is not called the sheet «undefined»', () => {
  const [doubt] = doubtsOf([{ failure: () => '', missedRows: 3, columns: [], skipped: [], warnings: [] } as any]);
  expect(doubt('ru')).toMatch(/^Лист без имени не прочитан/);
});
