/** The section that an appendix of ours now describes, by its inputs, its own tables and its log; and each step's cells. */
import { assess, type Assessment } from '../core/condition/assess';
import { PARAMETER_KEYS } from '../core/condition/parameters';
import {
  questionId,
  KINDS,
  type Kind,
  type Factor,
  type Group,
  type Profile,
  type Question,
} from '../core/condition/profile';
import { OVERRIDE_KEYS, UNKNOWN, type FactValue, type Section } from '../core/condition/section';
import type { IsoDate } from '../core/dates';
import { keysOf, recordOf } from '../core/lists';
import { deriving, loggedFacts } from '../core/records/derive';
import { FAILURE_KINDS, type LogEvent } from '../core/records/events';
import { factSymbol, symbolName } from '../i18n/condition/parameters';
import { explainText } from '../i18n/condition/worked';
import { UserError } from '../i18n/errors';
import { quoteValue } from '../i18n/format';
import { LANGS } from '../i18n/language';
import { kindWords } from '../i18n/records/history';
import { factOf, idOf, lastPart, type Cells, type Keyed, type Role } from './cells';
import { answerAt, numberAt } from './figure';
import { factorIn } from './rules/constants';
import { hasFormula, isFilled, placeOf, rowsFrom, spotAt, spotsRightOf, textAt, type Spot } from './workbook';

/** A cell that holds a step's value, or one `beside` it, such as a band's edge. The key is the worked calculation's. */
export type StepCell = readonly [step: string, spot: Spot | undefined, beside?: boolean];

export interface SectionInCells {
  readonly assessment: Assessment;
  readonly asOf?: IsoDate;
  /** Of a step's cells, the one that formulas read comes first. */
  readonly cells: readonly StepCell[];
}

type DateAt = (spot: Spot | undefined) => IsoDate | undefined;

function refuse(why: 'notANumber' | 'notAnAnswer', spot: Spot): never {
  throw new UserError((lang) => explainText[lang][why](placeOf(spot), quoteValue(spot.cell?.value ?? '', lang)));
}
const numberIn = (spot: Spot): number => numberAt(spot) ?? refuse('notANumber', spot);
const answerIn = (spot: Spot): boolean => answerAt(spot) ?? refuse('notAnAnswer', spot);
const valueIn = (spot: Spot): number | boolean => numberAt(spot) ?? answerAt(spot) ?? numberIn(spot);
const isAssumed = (spot: Spot): boolean => /^(нет данных|no data)/.test(textAt(spot));
const wordsIn = (spot?: Spot): string => String(spot?.cell?.value ?? '');

/** `known` lends the wording, and tells which groups are assumed. */
function profileIn(cells: Cells, known: Profile): Profile {
  const factorOf = (beta: Keyed): Factor => {
    const key = idOf(beta);
    const base = { key, name: factorIn(known, key).factor?.name, weight: numberIn(beta) };
    const [yes, no, edges] = [cells.one('yes', key), cells.one('no', key), cells.all('edge', key).map(numberIn)];
    if (yes && no) return { type: 'answer', ...base, yes: numberIn(yes), no: numberIn(no) };
    const bands = cells
      .all('band', key)
      .map((score, index) => ({ score: numberIn(score), upTo: edges[index] ?? null }));
    return { type: 'banded', ...base, bands, unless: yes && { key: lastPart(yes), score: numberIn(yes) } };
  };
  const groups = cells.all('alpha').map((alpha, index): Group => {
    const ids = cells.factorsOf(idOf(alpha));
    const { key = `${index + 1}`, name, assumed = false } = factorIn(known, ids[0]).group ?? {};
    const factors = ids.flatMap((id) => cells.all('beta', id)).map(factorOf);
    return {
      key,
      name,
      assumed,
      weight: numberIn(alpha),
      keptAfterOverhaul: !cells.one('cleared', ids[0] ?? ''),
      factors,
    };
  });
  const questions = cells.all('answer').map(({ key: [, id = '', or, fallback] }): Question => {
    const threshold = cells.thresholdOf(id);
    return {
      key: factOf(id),
      group: '',
      or: or || undefined,
      fallback: fallback || undefined,
      name: known.questions.find((question) => questionId(known, question) === id)?.name,
      test: threshold && { is: cells.one('below', id) ? 'below' : 'above', threshold: numberIn(threshold) },
      reference: cells.all('reference', id).map(answerIn),
    };
  });
  const [complete, coefficients] = [
    cells.all('named', 'complete').some(answerAt),
    cells.all('coefficient').map(numberIn),
  ];
  return { ...known, priceBands: [], complete, groups, questions, coefficients };
}

/** Of the named cells of these keys, those that are filled. */
const typedIn = (cells: Cells, keys: readonly string[], suffix = ''): (readonly [string, Spot])[] =>
  keys.flatMap((key) =>
    cells.all('named', key + suffix).flatMap((spot) => (isFilled(spot) ? [[key, spot] as const] : [])),
  );

