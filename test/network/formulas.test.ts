import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import type { BookModel } from '../../src/sheets/model/model';
import { freeNaming, renderFormula } from '../../src/sheets/model/render';
import { appendixOf } from '../appendix/edits';
import { formulasOf, longerThan } from '../support/formula-sizes';
import { editCells, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { cellOf, spreadsheetOf } from '../support/spreadsheet';
import { steelRecords } from './mixed-register';
import { beside, bookOf, cellsOf, registerOf, sampleStudy, studyOf } from './support';

const R_TC = 'R^{тс}, руб.';

function rowFormulas(book: BookModel): string[] {
  const { sheet, table } = registerOf(book);
  const context = { style: 'native', naming: freeNaming(book), sheet } as const;
  return table.columns.flatMap(({ formula }) => (formula && renderFormula(formula, context)) ?? []);
}

test.each(['ru', 'en'])('a steel row in %s holds 4000 characters at most, and any formula 500', async (lang) => {
  const book = bookOf(await sampleStudy(6e6), { lang });
  const formulas = rowFormulas(book);
  expect(formulas.length).toBeGreaterThan(25);
  expect(formulas.join('').length).toBeLessThanOrEqual(4000);
  expect(longerThan(500, formulasOf(book))).toEqual([]);
});

test('the summary counts the due dates before the date of assessment, as that date is edited', async () => {
  // Five years after these assessments: 31 May and 1 June 2026. The third section has no date.
  const dates = ['2021-05-31', '2021-06-01', ''];
  const records = steelRecords(3).map((record, index) => ({ ...record, commissioned: '', lastAssessed: dates[index] }));
  const book = bookOf(await studyOf(cellsOf(records)));
  const spreadsheet = spreadsheetOf(book);
  const countOn = (asOf) => {
    spreadsheet.set('GRN_asOf', asOf);
    return spreadsheet.get(cellOf(beside(book, 'Сводка', 'Срок оценки прошёл')));
  };
  const firstOfJune = 46_174;
  expect([firstOfJune - 1, firstOfJune, firstOfJune + 1, 'завтра'].map(countOn)).toEqual([0, 1, 2, '—']);
});

test('what was fixed at the build goes stale with the date of assessment', async () => {
  const book = bookOf(await studyOf(cellsOf(steelRecords(2))));
  const [register, spreadsheet] = [registerOf(book), spreadsheetOf(book)];
  const notes = () => spreadsheet.get(cellOf(register.at(register.ids[0], 'Примечания')));
  expect(notes()).not.toBe(spreadsheet.get('ПримечанияУстарели'));
  spreadsheet.set('GRN_asOf', spreadsheet.get('GRN_asOf') + 1);
  expect(notes()).toBe(spreadsheet.get('ПримечанияУстарели'));
});

describe('what is fixed at the build', () => {
  const [first, other] = steelRecords(2);
  const record = { ...first, skp: 3, stray: 'нет данных', bgp: 4, ksv: 5, bgpAfter: 0.2, reason: 'осмотр' };
  let book, register, spreadsheet;
  beforeAll(async () => {
    book = bookOf(await studyOf(cellsOf([record, other])));
    [register, spreadsheet] = [registerOf(book), spreadsheetOf(book)];
  });
  const notesOf = (id: string): string => spreadsheet.get(cellOf(register.at(id, 'Примечания')));
  const own = (key: string): string => cellOf(register.at(record.id, key));
  const assumedAnswer = (): string => spreadsheet.get(own('stray')).replace('нет данных: ', '');

  // All three scores are overridden, so none of these edits moves the row's risks.
  test.each([
    ['a count within its band', () => [own('skp'), 4], false],
    ['an unknown answer, confirmed', () => [own('stray'), assumedAnswer()], false],
    ['the reason', () => [own('reason'), 'шурфование'], false],
    ['a pin', () => [own('pinned'), 'да'], false],
    ['a threshold', () => ['GRN_ratioLimit', 1.001], true],
    ['the mark of a complete profile', () => ['GRN_complete', 'да'], true],
  ])('is withdrawn after an edit of %s, and is back once that is undone', (_, edit, touchesAll) => {
    const [cell, value] = edit();
    const [before, notes, risk] = [spreadsheet.get(cell), notesOf(record.id), register.value(record.id, R_TC)];
    expect(notes).toContain('осмотр');
    spreadsheet.set(cell, value);
    expect(spreadsheet.get(own(R_TC))).toBeCloseTo(risk, 5);
    expect(notesOf(record.id)).toContain('устарели');
    expect(notesOf(other.id).includes('устарели')).toBe(touchesAll);
    expect(spreadsheet.get(cellOf(beside(book, 'Сводка', 'Проверка:', 0)))).toContain('правка затронула реестр');
    expect(spreadsheet.get(cellOf(beside(book, 'Сводка', 'Изменилось результатов')))).toBe(touchesAll ? 2 : 1);
    spreadsheet.set(cell, before);
    expect(notesOf(record.id)).toBe(notes);
  });
});

describeWith(['libreoffice'], 'inputs a hair from the edge of a band', () => {
  /** From the published table. A shorter list starts again, so that each case tries an edge of every measure. */
  const EDGES = { length: [0.1, 0.5, 1, 2], diameter: [100, 350], wall: [4, 10], pressure: [0.005, 0.3, 0.6, 1.2] };
  /** The first two are what arithmetic leaves, as in 128.3 − 127.3, and count as the edge. The others do not. */
  const HAIRS = [128.3 - 127.3 - 1, -1e-13, 1e-9, -1e-9];
  const cases = HAIRS.flatMap((hair) =>
    [0, 1, 2, 3].map((index) =>
      Object.entries(EDGES).map(([key, edges]) => [key, edges[index % edges.length] + hair] as const),
    ),
  );

  test('give the score and the risk of core, in the network and in the appendix', async () => {
    const [record] = steelRecords(1);
    const study = await studyOf(cellsOf(cases.map((_, index) => ({ ...record, id: `№${index}` }))));
    const { section } = study.network.sections[0].source;
    const network = bookOf(study);
    const register = registerOf(network);
    const edits = cases.flatMap((facts, index) => facts.map(([key, value]) => [register.at(`№${index}`, key), value]));
    const appendix = await xlsxBytes(appendixOf(section));
    const [sheet, ...appendices] = await recalculate([
      editCells(await xlsxBytes(network), edits),
      ...cases.map((facts) =>
        editCells(
          appendix,
          facts.map(([key, value]) => [`GR_${key}`, value]),
        ),
      ),
    ]);

    const outcomes = cases.map(
      (facts) => assess({ ...section, facts: { ...section.facts, ...Object.fromEntries(facts) } }, STEEL).outcome,
    );
    const expected = outcomes.map(({ bgp, ksv, rtc }) => [expect.closeTo(bgp, 9), ksv, expect.closeTo(rtc, 4)]);
    const inRow = (index: number) =>
      ['B_{гп}', 'k_{св}', R_TC].map((name) => sheet.value(register.at(`№${index}`, name)));
    expect(cases.map((_, index) => inRow(index))).toEqual(expected);
    expect(appendices.map((own) => ['GR_bgp', 'GR_ksv', 'GR_rtc'].map((name) => own.value(name)))).toEqual(expected);
    const scoresOf = (hair: number): number[] => outcomes.slice(4 * hair, 4 * hair + 4).map(({ bgp }) => bgp);
    expect(scoresOf(0)).toEqual(scoresOf(3));
    expect(scoresOf(2).filter((score, index) => score === scoresOf(0)[index])).toEqual([]);
  });
});
