/** The inputs of a programme, and the money that they give each year. */
import { sum } from '../../core/lists';
import { firstYearLimits, HALF_KOPECK, priceIndex, PROGRAMME_LIMITS } from '../../core/programme/programme';
import { networkText } from '../../i18n/network/report';
import { programmeText } from '../../i18n/programme/report';
import type { ProgrammeStudy } from '../../study/programme';
import { addEditingHint, addRemark, addTitle, live } from '../common/blocks';
import type { Checks } from '../common/checks';
import { numberRule, type Guard } from '../common/inputs';
import { addRows, Row } from '../common/rows';
import { fixed, FORMATS, formatted, STYLES } from '../common/theme';
import { addGuardRow } from '../common/working-sheet';
import type { Book } from '../model/book';
import { f, spanAll } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';

export const BUDGET_WIDTHS = [40, 20, 12, 20, 20];
const PREFIX = 'GRP_';
const MONEY = formatted(FORMATS.money, { ...STYLES.number, align: 'right' });
const MONEY_INPUT = formatted(FORMATS.money, { ...STYLES.input, align: 'right' });

interface YearCells {
  readonly year: CellRef<number>;
  readonly budget: Ref;
  readonly index: Ref;
  /** The cumulative money at today's prices, at the year's end. */
  readonly reached: Ref;
}

export interface BudgetCells extends Record<'reached' | 'firstYear' | 'inflation' | 'clearIn' | 'tolerance', Ref> {
  readonly guard: Guard;
  readonly years: readonly YearCells[];
}

export function fillBudget(sheet: Sheet, book: Book, checks: Checks, study: ProgrammeStudy): BudgetCells {
  const [{ lang }, { programme, limit }] = [book, study];
  const text = programmeText[lang];
  addTitle(sheet, text.sheets.budget);
  addEditingHint(sheet, book);
  const { guard, close } = addGuardRow({ sheet, lang, checks }, `${PREFIX}errors`, 1);
  const limits = { ...PROGRAMME_LIMITS, firstYear: firstYearLimits(book.asOf) };
  const addInput = (key: 'firstYear' | 'inflation' | 'clearIn', value: number, format?: string): Ref => {
    const names = { label: text[key], name: PREFIX + key, symbol: key === 'clearIn' ? undefined : text.names[key] };
    const [rule, style] = [numberRule(limits[key], lang), { ...STYLES.input, numberFormat: format }];
    return new Row(sheet).label(text[key]).input(checks, { value, rule, style, ...names });
  };
  const firstYear = addInput('firstYear', programme.firstYear);
  const inflation = addInput('inflation', programme.inflation, FORMATS.percent);
  const clearIn = addInput('clearIn', limit.clearIn);
  const tolerance = new Row(sheet).label(text.tolerance).put({ ...live(HALF_KOPECK), symbol: text.names.tolerance });

  sheet.addGap();
  const input = { label: text.budget, rule: numberRule(PROGRAMME_LIMITS.budget, lang), style: MONEY_INPUT };
  const worths: CellRef<number>[] = [];
  const headings = [networkText[lang].year, text.budget, text.index, text.worth, text.reached];
  const years = addRows(sheet, headings, programme.years, (row, own, count): YearCells => {
    const year = row.live(own.year, guard.result(f`${firstYear}+${count}`));
    const budget = row.input(checks, { ...input, value: own.budget, name: `${PREFIX}budget${count + 1}` });
    const growth = guard.result(f`(1+${inflation})^${count}`);
    const index = row.live(priceIndex(programme.inflation, count), growth, fixed(4));
    worths.push(row.live(own.worth, guard.result(f`${budget}/${index}`), MONEY));
    const reached = row.live(sum(worths.map(({ value }) => value)), guard.result(f`SUM(${spanAll(worths)})`), MONEY);
    return { year, budget, index, reached };
  });
  addRemark(sheet, text.budgetHint);
  close();
  const reached = sheet.define(spanAll(years.map((year) => year.reached)), { symbol: text.names.reached });
  return { guard, years, reached, firstYear, inflation, clearIn, tolerance };
}
