import { assess, type Assessment } from '../condition/assess';
import { numberFact } from '../condition/facts';
import type { Note } from '../condition/notes';
import type { PriceBasis } from '../condition/parameters';
import type { Profiles } from '../condition/profile';
import { scheduleOf, type Schedule } from '../condition/schedule';
import type { Section } from '../condition/section';
import { severityOf, type State } from '../condition/state';
import type { IsoDate } from '../dates';
import { Refusal, unlessRefused, type Problem } from '../refusal';
import { UNWATCHED, type Work } from '../work';

/** A section with its place in the register. Callers may pass richer rows, and get them back as `source`. */
export interface NetworkRow {
  readonly row: number;
  readonly section: Section;
}

/** The part of an `Assessment` that is small enough to keep for a million sections. `assessmentOf` gives the rest. */
export interface SectionResult<Row extends NetworkRow = NetworkRow> extends Schedule {
  readonly source: Row;
  /** km. */
  readonly length: number;
  readonly bgp: number;
  /** Absent when the section brings its own scores and has no tables or facts. */
  readonly matches?: readonly number[];
  readonly ksv: number;
  readonly bgpAfter: number;
  readonly pavTc: number;
  readonly pavPr: number;
  /** This and the next four are in roubles. */
  readonly rtc: number;
  readonly rpr: number;
  /** The cost of the overhaul, diagnostics included. */
  readonly capital: number;
  /** The risk that the overhaul removes. */
  readonly benefit: number;
  readonly diagnosticsCost: number;
  readonly ratio: number;
  readonly state: State;
  readonly stateMin: State;
  readonly stateMax: State;
  readonly notes: readonly Note[];
}

/** A section that the method refused. It keeps its due date, unless the dates themselves are at fault. */
export interface RefusedSection<Row extends NetworkRow = NetworkRow> extends Schedule {
  readonly source: Row;
  readonly problem: Problem;
}

export interface Network<Row extends NetworkRow = NetworkRow> {
  readonly profiles: Profiles;
  readonly asOf: IsoDate;
  /** Both lists keep the register's order. */
  readonly sections: readonly SectionResult<Row>[];
  readonly refused: readonly RefusedSection<Row>[];
  /** `partial` also when sections differ in it. */
  readonly priceBasis: PriceBasis;
}

const ROWS_PER_STEP = 256;
const NO_NOTES: readonly Note[] = [];

/** R_тс − (R_пр − capital), in roubles: this project's measure of what an overhaul gains. */
const benefitOf = ({ outcome }: Assessment): number => outcome.rtc - outcome.pr.risk;

function resultOf<Row extends NetworkRow>(source: Row, assessment: Assessment): SectionResult<Row> {
  const { outcome, notes } = assessment;
  const length = numberFact(assessment.facts, 'length');
  return {
    source,
    length,
    bgp: outcome.bgp,
    matches: assessment.computed?.joint.matches,
    ksv: outcome.ksv,
    bgpAfter: outcome.bgpAfter,
    pavTc: outcome.tc.pav,
    pavPr: outcome.pr.pav,
    rtc: outcome.rtc,
    rpr: outcome.rpr,
    capital: outcome.capital,
    benefit: benefitOf(assessment),
    diagnosticsCost: length * assessment.parameters.costDiagnosis,
    ratio: outcome.ratio,
    state: outcome.state,
    stateMin: assessment.stateMin,
    stateMax: assessment.stateMax,
    // A copy, because an array that grew by pushing keeps room for many more items.
    notes: notes.length > 0 ? notes.slice() : NO_NOTES,
    due: assessment.due,
    overdue: assessment.overdue,
  };
}

/** The schedule of a section that cannot be assessed; without a date where its dates contradict each other. */
export function scheduleIfSound(section: Section, profiles: Profiles, asOf: IsoDate): Schedule {
  return unlessRefused(() => scheduleOf(section, profiles[section.kind], asOf)) ?? { overdue: false };
}

/** Assesses every row. A row that the method refuses goes to `refused`, and the rest go on. */
export async function assessNetwork<Row extends NetworkRow>(
  rows: readonly Row[],
  { profiles, asOf }: Pick<Network, 'profiles' | 'asOf'>,
  work: Work = UNWATCHED,
): Promise<Network<Row>> {
  const sections: SectionResult<Row>[] = [];
  const refused: RefusedSection<Row>[] = [];
  let priceBasis: PriceBasis | undefined;
  let done = 0;
  for (const source of rows) {
    if (done % ROWS_PER_STEP === 0) await work.step(done, rows.length);
    done++;
    try {
      const assessment = assess(source.section, profiles[source.section.kind], asOf);
      sections.push(resultOf(source, assessment));
      priceBasis = (priceBasis ?? assessment.priceBasis) === assessment.priceBasis ? assessment.priceBasis : 'partial';
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refused.push({ source, problem: error.problem, ...scheduleIfSound(source.section, profiles, asOf) });
    }
  }
  await work.step(done, rows.length);
  return { profiles, asOf, sections, refused, priceBasis: priceBasis ?? 'own' };
}

/** The result of a row that has changed since the network was assessed. */
export const reassessed = <Row extends NetworkRow>(row: Row, { profiles, asOf }: Network): SectionResult<Row> =>
  resultOf(row, assess(row.section, profiles[row.section.kind], asOf));

/** The whole assessment of one of the network's sections, computed again. */
export function assessmentOf({ source: { section } }: SectionResult, { profiles, asOf }: Network): Assessment {
  return assess(section, profiles[section.kind], asOf);
}

/** The first note on implausible prices, to be told once beside the totals. */
export function priceScaleNoteOf({ sections }: Network): Note | undefined {
  const isIt = ({ code }: Note): boolean => code === 'price-scale';
  return sections.find(({ notes }) => notes.some(isIt))?.notes.find(isIt);
}

/** The most severe state first; then the higher R_тс / R_пр, the higher R_тс, and the register's order. */
export function ranked<Result extends SectionResult>(sections: readonly Result[]): Result[] {
  return [...sections].sort((a, b) => severityOf(b.state) - severityOf(a.state) || b.ratio - a.ratio || b.rtc - a.rtc);
}
