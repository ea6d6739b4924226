/** The editable table of unit rates, with room for the user's own sizes. */
import { DAMAGE_KEYS, PUBLISHED_RATES, RATE_KEYS, RATE_LIMITS, type RateRow } from '../../core/life/rates';
import { COUNT, POSITIVE, type Limits } from '../../core/limits';
import { itemAt } from '../../core/lists';
import { withUnit } from '../../i18n/condition/terms';
import { formatNumber } from '../../i18n/format';
import { lifeSheetText } from '../../i18n/life/sheets';
import { DAMAGE_SYMBOLS, lifeInputTerms } from '../../i18n/life/terms';
import { sheetText } from '../../i18n/common/sheet';
import { addHeaderRow, addHeading, addRemark, addTitle, caption } from '../common/blocks';
import { CheckedSheet } from '../common/checked-sheet';
import { complaint, crossCheck, inputCell, NO_RESULT, numberRule, type InputRule } from '../common/inputs';
import { decimals, formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, join, span, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import { OBSERVED, rowsOfSize } from './calls';
import { wallCheck } from './formulas';
import { LIFE_PREFIX } from './parameters';

const WIDTHS = [13, 12, 14, 14, 16, 16, 20];
const MIN_ROWS = 15;
const MIN_SPARE_ROWS = 5;
/** At least the paper's five decimals, and more where the user types them. */
const UNIT_RATE_INPUT = formatted('0.00000###', STYLES.input);

function addPublishedRow(target: CheckedSheet, row: RateRow, published: RateRow): void {
  const { sheet, lang } = target;
  const text = sheetText[lang];
  const cells = RATE_KEYS.map((key, column) => {
    const isSize = key === 'diameter' || key === 'wall';
    const rule: InputRule = isSize
      ? { isValid: (cell) => f`IFERROR(${cell}=${published[key]},FALSE)`, allowed: formatNumber(published[key], lang) }
      : numberRule(RATE_LIMITS[key], lang);
    const style = isSize ? STYLES.number : UNIT_RATE_INPUT;
    const cell = sheet.put(sheet.nextRow, column, { ...inputCell(row[key], rule), style });
    target.check(cell.row, complaint(cell, lifeInputTerms(key, lang).short, rule, lang));
    return cell;
  });
  const unchanged = RATE_KEYS.map((key, index) => f`${itemAt(cells, index)}=${published[key]}`);
  sheet.put(sheet.nextRow++, RATE_KEYS.length, {
    value: DAMAGE_KEYS.every((key) => row[key] === published[key]) ? text.published : text.changed,
    formula: f`IF(IFERROR(AND(${join(',', unchanged)}),FALSE),${text.published},${text.changed})`,
    style: STYLES.small,
  });
}

/** A row is either empty or complete, and its size stands nowhere else in the table. */
function addOwnRow(target: CheckedSheet, table: Ref, row?: RateRow): void {
  const { sheet, lang } = target;
  const text = lifeSheetText[lang];
  const isEmpty = f`COUNTA(${sheet.at(sheet.nextRow, 0, 1, RATE_KEYS.length)})=0`;
  const complaints: Formula[] = [];
  const cells = RATE_KEYS.map((key, column) => {
    const rule = numberRule(RATE_LIMITS[key], lang);
    const style = key === 'diameter' || key === 'wall' ? STYLES.input : UNIT_RATE_INPUT;
    const cell = sheet.put(sheet.nextRow, column, { ...inputCell(row?.[key] ?? null, rule), style });
    complaints.push(complaint(cell, lifeInputTerms(key, lang).short, rule, lang));
    return cell;
  });
  const [diameter, wall] = [itemAt(cells, 0), itemAt(cells, 1)];
  const isOnce = f`IF(COUNT(${diameter},${wall})=2,${rowsOfSize(diameter, wall, table)}=1,TRUE)`;
  complaints.push(wallCheck(diameter, wall, lang), crossCheck(isOnce, diameter, text.repeatedSize, lang));
  target.check(sheet.nextRow, f`IF(${isEmpty},"",${join('&', complaints)})`);
  sheet.put(sheet.nextRow++, RATE_KEYS.length, {
    value: row ? text.ownRow : '',
    formula: f`IF(${isEmpty},"",${text.ownRow})`,
    style: STYLES.small,
  });
}

/** A calculator for the rates of one's own rows. Nothing depends on it, so it stands outside the guard. */
function addObservedRate({ sheet, lang }: CheckedSheet): void {
  const text = lifeSheetText[lang].observed;
  const label = { columns: RATE_KEYS.length };
  const addInput = (key: 'failed' | 'working' | 'period', limits: Limits): { cell: Ref; isValid: Formula } => {
    const rule = numberRule(limits, lang);
    const [, cell] = sheet.addRow(caption(text[key], STYLES.label, label), inputCell(null, rule, LIFE_PREFIX + key));
    return { cell, isValid: rule.isValid(cell) };
  };
  addHeading(sheet, text.heading);
  const failed = addInput('failed', COUNT);
  const working = addInput('working', POSITIVE);
  const period = addInput('period', POSITIVE);
  const rate = OBSERVED(failed.cell, working.cell, period.cell);
  sheet.addRow(caption(text.rate, STYLES.label, label), {
    value: NO_RESULT,
    formula: f`IF(AND(${failed.isValid},${working.isValid},${period.isValid}),${rate},${NO_RESULT})`,
    style: formatted(decimals(8), STYLES.result),
    name: `${LIFE_PREFIX}observed`,
  });
}

/** `rates` is the table as `WEIBULL.RATE` takes it, and `checks` goes to the workbook's guard. */
export function addRatesSheet(book: Book, rows: readonly RateRow[]): { rates: Ref; checks: Ref } {
  const { lang } = book;
  const text = lifeSheetText[lang];
  const target = new CheckedSheet(book, text.sheets.rates, WIDTHS);
  const { sheet } = target;
  addTitle(sheet, text.ratesTitle);
  addRemark(sheet, text.ratesHint);
  const headings = RATE_KEYS.map((key) => {
    const { short, unit } = lifeInputTerms(key, lang);
    return key === 'diameter' || key === 'wall' ? withUnit(short, unit) : `${short}, ${DAMAGE_SYMBOLS[key]}`;
  });
  addHeaderRow(sheet, [...headings, sheetText[lang].source]);

  const lastRow = sheet.nextRow + Math.max(MIN_ROWS, rows.length + MIN_SPARE_ROWS) - 1;
  const range = span(sheet.at(sheet.nextRow, 0), sheet.at(lastRow, RATE_KEYS.length - 1));
  const rates = { ...range, name: `${LIFE_PREFIX}rates` };
  sheet.names.push(rates);
  for (let index = 0; index < range.rows; index++) {
    const published = PUBLISHED_RATES[index];
    if (published) addPublishedRow(target, itemAt(rows, index), published);
    else addOwnRow(target, rates, rows[index]);
  }
  sheet.addGap();
  addRemark(sheet, text.extrapolationRule);
  addObservedRate(target);
  return { rates, checks: target.close(0) };
}
