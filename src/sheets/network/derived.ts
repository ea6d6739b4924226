/** The register's columns that the records gave, kept apart from what the register itself says. */
import type { Profile } from '../../core/condition/profile';
import { UNKNOWN, type Section } from '../../core/condition/section';
import { keysOf } from '../../core/lists';
import { loggedKeys } from '../../core/records/derive';
import { MEASURED_FACTS } from '../../core/records/norms';
import { NO_DATA } from '../../i18n/network/register';
import { recordSheetText } from '../../i18n/records/terms';
import { textOf } from '../../input/grid';
import { FAVOURABLE_BLANKS } from '../../input/register-columns';
import { computedMark, DERIVED, derivedKey, derivedText, inputMark, LOGGED, ORDER } from '../../input/saved/keys';
import type { NetworkStudy } from '../../study/study';
import { YES } from '../common/inputs';
import { f, join, spanAll, type Formula, type Operand } from '../model/formula';
import type { Value } from '../model/model';
import { answerKeys, LOOKS, type RowCells, type Setup } from './columns/column';
import { CODES, type Doubts } from './columns/staleness';
import { digest, digestOf, numberOf } from './columns/working-sheet';
import { givenFor, shownFor } from './given';
import { keyOfInput, savedColumn, SPARE, type SavedColumn } from './saved';
import type { Listed, SheetRow } from './shape';

const asGiven = (row: SheetRow): SheetRow =>
  row.section.history ? { ...row, section: { ...row.section, ...row.section.history.given } } : row;

interface DerivedColumns {
  /** The same columns, of which those that the records give are marked as derived. */
  readonly inputs: SavedColumn[];
  /** The register's own values for those. */
  readonly own: SavedColumn[];
  /** What the records give, by which the reader tells a cell that was typed over. */
  readonly built: SavedColumn[];
}

export function splitDerived(
  columns: readonly SavedColumn[],
  { register, network }: NetworkStudy,
  { bySection, lang }: Setup,
): DerivedColumns {
  const text = recordSheetText[lang];
  const pairs = register.rows.flatMap((row) => (row.section.history ? [[row, asGiven(row)] as const] : []));
  const kinds = new Set(register.rows.map(({ section }) => section.kind));
  const live = bySection?.reading ? [...kinds].flatMap((kind) => loggedKeys(network.profiles[kind])) : [];
  const follow = (key: string, { profile, cell }: RowCells): Formula | undefined =>
    bySection?.logged(key, profile, cell(ORDER));
  const own: SavedColumn[] = [];
  const inputs = columns.map((column): SavedColumn => {
    const key = keyOfInput(column.key) ?? '';
    const given = givenFor(key);
    const differs = ([row, before]: (typeof pairs)[number]): boolean => textOf(given(row)) !== textOf(given(before));
    if (!key || !(live.includes(key) || pairs.some(differs))) return column;
    const wasTyped = (): boolean =>
      [...pairs.map(([, before]) => before), ...register.unread].some((row) => given(row) !== null);
    if (register.keys.has(key) || key === FAVOURABLE_BLANKS || wasTyped()) {
      const look = { width: column.width, style: { ...SPARE, numberFormat: column.style.numberFormat } };
      // In a column that the register did not have, a blank could come to be read as favourable.
      const blank = ({ section }: SheetRow): Value =>
        !register.keys.has(key) && section.facts[key] === UNKNOWN ? NO_DATA : null;
      const saved = (row: SheetRow): Value => given(asGiven(row)) ?? blank(row);
      own.push(savedColumn(`given.${key}`, text.own(column.heading), { ...look, mark: inputMark(key) }, saved));
    }
    return {
      ...column,
      heading: text.derived(column.heading),
      mark: computedMark(derivedKey(key)),
      isDerived: true,
      style: { ...column.style, fill: undefined, color: undefined },
      saved: (row) => (row.section.history ? given(row) : null),
      formula: live.includes(key) ? (row) => follow(key, row) : undefined,
    };
  });

  const derived = inputs.filter(({ isDerived }) => isDerived);
  const joined = (cellOf: (column: SavedColumn) => Value): string =>
    derivedText(derived.map((column) => [keyOfInput(column.key) ?? '', cellOf(column)]));
  const asBuilt: SavedColumn = {
    ...savedColumn(DERIVED, text.asBuilt, LOOKS.line, (row) => joined(({ saved }) => saved?.(row) ?? null)),
    value: (entry) => joined(({ value }) => value(entry)),
  };
  const pairsOf = (row: Listed): Value => {
    const { kind, history } = row.source.section;
    const pairs = loggedKeys(network.profiles[kind]).map((key) => `|${key}=${shownFor(key)(row)}`);
    return history ? pairs.join('') : null;
  };
  const termsOf = (row: RowCells): Operand[] =>
    loggedKeys(row.profile).flatMap((key) => [`|${key}=`, follow(key, row) ?? '']);
  const asLogged: SavedColumn = {
    ...savedColumn(LOGGED, text.asLogged, LOOKS.line, (source) => pairsOf({ source })),
    isDerived: true,
    value: ({ result }) => pairsOf(result),
    formula: (row) => join('&', termsOf(row)),
  };
  return { inputs, own, built: [...(derived.length > 0 ? [asBuilt] : []), ...(live.length > 0 ? [asLogged] : [])] };
}

