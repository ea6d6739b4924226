/** The company's settings, as the pane keeps them and as a JSON file, a template or a network workbook gives them. */
import type { ActDetails } from '../../core/condition/act';
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import type { Profiles } from '../../core/condition/profile';
import { divisionKey } from '../../core/ids';
import { DEFAULT_LIFE_SETTINGS, type LifeSettings } from '../../core/life/parameters';
import { recordOf } from '../../core/lists';
import type { OVERHAUL_PARAMETERS } from '../../core/overhaul/parameters';
import type { ParameterTable, ValuesOf } from '../../core/parameters';
import type { EventKind } from '../../core/records/events';
import type { Norms } from '../../core/records/norms';
import type { Answers } from '../../core/records/questions';
import type { GAZPROM_PARAMETERS, MCHS_PARAMETERS, TRUNK_PARAMETERS } from '../../core/trunk/parameters';
import type { ColumnMapping } from '../table/mapping';
import { SCALARS, type BlankOption } from './scalars';

/** Of the JSON file and of the sheets alike. Every earlier version is read too. */
export const PARAMETER_FILE_VERSION = 3;

/** The tables that users bring, each with its own headings. */
export const TABLE_NAMES = [
  'register',
  'lifeSections',
  'failures',
  'buildings',
  'scores',
  'log',
  'surveys',
  'acts',
] as const;
export type TableName = (typeof TABLE_NAMES)[number];

export const METHODS = ['life', 'overhaul', 'trunk', 'gazprom', 'mchs'] as const;
export type Method = (typeof METHODS)[number];

/** Checked changes to a method's defaults. */
type Changes<Table extends ParameterTable> = Partial<ValuesOf<Table>>;

interface EventRule {
  readonly contains: string;
  readonly event: EventKind;
}

export interface CompanySettings {
  readonly profiles: Profiles;
  readonly life: LifeSettings;
  readonly overhaul: Changes<typeof OVERHAUL_PARAMETERS>;
  readonly trunk: Changes<typeof TRUNK_PARAMETERS>;
  readonly gazprom: Changes<typeof GAZPROM_PARAMETERS>;
  readonly mchs: Changes<typeof MCHS_PARAMETERS>;
  readonly act: ActDetails;
  /** What differs in each division's Acts. */
  readonly divisions: Readonly<Record<string, ActDetails>>;
  /** They turn measurements into answers, and have no defaults. */
  readonly norms: Norms;
  /** The company's own wordings of the events in its log. Compare them by `fold`. */
  readonly events: Readonly<Record<string, EventKind>>;
  /** For the wordings that `events` lacks: the first rule that fits wins. */
  readonly eventRules: readonly EventRule[];
  /** How the company's own headings are read. */
  readonly columns: Readonly<Record<TableName, ColumnMapping>>;
  /** To the questions that the records raise. */
  readonly answers: Answers;
  /** What an empty answer in a register means; without it the row is refused. */
  readonly blanks?: BlankOption;
}

export const DEFAULT_SETTINGS: CompanySettings = {
  profiles: BUILT_IN_PROFILES,
  life: DEFAULT_LIFE_SETTINGS,
  overhaul: {},
  trunk: {},
  gazprom: {},
  mchs: {},
  act: {},
  divisions: {},
  norms: {},
  events: {},
  eventRules: [],
  answers: {},
  columns: recordOf(TABLE_NAMES, () => ({})),
};

/** A number and a confirmation belong to one Act. A file may carry them for its run, but they are not to be kept. */
export function withoutActMarks(file: CompanySettings): CompanySettings {
  const marks = SCALARS.act.settings.flatMap(({ key, ofOneAct }) => (ofOneAct ? key : []));
  const unmarked = (act: ActDetails): ActDetails =>
    Object.fromEntries(Object.entries(act).filter(([key]) => !marks.includes(key)));
  const divisions = Object.entries(file.divisions).map(([name, act]) => [name, unmarked(act)] as const);
  return { ...file, act: unmarked(file.act), divisions: Object.fromEntries(divisions) };
}

/** The division's own details over the general ones. */
export function actDetailsFor(
  { act, divisions }: Pick<CompanySettings, 'act' | 'divisions'>,
  division?: string,
): ActDetails {
  const own = Object.entries(divisions).find(([name]) => divisionKey(name) === divisionKey(division))?.[1];
  if (!own) return act;
  return own.decisions ? { ...act, ...own, decisions: { ...act.decisions, ...own.decisions } } : { ...act, ...own };
}
