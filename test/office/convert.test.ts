import { Cancelled } from '../../src/core/work';
import { convertToNative, refreshCalls } from '../../src/hosts/office/convert';
import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { placeText } from '../../src/sheets/convert/sheet-text';
import { tokensOf } from '../../src/sheets/convert/formula-text';
import { openExcel } from '../support/excel';
import type { HostWorkbook } from '../support/excel/workbook';
import { CellError, spreadsheetOf } from '../support/spreadsheet';
import { insertRows, renameSheet } from '../support/spreadsheet/edits';
import { appendixOf, PLAIN_SECTION, refusalOf } from './books';
import { EVERY_BOOK } from './every-book';

const RESULTS = ['bgp', 'ksv', 'bgpAfter', 'pavTc', 'pavPr', 'rtc', 'rpr', 'state', 'stateMax', 'decision'];
const CHANGED = { ...PLAIN_SECTION, facts: { ...PLAIN_SECTION.facts, skp: 0, corrosive: true, wall: 3.5 } };

async function withBook(book = appendixOf(PLAIN_SECTION)) {
  const workbook = await openExcel();
  await addBookToWorkbook(book);
  return workbook;
}

const calling = (workbook: HostWorkbook) =>
  workbook.allCells().filter(({ formula }) => /GASRISK[._][A-Z]/.test(formula ?? ''));
const cellsIn = (workbook: HostWorkbook) => workbook.snapshot().sheets.map(({ cells }) => cells);

function expectResultsOf(section, workbook: HostWorkbook, suffix = '') {
  const core = spreadsheetOf(appendixOf(section, 'values'));
  const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 8 - Math.log10(value)) : value);
  expect(RESULTS.map((key) => workbook.get(`GR_${key}${suffix}`))).toEqual(
    RESULTS.map((key) => near(core.get(`GR_${key}`))),
  );
}

const change = (workbook: HostWorkbook, suffix = '') =>
  workbook.set(`GR_skp${suffix}`, 0).set(`GR_corrosive${suffix}`, 'да').set(`GR_wall${suffix}`, 3.5);

