/** The inputs of a programme, and the money that they give each year. */
import { itemAt, sum } from '../../core/lists';
import { HALF_KOPECK, priceIndex, PROGRAMME_LIMITS } from '../../core/programme/programme';
import type { Limits } from '../../core/limits';
import { sheetText } from '../../i18n/common/sheet';
import { programmeText } from '../../i18n/programme/report';
import { addHeaderRow, addRemark, addTitle, caption, addEditingHint } from '../common/blocks';
import type { Checks } from '../common/checks';
import { guardAt, numberRule, type Guard } from '../common/inputs';
import { decimals, FORMATS, formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, spanAll } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import type { ProgrammeStudy } from '../../study/programme';

export const BUDGET_WIDTHS = [40, 20, 12, 20, 20];
const PREFIX = 'GRP_';
const MONEY = formatted(FORMATS.money, { ...STYLES.number, align: 'right' });

interface YearCells {
  readonly year: CellRef<number>;
  readonly budget: Ref;
  readonly index: Ref;
  /** The cumulative money at today's prices, at the year's end. */
  readonly reached: Ref;
}

export interface BudgetCells {
  readonly guard: Guard;
  readonly years: readonly YearCells[];
  readonly reached: Ref;
  readonly firstYear: Ref;
  readonly inflation: Ref;
  readonly clearIn: Ref;
  readonly tolerance: Ref;
}

export function fillBudget(
  sheet: Sheet,
  book: Book,
  checks: Checks,
  { programme, limit }: ProgrammeStudy,
): BudgetCells {
  const { lang } = book;
  const text = programmeText[lang];
  addTitle(sheet, text.sheets.budget);
  addEditingHint(sheet, book);
  const guardPlace = sheet.at(sheet.addRow(caption(sheetText[lang].errorCount))[0].row, 1);
  const guardOptions = { name: `${PREFIX}errors`, lang, columns: sheet.printedColumns - 2 };
  const guard = guardAt(guardPlace, guardOptions);
  const addInput = (
    key: 'firstYear' | 'inflation' | 'clearIn',
    value: number,
    limits: Limits,
    style: CellStyle = STYLES.input,
  ): Ref => {
    const [{ row }] = sheet.addRow(caption(text[key]));
    const symbol = key === 'clearIn' ? undefined : text.names[key];
    return checks.input(sheet.at(row, 1), {
      value,
      label: text[key],
      rule: numberRule(limits, lang),
      style,
      name: PREFIX + key,
      symbol,
    });
  };
  const firstYear = addInput('firstYear', programme.firstYear, PROGRAMME_LIMITS.firstYear);
  const inflation = addInput(
    'inflation',
    programme.inflation,
    PROGRAMME_LIMITS.inflation,
    formatted(FORMATS.percent, STYLES.input),
  );
  const clearIn = addInput('clearIn', limit.clearIn, PROGRAMME_LIMITS.clearIn);
  const [, tolerance] = sheet.addRow(caption(text.tolerance), {
    value: HALF_KOPECK,
    style: STYLES.number,
    symbol: text.names.tolerance,
  });

  sheet.addGap();
  addHeaderRow(sheet, [text.year, text.budget, text.index, text.worth, text.reached]);
  const rule = numberRule(PROGRAMME_LIMITS.budget, lang);
  const worths: Ref[] = [];
  const years = programme.years.map((own, count): YearCells => {
    const [year] = sheet.addRow({
      value: own.year,
      formula: guard.result(f`${firstYear}+${count}`),
      style: STYLES.number,
    });
    const budget = checks.input(sheet.at(year.row, 1), {
      ...{ value: own.budget, label: text.budget, rule },
      style: formatted(FORMATS.money, { ...STYLES.input, align: 'right' }),
      name: `${PREFIX}budget${count + 1}`,
    });
    const index = sheet.put(year.row, 2, {
      value: priceIndex(programme.inflation, count),
      formula: guard.result(f`(1+${inflation})^${count}`),
      style: formatted(decimals(4)),
    });
    worths.push(
      sheet.put(year.row, 3, { value: own.worth, formula: guard.result(f`${budget}/${index}`), style: MONEY }),
    );
    const value = sum(programme.years.slice(0, count + 1).map(({ worth }) => worth));
    return {
      year,
      budget,
      index,
      reached: sheet.put(year.row, 4, { value, formula: guard.result(f`SUM(${spanAll(worths)})`), style: MONEY }),
    };
  });
  addRemark(sheet, text.budgetHint);
  checks.close(guardPlace, guardOptions);
  const reached = sheet.define(spanAll(years.map((year) => year.reached)), { symbol: text.names.reached });
  return { guard, years, reached, firstYear, inflation, clearIn, tolerance };
}

export const lastYearOf = ({ years }: BudgetCells): YearCells => itemAt(years, years.length - 1);
