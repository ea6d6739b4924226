/** A row of live formulas for each section. A wrong input blanks its own row, and a wrong parameter every row. */
import { INPUT_KEYS, isSiteKey, type AssessedLife } from '../../core/life/assess';
import { DAMAGE_KEYS, inputLimits, RATE_KEYS, type DamageKey } from '../../core/life/rates';
import { itemAt, recordOf } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { lifeSheetText } from '../../i18n/life/sheets';
import {
  DAMAGE_SYMBOLS,
  lifeInputTerms,
  lifeResultTerms,
  lifeText,
  lifeVerdictNames,
  RESULT_KEYS,
} from '../../i18n/life/terms';
import { addEditingHint, addTitle, caption, type FigureTerms } from '../common/blocks';
import type { Faults } from '../common/checks';
import { NO_RESULT, numberRule, yesNo } from '../common/inputs';
import { LongTable, type LongColumn } from '../common/long-table';
import { COLORS, fixed, STATE_FILLS, STYLES, WRONG } from '../common/theme';
import { markVoid, type InputSheet } from '../common/working-sheet';
import type { Book } from '../model/book';
import { columnOf, eachRow, f, rowOf, span } from '../model/formula';
import type { CellStyle, Formula, Ref, Value } from '../model/model';
import { heightFor } from '../model/row-heights';
import type { Sheet } from '../model/sheet';
import { extrapolationFactor, RATE } from './calls';
import { basisFormula, isThin, resultFormulas, resultValue } from './formulas';
import { addRowChecks, type RowChecks } from './row-checks';
import type { SettingsCells } from './settings';

export const PART_KEYS = DAMAGE_KEYS.map((key) => `${key}Part` as const);
const UNPRINTED_KEYS = ['rateRow', 'factor'] as const;
const KEYS = ['number', 'id', 'place', ...INPUT_KEYS, ...PART_KEYS, ...RESULT_KEYS, ...UNPRINTED_KEYS] as const;
export type SectionKey = (typeof KEYS)[number];

export const SECTION_WIDTHS: Readonly<Record<SectionKey, number>> = {
  ...recordOf(KEYS, () => 9),
  ...recordOf(INPUT_KEYS, () => 5.5),
  ...{ number: 5.5, id: 11, place: 18, diameter: 7, shape: 5, life: 11, basis: 15, verdict: 32 },
};

type SectionTable = LongTable<SectionKey, AssessedLife>;
type Column = readonly [
  terms: FigureTerms,
  style: CellStyle,
  value: (item: AssessedLife, index: number) => Value | undefined,
  formula?: Formula,
];

export interface Sections extends Pick<SectionTable, 'items' | 'ranges'> {
  readonly columns: Readonly<Record<SectionKey, Column>>;
  readonly faults: Faults;
}

const TEXT: CellStyle = { ...STYLES.label, numberFormat: '@' };
const FINE = fixed(6);
const RESULT_STYLES = {
  ...recordOf(RESULT_KEYS, () => FINE),
  ...{ shape: STYLES.number, basis: STYLES.centered, life: fixed(2, STYLES.result), verdict: STYLES.label },
};

function columnsOf(table: SectionTable, settings: SettingsCells, checks: RowChecks, lang: Lang): Sections['columns'] {
  const [text, { cells }, { guard, rates, diameters, walls }] = [lifeSheetText[lang], table, settings];
  const { diameter, wall } = cells;
  const partOf = (kind: DamageKey): Formula => {
    const only = (other: DamageKey): Formula | number => (other === kind ? cells[kind] : 0);
    const call = RATE(diameter, wall, only('leaks'), only('contacts1'), only('contacts2'), only('contacts3'), rates);
    const unit = f`INDEX(${rates},MAX(1,${cells.rateRow}),${RATE_KEYS.indexOf(kind) + 1})`;
    return { ...call, native: f`${cells[kind]}*${unit}*${cells.factor}` };
  };
  const results = {
    ...resultFormulas(cells, settings, lang),
    rate: f`SUM(${span(cells.leaksPart, cells.contacts3Part)})`,
    basis: basisFormula(cells.rateRow, lang),
  };
  const verdict = f`IF(${checks.fault}=0,${results.verdict},${sheetText[lang].inputError}&${checks.message})`;
  const number = f`ROW()-ROW(${table.sheet.at(table.header, 0)})`;
  const rateRows = f`ROW(${diameters})-ROW(${rowOf(diameters, 0)})+1`;
  const rateRow = f`SUMPRODUCT((${diameters}=${diameter})*(${walls}=${wall})*(${rateRows}))`;
  const factor = f`IF(${cells.rateRow}=0,${extrapolationFactor(diameter, wall, rates)},1)`;
  return {
    number: [{ name: text.number }, STYLES.number, (_, index) => index + 1, number],
    id: [{ name: text.id }, TEXT, ({ section }) => section.id],
    place: [{ name: text.place }, TEXT, ({ section }) => section.place],
    ...recordOf(INPUT_KEYS, (key): Column => {
      const { short: name, unit } = lifeInputTerms(key, lang);
      return [{ name, unit }, STYLES.input, ({ section }) => (isSiteKey(key) ? yesNo(section[key]) : section[key])];
    }),
    ...recordOf(PART_KEYS, (_, index): Column => {
      const key = itemAt(DAMAGE_KEYS, index);
      return [{ name: text.part(DAMAGE_SYMBOLS[key]) }, FINE, ({ result }) => result.parts[key], partOf(key)];
    }),
    ...recordOf(RESULT_KEYS, (key): Column => {
      const figure = f`IF(${guard.errors}+${checks.fault}=0,${results[key]},${NO_RESULT})`;
      const formula = key === 'verdict' ? guard.verdict(verdict) : figure;
      return [lifeResultTerms[lang][key], RESULT_STYLES[key], ({ result }) => resultValue(result, key, lang), formula];
    }),
    rateRow: [
      { name: text.rateRow },
      STYLES.number,
      ({ result }) => (result.extrapolated ? 0 : result.row + 1),
      rateRow,
    ],
    factor: [{ name: text.factor }, fixed(4), ({ result }) => result.factor, factor],
  };
}