/** As Excel shows a workbook that opened before the add-in did. */
function unbind(workbook: HostWorkbook, saved: boolean) {
  const spelt = (formula: string) =>
    formula.replace(/GASRISK\.[A-Z.]+(?=\()/g, (name) => `_xldudf_${name.replaceAll('.', '_')}`);
  for (const sheet of workbook.sheets) {
    for (const { row, column, formula } of [...sheet.cells.values()]) {
      if (formula?.includes('GASRISK.'))
        workbook.put(sheet, row, column, saved ? { formula: spelt(formula) } : { formula, unbound: true });
    }
  }
}

test.each([
  `IF(A1="GASRISK.PAV(,""",'a''b (2)'!$A$1:$B$2,{1,2;3,4})`,
  'SUM(Таблица1[[#This Row],[Длина, км]],[1]Лист!A:A,A1#,@B:B) + #REF!',
  '"never closed',
])('the pieces of %s join into the same text, and text is never taken for a call', (formula) => {
  const tokens = tokensOf(formula);
  expect(tokens.map(({ text }) => text).join('')).toBe(formula);
  expect(tokens.filter(({ kind, text }) => kind === 'function' && text.includes('GASRISK'))).toEqual([]);
});

describe('converting to native formulas', () => {
  test('gives the formulas of the native style', async () => {
    const workbook = await withBook();
    const [converted, native] = [calling(workbook), spreadsheetOf(appendixOf(PLAIN_SECTION, 'native'))];
    await convertToNative('ru');
    expect(converted.map(({ sheet, address }) => workbook.formula(`'${sheet}'!${address}`))).toEqual(
      converted.map(({ sheet, address }) => native.formula(`'${sheet}'!${address}`)),
    );
    expect(await convertToNative('ru')).toEqual({ changes: [], kept: [], unread: [] });
  });

  test('keeps changed inputs, after renaming sheets, inserting rows and building a second set', async () => {
    const workbook = await withBook();
    await addBookToWorkbook(appendixOf(PLAIN_SECTION));
    change(workbook, '_2');
    renameSheet(workbook, 'Параметры', "Цены О'Нила, (2026)");
    renameSheet(workbook, 'Балльная оценка (2)', 'Баллы');
    for (const sheet of ['Баллы', 'Совместное влияние', 'Вероятность аварии', 'Исходные данные (2)'])
      insertRows(workbook, sheet, 1, 3);
    insertRows(workbook, 'Баллы', 25, 2);
    const coefficients = /\$(\d+)\)$/.exec(
      calling(workbook).find(({ formula }) => formula!.includes('.KSV('))!.formula!,
    )!;
    insertRows(workbook, 'Совместное влияние', Number(coefficients[1]) + 1);
    expect((await convertToNative('ru')).kept).toEqual([]);
    expect(calling(workbook)).toEqual([]);
    expectResultsOf(PLAIN_SECTION, workbook);
    expectResultsOf(CHANGED, workbook, '_2');
    change(workbook);
    expectResultsOf(CHANGED, workbook);
  });

  test("lists the user's own and edited formulas, and changes none of them", async () => {
    const workbook = await withBook();
    const edited = calling(workbook).find(({ formula }) => formula!.includes('.PAV('))!;
    const own = {
      'Лист1!A1': 'GASRISK.OMEGA(3,4,2)',
      'Лист1!A2': '"GASRISK.PAV("&1',
      'Акт!Z1': 'GASRISK.RISK(100)',
      [`'${edited.sheet}'!${edited.address}`]: 'GASRISK.PAV(0.5)',
    };
    for (const [cell, formula] of Object.entries(own)) workbook.set(cell, { formula });
    const { kept } = await convertToNative('ru');
    expect(kept.map((cell) => [placeText(cell), cell.reason])).toEqual([
      ['Лист1!A1', 'own'],
      [`${edited.sheet}!${edited.address}`, 'edited'],
      ['Акт!Z1', 'own'],
    ]);
    expect(Object.keys(own).map((cell) => workbook.formula(cell))).toEqual(Object.values(own));
  });

  test.each([false, true])(
    'waits with the cells that depend on the layout until a wrong input is corrected (add-in gone: %s)',
    async (isGone) => {
      const workbook = await withBook();
      const alpha = `'Балльная оценка'!${
        /BGP\(([^:]+)/.exec(
          calling(workbook)
            .map(({ formula }) => formula)
            .join(),
        )![1]
      }`;
      const weight = workbook.get(alpha);
      workbook.set(alpha, null);
      if (isGone) unbind(workbook, true);
      const { kept } = await convertToNative('ru');
      expect(new Set(kept.map(({ reason }) => reason))).toEqual(new Set(['no-result']));
      expect(kept.flatMap(({ ids }: any) => ids).filter((id) => id === 'BGP' || id === 'KSV')).toEqual([
        'BGP',
        'BGP',
        'KSV',
      ]);
      workbook.set(alpha, weight);
      expect((await convertToNative('ru')).kept).toEqual([]);
      expectResultsOf(PLAIN_SECTION, workbook);
    },
  );

  test('reads calls in the spelling in which Excel saves them, but then fixes no value', async () => {
    const workbook = await withBook();
    await addBookToWorkbook(await EVERY_BOOK.overhaul());
    unbind(workbook, true);
    expect(workbook.get('GR_rtc')).toEqual(new CellError('#NAME?'));
    const { kept } = await convertToNative('ru');
    expect(kept).toMatchObject([{ reason: 'no-result', ids: ['OVERHAUL.SHARE'] }]);
    expectResultsOf(PLAIN_SECTION, workbook);
  });

  test('works beside a sheet that is too large to read, and names it', async () => {
    const workbook = await withBook();
    workbook.set('Лист1!A1', 1).set('Лист1!Z1000000', 1);
    expect((await convertToNative('ru')).unread).toEqual(['Лист1']);
    expect(calling(workbook)).toEqual([]);
  });

  test('fixes and marks a value that has no native form', async () => {
    const workbook = await withBook(await EVERY_BOOK.overhaul());
    const share = workbook.get('GRO_needed_share');
    await convertToNative('en');
    const { sheet, row, column } = workbook.placeOf('GRO_needed_share');
    expect([workbook.get('GRO_needed_share'), workbook.formula('GRO_needed_share')]).toEqual([share, undefined]);
    expect(workbook.sheet(sheet)!.formatAt(row, column)['font.italic']).toBe(true);
    expect(workbook.sheet(sheet)!.validations.at(-1)).toMatchObject({
      area: { row, column },
      settings: { prompt: { showPrompt: true, message: expect.stringMatching(/not recalculated/) } },
    });
  });
});

