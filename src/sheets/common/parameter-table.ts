/** A method's parameters as guarded input rows, each with its symbol, unit, default and source. */
import { keysOf, recordOf } from '../../core/lists';
import type { ParameterSpec, ParameterTable, ValuesOf } from '../../core/parameters';
import { sheetText } from '../../i18n/common/sheet';
import { f, type Formula } from '../model/formula';
import type { CellStyle } from '../model/model';
import type { CellRef } from '../model/sheet';
import { addHeaderRow, caption, type FigureTerms } from './blocks';
import type { InputTarget } from './checks';
import { NO, numberRule, YES, yesNo, type InputRule } from './inputs';
import { COLORS, FORMATS, STYLES } from './theme';

/** Name, symbol, value, unit, default, source: the widths of a sheet that holds such rows. */
export const PARAMETER_WIDTHS: readonly number[] = [48, 12, 15, 11, 14, 28];
export const PARAMETER_VALUE_COLUMN = 2;
export const PARAMETER_DEFAULT_COLUMN = 4;

export interface ParameterRow extends Omit<FigureTerms, 'how'> {
  /** Where the default comes from; "published" or "assumed" by default. */
  readonly source?: string;
  readonly spec: ParameterSpec;
  /** `null` for one that is not set. */
  readonly value: number | boolean | string | null;
  readonly definedName?: string;
  /** The name that formulas show, such as `ΔT`. */
  readonly symbolName?: string;
  readonly numberFormat?: string;
  /** The spec's default does not hold here, and is not shown. */
  readonly hasNoDefault?: boolean;
  /** Where the value comes from while it differs from the default; "changed by the user" by default. */
  readonly sourceIfChanged?: string;
  /** For a value that is looked up elsewhere instead of typed. It is checked all the same. */
  readonly formula?: Formula;
  readonly sourceColumns?: number;
}

const ASSUMED_SOURCE: CellStyle = { ...STYLES.small, fill: COLORS.assumed };
const shown = (value: number | boolean | string): number | string =>
  typeof value === 'boolean' ? yesNo(value) : value;

/** Below this a number is easier to read with an exponent than by counting its zeros. */
const TINY = 1e-6;

function formatFor({ default: value }: ParameterSpec): string | undefined {
  return typeof value === 'number' && value > 0 && value < TINY ? FORMATS.scientific : undefined;
}

function ruleFor(spec: ParameterSpec, target: Omit<InputTarget, 'sheet'>): InputRule {
  if ('limits' in spec) return numberRule(spec.limits, target.lang);
  return target.checks.choiceRule('choices' in spec ? spec.choices : [YES, NO]);
}

export function addParameterRow(target: InputTarget, row: ParameterRow): CellRef<number | string> {
  const { sheet, lang, checks } = target;
  const { spec, name, definedName, formula, numberFormat = formatFor(spec) } = row;
  const text = sheetText[lang];
  const rule = ruleFor(spec, target);
  const value = (row.value === null ? null : shown(row.value)) as number | string;
  const label = definedName ?? name;
  const [{ row: at }] = sheet.addRow(caption(name), caption(row.symbol ?? '', STYLES.centered));
  const style = formula ? STYLES.number : STYLES.input;
  const own = { value, name: definedName, symbol: row.symbolName, style: { ...style, numberFormat } };
  const cell = formula
    ? sheet.put(at, PARAMETER_VALUE_COLUMN, { ...own, formula })
    : checks.input(sheet.at(at, PARAMETER_VALUE_COLUMN), { ...own, label, rule });
  if (formula) checks.check(cell, label, rule);
  const [, byDefault] = sheet.putRow(at, PARAMETER_VALUE_COLUMN + 1, [
    caption(row.unit ?? '', STYLES.centered),
    { value: row.hasNoDefault ? null : shown(spec.default), style: { ...STYLES.number, numberFormat } },
  ]);
  const source = row.source ?? text[spec.origin];
  const changed = row.sourceIfChanged ?? text.changed;
  sheet.put(cell.row, byDefault.column + 1, {
    value: value === byDefault.value ? source : changed,
    formula: f`IF(IFERROR(${cell}=${byDefault},FALSE),${source},${changed})`,
    style: spec.origin === 'assumed' ? ASSUMED_SOURCE : STYLES.small,
    roomFor: source,
    columns: row.sourceColumns,
  });
  return cell;
}

/** Yes/no and choice parameters are text in their cells. */
export type ParameterCells<Table extends ParameterTable> = {
  readonly [Key in keyof Table]: CellRef<ValuesOf<Table>[Key] extends number ? number : string>;
};

/** The header and a row for each parameter, in the table's order, each named `prefix` + its key. */
export function addParameterTable<Table extends ParameterTable>(
  target: InputTarget,
  table: Table,
  values: ValuesOf<Table>,
  prefix: string,
  describe: (key: keyof Table & string) => Pick<ParameterRow, 'name'> & Partial<ParameterRow>,
): ParameterCells<Table> {
  const text = sheetText[target.lang];
  addHeaderRow(target.sheet, [text.parameter, text.symbol, text.value, text.unit, text.defaultValue, text.source]);
  return recordOf(keysOf<keyof Table & string>(table), (key) => {
    const [spec, value] = [table[key] as ParameterSpec, values[key] as ParameterRow['value']];
    return addParameterRow(target, { spec, value, definedName: prefix + key, ...describe(key) });
  }) as ParameterCells<Table>;
}