/** Whether an overhaul is whole or partial may depend on the section's length. */
const usesLength = ({ history }: Section): boolean => !!history?.unused || !!history?.overhaul;
const hasReadings = ({ history }: Section): boolean => !!history?.surveys.length || !!history?.measurements;

/**
 * Finds the edits of a row that change what its records give. `unread` are the inputs that no formula reads, which stand
 * side by side.
 */
export function doubtsOfRecords(
  { shape, bySection }: Setup,
  { register }: NetworkStudy,
  unread: readonly SavedColumn[],
): Doubts | undefined {
  if (!bySection) return undefined;
  const { log, surveys } = register.records?.tables ?? {};
  const joinsByAddress = [log, surveys].some((table) => table?.rows.some(({ id }) => !id));
  const names = ['id', ...(joinsByAddress ? ['place'] : []), ...(log && shape.hasDivisions ? ['division'] : [])];
  // A reading overrules the register's answer even where the two agreed, and so left no derived column.
  const surveyed = new Set<string>();
  for (const { history } of register.rows.map(({ section }) => section)) {
    for (const { answers } of history?.surveys ?? []) for (const key of keysOf(answers)) surveyed.add(key);
    for (const { measurements = {} } of history ? [history, ...history.surveys] : [])
      for (const key of keysOf(measurements)) surveyed.add(MEASURED_FACTS[key].key);
  }
  const answersOf = (profile: Profile): string[] =>
    answerKeys(shape).filter((key) => surveyed.has(key) && !(log && loggedKeys(profile).includes(key)));
  const textOfRow = (keys: readonly string[], row: Listed): string =>
    keys.map((key) => `|${shownFor(key)(row) ?? ''}`).join('');
  const textIn = (keys: readonly string[], row: RowCells): Formula[] => keys.flatMap((key) => [f`"|"`, row.input(key)]);
  const basisOf = (source: SheetRow, { parameters }: Profile): number => {
    const { section } = source;
    const years = hasReadings(section) ? (section.parameters?.years ?? parameters.years ?? 0) : 0;
    const length = usesLength(section) ? Number(section.facts.length ?? 0) : 0;
    const cells = digestOf(unread.map(({ saved }) => saved?.(source) ?? null));
    return numberOf(givenFor('commissioned')(source)) + length + years + cells;
  };
  bySection.ofRegister = {
    names: [({ listed }) => textOfRow(names, listed)],
    answers: [({ listed, profile }) => textOfRow(answersOf(profile), listed)],
    basis: [({ listed, profile }) => basisOf(listed.source, profile)],
    usesLength: [({ section }) => Number(usesLength(section))],
    hasReadings: [({ section }) => Number(hasReadings(section))],
  };
  const edited = (row: RowCells): Formula => {
    const of = (key: Parameters<typeof bySection.of>[0]): Formula => bySection.of(key, row.cell(ORDER));
    const basis = join('+', [
      row.input('commissioned'),
      f`${row.input('length')}*${of('usesLength')}+${row.parameter('years')}*${of('hasReadings')}`,
      ...(unread.length > 0 ? [digest(spanAll(unread.map(({ key }) => row.cell(key))))] : []),
    ]);
    const overruled = f`AND(${of('hasReadings')}=1,${join('&', textIn(answersOf(row.profile), row))}<>${of('answers')})`;
    const isStale = f`OR(${of('doubts')}>0,ROUND(${basis}-${of('basis')},6)<>0,${overruled})`;
    return f`IF(${join('&', textIn(names, row))}<>${of('names')},${CODES.renamed},IF(${isStale},${CODES.stale},${CODES.sure}))`;
  };
  // Of the register's own count or growth and the log's, the worse stands.
  const milder = (row: RowCells): Formula[] =>
    loggedKeys(row.profile).flatMap((key) => {
      const logged = bySection.logged(key, row.profile, row.cell(ORDER));
      if (!logged || !shape.facts.some((fact) => fact.key === key)) return [];
      const cell = row.input(key);
      return answerKeys(shape).includes(key) ? f`AND(${cell}<>${logged},${cell}<>${YES})` : f`${cell}<${logged}`;
    });
  return { edited, milder };
}
