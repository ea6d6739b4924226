/** The study of a network: the one way from a company's sources to its verdicts, for the pane and the command alike. */
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import type { Section } from '../core/condition/section';
import { localDate, type IsoDate } from '../core/dates';
import { forecastSections, type SectionForecast } from '../core/forecast/sections';
import { assessmentOf, assessNetwork, type Network, type SectionResult } from '../core/network/network';
import { planOverhaul, type Plan } from '../core/network/plan';
import { compareWith, type Comparison, type PastAssessment } from '../core/records/comparison';
import type { Work } from '../core/work';
import type { JournalRow } from '../core/records/history';
import type { Message } from '../i18n/language';
import { QuestionList, type Question } from '../input/questions';
import type { Register } from '../input/read-register';
import { withAssessments } from '../input/records/journal';
import type { RegisterRow } from '../input/section-reader';
import { checkPriceDate } from '../input/settings/checks';
import type { CompanySettings } from '../input/settings/company-settings';
import { askImproved } from './improved';
import { notCarriedOf } from './not-carried';
import { pastAmong } from './previous';
import { reachedBy } from './questions';
import { readCompany, type CompanyOptions } from './read-company';
import { withSheetsNamed, type CompanyTableName, type Sources } from './sources';

export type Result = SectionResult<RegisterRow>;

export interface NetworkStudy {
  /** Those under which the network was assessed, with the headings that this reading has taught them. */
  readonly settings: CompanySettings;
  readonly register: Register;
  /** The assessment of `register.rows`. */
  readonly network: Network<RegisterRow>;
  /** Open and answered alike, in the order in which they are shown. */
  readonly questions: readonly Question[];
  /** Both are present where there is an earlier assessment. */
  readonly past?: PastAssessment;
  readonly comparison?: Comparison<Result>;
  /** Where there is a log. A lean study is without it. */
  readonly forecast?: SectionForecast;
  readonly plan?: Plan<Result>;
  /** Names what the network workbook among the sources has, and a new one would lack. */
  readonly notCarried?: Message;
}

export interface StudyOptions extends Pick<CompanyOptions, 'lean' | 'lengthsSuffice'> {
  /** Issued Acts that the company's table may lack. */
  readonly issued?: readonly JournalRow[];
  /** Watches the reading of each table, and then the assessment. */
  readonly workOn?: (step: CompanyTableName | 'assessment') => Work;
}

export async function studyNetwork(
  sources: Sources,
  inForce: CompanySettings,
  asOf: IsoDate,
  options: StudyOptions = {},
): Promise<NetworkStudy> {
  for (const { priceDate, priceBands } of Object.values(inForce.profiles)) {
    for (const date of [priceDate, ...priceBands.map((band) => band.date)])
      checkPriceDate(date, asOf, localDate(new Date()));
  }
  const named = await withSheetsNamed(sources);
  const questions = new QuestionList(inForce.answers);
  const read = await readCompany(named, { ...options, settings: inForce, asOf, questions });
  const { settings, workbook } = read;
  const past = await pastAmong(sources, asOf);
  const given = read.register.rows;
  const rows = reachedBy(questions.all, options.issued?.length ? withAssessments(given, asOf, options.issued) : given);
  const assessed = await assessNetwork(rows, { profiles: settings.profiles, asOf }, options.workOn?.('assessment'));
  const { register, network } = askImproved({ ...read.register, rows }, assessed, { settings, past, questions });
  const study = {
    settings,
    register,
    network,
    questions: questions.all,
    past,
    comparison: past && compareWith(past, network),
    notCarried: workbook && notCarriedOf(workbook.grids, register.reports),
  };
  return options.lean ? study : withForecast(study);
}

/** A section that comes from no register, under the published tables and prices. */
export const networkOfOne = (section: Section, asOf: IsoDate): Promise<Network> =>
  assessNetwork([{ row: 1, section }], { profiles: BUILT_IN_PROFILES, asOf });

export function withForecast(study: NetworkStudy): NetworkStudy {
  const { register, settings, network } = study;
  const { logFrom: from, logTo: to } = register.records ?? {};
  if (study.forecast || from === undefined) return study;
  const sections = register.rows.map(({ section }) => section);
  return { ...study, forecast: forecastSections(sections, { ...settings, asOf: network.asOf }, { from, to }) };
}

/** With the year's plan, if there is a budget; in roubles. */
export function withPlan(study: NetworkStudy, budget: number | undefined): NetworkStudy {
  return { ...study, plan: budget === undefined ? undefined : planOverhaul(study.network.sections, budget) };
}

/** What the study says of one row alone. */
export function narrowedTo({ settings, register, network, questions }: NetworkStudy, row: RegisterRow): NetworkStudy {
  const isOwn = ({ source }: { readonly source: RegisterRow }): boolean => source === row;
  const [sections, refused] = [network.sections.filter(isOwn), network.refused.filter(isOwn)];
  const priceBasis = sections[0] ? assessmentOf(sections[0], network).priceBasis : 'own';
  return {
    settings,
    questions: questions.filter(({ ids }) => ids?.includes(row.section.id) ?? true),
    register: { ...register, rows: [row], problems: [], refused: [], records: undefined },
    network: { ...network, sections, refused, priceBasis },
  };
}

/** The study as if the register pinned or excluded these rows so. That changes no figure, so nothing is assessed again. */
export function withMarkedRows(
  study: NetworkStudy,
  marks: ReadonlyMap<RegisterRow, 'none' | 'pinned' | 'excluded'>,
): NetworkStudy {
  if (marks.size === 0) return study;
  const { register, network, comparison } = study;
  const rows = new Map<RegisterRow, RegisterRow>();
  for (const [row, mark] of marks) {
    rows.set(row, { ...row, section: { ...row.section, pinned: mark === 'pinned', excluded: mark === 'excluded' } });
  }
  const copies = new Map<RegisterRow, unknown>();
  // One copy of each result, since the plan knows its sections by identity.
  const withMark = <Item extends { source: RegisterRow }>(item: Item): Item => {
    const source = rows.get(item.source);
    if (!source) return item;
    if (!copies.has(source)) copies.set(source, { ...item, source });
    return copies.get(source) as Item;
  };
  return {
    ...study,
    comparison: comparison && {
      ...comparison,
      added: comparison.added.map(withMark),
      changes: comparison.changes.map((change) => ({ ...change, now: withMark(change.now) })),
    },
    register: { ...register, rows: register.rows.map((row) => rows.get(row) ?? row) },
    network: { ...network, sections: network.sections.map(withMark), refused: network.refused.map(withMark) },
  };
}
