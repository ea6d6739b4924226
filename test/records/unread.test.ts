/** Sheets and columns that were not read are asked about, and are read as the answer says. */
import fs from 'node:fs';
import path from 'node:path';
import { isProvisional } from '../../src/core/condition/act';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { isOpen } from '../../src/input/questions';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { withAnswer } from '../../src/input/settings/json';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { SAMPLE_ARGS } from './sample';
import { PIPE, tableOf, studyFiles } from './support';

const AS_OF = '2026-06-01';
const KINDS = ['sheet', 'column', 'value'];
const fixture = (name: string) => path.join(ROOT, 'test/fixtures', name);
const open = async (file: string): Promise<any[]> => openGrids(await pathSource(file));
const newFolder = scratchFolders();

const REGISTER = { name: 'Реестр', cells: tableOf([PIPE, { ...PIPE, id: 'B2' }]) };
const sheet = (name: string, ...lines: string[]) => ({ name, cells: lines.map((line) => line.split(';')) });
const LOG = sheet('Журнал', 'Дата;Инв. №;Событие', '01.02.2020;A1;СКП', '01.02.2021;B2;ПИП');

/** `answers` are given in turn, each to the first question that is then open. */
async function studied(grids: any[], files = {}, ...answers: string[]) {
  let settings = DEFAULT_SETTINGS;
  for (;;) {
    const study = await studyFiles({ register: { grids }, logFrom: '1990-01-01', ...files }, settings, AS_OF);
    const asked = study.questions.filter((one) => isOpen(one) && KINDS.includes(one.kind));
    const leaks = study.register.rows.map(({ section }) => section.facts.skp);
    if (answers.length === 0) return { ...study, asked, leaks };
    settings = withAnswer(settings, asked[0].path, answers.shift());
  }
}
const withLog = (...grids: any[]) => ({ log: { name: 'log.xlsx', grids } });

/** Each run reads the workbook that the one before it saved. */
function commandIn(cwd = newFolder()) {
  let runs = 0;
  return async (args: string[], ...answers: [string[], string][]) => {
    const nested = answers.map(([at, answer]) => at.reduceRight((inner, key) => ({ [key]: inner }), answer as any));
    fs.writeFileSync(path.join(cwd, 'p.json'), JSON.stringify(Object.assign({ version: 1 }, ...nested)));
    const from = args.length > 0 ? args : [`${runs}.xlsx`];
    const flags = ['--params', 'p.json', '--as-of', AS_OF, '--json', '--out', `${++runs}.xlsx`];
    const json = (await gasrisk(['assess', ...from, ...flags], { cwd })).json();
    const asked = json.questions.filter(({ kind }) => KINDS.includes(kind));
    return { ...json, asked, file: path.join(cwd, `${runs}.xlsx`) };
  };
}

