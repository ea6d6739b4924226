/** The residual-life method's settings as inputs: its parameters, and its table of unit rates. */
import { LIFE_PARAMETERS, SHAPE_KEYS, type LifeParameters, type LifeSettings } from '../../core/life/parameters';
import { DAMAGE_KEYS, isSizeKey, PUBLISHED_RATES, RATE_KEYS, RATE_LIMITS, type RateRow } from '../../core/life/rates';
import { COUNT, POSITIVE, type Limits } from '../../core/limits';
import { itemAt, recordOf } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import { formatNumber } from '../../i18n/format';
import { lifeSheetText } from '../../i18n/life/sheets';
import { DAMAGE_SYMBOLS, lifeInputTerms, lifeParameterTerms } from '../../i18n/life/terms';
import { addEditingHint, addHeading, addRemark, addTitle } from '../common/blocks';
import type { GuardRow, InputTarget } from '../common/checks';
import { inputCell, NO_RESULT, numberRule, type InputRule } from '../common/inputs';
import { KeyedTable } from '../common/keyed-table';
import { addParameterTable, PARAMETER_WIDTHS } from '../common/parameter-table';
import { Row } from '../common/rows';
import { fixed, formatted, STYLES } from '../common/theme';
import { addGuardRow, type InputSheet, type WorkingSheet } from '../common/working-sheet';
import type { Book } from '../model/book';
import { columnOf, f, join, spanAll } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { OBSERVED, rowsOfSize } from './calls';
import { isThin, type LifeTables } from './formulas';

/** Starts every defined name of the residual-life sheets. Those of Appendix 1 start with `GR_`. */
export const LIFE_PREFIX = 'GRL_';

export function addLifeParameters<Key extends keyof LifeParameters>(
  target: InputSheet,
  keys: readonly Key[],
  parameters: LifeParameters,
  prefix: string,
): Record<Key, CellRef<number>> {
  const table = recordOf<keyof LifeParameters, unknown>(keys, (key) => LIFE_PARAMETERS[key]) as typeof LIFE_PARAMETERS;
  return addParameterTable(target, table, parameters, prefix, (key) => {
    const terms = lifeParameterTerms[target.lang][key];
    return { ...terms, symbolName: key.startsWith('shape') ? undefined : target.working.nameFor(terms.symbol) };
  });
}

const RATE_WIDTHS = [13, 12, 14, 14, 16, 16, 20];
const MIN_ROWS = 15;
const MIN_SPARE_ROWS = 5;
/** At least the paper's five decimals, and more where the user types them. */
const UNIT_RATE_INPUT = formatted('0.00000###', STYLES.input);

function addPublishedRow({ sheet, lang, checks }: InputTarget, rates: RateRow, published: RateRow): void {
  const [text, row] = [sheetText[lang], new Row(sheet)];
  const unchanged = RATE_KEYS.map((key) => {
    const rule: InputRule = isSizeKey(key)
      ? { isValid: (cell) => f`IFERROR(${cell}=${published[key]},FALSE)`, allowed: formatNumber(published[key], lang) }
      : numberRule(RATE_LIMITS[key], lang);
    const style = isSizeKey(key) ? STYLES.number : UNIT_RATE_INPUT;
    const cell = row.input(checks, { value: rates[key], label: lifeInputTerms(key, lang).short, rule, style });
    return f`${cell}=${published[key]}`;
  });
  const source = DAMAGE_KEYS.every((key) => rates[key] === published[key]) ? text.published : text.changed;
  row.live(source, f`IF(IFERROR(AND(${join(',', unchanged)}),FALSE),${text.published},${text.changed})`, STYLES.small);
}

/** A row is either empty or complete, and its size stands nowhere else in the table. */
function addOwnRow({ sheet, lang, checks }: InputTarget, table: Ref, rates?: RateRow): void {
  const [text, row] = [lifeSheetText[lang], new Row(sheet)];
  const isEmpty = f`COUNTA(${sheet.at(row.index, 0, 1, RATE_KEYS.length)})=0`;
  const { diameter, wall } = recordOf(RATE_KEYS, (key) => {
    const own = numberRule(RATE_LIMITS[key], lang);
    const rule: InputRule = { ...own, isValid: (cell) => f`OR(${isEmpty},${own.isValid(cell)})` };
    const style = isSizeKey(key) ? STYLES.input : UNIT_RATE_INPUT;
    return row.input(checks, { value: rates?.[key] ?? null, label: lifeInputTerms(key, lang).short, rule, style });
  });
  const isSingle = f`IF(COUNT(${diameter},${wall})=2,${rowsOfSize(diameter, wall, table)}=1,TRUE)`;
  checks.together(isThin(diameter, wall), wall, text.wallTooThick);
  checks.together(isSingle, diameter, text.repeatedSize);
  row.live(rates ? text.ownRow : '', f`IF(${isEmpty},"",${text.ownRow})`, STYLES.small);
}

