/** Keeps what the records gave apart from what the register itself says, which alone is read back. */
import type { Lang } from '../../i18n/language';
import { recordSheetText } from '../../i18n/records/terms';
import { textOf } from '../../input/grid';
import { computedMark, DERIVED, derivedKey, derivedText, inputMark } from '../../input/saved/keys';
import { FAVOURABLE_BLANKS } from '../../input/register-columns';
import type { Value } from '../model/model';
import { LOOKS } from './columns/column';
import { givenFor } from './given';
import { keyOfInput, savedColumn, SPARE, type SavedColumn } from './saved';
import type { SheetRow } from './shape';
import type { NetworkStudy } from '../../study/study';

const asGiven = (row: SheetRow): SheetRow =>
  row.section.history ? { ...row, section: { ...row.section, ...row.section.history.given } } : row;

export interface DerivedColumns {
  /** The same columns, of which those that the records changed are marked as derived. */
  readonly inputs: SavedColumn[];
  /** The register's own values for those. */
  readonly own: SavedColumn[];
  /** The derived values as they were built; none if there are none. */
  readonly built: SavedColumn[];
}

export function splitDerived(columns: readonly SavedColumn[], { register }: NetworkStudy, lang: Lang): DerivedColumns {
  const text = recordSheetText[lang];
  const pairs = register.rows.flatMap((row) => (row.section.history ? [[row, asGiven(row)] as const] : []));
  const derived = new Map<string, SavedColumn>();
  const own: SavedColumn[] = [];
  const inputs = columns.map((column): SavedColumn => {
    const key = keyOfInput(column.key);
    const given = givenFor(key ?? '');
    if (!key || pairs.every(([row, before]) => textOf(given(row)) === textOf(given(before)))) return column;
    if (register.keys.has(key) || key === FAVOURABLE_BLANKS) {
      const look = { width: column.width, style: { ...SPARE, numberFormat: column.style.numberFormat } };
      const saved = savedColumn(`given.${key}`, text.own(column.heading), look, (row) => given(asGiven(row)));
      own.push({ ...saved, mark: inputMark(key) });
    }
    const marked = {
      ...column,
      heading: text.derived(column.heading),
      mark: computedMark(derivedKey(key)),
      isDerived: true,
      style: { ...column.style, fill: undefined, color: undefined },
      saved: (row: SheetRow): Value => (row.section.history ? given(row) : null),
    };
    derived.set(key, marked);
    return marked;
  });
  const joined = (cellOf: (column: SavedColumn) => Value): string =>
    derivedText([...derived].map(([key, column]) => [key, cellOf(column)]));
  const built: SavedColumn = {
    ...savedColumn(DERIVED, text.asBuilt, LOOKS.line, (row) => joined(({ saved }) => saved?.(row) ?? null)),
    value: (entry) => joined(({ value }) => value(entry)),
  };
  return { inputs, own, built: derived.size > 0 ? [built] : [] };
}
