/** What makes the register sheet the saved file: the rows that have no result, and the columns that no formula reads. */
import { factsOf } from '../../core/condition/facts';
import type { Schedule } from '../../core/condition/schedule';
import { groupBy, itemAt } from '../../core/lists';
import { loggedKeys } from '../../core/records/derive';
import { kindTerms } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import type { CarriedRow } from '../../input/records/read';
import { FAVOURABLE_BLANKS, PARTS, registerColumns, registerHeading } from '../../input/register-columns';
import { computedMark, HELD, ORDER, ORIGIN, OWN_MARK, writeHolds } from '../../input/saved/keys';
import type { OwnColumns } from '../../input/saved/leftover-cells';
import { placeKey } from '../../input/table/problems';
import { type NetworkProblem } from '../../study/problems';
import type { NetworkStudy } from '../../study/study';
import { dateValue } from '../common/inputs';
import { STYLES } from '../common/theme';
import type { CellStyle, Value } from '../model/model';
import { inputKey, LOOKS, type Column } from './columns/column';
import { givenFor, valueOf } from './given';
import { rowLabel, type Listed, type SheetRow } from './shape';

/** A row that stands in the register with no result. */
export interface LeftOut extends Pick<Schedule, 'due'> {
  readonly source: SheetRow;
  readonly problems: readonly NetworkProblem[];
}

/** A column whose cells come from the row alone, so that it is filled in whether or not the row was assessed. */
export interface SavedColumn extends Column {
  readonly mark?: string;
  /** It holds what the records gave. */
  readonly isDerived?: boolean;
  readonly saved?: (row: SheetRow) => Value;
}

/** Those that want correcting, and then those that only lack a profile. */
export function leftOutRows(study: NetworkStudy, problems: readonly NetworkProblem[]): LeftOut[] {
  const sources = [...study.network.refused.map(({ source }) => source), ...study.register.unread];
  const byPlace = new Map<string, SheetRow>(sources.map((source) => [placeKey(source), source]));
  const refusals = problems.filter(({ kept }) => !kept);
  const rows = [...groupBy(refusals, placeKey)].flatMap(([place, own]): LeftOut | [] => {
    const [source, { due }] = [byPlace.get(place), itemAt(own, 0)];
    return source ? { source, due, problems: own } : [];
  });
  const lacksProfile = (row: LeftOut): number => Number(row.problems.every((problem) => problem.lacksProfile));
  return rows.sort((a, b) => lacksProfile(a) - lacksProfile(b));
}

export const OWN: CellStyle = { border: 'box', align: 'left' };
export const SPARE: CellStyle = { ...STYLES.input, wrap: false };

export function savedColumn<Row = SheetRow>(
  key: string,
  heading: string,
  look: Pick<SavedColumn, 'width' | 'style' | 'mark'>,
  saved: (row: Row | SheetRow) => Value,
): Omit<SavedColumn, 'formula'> & { saved: typeof saved } {
  return { key, heading, isPlain: true, ...look, saved, value: ({ result }) => saved(result.source) };
}

export type CarriedColumn = ReturnType<typeof savedColumn<CarriedRow>>;

/** What the rows of the register or of the records carry beside their inputs: the user's own columns, and any holds. */
export function carriedColumns(
  rows: readonly CarriedRow[],
  ownColumns: OwnColumns,
  lang: Lang,
): Record<'own' | 'held', CarriedColumn[]> {
  const look = { width: 18, style: OWN, mark: OWN_MARK };
  const own = ownColumns.headings.map((heading, index) =>
    savedColumn(`own.${index}`, heading, look, (row: CarriedRow) => valueOf(ownColumns.cellOf(row, index))),
  );
  const holdsOf = ({ kept }: CarriedRow): Value => (kept?.holds ? writeHolds(kept.holds, lang) : null);
  const held = savedColumn(HELD, registerSheetText[lang].held, { width: 30, style: { ...SPARE, ...OWN } }, holdsOf);
  return { own, held: rows.some(({ kept }) => kept?.holds) ? [held] : [] };
}

interface SavedColumns {
  /** The inputs that no formula reads, and the holds. */
  readonly spare: SavedColumn[];
  readonly own: SavedColumn[];
  /** Where the row came from, and its place in the register's order. */
  readonly places: SavedColumn[];
}

/** `used` are the columns that the register has anyway. */
export function savedColumns(
  { register, network }: NetworkStudy,
  leftOut: readonly LeftOut[],
  inOrder: readonly Listed[],
  used: readonly Column[],
  lang: Lang,
): SavedColumns {
  const text = registerSheetText[lang];
  const { profiles } = network;
  const unassessed = leftOut.map(({ source }) => source);
  // Steel's facts are always there, for a row that is added later.
  const kinds = new Set(['steel' as const, ...unassessed.map(({ section }) => section.kind)]);
  const wanted = new Set([
    ...register.keys,
    ...(register.records?.tables.log ? [...kinds].flatMap((kind) => loggedKeys(profiles[kind])) : []),
    ...[...kinds].flatMap((kind) => factsOf(profiles[kind]).map(({ key }) => key)),
    ...([...register.rows, ...unassessed].some(({ section }) => section.pressureCategory) ? ['pressureCategory'] : []),
    ...(unassessed.some(({ section }) => section.favourableBlanks) ? [FAVOURABLE_BLANKS] : []),
    ...(register.rows.some(({ section }) => section.parts) ? [PARTS] : []),
  ]);
  const spare = registerColumns(profiles)
    .filter(({ key }) => wanted.has(key) && !used.some((column) => column.key === inputKey(key)))
    .map(({ key }) => {
      const heading = key === FAVOURABLE_BLANKS || key === PARTS ? text[key] : registerHeading(key, lang, profiles);
      return savedColumn(inputKey(key), heading, { width: 15, style: SPARE }, givenFor(key));
    });

  const { own, held } = carriedColumns(unassessed, register.ownColumns, lang);
  const orders = new Map(inOrder.map(({ source }, index) => [source, index + 1]));
  return {
    spare: [...spare, ...held],
    own,
    places: [
      savedColumn(ORIGIN, text.sourceRow, { ...LOOKS.flag, width: 16 }, originOf),
      savedColumn(ORDER, text.order, LOOKS.flag, (row) => orders.get(row) ?? null),
    ],
  };
}

/** A row that was added in a network workbook comes from that workbook. */
export const originOf = (row: CarriedRow): Value => valueOf(row.kept?.origin) ?? rowLabel(row);

export const keyOfInput = (key: string): string | undefined => /^\[(.+)\]$/.exec(key)?.[1];

/** What stands over the column in the row of keys. */
export const markOf = ({ key, mark }: Pick<SavedColumn, 'key' | 'mark'>): string =>
  mark ?? (keyOfInput(key) ? key : computedMark(key));

/** Gives the column's cell in a row that has no result. What a profile lacks is said once, on the summary. */
export function leftOutCell({ key, saved }: SavedColumn, lang: Lang): (row: LeftOut) => Value {
  const input = keyOfInput(key);
  const given = saved ?? (input === undefined ? undefined : givenFor(input));
  if (given) return ({ source }) => given(source);
  const cells: Readonly<Record<string, (row: LeftOut) => Value>> = {
    state: () => networkText[lang].notAssessed,
    notes: ({ problems, source }) =>
      problems
        .map((own) =>
          own.lacksProfile
            ? registerSheetText[lang].noProfile(kindTerms[lang][source.section.kind].name)
            : own.message(lang),
        )
        .join(' '),
    due: ({ due }) => dateValue(due),
  };
  return cells[key] ?? (() => null);
}
