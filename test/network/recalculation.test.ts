import { toSerial } from '../../src/core/dates';
import { lifeSettings } from '../../src/core/life/parameters';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { editCells, expectAgreesWithModel, printed, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { settingCell } from '../support/setting-cell';
import { agree, cellOf, disagreements, spreadsheetOf } from '../support/spreadsheet';
import { MIXED_PROFILES, mixedRecords, steelRecords } from './mixed-register';
import { beside, bookOf, cellsOf, registerOf, sampleStudy, studyOf } from './support';

const mixedStudy = (records = mixedRecords(), options = {}) =>
  studyOf(cellsOf(records), { profiles: MIXED_PROFILES, budget: 9e6, ...options });

/** The same changes twice: as edits of the built workbook's cells, and as a workbook built from changed inputs. */
async function changed(style) {
  const records = mixedRecords();
  const book = bookOf(await mixedStudy(records), { style });
  const register = registerOf(book);
  const edits: [any, any][] = [];
  const edit = (record, key, value) => {
    record[key] = value;
    edits.push([register.at(record.id, key), /^\d{4}-/.test(value) ? { date: value } : value]);
  };
  steelRecords(40, 9).forEach((other, index) => {
    const keys = Object.keys(other).filter((key) => !['id', 'place', 'division'].includes(key));
    for (const key of keys) edit(records[20 + index], key, other[key] === '' ? null : other[key]);
  });
  edit(records[0], 'bgp', null);
  edit(records[16], 'ksv', 10);
  edit(records[4], 'param.costOverhaul', null);
  edit(records[17], 'param.years', 8);
  edit(records[12], 'leaks', 6);
  edit(records[60], 'holes', 9);

  const profiles = JSON.parse(JSON.stringify(MIXED_PROFILES));
  const { steel, pe } = profiles;
  const changes: [any, any, string | number, any][] = [
    ['GRN_damage', steel.parameters, 'damage', 3e7],
    ['GRN_firstTerm', steel.parameters, 'firstTerm', 35],
    ['GRN_ratioInoperable', steel.parameters, 'ratioInoperable', 0.6],
    ['GRN_pe_omega2', pe.parameters, 'omega2', 0.4],
    [settingCell(book, 'steel.groups:alpha', 'external'), steel.groups[1], 'weight', 0.0725],
    [settingCell(book, 'steel.groups:alpha', 'defects'), steel.groups[3], 'weight', 0.781],
    [settingCell(book, 'steel.factors:edge', 'skp', 1), steel.groups[3].factors[0].bands[1], 'upTo', 3],
    [settingCell(book, 'steel.factors:score', 'skp', 2), steel.groups[3].factors[0].bands[2], 'score', 7],
    [settingCell(book, 'steel.questions:threshold', 'diameter'), steel.questions[1].test, 'threshold', 150],
    [settingCell(book, 'steel.questions:reference', 'ksv', 0, 4), steel.coefficients, 4, 9],
    [settingCell(book, 'prices:upTo', undefined, 1), steel.priceBands[1], 'upTo', 159],
  ];
  for (const [place, owner, key, value] of changes) edits.push([place, (owner[key] = value)]);
  steel.questions[5].reference[0] = true;
  edits.push(
    [settingCell(book, 'steel.questions:reference', 'corrosive'), 'да'],
    ['GRN_asOf', { date: '2029-01-01' }],
    ['GRL_pPlan', 0.99],
  );

  const options = { profiles, asOf: '2029-01-01', life: lifeSettings({ pPlan: 0.99 }) };
  return { book, edits, expected: bookOf(await mixedStudy(records, options), { style }) };
}

/** Rows keep their places when inputs change, so they are matched by id; fixed columns are left out. */
function expectFollows({ book, expected }, read) {
  const [built, wanted] = [registerOf(book), registerOf(expected)];
  const live = built.headings.filter(
    (heading, index) => !/\*$|изменились|Примечания|устарело/.test(heading) && !built.keys[index].startsWith('['),
  );
  const faults = built.ids.flatMap((id) =>
    live.flatMap((heading) => {
      const [found, value] = [read(built.at(id, heading)), wanted.value(id, heading)];
      // Only these two have unknown answers.
      if (heading === 'Состояние' && ['ГП-000004', 'ГП-000014'].includes(id))
        return found === `${value} или хуже` ? [] : [{ id, found }];
      return agree(found, value?.date ? toSerial(value.date) : value) ? [] : [{ id, heading, found, value }];
    }),
  );
  expect(faults).toEqual([]);
  expect(
    built.ids.filter((id) => built.value(id, 'Состояние') !== wanted.value(id, 'Состояние')).length,
  ).toBeGreaterThan(10);

  const summary = expected.sheets[0];
  // The summary lists only the notes that occur, so its rows are found by their labels.
  const labelAt = (row) => summary.cells.find((cell) => cell.row === row && cell.column === 0).value;
  const builtRow = (row) =>
    book.sheets[0].cells.findLast((cell) => cell.column === 0 && cell.value === labelAt(row)).row;
  const figures = summary.cells
    .filter(({ column, formula, value }) => column < summary.printedColumns && formula && typeof value === 'number')
    .map(({ row, column, value }) => ({ row, column, value, found: read(summary.at(builtRow(row), column)) }));
  expect(figures.filter(({ found, value }) => !agree(found, value))).toEqual([]);
  expect([...new Set(built.ids.map((id) => read(built.at(id, 'Примечания'))))].sort().reverse()).toEqual([
    expect.stringContaining('устарели'),
    expect.stringContaining('может быть хуже'),
  ]);
  for (const sheet of ['Сводка', 'График', 'План ремонта']) {
    expect(read(beside(book, sheet, 'Проверка:', 0))).toMatch(/или хуже.* устарели/);
  }
  expect(read(beside(book, 'Сводка', 'Изменилось результатов'))).toBe(65);
}

describeWith(['libreoffice'], 'LibreOffice recalculates the network workbook', () => {
  test('to the values of core in every row, also after inputs and parameters change', async () => {
    const sparse = steelRecords(8, 4).map((record, index) => (index % 2 ? record : { ...record, stray: '', skp: '' }));
    const books = [
      bookOf(await sampleStudy(6e6)),
      bookOf(await studyOf(cellsOf(steelRecords(200, 5)))),
      bookOf(await mixedStudy()),
      bookOf(await mixedStudy(), { lang: 'en' }),
      bookOf(await studyOf(cellsOf(sparse), { blanks: 'favourable' })),
      bookOf(await studyOf(cellsOf(steelRecords(1)))),
      bookOf(await studyOf(cellsOf(steelRecords(2).map((record) => ({ ...record, kind: 'pe' }))))),
    ];
    const change = await changed('native');
    const edited = editCells(await xlsxBytes(change.book), change.edits);
    const [after, ...results] = await recalculate([edited, ...books], { locale: 'ru-RU' });
    books.forEach((book, index) => expectAgreesWithModel(book, results[index]));
    expectFollows(change, (place) => after.value(place));
  });
});

describeWith(['libreoffice', 'pdftotext'], 'the printed network workbook', () => {
  test('takes a few pages, cuts no figure short, warns of the leaks on ГП-037, and leaves out its machinery', async () => {
    const polyethylene = Array.from({ length: 60 }, (_, index) => ({ id: `ПЭ-${index}`, kind: 'pe', length: 1 }));
    const [sample, mixed] = await printed([
      bookOf(await sampleStudy(6e6)),
      bookOf(await studyOf(cellsOf([...steelRecords(3), ...polyethylene]))),
    ]);
    expect(sample.pages.length).toBeLessThan(16);
    expect(sample.text).not.toMatch(/###|\[id\]|\(rtc\)|\(id\)|Данные графика|Добавлено строк/);
    expect(`${sample.text} ${mixed.text}`).not.toMatch(/\b(skp|water|pressure|bAvg|ksv)\b|\[end\]/);
    expect(sample.text).toContain('170 на км');
    expect(mixed.text).toContain('ПЭ-59');
    expect(mixed.text.match(/методика\s+опубликована\s+не\s+полностью/g)).toHaveLength(1);
  });
});

describe('in the add-in style', () => {
  test.each([0, null])('every formula gives the value of core, where a blank arrives as %p', async (blanks) => {
    const book = bookOf(await mixedStudy(), { style: 'addin' });
    const spreadsheet = spreadsheetOf(book, { blanks });
    expect(spreadsheet.formula(cellOf(registerOf(book).at('pe-1', 'Состояние')))).toContain('GASRISK.STATE(');
    expect(disagreements(spreadsheet, book)).toEqual([]);
  });

  test('results follow changed inputs and parameters', async () => {
    const change = await changed('addin');
    const spreadsheet = spreadsheetOf(change.book);
    for (const [place, value] of change.edits) {
      spreadsheet.set(typeof place === 'string' ? place : cellOf(place), value?.date ? toSerial(value.date) : value);
    }
    expectFollows(change, (place) => spreadsheet.get(cellOf(place)));
  });
});
