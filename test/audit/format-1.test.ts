import fs from 'node:fs';
import path from 'node:path';
import { utils } from '@e965/xlsx';
import { auditWorkbook } from '../../src/audit/audit';
import { isConfirmed } from '../../src/audit/findings';
import { placeOf } from '../../src/audit/workbook';
import { appendixOf } from '../appendix/edits';
import { WORKED } from '../condition/sections';
import { asBuilt, gapsOf, opened, placesOf, secondSet, withChanged } from './support';

const frozen = (name: string) => opened(fs.readFileSync(path.join(__dirname, '../fixtures/format-1', name)));

function spotsOf(sheet: string, range: string) {
  const { s, e } = utils.decode_range(range);
  return Array.from({ length: e.r - s.r + 1 }, (_, down) => ({ sheet: { name: sheet }, row: s.r + down, column: s.c }));
}

describe('an appendix of format 1', () => {
  let workbook;
  beforeAll(async () => (workbook = await frozen('appendix.xlsx')));

  test.each([
    ['Исходные данные', 'B3:B5'],
    ['Исходные данные', 'B16'],
    ['Исходные данные', 'C41:C43'],
    ['Параметры', 'C49:C52'],
    ['Балльная оценка', 'H56:H59'],
    ['Совместное влияние', 'I6:I22'],
    ['Совместное влияние', 'C24:C25'],
    ['Риск отказов', 'E24:E26'],
    ['Риск отказов', 'I30:I35'],
    ['Риск отказов', 'E38:E44'],
    ['Акт', 'C22:C25'],
    ['Акт', 'A28'],
  ])('shows a formula typed over in %s!%s', (sheet, range) => {
    for (const at of spotsOf(sheet, range)) {
      expect(placesOf(withChanged(workbook, at, ({ value }) => ({ value })))).toEqual([`${placeOf(at)} typed-over`]);
    }
  });

  test.each([
    ['Параметры', 'C20', 0.0485, 0.485],
    ['Параметры', 'C28', 400, 4319],
    ['Параметры', 'C36', 0.7, 0.2],
    ['Балльная оценка', 'B6', 0.015, 0.014],
    ['Балльная оценка', 'F44', 20, 10],
    ['Балльная оценка', 'G45', 1, 10],
    ['Балльная оценка', 'G47', 1, 10],
    ['Балльная оценка', 'G53', 1, 10],
    ['Балльная оценка', 'G23', 1, 10],
    ['Совместное влияние', 'G19', 'нет', true],
    ['Совместное влияние', 'J8', 5, 4],
    ['Совместное влияние', 'G23', 8, 8.5],
  ])('shows a constant changed in %s!%s', (sheet, address, value, expected) => {
    const [at] = spotsOf(sheet, address);
    const report = withChanged(workbook, at, () => ({ value }));
    const entries = [...report.findings, ...report.unchecked.map((gap) => ({ ...gap, spot: gap.spots[0] }))];
    const entry = entries.find(({ spot }) => placeOf(spot) === placeOf(at));
    expect([entry?.expected, entry?.approvedState, isConfirmed(report)]).toEqual([expected, 'operable', false]);
  });

  test('is not confirmed at a company’s prices without its settings', async () => {
    const report = auditWorkbook(await frozen('appendix-priced.xlsx'));
    expect([placesOf(report), gapsOf(report), isConfirmed(report)]).toEqual([[], Array(6).fill('own-prices'), false]);
  });

  test('is told from a second one, and from one of today', () => {
    for (const first of [workbook, asBuilt(appendixOf(WORKED))]) {
      const report = auditWorkbook({ sheets: [...secondSet(workbook).sheets.reverse(), ...first.sheets] });
      expect([report.findings, report.unchecked, report.verdicts.length]).toEqual([[], [], 2]);
    }
  });
});
