import { auditWorkbook } from '../../src/audit/audit';
import { isConfirmed } from '../../src/audit/findings';
import { placeOf } from '../../src/audit/workbook';
import { headlineOf } from '../../src/report/audit';
import { assess } from '../../src/core/condition/assess';
import { BUILT_IN_PROFILES, STEEL } from '../../src/core/condition/built-in-profiles';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { buildExample } from '../../src/sheets/example';
import { buildExplainedAppendix } from '../../src/sheets/why';
import { appendixOf, AS_OF, randomBooks } from '../appendix/edits';
import { disturbedProfile, LEAKY, sectionWith, WORKED } from '../condition/sections';
import { editCells, recalculate } from '../support/libreoffice';
import { convert } from '../support/libreoffice/convert';
import { MADE_UP_PROFILES, madeUpSection } from '../support/made-up-profiles';
import { describeWith } from '../support/programs';
import { workbookOf } from './printed-example';
import {
  asBuilt,
  audited,
  cellsOf,
  gapsOf,
  keyed,
  opened,
  placesOf,
  PRICED,
  rowOf,
  secondSet,
  withChanged,
} from './support';
import { workedTables } from './worked-tables';

const withSteel = (steel) => ({ ...BUILT_IN_PROFILES, steel });

test.each(['native', 'values'])('%s workbooks of random sections audit clean by their own settings', (style) => {
  randomBooks(16, style).forEach((book, index) => {
    const report = auditWorkbook(asBuilt(book), withSteel(index % 2 ? disturbedProfile(index) : STEEL));
    expect(placesOf(report)).toEqual([]);
    expect(gapsOf(report).filter((code) => !['override', 'per-km', 'readings-fixed'].includes(code))).toEqual([]);
    expect(report.checked).toBeGreaterThan(300);
  });
});

test('so do the example, English sheets, the explanation, other kinds, and a section with its own scores', async () => {
  const own = { id: 'У-2', kind: 'steel', facts: { length: 2 }, overrides: { bgp: 6, ksv: 5, bgpAfter: 0.1 } };
  const books = [
    buildExample({ style: 'native', lang: 'ru' }),
    buildExample({ style: 'native', lang: 'en' }),
    buildExplainedAppendix(assess(sectionWith({ water: true, stray: 'unknown' }), STEEL), {
      style: 'native',
      lang: 'en',
      asOf: AS_OF,
    }),
    ...['pe', 'above'].map((kind) => appendixOf(madeUpSection(kind), 'native', MADE_UP_PROFILES[kind])),
    appendixOf(own),
  ];
  for (const book of books) {
    const report = auditWorkbook(await opened(await xlsxBytes(book)), MADE_UP_PROFILES);
    expect([placesOf(report), report.verdicts.length, isConfirmed(report)]).toEqual([[], 1, true]);
    expect(gapsOf(report).filter((code) => !['override', 'per-km'].includes(code))).toEqual([]);
  }
});

test('two questions about one fact are each checked by their own threshold', () => {
  const leaks = STEEL.questions.find(({ key }) => key === 'skp');
  const many = { ...leaks, test: { is: 'above', threshold: 5 }, reference: [false, false, false, false, true, true] };
  const profile = { ...STEEL, questions: [...STEEL.questions, many] };
  const book = appendixOf(sectionWith({ skp: 3 }), 'native', profile);
  const report = auditWorkbook(asBuilt(book), withSteel(profile));
  expect([placesOf(report), isConfirmed(report)]).toEqual([[], true]);
});

test('two sets of sheets in one workbook are told apart by their names', () => {
  const [first, second] = [WORKED, LEAKY].map((section) => asBuilt(appendixOf(section)));
  const copies = secondSet(second).sheets.map((sheet, index) => ({ ...sheet, name: `Лист ${index}` }));
  const report = auditWorkbook({ sheets: [...copies.slice(3), ...first.sheets, ...copies.slice(0, 3)] });
  expect([isConfirmed(report), report.verdicts.map(({ found }) => found)]).toEqual([
    true,
    ['operable', 'partly-inoperable'],
  ]);
});

