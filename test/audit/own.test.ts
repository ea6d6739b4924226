import { auditWorkbook } from '../../src/audit/audit';
import { isConfirmed } from '../../src/audit/findings';
import { placeOf } from '../../src/audit/wording';
import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { buildExample } from '../../src/sheets/example';
import { buildExplainedAppendix } from '../../src/sheets/why';
import { appendixOf, AS_OF, randomBooks } from '../appendix/edits';
import { LEAKY, sectionWith, WORKED } from '../condition/sections';
import { editCells, recalculate } from '../support/libreoffice';
import { MADE_UP_PROFILES, madeUpSection } from '../support/made-up-profiles';
import { describeWith } from '../support/programs';
import { workbookOf } from './printed-example';
import { audited, gapsOf, opened, placesOf } from './support';
import { workedTables } from './worked-tables';

test.each(['native', 'values'])('%s workbooks of random sections audit clean', async (style) => {
  for (const book of randomBooks(16, style)) {
    const report = await audited(await xlsxBytes(book));
    expect(placesOf(report)).toEqual([]);
    expect(gapsOf(report).filter((code) => !['override', 'per-km', 'readings-fixed'].includes(code))).toEqual([]);
    expect(report.checked).toBeGreaterThan(130);
  }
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
    const report = await audited(await xlsxBytes(book));
    expect([placesOf(report), report.verdicts.length, isConfirmed(report)]).toEqual([[], 1, true]);
  }
});

test('two sets of sheets in one workbook are not mixed up', async () => {
  const [first, second] = await Promise.all(
    [WORKED, LEAKY].map(async (section) => opened(await xlsxBytes(appendixOf(section)))),
  );
  const copies = second.sheets.map((sheet) => ({ ...sheet, name: `${sheet.name} (2)` }));
  const report = auditWorkbook({ sheets: [...copies.slice(3), ...first.sheets, ...copies.slice(0, 3)] });
  expect([placesOf(report), report.verdicts.map(({ found }) => found).sort()]).toEqual([
    [],
    ['operable', 'partly-inoperable'],
  ]);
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

/** The numbers that formulas give on the sheets from the scores to the Act, but for the table of other readings. */
function computedNumbers(book) {
  return book.sheets
    .slice(1, 6)
    .flatMap((sheet) =>
      sheet.cells
        .filter(
          ({ formula, value, row }) =>
            formula && typeof value === 'number' && value !== 0 && row < (sheet.page.breaksBefore?.[0] ?? Infinity),
        )
        .map(({ row, column }) => ({ name: sheet.name, row, column })),
    );
}

describe.each([
  ['typed over', 'native', false],
  ['under a formula that stays', 'native', true],
  ['in a workbook of values', 'values', false],
])('a 5 %% change %s', (_, style, keepsFormula) => {
  test.each([WORKED, { ...LEAKY, overrides: { bgp: 7, ksv: 5 } }])(
    'is found at that cell alone, for every computed number of $id',
    async (section) => {
      const book = appendixOf(section, style);
      const workbook = await opened(await xlsxBytes(book));
      const cells = computedNumbers(book);
      expect(cells.length).toBeGreaterThan(100);
      for (const { name, row, column } of cells) {
        const sheet = workbook.sheets.find((candidate) => candidate.name === name);
        const cell = sheet.rows[row][column];
        sheet.rows[row][column] = {
          ...cell,
          value: cell.value * 1.05,
          formula: keepsFormula ? cell.formula : undefined,
        };
        const { findings } = auditWorkbook(workbook);
        expect(findings.map(({ spot }) => placeOf(spot))).toEqual([placeOf({ sheet, row, column })]);
        expect(findings[0].expected / cell.value).toBeCloseTo(1, 9);
        sheet.rows[row][column] = cell;
      }
    },
  );
});

test('a formula typed over with its own value, and a warning wiped from the Act, are found', async () => {
  const report = await audited(editCells(await xlsxBytes(appendixOf(LEAKY)), { GR_ksv: 1, GR_notes: null }));
  expect(report.findings).toMatchObject([
    { rule: 'typed-over', found: 1, changesState: false },
    { rule: 'typed-over', found: null, spot: { sheet: { name: 'Акт' } } },
  ]);
});

describeWith(['libreoffice'], 'after LibreOffice has recalculated and saved', () => {
  test('a changed input is no mistake, and a typed-over result that changes the state is one', async () => {
    const bytes = await xlsxBytes(appendixOf(WORKED));
    const saved = await recalculate(
      [{ GR_skp: 3 }, { GR_ksv: 1 }, { GR_skp: null }].map((edits) => editCells(bytes, edits)),
    );
    const [changed, typed, cleared] = await Promise.all(saved.map((result) => audited(result.bytes)));
    expect(placesOf(changed)).toEqual([]);
    expect(typed.findings).toMatchObject([{ found: 1, expected: 8.5, typedOver: true, changesState: true }]);
    expect(typed.verdicts).toMatchObject([{ found: 'operable', corrected: 'partly-inoperable' }]);
    expect([placesOf(cleared), cleared.verdicts, gapsOf(cleared)]).toEqual([
      [],
      [],
      expect.arrayContaining(['not-a-number']),
    ]);
  });
});