describe('a sheet', () => {
  const OLD = sheet('Архив', 'Дата;Инв. №;Событие;Количество', '01.02.2019;A1;СКП;5');

  test.each([
    ['hidden beside the register', [REGISTER, LOG, { ...OLD, hidden: true }], {}],
    ['hidden in the log’s file', [REGISTER], withLog(LOG, { ...OLD, hidden: true })],
    ['beside the register, where the log has its own file', [REGISTER, OLD], withLog(LOG)],
    ['hidden in the open workbook', [REGISTER, { ...LOG, aside: true }, { ...OLD, aside: true, hidden: true }], {}],
  ])('%s holds back every Act until it is read or ignored', async (_, grids, files) => {
    const { asked, network } = await studied(grids, files);
    expect(asked).toMatchObject([{ path: ['answers', 'sheet', 'Архив'], suggested: 'log', ids: null, rows: 1 }]);
    expect(network.sections.map(isProvisional)).toEqual([true, true]);
    expect(await studied(grids, files, 'log')).toMatchObject({ asked: [], leaks: [6, 0] });
    expect(await studied(grids, files, 'ignore')).toMatchObject({ asked: [], leaks: [1, 0] });
  });

  test('of notes, an empty one, and one that is read for another table are not asked about', async () => {
    const book = [REGISTER, LOG, sheet('Заметки', 'Позвонить подрядчику', 'Составил;Иванов'), sheet('Лист3')];
    expect((await studied(book)).asked).toEqual([]);
    expect((await studied(book, withLog(...book))).asked).toEqual([]);
  });

  test('that cannot be read as the answer says has its id column asked for, and failing that is asked about again', async () => {
    const book = [REGISTER, LOG, sheet('Старое', 'Дата;Где;Событие', '01.02.2019;A1;СКП')];
    const { asked, settings } = await studied(book, {}, 'log');
    expect(asked).toMatchObject([{ path: ['columns', 'log', 'Где'], suggested: 'id', ids: null, lasts: true }]);
    expect((await studied(book, {}, 'log', 'ignore')).asked).toMatchObject([{ kind: 'sheet' }]);
    const { register, questions } = await studyFiles(
      { register: { grids: book } },
      withAnswer(settings, asked[0].path, 'id'),
      AS_OF,
    );
    expect(register.rows[0].section.facts.skp).toBe(2);
    expect(questions.filter((one) => isOpen(one) && KINDS.includes(one.kind))).toEqual([]);
  });

  test('yearly sheets that are laid out alike are one question, and so is their heading', async () => {
    const years = [2018, 2019, 2020].map((year) => ({
      ...sheet(`${year}`, 'Дата;Инв. №;Событие;Мест', `01.02.${year};A1;СКП;2`),
      hidden: true,
    }));
    expect((await studied([REGISTER, ...years])).asked).toMatchObject([
      { path: ['answers', 'sheet', 'ГГГГ: Дата · Инв. № · Событие · Мест'], rows: 3 },
    ]);
    expect((await studied([REGISTER, ...years], {}, 'log')).asked).toMatchObject([
      { sample: 'Мест', rows: 3, ids: ['A1'] },
    ]);
    expect(await studied([REGISTER, ...years], {}, 'log', 'count')).toMatchObject({ asked: [], leaks: [6, 0] });
  });

  test('with another heading for the event is read once that column is named', async () => {
    const book = await open(fixture('faults/log-sheet-other-heading.xlsx'));
    expect((await studied(book)).asked).toMatchObject([{ kind: 'sheet', sample: 'Архив журнала' }]);
    expect((await studied(book, {}, 'log')).asked).toMatchObject([{ suggested: 'event' }, { kind: 'value' }]);
    expect(await studied(book, {}, 'log', 'event')).toMatchObject({ asked: [], leaks: [16] });
  });

  test('added to our workbook is asked about, and then read beside its log or its register', async () => {
    const book = await open(fixture('faults/network-added-log-sheet.xlsx'));
    const [before, after] = [await studied(book), await studied(book, {}, 'log')];
    expect(before.asked).toMatchObject([{ sample: 'Журнал 2026', suggested: 'log' }]);
    const leaksOf = ({ register }) => register.rows.find(({ section }) => section.id === 'Б-2').section.facts.skp;
    expect([after.asked, leaksOf(after)]).toEqual([[], leaksOf(before) + 16]);
    const more = await studied([...book, { ...REGISTER, name: 'Новые' }], {}, 'ignore', 'register');
    expect([more.asked, more.leaks.length]).toEqual([[], before.leaks.length + 2]);
  });
});

