/** What makes the register sheet the saved file: the rows that have no result, and the columns that no formula reads. */
import { factsOf } from '../../core/condition/facts';
import type { Profile } from '../../core/condition/profile';
import type { Schedule } from '../../core/condition/schedule';
import { loggedFacts } from '../../core/records/derive';
import { FAILURE_KINDS } from '../../core/records/events';
import { kindTerms } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { textOf } from '../../input/grid';
import { FAVOURABLE_BLANKS, PARTS, registerColumns, registerHeading } from '../../input/register-columns';
import { computedMark, HELD, inputMark, ORDER, ORIGIN, OWN_MARK, writeHolds } from '../../input/saved/keys';
import type { RegisterRow } from '../../input/section-reader';
import { placeKey } from '../../input/table/problems';
import { unassessedRows, type NetworkProblem } from '../../study/problems';
import type { NetworkStudy } from '../../study/study';
import { dateValue, yesNo } from '../common/inputs';
import { STYLES } from '../common/theme';
import type { CellStyle, Value } from '../model/model';
import { inputKey, LOOKS, type Column } from './columns/column';
import { givenFor, valueOf } from './given';
import { rowLabel, type Listed, type SheetRow } from './shape';

/** A row that stands in the register with no result. */
export interface LeftOut extends Schedule {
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
  const schedules = new Map(unassessedRows(study).map((row) => [placeKey(row.source), row]));
  const rows = new Map<string, LeftOut & { problems: NetworkProblem[] }>();
  for (const problem of problems.filter(({ kept }) => !kept)) {
    const place = placeKey(problem);
    const { due, overdue = false } = schedules.get(place) ?? {};
    const source = byPlace.get(place);
    if (source && !rows.has(place)) rows.set(place, { source, due, overdue, problems: [] });
    rows.get(place)?.problems.push(problem);
  }
  const lacksProfile = (row: LeftOut): number => Number(row.problems.every((problem) => problem.lacksProfile));
  return [...rows.values()].sort((a, b) => lacksProfile(a) - lacksProfile(b));
}

const OWN: CellStyle = { border: 'box', align: 'left' };
export const SPARE: CellStyle = { ...STYLES.input, wrap: false };

export function savedColumn(
  key: string,
  heading: string,
  look: Pick<Column, 'width' | 'style'>,
  saved: (row: SheetRow) => Value,
): SavedColumn {
  return { key, heading, isPlain: true, ...look, saved, value: ({ result }) => saved(result.source) };
}

interface SavedColumns {
  /** The inputs that no formula reads, and the holds. */
  readonly spare: SavedColumn[];
  readonly own: SavedColumn[];
  /** Where the row came from, and its place in the register's order. */
  readonly places: SavedColumn[];
}

/** The facts that the log gives. A kind with no profile has no others. */
export const loggedKeys = (profile: Profile): string[] =>
  FAILURE_KINDS.flatMap((failure) => Object.values(loggedFacts(failure, profile)));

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

  const holdsOf = ({ kept }: SheetRow): Value =>
    kept?.holds ? writeHolds(kept.holds.map((hold) => ({ ...hold, message: textOf(hold.message(lang)) }))) : null;
  const held = savedColumn(HELD, text.held, { width: 30, style: { ...SPARE, align: 'left' } }, holdsOf);

  const own = register.ownColumns.headings.map((heading, index) => ({
    ...savedColumn(`own.${index}`, heading, { width: 18, style: OWN }, (row) =>
      valueOf(register.ownColumns.cellOf(row as RegisterRow, index)),
    ),
    mark: OWN_MARK,
  }));

  const orders = new Map(inOrder.map(({ source }, index) => [source, index + 1]));
  return {
    spare: [...spare, ...(unassessed.some(({ kept }) => kept?.holds) ? [held] : [])],
    own,
    places: [
      savedColumn(ORIGIN, text.sourceRow, { ...LOOKS.flag, width: 16 }, originOf),
      savedColumn(ORDER, text.order, LOOKS.flag, (row) => orders.get(row) ?? null),
    ],
  };
}

/** A row that was added in a network workbook comes from that workbook. */
const originOf = (row: SheetRow): Value => valueOf(row.kept?.origin) ?? rowLabel(row);

export const keyOfInput = (key: string): string | undefined => /^\[(.+)\]$/.exec(key)?.[1];

/** What stands over the column in the row of keys. */
export function markOf({ key, mark }: SavedColumn): string {
  const input = keyOfInput(key);
  return mark ?? (input === undefined ? computedMark(key) : inputMark(input));
}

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
    overdue: ({ due, overdue }) => (due ? yesNo(overdue) : null),
  };
  return cells[key] ?? (() => null);
}