describe('a conversion that cannot finish leaves every cell as it was', () => {
  test.each<[string, (workbook: HostWorkbook) => unknown, RegExp]>([
    ['a protected sheet', (workbook) => (workbook.sheet('Риск отказов')!.protected = true), /«Риск отказов» защищён/],
    ['hidden rows', (workbook) => (workbook.sheet('Риск отказов')!.filtered = true), /фильтр скрывает строки/],
    ['read-only', ({ options }) => (options.readOnly = true), /только для чтения/],
    ['an edit', ({ options }) => (options.editing = true), /правка ячейки/],
    ['manual calculation', ({ options }) => (options.manualCalculation = true), /ручной пересчёт/],
    ['pending results', ({ options }) => (options.functions = 'busy'), /ещё вычисляет/],
    [
      'a call whose native form means something else',
      (workbook) => workbook.set('GR_state', { formula: 'GASRISK.PSUM("0,5",0,0,0)' }),
      /было 0,5, а обычная формула дала «#VALUE!». Книга оставлена без изменений/,
    ],
  ])('%s', async (_, spoil, message) => {
    const workbook = await withBook();
    spoil(workbook);
    const before = cellsIn(workbook);
    expect(await refusalOf(convertToNative('ru'))).toMatch(message);
    expect(cellsIn(workbook)).toEqual(before);
  });

  test('whichever action Excel fails at', async () => {
    const book = await EVERY_BOOK.overhaul();
    const whole = await withBook(book);
    const built = whole.actionCount;
    await convertToNative('ru');
    for (
      let failAtAction = whole.actionCount;
      failAtAction > built;
      failAtAction -= failAtAction > whole.actionCount - 12 ? 3 : 29
    ) {
      const workbook = await withBook(book);
      const before = cellsIn(workbook);
      workbook.options.failAtAction = failAtAction;
      const refusal = await refusalOf(convertToNative('ru'));
      // Only the request to hold the screen still may be refused without harm.
      if (workbook.failedAt === 'SuspendScreenUpdatingUntilNextSync' || workbook.failedAt === 'Application') {
        expect(cellsIn(workbook)).toEqual(refusal === 'no refusal' ? cellsIn(whole) : before);
        continue;
      }
      expect(refusal).toMatch(/GeneralException/);
      expect(cellsIn(workbook)).toEqual(before);
      const { sheet, row, column } = workbook.placeOf('GRO_needed_share');
      expect(workbook.sheet(sheet)!.formatAt(row, column)['font.italic']).toBeFalsy();
    }
  });

  test('when it is cancelled after the formulas were written', async () => {
    const workbook = await withBook();
    const before = cellsIn(workbook);
    const step = async () => {
      if (calling(workbook).length === 0) throw new Cancelled();
    };
    await expect(convertToNative('ru', { step })).rejects.toThrow(Cancelled);
    expect(cellsIn(workbook)).toEqual(before);
  });
});

describe('refreshing calls left as #NAME? (office-js#6611)', () => {
  test.each([false, true])('enters them again as they were (saved spelling: %s)', async (saved) => {
    const workbook = await withBook();
    workbook.set('Лист1!A1', { formula: 'GASRISK.WEIBULL.P(0.01,1,5)+1' }).set('Лист1!A2', '=GASRISK.PAV(1)');
    const before = cellsIn(workbook);
    expect(await refreshCalls()).toEqual({ entered: 0, dead: [], unread: [] });
    unbind(workbook, saved);
    expect(await refreshCalls()).toEqual({ entered: calling(workbook).length, dead: [], unread: [] });
    expect(cellsIn(workbook)).toEqual(before);
    expectResultsOf(PLAIN_SECTION, workbook);
  });

  test('lists a misspelt call, and an array formula that it must not break up', async () => {
    const workbook = await openExcel();
    const array = { formula: 'GASRISK.PAV(0.5)', unbound: true };
    workbook.addSheet('Моё', [[array, array], [], [{ formula: 'GASRISK.PAW(0.5)' }]]);
    const { entered, dead } = await refreshCalls();
    expect([entered, dead.map(placeText)]).toEqual([1, ['Моё!A1', 'Моё!A3', 'Моё!B1']]);
  });
});