describe('whatever the wording and the layout', () => {
  const book = appendixOf(WORKED);
  const { checked } = auditWorkbook(asBuilt(book));
  const clean = [[], [], checked];
  // A finding leads to its whole sheet, which jest must not be asked to print.
  const summaryOf = (report) => [placesOf(report), gapsOf(report), report.checked];

  test('with every label and heading wiped', () => {
    const workbook = asBuilt(book);
    const isWording = ({ value, formula }) => !formula && /[а-яё]/i.test(value) && !/^(да|нет)$/.test(value);
    const isKey = ({ sheet, column }) => column === sheet.widths.length - 1;
    const labels = cellsOf(book).filter((cell) => isWording(cell) && !isKey(cell));
    expect(labels.length).toBeGreaterThan(200);
    for (const cell of labels) rowOf(workbook, cell)[cell.column] = undefined;
    expect(summaryOf(auditWorkbook(workbook))).toEqual(clean);
  });

  test('with a row inserted above every row, and a column left of every column', () => {
    const spread = (items, filler) => Array.from(items ?? []).flatMap((item) => [filler, item]);
    const moved = ({ row, column, rows, columns }) => ({
      row: 2 * row + 1,
      column: 2 * column + 1,
      rows: 2 * rows - 1,
      columns: 2 * columns - 1,
    });
    const sheets = asBuilt(book).sheets.map(({ name, rows, names }) => ({
      name,
      rows: spread(rows, [{ value: 'моё примечание' }]).map((row) => spread(row, undefined)),
      names: new Map([...names].map(([name, area]) => [name, moved(area)])),
    }));
    expect(summaryOf(auditWorkbook({ sheets }))).toEqual(clean);
  });

  test('but a deleted row of the calculation leaves the verdict unconfirmed', () => {
    const workbook = asBuilt(book);
    const { sheet, row } = book.names.find(({ name }) => name === 'GR_notes');
    rowOf(workbook, { sheet, row }).length = 0;
    const report = auditWorkbook(workbook);
    expect([gapsOf(report), isConfirmed(report)]).toEqual([['cells-lost'], false]);
  });
});

test('our sheets are told from home-made ones in the same workbook', async () => {
  const [ours, theirs] = await Promise.all([
    opened(await xlsxBytes(appendixOf(LEAKY))),
    opened(workbookOf(workedTables())),
  ]);
  const report = auditWorkbook({
    sheets: [...theirs.sheets.map((sheet) => ({ ...sheet, name: `Мой ${sheet.name}` })), ...ours.sheets],
  });
  expect([isConfirmed(report), report.verdicts.map(({ found }) => found)]).toEqual([
    true,
    ['operable', 'partly-inoperable'],
  ]);
});

test('what other formats lose of a formula’s text is no finding', async () => {
  const { sheets } = await opened(await xlsxBytes(appendixOf(LEAKY)));
  const saved = (change) =>
    auditWorkbook({
      sheets: sheets.map((sheet) => ({
        ...sheet,
        rows: sheet.rows.map((row) =>
          row?.map((cell) => (cell?.formula && typeof cell.value === 'string' ? change(cell) : cell)),
        ),
      })),
    });
  const ods = saved((cell) => (cell.value === '' ? undefined : cell));
  expect([placesOf(ods), gapsOf(ods)]).toEqual([[], ['empty-notes']]);
  const xls = saved((cell) => (cell.value === '' ? cell : { ...cell, value: 0 }));
  expect([placesOf(xls), isConfirmed(xls)]).toEqual([[], false]);
});

/** The numbers that formulas give in the standard's tables and the Act. */
const computedNumbers = (book) =>
  cellsOf(book).filter(
    (cell) => cell.formula && typeof cell.value === 'number' && cell.value !== 0 && cell.sheet.keyOf(cell),
  );

describe.each([
  ['typed over', 'native', false],
  ['under a formula that stays', 'native', true],
  ['in a workbook of values', 'values', false],
])('a 5 %% change %s', (_, style, keepsFormula) => {
  test.each([WORKED, { ...LEAKY, overrides: { bgp: 7, ksv: 5 } }])(
    'is found at that cell alone, for every computed number of $id',
    (section) => {
      const book = appendixOf(section, style);
      const workbook = asBuilt(book);
      const cells = computedNumbers(book);
      expect(cells.length).toBeGreaterThan(100);
      for (const cell of cells) {
        const { findings } = withChanged(workbook, cell, ({ value, formula }) => ({
          value: value * 1.05,
          formula: keepsFormula ? formula : undefined,
        }));
        expect(findings.map(({ spot }) => placeOf(spot))).toEqual([placeOf(cell)]);
        expect(findings[0].expected / cell.value).toBeCloseTo(1, 9);
      }
    },
  );
});

test.each(['native', 'addin'])('every formula of a workbook in the %s style is missed when typed over', (style) => {
  const book = buildExplainedAppendix(assess(LEAKY, PRICED, AS_OF), { style, lang: 'ru', asOf: AS_OF });
  const cells = cellsOf(book).filter(({ formula }) => formula);
  expect(cells.length).toBeGreaterThan(500);
  const typings = [({ value }) => ({ value }), () => undefined];
  // The two styles have formulas in the same cells, so each takes one way of losing them.
  const typing = typings[Number(style === 'addin')];
  const batches = 11;
  for (let batch = 0; batch < batches; batch++) {
    const workbook = asBuilt(book);
    const typed = cells.filter((_, index) => index % batches === batch);
    for (const cell of typed) rowOf(workbook, cell)[cell.column] = typing(rowOf(workbook, cell)[cell.column]);
    const { findings } = auditWorkbook(workbook, withSteel(PRICED));
    expect(findings.map(({ spot, typedOver }) => `${placeOf(spot)} ${typedOver}`).sort()).toEqual(
      typed.map((cell) => `${placeOf(cell)} true`).sort(),
    );
  }
});