function sectionIn(cells: Cells, kind: Kind, dateAt: DateAt): Section {
  const valuesOf = (typed: readonly (readonly [string, Spot])[]): Record<string, number | boolean> =>
    Object.fromEntries(typed.map(([key, spot]) => [key, valueIn(spot)]));
  return {
    id: wordsIn(cells.one('named', 'id')),
    kind,
    reason: wordsIn(cells.one('named', 'reason')),
    ...recordOf(['commissioned', 'lastAssessed'], (key) => dateAt(cells.one('named', key))),
    facts: valuesOf(cells.all('fact').flatMap((spot) => (isFilled(spot) ? [[idOf(spot), spot]] : []))),
    parameters: valuesOf(typedIn(cells, PARAMETER_KEYS)),
    overrides: valuesOf(typedIn(cells, OVERRIDE_KEYS, 'Override')),
  };
}

/** The rows of the log, those typed in since included, each with the cells that tell of it. */
function eventsIn(cells: Cells, section: Section, dateAt: DateAt): (LogEvent & { spots: Spot[] })[] {
  const [top, end] = [cells.one('log', 'date'), cells.one('logged')];
  if (!top || !end) return [];
  const kinds = LANGS.flatMap((lang) => Object.entries(kindWords(section, lang)));
  return rowsFrom(top.row + 1, end.row - top.row - 1).flatMap((row) => {
    const at = (key: string): Spot => spotAt(top.sheet, row, cells.one('log', key)?.column ?? -1);
    const [date, from, to] = [dateAt(at('date')), numberAt(at('from')), numberAt(at('to'))];
    const [event] = kinds.find(([, word]) => word.toLowerCase() === textAt(at('kind'))) ?? [];
    if (!date || !event) return [];
    return {
      date,
      event: event as LogEvent['event'],
      count: numberIn(at('count')),
      wording: wordsIn(at('record')),
      document: wordsIn(at('source')),
      picket: from === undefined ? undefined : [from, to ?? from],
      spots: ['date', 'record', 'kind', 'count', 'counted'].map(at),
    };
  });
}

/** With the counts and growth that the log gives. Where it leaves the growth open, the input's assumption stands. */
function withLog(
  cells: Cells,
  section: Section,
  events: LogEvent[],
  profile: Profile,
  asOf: IsoDate,
  dateAt: DateAt,
): Section {
  const given: Record<string, FactValue | undefined> = { ...section.facts };
  const before: Partial<Record<string, number>> = {};
  const logged = recordOf(FAILURE_KINDS, (kind) => {
    const { count, growth } = loggedFacts(kind, profile);
    const stated = (line: string): FactValue | undefined =>
      cells.all('logged', line, kind).filter(isFilled).map(valueIn)[0];
    given[count] = stated('byRegister');
    given[growth] = stated('grewByRegister');
    before[kind] = Number(stated('older')) || undefined;
    return { from: dateAt(cells.one('logged', 'froms', kind)) ?? asOf, to: dateAt(cells.one('logged', 'tos', kind)) };
  });
  const derive = deriving({ asOf, norms: {}, profiles: recordOf(KINDS, () => profile) });
  const derived = derive({ ...section, facts: given }, { events, surveys: [], acts: [], before }, logged);
  const facts = Object.entries(derived.facts).map(([key, fact]) => [key, fact === UNKNOWN ? section.facts[key] : fact]);
  return { ...derived, facts: Object.fromEntries(facts) };
}

/** The steps of the score table's totals. */
const TOTALS = {
  running: { bgp: 'bgp', sum: 'bgpComputed', ksv: 'ksv', bsv: 'bsv' },
  overhauled: { bgp: 'bgpAfter', sum: 'bgpAfterComputed', ksv: 'ksvAfter', bsv: 'bgpAfter' },
};

/** The step of a figure in a row. `score` is the score that a row after overhaul takes. */
function figureStep(key: string, score?: string): string {
  const after = { leakRate: 'leakRatePr', risk: 'rpr', bgp: score, bsv: score, ksv: 'ksvAfter' };
  const steps: Partial<Record<string, string>> = score ? after : { leakRate: 'rate1Tc', risk: 'rtc' };
  return steps[key] ?? (/^(rate|count|pLeak|pSum|pav)/.test(key) ? key + (score ? 'Pr' : 'Tc') : key);
}

