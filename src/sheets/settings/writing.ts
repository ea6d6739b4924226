/** What the writers of the sheets of settings share. */
import type { ParameterKey } from '../../core/condition/parameters';
import type { Kind, Profile } from '../../core/condition/profile';
import type { IsoDate } from '../../core/dates';
import type { Lang } from '../../i18n/language';
import { factLabel, TABLE_COLUMNS, NETWORK_PREFIX } from '../../input/settings/layout';
import type { Scalar, Setting } from '../../input/settings/scalars';
import { caption } from '../common/blocks';
import type { Checker } from '../common/checks';
import { dateRule, dateValue, NO, numberRule, YES, yesNo, type InputRule } from '../common/inputs';
import type { Entry, KeyedColumn } from '../common/keyed-table';
import { STYLES } from '../common/theme';
import type { Book } from '../model/book';
import type { CellSpec, Sheet } from '../model/sheet';

/** The settings that a network's formulas read. Only these are checked and have defined names. */
interface InUse {
  readonly checks: Checker;
  /** The profiles whose parameters and prices are read, and those whose tables are. */
  readonly profiles: readonly Profile[];
  readonly scoring: readonly Profile[];
  /** The prices that are looked up by diameter. */
  readonly byDiameter: readonly ParameterKey[];
  readonly hasLife: boolean;
}

export interface Writing {
  readonly book: Book;
  readonly lang: Lang;
  /** For the settings that no formula reads. */
  readonly idle: Checker;
  /** None in a template. */
  readonly inUse?: InUse;
}

/** `GRN_years` for steel, `GRN_pe_years` for another kind. */
export const prefixOf = (kind: Kind): string => (kind === 'steel' ? NETWORK_PREFIX : `${NETWORK_PREFIX}${kind}_`);

export const yesNoRule = ({ idle }: Writing): InputRule => idle.choiceRule([YES, NO]);

/** A setting's cell, with what it allows. A choice stands as its wording, and a fact as its name. */
export function settingEntry(writing: Writing, { spec, terms }: Setting, value: Scalar | undefined): Entry {
  const { lang, idle } = writing;
  const shown = typeof value === 'boolean' ? yesNo(value) : (value ?? null);
  if ('limits' in spec) return { value: shown, rule: numberRule(spec.limits, lang) };
  if ('choices' in spec) {
    const worded = (choice: string): string => terms(lang).choices?.[choice] ?? choice;
    return { value: shown && worded(String(shown)), rule: idle.choiceRule(spec.choices.map(worded)) };
  }
  if (!('type' in spec) || spec.type === 'yesNo') return { value: shown, rule: yesNoRule(writing) };
  if (spec.type === 'date') return { value: dateValue(value as IsoDate | undefined), rule: dateRule(lang) };
  return spec.type === 'fact'
    ? { value: shown ? factLabel(String(shown), lang) : null, role: 'shape' }
    : { value: shown };
}

export const keyCell = (key: string): CellSpec => ({ value: key, style: STYLES.small });

type Looks = Readonly<Record<string, Partial<KeyedColumn>>>;

/** The columns of a table, in the order in which `looks` has their keys. */
export function columnsOf(table: keyof typeof TABLE_COLUMNS, lang: Lang, looks: Looks): KeyedColumn[] {
  const labelOf = (key: string): string => TABLE_COLUMNS[table].find((own) => own.key === key)?.label(lang) ?? key;
  return Object.entries(looks).map(([key, look]) => ({ key, label: labelOf(key), ...look }));
}

/** A heading over the printed columns from `column` on, and a remark under it. */
export function addTableHeading(sheet: Sheet, title: string, remark?: string, column = 0): void {
  const columns = sheet.printedColumns - column;
  sheet.addGap();
  // A title may hold the user's words, so it is not a caption.
  sheet.put(sheet.nextRow++, column, { value: title, style: STYLES.heading, columns });
  if (remark) sheet.put(sheet.nextRow++, column, caption(remark, STYLES.remark, { columns }));
}