/** A calculator for the rates of one's own rows. Nothing depends on it, so it stands outside the guard. */
export function addObservedRate({ sheet, lang }: InputTarget): void {
  const text = lifeSheetText[lang].observed;
  const rowFor = (label: string): Row => new Row(sheet).label(label, RATE_KEYS.length);
  const addInput = (key: 'failed' | 'working' | 'period', limits: Limits): { cell: Ref; isValid: Formula } => {
    const rule = numberRule(limits, lang);
    const cell = rowFor(text[key]).put(inputCell(null, rule, LIFE_PREFIX + key));
    return { cell, isValid: rule.isValid(cell) };
  };
  addHeading(sheet, text.heading);
  const failed = addInput('failed', COUNT);
  const working = addInput('working', POSITIVE);
  const period = addInput('period', POSITIVE);
  const rate = OBSERVED(failed.cell, working.cell, period.cell);
  const formula = f`IF(AND(${failed.isValid},${working.isValid},${period.isValid}),${rate},${NO_RESULT})`;
  rowFor(text.rate).live(NO_RESULT, formula, fixed(8, STYLES.result), `${LIFE_PREFIX}observed`);
}

/** Returns the table as `WEIBULL.RATE` takes it. With a `tag` it has keys, and is read back with the other settings. */
export function addRatesTable(
  target: InputTarget,
  rows: readonly RateRow[],
  { tag, isNamed = true }: { tag?: string; isNamed?: boolean } = {},
): Ref {
  const { sheet, lang } = target;
  const text = lifeSheetText[lang];
  addTitle(sheet, text.ratesTitle);
  addRemark(sheet, text.ratesHint);
  const columns = RATE_KEYS.map((key) => {
    const { short, unit } = lifeInputTerms(key, lang);
    return { key, label: isSizeKey(key) ? withUnit(short, unit) : `${short}, ${DAMAGE_SYMBOLS[key]}` };
  });
  const table = new KeyedTable(sheet, lang, tag, [...columns, { label: sheetText[lang].source }]);
  const range = sheet.at(sheet.nextRow, 0, Math.max(MIN_ROWS, rows.length + MIN_SPARE_ROWS), RATE_KEYS.length);
  const rates = sheet.define(range, { name: isNamed ? `${LIFE_PREFIX}rates` : undefined });
  for (let index = 0; index < range.rows; index++) {
    const published = PUBLISHED_RATES[index];
    if (published) addPublishedRow(target, itemAt(rows, index), published);
    else addOwnRow(target, rates, rows[index]);
  }
  if (tag) table.end();
  sheet.addGap();
  addRemark(sheet, text.extrapolationRule);
  return rates;
}

export interface SettingsCells extends GuardRow, LifeTables {
  /** The first two columns of the table of rates. */
  readonly diameters: Ref;
  readonly walls: Ref;
}

/** The sheets of parameters and of rates, with the workbook's guard. */
export function addSettingsSheets(book: Book, working: WorkingSheet, settings: LifeSettings): SettingsCells {
  const text = lifeSheetText[book.lang];
  const target = working.addSheet(text.sheets.parameters, PARAMETER_WIDTHS);
  const { sheet } = target;
  addTitle(sheet, text.sheets.parameters);
  addEditingHint(sheet, book);
  const cells = addLifeParameters(target, ['pPlan', 'years', ...SHAPE_KEYS], settings.parameters, LIFE_PREFIX);
  sheet.addGap();
  const guardRow = addGuardRow(target, `${LIFE_PREFIX}errors`);

  const ratesTarget = working.addSheet(text.sheets.rates, RATE_WIDTHS);
  const rates = addRatesTable(ratesTarget, settings.rates);
  addObservedRate(ratesTarget);
  const diameters = ratesTarget.sheet.define(columnOf(rates, 0), { symbol: 'D_табл' });
  const walls = ratesTarget.sheet.define(columnOf(rates, 1), { symbol: 's_табл' });
  return { ...guardRow, ...cells, shapes: spanAll(SHAPE_KEYS.map((key) => cells[key])), rates, diameters, walls };
}
