/** The section that an appendix of ours now describes, by its inputs, its own tables and its log; and each step's cells. */
import { assess, type Assessment } from '../core/condition/assess';
import { PARAMETER_KEYS } from '../core/condition/parameters';
import { KINDS, type Factor, type Group, type Profile, type Question } from '../core/condition/profile';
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
import { answerAt, numberAt } from './figure';
import type { FigureRow } from './find/figure-tables';
import type { FoundQuestion } from './find/joint-table';
import type { FoundFactor, FoundGroup } from './find/score-table';
import type { OwnCells, TableSet } from './find/tables';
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

/** Of the figures in the row of one variant, the step of each. `score` is the score after overhaul that the row takes. */
function rowCells(row: FigureRow = {}, variant: 'Tc' | 'Pr', score?: string): StepCell[] {
  const now = { leakRate: 'rate1Tc', risk: 'rtc' };
  const after = { leakRate: 'leakRatePr', risk: 'rpr', bgp: score, bsv: score, ksv: 'ksvAfter' };
  const steps: Partial<Record<string, string>> = variant === 'Tc' ? now : after;
  const hasVariants = (key: string): boolean => /^(rate|count|pLeak|pSum|pav)/.test(key);
  return keysOf(row).map((key) => [steps[key] ?? (hasVariants(key) ? key + variant : key), row[key]]);
}

/** Notes the cells of each step while it reads them. `known` lends the wording, and tells which groups are assumed. */
class AppendixReader {
  readonly cells: StepCell[] = [];
  readonly beside: StepCell[] = [];

  constructor(
    private readonly own: OwnCells,
    private readonly known: Profile,
    private readonly dateAt: DateAt,
  ) {}

  read<Value>(step: string, spot: Spot, valueOf: (spot: Spot) => Value): Value {
    this.cells.push([step, spot]);
    return valueOf(spot);
  }

  private factor({ key = '', beta, bands, running, overhauled }: FoundFactor): Factor {
    const base = {
      key,
      name: factorIn(this.known, key).factor?.name,
      weight: this.read(`beta.${key}`, beta, numberIn),
    };
    const rows = bands.map(({ score, edge, when }, index) => {
      const step = `band.${key}.${when?.key === key ? when.answer : index}`;
      this.beside.push([step, edge, true]);
      return { when, score: this.read(step, score, numberIn), upTo: edge ? numberIn(edge) : null };
    });
    this.cells.push([`score.${key}`, running], [`after.${key}`, overhauled]);
    const [yes, no] = [true, false].map((answer) => rows.find(({ when }) => when?.answer === answer));
    if (yes && no) return { type: 'answer', ...base, yes: yes.score, no: no.score };
    const unless = yes?.when && { key: yes.when.key, score: yes.score };
    return { type: 'banded', ...base, bands: rows.filter(({ when }) => !when), unless };
  }

  private group({ alpha, factors }: FoundGroup, index: number): Group {
    const { key = `${index + 1}`, name, assumed = false } = factorIn(this.known, factors[0]?.key).group ?? {};
    const [weight, keptAfterOverhaul] = [this.read(`alpha.${index}`, alpha, numberIn), !!factors[0]?.isKept];
    return { key, name, assumed, weight, keptAfterOverhaul, factors: factors.map((factor) => this.factor(factor)) };
  }

  private question({ key = '', rule, reference, answer }: FoundQuestion, index: number): Question {
    this.cells.push([`answer.${index}`, answer]);
    this.beside.push(...reference.map((spot, at): StepCell => [`matches.${at}`, spot, true]));
    const threshold = rule?.threshold && this.read(`threshold.${key}`, rule.threshold, numberIn);
    return {
      key,
      group: '',
      or: rule?.or || undefined,
      fallback: rule?.fallback || undefined,
      name: this.known.questions.find((question) => question.key === key)?.name,
      test: threshold === undefined ? undefined : { is: rule?.isBelow ? 'below' : 'above', threshold },
      reference: reference.map(answerIn),
    };
  }