describe('a column', () => {
  const logWith = (heading: string, cell: string) =>
    withLog(sheet('Журнал', `Дата;Инв. №;Событие;${heading}`, `01.02.2020;A1;СКП;${cell}`, '01.02.2021;B2;СКП;'));

  test.each([
    ['Мест', '3', 'count'],
    ['Объём', '3 шт.', 'count'],
    ['', '3', 'count'],
    ['Примечание', 'заменено 12 м', 'length'],
    ['Примечание', 'работы отменены', 'status'],
    ['Принято комиссией', '01.03.2027', 'secondDate'],
  ])('«%s» with «%s» may be the %s, and reaches the sections with a value in it', async (heading, cell, key) => {
    const { asked } = await studied([REGISTER], logWith(heading, cell));
    expect(asked).toMatchObject([{ kind: 'column', suggested: key, ids: ['A1'] }]);
    expect((await studied([REGISTER], logWith(heading, cell), 'ignore')).asked).toEqual([]);
  });

  test.each([
    ['№ п/п', '1'],
    ['Пикет', 'ПК3+20'],
    ['Глубина, м', '1,2'],
    ['Исполнитель', 'Иванов'],
    ['Мест', ''],
  ])('«%s» with «%s» is no question', async (heading, cell) => {
    expect((await studied([REGISTER], logWith(heading, cell))).asked).toEqual([]);
  });

  test('of the register or the surveys may be a fact that nothing else gives', async () => {
    const register = { cells: tableOf([{ ...PIPE, Свищей: 7 }]) };
    expect(await studied([register], withLog(LOG), 'skp')).toMatchObject({ asked: [], leaks: [7] });
    const surveys = { grids: [sheet('Шурфы', 'Дата;Инв. №;Адгезия в норме;Сырость', '01.02.2026;A1;да;да')] };
    const { register: read } = await studied([REGISTER], { ...withLog(LOG), surveys }, 'water');
    expect(read.rows[0].section.facts.water).toBe(true);
  });

  test('is asked about again from the saved workbook, and is read there', async () => {
    const run = commandIn();
    const at = ['columns', 'log', 'Мест'];
    const first = await run([fixture('faults/register-one.csv'), '--log', fixture('faults/count-unread.csv')]);
    expect(first).toMatchObject({ asked: [{ path: at, ids: ['А-1'] }], doubts: [] });
    expect((await run([])).asked).toMatchObject([{ path: at, ids: ['А-1'] }]);
    const counted = { asked: [], sections: [{ facts: { skp: 16 } }] };
    expect(await run([], [at, 'count'])).toMatchObject(counted);
    expect(await run([])).toMatchObject(counted);
  });
});

describe('one value for a sheet', () => {
  test('stands for its date, if it is one', async () => {
    const log = withLog(LOG, sheet('Обход', 'Инв. №;Событие', 'B2;СКП'));
    const asked = [{ kind: 'value', sample: 'date', ids: ['B2'] }];
    expect(await studied([REGISTER], log)).toMatchObject({ asked, leaks: [1, 0] });
    expect(await studied([REGISTER], log, 'весной')).toMatchObject({ asked, leaks: [1, 0] });
    expect(await studied([REGISTER], log, '01.05.2025')).toMatchObject({ asked: [], leaks: [1, 1] });
  });

  test('stands for its event, and can be given after saving', async () => {
    const cwd = newFolder();
    fs.writeFileSync(path.join(cwd, 'leaks.csv'), 'Дата;Инв. №;Количество\n01.02.2020;А-1;4\n01.02.2021;А-1;5\n');
    const run = commandIn(cwd);
    const { asked } = await run([fixture('faults/register-one.csv'), '--log', 'leaks.csv']);
    expect(asked).toMatchObject([{ kind: 'value', sample: 'event', ids: ['А-1'], rows: 2 }]);
    expect((await run([])).asked).toMatchObject([{ path: asked[0].path, ids: ['А-1'] }]);
    const counted = { asked: [], sections: [{ facts: { skp: 9 } }] };
    expect(await run([], [asked[0].path, 'skp'])).toMatchObject(counted);
    expect(await run([])).toMatchObject(counted);
  });
});