test('a formula typed over with its own value, and a warning wiped from the Act, are found', async () => {
  const report = await audited(editCells(await xlsxBytes(appendixOf(LEAKY)), { GR_ksv: 1, GR_notes: null }));
  expect(report.findings).toMatchObject([
    { rule: 'typed-over', found: null, spot: { sheet: { name: 'Акт' } } },
    { rule: 'typed-over', found: 1, changesState: false },
  ]);
});

describe.each(['native', 'values'])('in the %s style', (style) => {
  const book = appendixOf(LEAKY, style);
  const workbook = asBuilt(book);
  const named = (wanted) => book.names.find(({ name }) => name === wanted);

  test.each(['bgp', 'ksv', 'bsv', 'bgpAfter', 'pavTc', 'pavPr', 'rtc', 'rpr', 'ratio'])(
    'a changed GR_%s is found',
    (key) => {
      const report = withChanged(workbook, named(`GR_${key}`), (cell) => ({ ...cell, value: cell.value * 1.05 }));
      expect(report.findings.map(({ spot }) => placeOf(spot))).toEqual([placeOf(named(`GR_${key}`))]);
    },
  );

  test('another decision on the Act is found', () => {
    const at = keyed(book, 'act', 'decision');
    const report = withChanged(workbook, at, (cell) => ({ ...cell, value: 'Эксплуатировать без ограничений' }));
    expect(placesOf(report)).toEqual([`${placeOf(at)} decision`]);
  });

  test.each([-5, '2 млн'])('a price of %p is counted in the headline', (value) => {
    const report = withChanged(workbook, named('GR_costOverhaul'), () => ({ value }));
    expect(placesOf(report)).toEqual([`${placeOf(named('GR_costOverhaul'))} out-of-range`]);
    expect(headlineOf(report, 'ru')).toBe('Найдено ошибок: 1');
  });
});

test.each(['"Эксплуатировать"', 'CONCATENATE("A1 ","годен")', 'IF(TRUE,"годен",1E+3)'])(
  'a decision retyped as =%s is found',
  (formula) => {
    const book = appendixOf(LEAKY);
    const decision = cellsOf(book).find(({ sheet, value }) => sheet.name === 'Акт' && /^Эксплуатировать/.test(value));
    const report = withChanged(asBuilt(book), decision, (cell) => ({ ...cell, formula }));
    expect(placesOf(report)).toEqual([`${placeOf(decision)} typed-over`]);
  },
);

describeWith(['libreoffice'], 'after LibreOffice has recalculated and saved', () => {
  test('our sheets are still found by their names in an .ods file', async () => {
    const [bytes] = await convert([editCells(await xlsxBytes(appendixOf(WORKED)), { GR_cost1: 5000 })], 'ods');
    const report = await audited(bytes);
    expect([placesOf(report), gapsOf(report), isConfirmed(report)]).toEqual([[], ['own-prices', 'empty-notes'], false]);
  });

  test('a changed input is no mistake, and a typed-over result that changes the state is one', async () => {
    const book = appendixOf(WORKED);
    const bytes = await xlsxBytes(book);
    const saved = await recalculate(
      [{ GR_skp: 3 }, [[keyed(book, 'running', 'ksv'), 1]], { GR_skp: null }, { GR_omega2: 0.0485 }].map((edits) =>
        editCells(bytes, edits),
      ),
    );
    const [changed, typed, cleared, milder] = await Promise.all(saved.map((result) => audited(result.bytes)));
    expect([isConfirmed(changed), gapsOf(changed)]).toEqual([true, []]);
    expect(milder.unchecked).toMatchObject([{ code: 'own-constant', expected: 0.485 }]);
    expect(milder.verdicts).toMatchObject([{ found: 'operable', recomputed: 'partly-inoperable' }]);
    expect(typed.findings).toMatchObject([{ found: 1, expected: 8.5, typedOver: true, changesState: true }]);
    expect(typed.verdicts).toMatchObject([{ found: 'operable', corrected: 'partly-inoperable' }]);
    expect([cleared.verdicts, gapsOf(cleared)]).toEqual([[], ['wrong-input']]);
    expect(cleared.findings).toMatchObject([{ rule: 'wrong-input', found: expect.stringMatching(/СКП.*пусто/) }]);
  });
});