  profile({ score, joint }: TableSet): Profile {
    const complete = this.own.named.get('complete');
    return {
      ...this.known,
      priceBands: [],
      complete: !!complete && answerAt(complete) === true,
      groups: score?.groups.map((group, index) => this.group(group, index)) ?? [],
      questions: joint?.questions.map((question, index) => this.question(question, index)) ?? [],
      coefficients: joint?.coefficients.map((spot, index) => this.read(`coefficient.${index}`, spot, numberIn)) ?? [],
    };
  }

  /** The values of those that are filled. A key's step is `sort` and the key. */
  private filled(spots: Iterable<readonly [string, Spot | undefined]>, sort = ''): Record<string, number | boolean> {
    const given = [...spots].flatMap(([key, spot]) => (spot && isFilled(spot) ? [[key, spot] as const] : []));
    return Object.fromEntries(given.map(([key, spot]) => [key, this.read(sort + key, spot, valueIn)]));
  }

  section(): Section {
    const { named, facts, pipeline } = this.own;
    for (const [key, spot] of facts) this.cells.push([`fact.${key}`, spot]);
    for (const key of OVERRIDE_KEYS) {
      const typed = named.get(`${key}Override`);
      this.beside.push([`${key}Computed`, typed && spotsRightOf(typed).find(hasFormula), true]);
    }
    return {
      id: wordsIn(named.get('id')),
      kind: pipeline,
      reason: wordsIn(named.get('reason')),
      ...recordOf(['commissioned', 'lastAssessed'], (key) => this.dateAt(named.get(key))),
      facts: this.filled(facts, 'fact.'),
      parameters: this.filled(PARAMETER_KEYS.map((key) => [key, named.get(key)])),
      overrides: this.filled(OVERRIDE_KEYS.map((key) => [key, named.get(`${key}Override`)])),
    };
  }

  private keyed(...start: string[]): Spot | undefined {
    return this.own.history?.find(({ key }) => start.every((part, index) => key[index] === part));
  }

  /** The rows of the log, those typed in since included. */
  private events(section: Section, { sheet, row: top }: Spot, end: number): LogEvent[] {
    const kinds = LANGS.flatMap((lang) => Object.entries(kindWords(section, lang)));
    const events: LogEvent[] = [];
    for (const row of rowsFrom(top + 1, end - top - 1)) {
      const at = (key: string): Spot => spotAt(sheet, row, this.keyed('log', key)?.column ?? -1);
      const date = this.dateAt(at('date'));
      const [event] = kinds.find(([, word]) => word.toLowerCase() === textAt(at('kind'))) ?? [];
      if (!date || !event) continue;
      const [from, to] = [numberAt(at('from')), numberAt(at('to'))];
      for (const key of ['date', 'record', 'kind', 'count', 'counted'])
        this.cells.push([`event.${events.length}`, at(key), true]);
      events.push({
        date,
        event: event as LogEvent['event'],
        count: numberIn(at('count')),
        wording: wordsIn(at('record')),
        document: wordsIn(at('source')),
        picket: from === undefined ? undefined : [from, to ?? from],
      });
    }
    return events;
  }

  /** With the counts and growth that the log gives. Where it leaves the growth open, the input's assumption stands. */
  withLog(section: Section, profile: Profile, asOf: IsoDate): Section {
    const [top, end] = [this.keyed('log', 'date'), this.keyed('logged')];
    if (!top || !end) return section;
    const given: Record<string, FactValue | undefined> = { ...section.facts };
    const before: Partial<Record<string, number>> = {};
    const logged = recordOf(FAILURE_KINDS, (kind) => {
      const [{ count, growth }, at] = [loggedFacts(kind, profile), (line: string) => this.keyed('logged', line, kind)];
      const stated = (line: string): FactValue | undefined => [at(line) ?? []].flat().filter(isFilled).map(valueIn)[0];
      given[count] = stated('byRegister');
      given[growth] = stated('grewByRegister');
      before[kind] = Number(stated('older')) || undefined;
      const lines = ['byLog', 'older', 'byRegister', 'earlier', 'recent', 'grewByRegister'];
      this.cells.push(...lines.map((line): StepCell => [`${line}.${kind}`, at(line)]));
      this.cells.push([`fact.${count}`, at('totals')], [`fact.${growth}`, at('growths'), true]);
      return { from: this.dateAt(at('froms')) ?? asOf, to: this.dateAt(at('tos')) };
    });
    const derive = deriving({ asOf, norms: {}, profiles: recordOf(KINDS, () => profile) });
    const records = { events: this.events(section, top, end.row), surveys: [], acts: [], before };
    const derived = derive({ ...section, facts: given }, records, logged);
    const facts = Object.entries(derived.facts).map(([key, fact]) => [
      key,
      fact === UNKNOWN ? section.facts[key] : fact,
    ]);
    return { ...derived, facts: Object.fromEntries(facts) };
  }
}

