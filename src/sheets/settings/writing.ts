/** What the writers of the sheets of settings share. */
import type { ParameterKey } from '../../core/condition/parameters';
import type { Kind, Profile } from '../../core/condition/profile';
import type { IsoDate } from '../../core/dates';
import { itemAt, keysOf, recordOf } from '../../core/lists';
import type { Lang } from '../../i18n/language';
import { factLabel, labelOf, NETWORK_PREFIX, REFERENCE_KEY, type Column } from '../../input/settings/layout';
import type { Content, Scalar } from '../../input/settings/scalars';
import { caption } from '../common/blocks';
import type { Checker } from '../common/checks';
import { dateRule, dateValue, NO, numberRule, YES, yesNo, type InputRule } from '../common/inputs';
import { KeyedTable, type Entry, type KeyedColumn } from '../common/keyed-table';
import { STYLES } from '../common/theme';
import type { Book } from '../model/book';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';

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

function ruleOf({ lang, idle }: Writing, content: Content): InputRule | undefined {
  if ('limits' in content) return numberRule(content.limits, lang);
  if ('choices' in content) return idle.choiceRule(content.choices.map((own) => content.wording?.(own, lang) ?? own));
  if (!('type' in content) || content.type === 'yesNo') return idle.choiceRule([YES, NO]);
  return content.type === 'date' ? dateRule(lang) : undefined;
}

/** A cell with what it allows. A choice stands as its wording, and a fact as its name. */
export function entryOf(writing: Writing, content: Content, given: Scalar | undefined): Entry {
  const [{ lang }, type, rule] = [writing, 'type' in content && content.type, ruleOf(writing, content)];
  if (type === 'date') return { value: dateValue(given as IsoDate | undefined), rule };
  if (type === 'fact') return { value: given ? factLabel(String(given), lang) : null, role: 'shape' };
  if (typeof given === 'string') return { value: content.wording?.(given, lang) ?? given, rule };
  return { value: typeof given === 'boolean' ? yesNo(given) : (given ?? null), rule };
}

export const keyCell = (key: string): CellSpec => ({ value: key, style: STYLES.small });

export function keyedColumn(writing: Writing, key: string, column: Column): KeyedColumn {
  const [label, isLaterReference] = [
    labelOf(key, column, writing.lang),
    key.startsWith(REFERENCE_KEY) && key !== REFERENCE_KEY,
  ];
  const { role, span: columns } = column;
  return { key: isLaterReference ? undefined : key, label, role, columns, rule: ruleOf(writing, column) };
}

/** One of the tables that `input/settings/layout.ts` describes. */
export class SettingsTable<Key extends string> extends KeyedTable {
  constructor(
    sheet: Sheet,
    private readonly writing: Writing,
    tag: string,
    private readonly described: Readonly<Record<Key, Column>>,
  ) {
    const columns = keysOf(described).map((key) => keyedColumn(writing, key, described[key]));
    super(sheet, writing.lang, tag, columns);
  }

  /** A row from its values by key, and its cells likewise. */
  add(values: Partial<Record<Key, Scalar | Entry>>, checks = this.writing.idle, name?: string): Record<Key, CellRef> {
    const keys = keysOf(this.described);
    const entries = keys.map((key): Entry => {
      const given: Scalar | Entry | undefined = values[key];
      return typeof given === 'object' ? given : entryOf(this.writing, this.described[key], given);
    });
    const cells = this.addRow(checks, entries, name);
    return recordOf(keys, (_, index) => itemAt(cells, index));
  }
}

/** A heading over the printed columns from `column` on, and a remark under it. */
export function addTableHeading(sheet: Sheet, title: string, remark?: string, column = 0): void {
  const columns = sheet.printedColumns - column;
  sheet.addGap();
  // A title may hold the user's words, so it is not a caption.
  sheet.put(sheet.nextRow++, column, { value: title, style: STYLES.heading, columns });
  if (remark) sheet.put(sheet.nextRow++, column, caption(remark, STYLES.remark, { columns }));
}