describe('what our workbook has lost', () => {
  const without = (grids: any[], ...names: string[]) => grids.filter(({ name }) => !names.includes(name));
  function withoutColumn(grids: any[], name: string, mark: string) {
    const cut = ({ cells }) => cells.map((row) => row.filter((_, index) => index !== cells[0].indexOf(mark)));
    return grids.map((grid) =>
      grid.name === name ? { ...grid, cells: cut(grid).map((row) => [...row]), merges: [] } : grid,
    );
  }
  const dense = (grids: any[]) =>
    grids.map((grid) => ({ ...grid, cells: Array.from(grid.cells, (row: any) => Array.from(row ?? [])) }));

  test('a table is asked about until it is ignored, also after saving', async () => {
    const run = commandIn();
    const { asked } = await run([fixture('faults/network-surveys-deleted.xlsx')]);
    expect(asked).toMatchObject([{ path: ['answers', 'sheet', 'Обследования, 2026-06-01'], ids: null }]);
    expect((await run([], [asked[0].path, 'surveys'])).asked).toMatchObject([{ path: asked[0].path }]);
    expect((await run([], [asked[0].path, 'ignore'])).asked).toEqual([]);
  });

  test('format 2 shows it with its reading report, and without', async () => {
    const book = dense(await open(fixture('format-2/network.xlsx')));
    for (const grids of [book, without(book, 'Чтение реестра')]) {
      const samples = async (spoilt) => (await studied(spoilt)).asked.map(({ sample }) => sample);
      expect(await samples(grids)).toEqual([]);
      expect(await samples(without(grids, 'Журнал'))).toEqual(['Журнал']);
      expect(await samples(without(grids, 'Обследования'))).toEqual(['Обследования']);
      expect(await samples(withoutColumn(grids, 'Журнал', '[count]'))).toEqual(['Количество']);
      expect(await samples(withoutColumn(grids, 'Обследования', '[water]'))).toEqual(['Вода под изоляцией']);
    }
    expect((await studied(withoutColumn(book, 'Обследования', '[adhesion]'))).asked).toEqual([]);
    expect((await studied(withoutColumn(book, 'Реестр', '[stray]'))).asked).toMatchObject([
      { sample: 'Блуждающие токи' },
    ]);
  });

  test('a sheet that it was built from, and that stands beside it, adds only its new rows', async () => {
    const at = ['answers', 'sheet', 'Журнал 2026'];
    const { file } = await commandIn()([fixture('faults/network-added-log-sheet.xlsx')], [at, 'log']);
    const book = await open(file);
    const added = (await open(fixture('faults/network-added-log-sheet.xlsx'))).find(({ name }) => name === at[2]);
    const longer = { ...added, cells: [...added.cells, ['Б-2', '01.04.2026', 'СКП', 3]] };
    const total = ({ leaks }) => leaks.reduce((all, own) => all + own);
    expect(total(await studied([...book, longer], {}, 'log'))).toBe(total(await studied(book)) + 3);
  });

  test('the records that a given log lacks are asked about, and can be counted beside it', async () => {
    const { file } = await commandIn()([
      fixture('faults/register-one.csv'),
      '--log',
      fixture('faults/log-16-leaks.csv'),
    ]);
    const book = await open(file);
    const log = withLog(
      sheet('Новый', 'Дата;Инв. №;Событие;Количество', '20.04.2018;А-1;СКП;2', '01.02.2026;А-1;СКП;1'),
    );
    expect(await studied(book, log)).toMatchObject({ asked: [{ options: ['log', 'ignore'], rows: 5 }], leaks: [3] });
    expect(await studied(book, log, 'log')).toMatchObject({ asked: [], leaks: [17] });
  });
});

test.each([
  ['the sample company', SAMPLE_ARGS],
  ['format 1', [fixture('format-1/network.xlsx')]],
  ['format 1 in English', [fixture('format-1/network-en-values.xlsx')]],
  ['format 2, saved in English', [fixture('format-2/network.xlsx'), '--lang', 'en']],
])('%s raises none of these questions, nor does its workbook', async (_, args) => {
  const run = commandIn();
  expect((await run(args)).asked).toEqual([]);
  expect((await run([])).asked).toEqual([]);
});