/** From the scores on, every cell is computed, and is only compared. */
function computedCells({ score, joint, probability, running, overhauled, act }: TableSet, own: OwnCells): StepCell[] {
  const { sum, bgp, ksv, bsv } = score?.totals ?? {};
  const steps = {
    bgp: bgp?.running,
    bgpComputed: sum?.running,
    bgpAfter: bgp?.overhauled,
    bgpAfterComputed: sum?.overhauled,
    ksv: ksv?.running,
    ksvComputed: joint?.chosen,
    ksvAfter: ksv?.overhauled,
    bsv: bsv?.running,
  };
  return [
    ...(joint?.counts ?? []).map((spot, index): StepCell => [`matches.${index}`, spot]),
    ...Object.entries(steps),
    ['bgpAfter', bsv?.overhauled],
    ...rowCells(probability?.rows[0], 'Tc'),
    ...rowCells(probability?.rows[1], 'Pr', 'bgpAfter'),
    ...rowCells(running?.rows[0], 'Tc'),
    ...rowCells(overhauled?.rows[0], 'Pr', 'bgpAfterRepairs'),
    ...symbolCells(own),
    // A name that is no step's key leads nowhere.
    ...[...own.named].filter(([key]) => !own.facts.has(key)),
    ...own.ratios.map((spot): StepCell => ['ratio', spot]),
    ...[...own.states, act?.state].map((spot): StepCell => ['state', spot]),
    ...Object.entries(act?.results ?? {}),
    ...[...(act?.facts ?? [])].map(([key, spot]): StepCell => [`fact.${key}`, spot, isAssumed(spot)]),
  ];
}

/** The ratio, the state's number and the facts as they enter the formulas have no key, and are known by their symbols. */
function symbolCells({ facts, formulas, pipeline }: OwnCells): StepCell[] {
  const symbols = LANGS.flatMap((lang) => [
    ...[...facts.keys()].map((key) => [`fact.${key}`, factSymbol(key, lang)] as const),
    ...([
      ['ratio', symbolName('ratio', pipeline, lang)],
      ['state', symbolName('level', pipeline, lang)],
    ] as const),
  ]);
  return [...new Set(formulas.map(({ sheet }) => sheet))].flatMap((sheet) =>
    [...(sheet.names ?? [])].flatMap(([name, { row, column }]): StepCell[] => {
      const [step] = symbols.find(([, symbol]) => symbol === name.replace(/_\d+$/, '')) ?? [];
      return step ? [[step, spotAt(sheet, row, column)]] : [];
    }),
  );
}

export function appendixSection(tables: TableSet, own: OwnCells, known: Profile, dateAt: DateAt): SectionInCells {
  if (Number(numberAt(own.at)) > 0) throw new UserError((lang) => explainText[lang].wrongInput(placeOf(own.at)));
  const reader = new AppendixReader(own, known, dateAt);
  const [given, profile, asOf] = [reader.section(), reader.profile(tables), dateAt(own.named.get('asOf'))];
  const assessment = assess(asOf ? reader.withLog(given, profile, asOf) : given, profile, asOf);
  // The sheets keep an assumed value as it was settled, so it is unknown only in the telling.
  const unknown = [...own.facts, ...(tables.act?.facts ?? [])].filter(([, spot]) => isAssumed(spot));
  const facts = { ...assessment.section.facts, ...Object.fromEntries(unknown.map(([key]) => [key, UNKNOWN] as const)) };
  const section = { ...assessment.section, facts };
  return {
    assessment: { ...assessment, section },
    asOf,
    cells: [...reader.cells, ...computedCells(tables, own), ...reader.beside],
  };
}