const HEADER_HEIGHT = 136;
/** Rows do not grow with a formula's text, and a verdict may take two lines. Nobody prints a longer table. */
const MAX_FITTED_ROWS = 5000;

function fitRows({ sheet, header, cells, items }: SectionTable): void {
  sheet.setHeight(header, HEADER_HEIGHT);
  if (items.length > MAX_FITTED_ROWS) return;
  const heightOf = (cell: Ref, text = ''): number =>
    heightFor(text, { ...cell, value: text, style: TEXT }, sheet.widths);
  items.forEach(({ section: { id, place } }, index) => {
    const height = Math.max(heightOf(cells.id, id), heightOf(cells.place, place), heightOf(cells.place, '\n'));
    sheet.setHeight(header + 1 + index, Math.ceil(height));
  });
}

/** Colours the verdicts, and marks a size that is extrapolated. Each is a cell or a column. */
export function highlightResults(sheet: Sheet, verdicts: Ref, basis: Ref, lang: Lang): void {
  const verdict = eachRow(rowOf(columnOf(verdicts, 0), 0));
  const [names, { inputError }] = [lifeVerdictNames[lang], sheetText[lang]];
  const isSound = f`OR(${verdict}=${names['not-needed']},${verdict}=${names['no-damage']})`;
  sheet.highlight(verdicts, f`${verdict}=${names.needed}`, { fill: STATE_FILLS.inoperable });
  sheet.highlight(verdicts, isSound, { fill: STATE_FILLS.operable });
  sheet.highlight(verdicts, f`LEFT(${verdict},${inputError.length})=${inputError}`, WRONG);
  sheet.highlight(basis, f`${eachRow(rowOf(basis, 0))}=${lifeText[lang].extrapolated}`, { fill: COLORS.assumed });
}

/** A narrower column has its heading upright. */
const WIDE = 11;

export function fillSections(
  book: Book,
  target: InputSheet,
  items: readonly AssessedLife[],
  settings: SettingsCells,
): Sections {
  const { sheet, lang } = target;
  const text = lifeSheetText[lang];
  sheet.printedColumns = KEYS.length - UNPRINTED_KEYS.length;
  addTitle(sheet, book.title);
  addEditingHint(sheet, book);
  const table = new LongTable(sheet, KEYS, items);
  const { cells, ranges } = table;
  const checks = addRowChecks(target, items.length, {
    inputs: INPUT_KEYS.map((key) => ({
      cell: cells[key],
      label: lifeInputTerms(key, lang).short,
      rule: isSiteKey(key) ? target.checks.yesNoRule : numberRule(inputLimits(key), lang),
    })),
    together: [{ cell: cells.wall, label: text.wallTooThick, holds: isThin(cells.diameter, cells.wall) }],
  });
  const columns = columnsOf(table, settings, checks, lang);
  const headed = recordOf(KEYS, (key): LongColumn<AssessedLife> => {
    const [{ name, symbol = '', unit }, ...rest] = columns[key];
    const style = { ...STYLES.header, upright: SECTION_WIDTHS[key] < WIDE };
    return [caption(withUnit(`${name} ${symbol}`.trim(), unit), style), ...rest];
  });
  table.fill(headed, checks.columns);
  table.freeze(KEYS.indexOf('id') + 1);
  fitRows(table);
  highlightResults(sheet, ranges.verdict, ranges.basis, lang);
  markVoid(sheet, span(ranges.leaksPart, ranges.contacts3Part), {
    errors: f`${settings.guard.errors}+${checks.fault}`,
  });
  return { items, ranges, columns, faults: checks };
}