/** A name that is no step's key leads nowhere. */
function stepCells(cells: Cells, profile: Profile): StepCell[] {
  const each = (role: Role, stepOf: (id: string, last: string, index: number) => string, beside = false): StepCell[] =>
    cells.all(role).map((cell, index) => [stepOf(idOf(cell), lastPart(cell), index), cell, beside]);
  const isFact = (key: string): boolean => cells.one('fact', key) !== undefined;
  const logged = FAILURE_KINDS.flatMap((kind): StepCell[] => [
    [`fact.${loggedFacts(kind, profile).count}`, cells.one('logged', 'totals', kind)],
    [`fact.${loggedFacts(kind, profile).growth}`, cells.one('logged', 'growths', kind), true],
  ]);
  return [
    ...each('fact', (id) => `fact.${id}`),
    ...typedIn(cells, PARAMETER_KEYS),
    ...typedIn(cells, OVERRIDE_KEYS, 'Override'),
    ...each('alpha', (_id, _last, index) => `alpha.${index}`),
    ...each('answer', (_id, _last, index) => `answer.${index}`),
    ...(['beta', 'score', 'coefficient', 'matches'] as const).flatMap((role) => each(role, (id) => `${role}.${id}`)),
    ...(['kept', 'cleared'] as const).flatMap((role) => each(role, (id) => `after.${id}`)),
    ...(['above', 'below'] as const).flatMap((role) => each(role, (id) => `threshold.${id}`)),
    ...each('band', (id, band) => `band.${id}.${band}`),
    ...each('yes', (id, fact) => `band.${id}.${fact === id || cells.all('band', id).length}`),
    ...each('no', (id) => `band.${id}.false`),
    ...logged,
    ...each('logged', (line, kind) => `${line}.${kind}`),
    ...keysOf(TOTALS).flatMap((role) =>
      Object.entries(TOTALS[role]).map(([id, step]): StepCell => [step, cells.one(role, id)]),
    ),
    ...each('chosen', () => 'ksvComputed'),
    ...each('pavTc', (id) => figureStep(id)),
    ...each('pavPr', (id) => figureStep(id, 'bgpAfter')),
    ...each('rtc', (id) => figureStep(id)),
    ...each('rpr', (id) => figureStep(id, 'bgpAfterRepairs')),
    ...symbolCells(cells, profile.kind),
    ...each('named', (id) => id).filter(([id]) => !isFact(id)),
    ...each('summary', (id) => id),
    ...cells
      .all('act')
      .map((cell): StepCell => [(isFact(idOf(cell)) ? 'fact.' : '') + idOf(cell), cell, isAssumed(cell)]),
    ...OVERRIDE_KEYS.flatMap((key) =>
      cells
        .all('named', `${key}Override`)
        .map((typed): StepCell => [`${key}Computed`, spotsRightOf(typed).find(hasFormula), true]),
    ),
    ...each('edge', (id, band) => `band.${id}.${band}`, true),
    ...each('reference', (_, column) => `matches.${column}`, true),
  ];
}

/** The ratio, the state's number and the facts as they enter the formulas have no key, and are known by their symbols. */
function symbolCells(cells: Cells, kind: Kind): StepCell[] {
  const symbols = LANGS.flatMap((lang) => [
    ...cells.all('fact').map((fact) => [`fact.${idOf(fact)}`, factSymbol(idOf(fact), lang)]),
    ['ratio', symbolName('ratio', kind, lang)],
    ['state', symbolName('level', kind, lang)],
  ]);
  return [...new Set(cells.list.map(({ sheet }) => sheet))].flatMap((sheet) =>
    [...(sheet.names ?? [])].flatMap(([name, { row, column }]): StepCell[] => {
      const [step] = symbols.find(([, symbol]) => symbol === name.replace(/_\d+$/, '')) ?? [];
      return step ? [[step, spotAt(sheet, row, column)]] : [];
    }),
  );
}

export function appendixSection(cells: Cells, known: Profile, dateAt: DateAt): SectionInCells {
  const errors = cells.all('named', 'errors').find((spot) => Number(numberAt(spot)) > 0);
  if (errors) throw new UserError((lang) => explainText[lang].wrongInput(placeOf(errors)));
  const [given, profile] = [sectionIn(cells, known.kind, dateAt), profileIn(cells, known)];
  const [asOf, events] = [dateAt(cells.one('named', 'asOf')), eventsIn(cells, given, dateAt)];
  const isLogged = asOf && cells.one('log', 'date') && cells.one('logged');
  const assessment = assess(isLogged ? withLog(cells, given, events, profile, asOf, dateAt) : given, profile, asOf);
  // The sheets keep an assumed value as it was settled, so it is unknown only in the telling.
  const unknown = [...cells.all('fact'), ...cells.all('act')].filter(isAssumed).map(idOf);
  const section = {
    ...assessment.section,
    facts: { ...assessment.section.facts, ...recordOf(unknown, (): FactValue => UNKNOWN) },
  };
  const ofEvents = events.flatMap(({ spots }, index) => spots.map((spot): StepCell => [`event.${index}`, spot, true]));
  return { assessment: { ...assessment, section }, asOf, cells: [...stepCells(cells, profile), ...ofEvents] };
}
