/** The output of `assess --json`. */
import type { Note } from '../../core/condition/notes';
import { priceScaleNoteOf, type Network, type SectionResult } from '../../core/network/network';
import { obligationsOf, TIERS, type Funding, type Obligation, type Plan } from '../../core/network/plan';
import { recordOf } from '../../core/lists';
import type { Comparison } from '../../core/records/comparison';
import { describeNote, priceNote } from '../../i18n/condition/notes';
import type { Lang } from '../../i18n/language';
import { planWarnings } from '../../i18n/network/plan';
import type { RecordsOutcome } from '../../input/records/outcome';
import type { SheetReport } from '../../input/table/report';
import type { SheetRow } from '../../sheets/network/shape';
import type { NetworkProblem } from '../../study/problems';
import type { Context } from '../command';
import { writeJsonList } from '../json-list';
import { readingJson } from '../reading';
import { comparisonJson, factsJson, recordsJson } from '../records';
import { problemJson } from './problems';

export interface Assessed {
  readonly network: Network<SheetRow>;
  readonly problems?: readonly NetworkProblem[];
  readonly reports?: readonly SheetReport[];
  readonly records?: RecordsOutcome;
  readonly plan?: Plan;
  readonly comparison?: Comparison;
}

const noteJson = (note: Note, lang: Lang): object => ({ code: note.code, message: describeNote(note, lang) });

function sectionJson(result: SectionResult<SheetRow>, lang: Lang): object {
  const { section, row, sheet } = result.source;
  return {
    id: section.id,
    row,
    sheet,
    kind: section.kind,
    bgp: result.bgp,
    matches: result.matches ?? null,
    ksv: result.ksv,
    bsv: result.bgp * result.ksv,
    bgpAfter: result.bgpAfter,
    pavTc: result.pavTc,
    pavPr: result.pavPr,
    rtc: result.rtc,
    rpr: result.rpr,
    ratio: result.ratio,
    state: result.state,
    stateMin: result.stateMin,
    stateMax: result.stateMax,
    due: result.due ?? null,
    overdue: result.overdue,
    facts: factsJson(section),
    notes: result.notes.map((note) => noteJson(note, lang)),
  };
}

const idsOf = (results: readonly SectionResult[]): string[] => results.map(({ source }) => source.section.id);

function planJson(plan: Plan, network: Network, lang: Lang): object {
  const funding = ({ funded, capital, benefit, bound }: Funding): object => ({
    ids: idsOf(funded),
    capital,
    benefit,
    bound,
  });
  const obligation = ({ sections, cost }: Obligation): object => ({ ids: idsOf(sections), cost });
  const { limit, diagnostics } = obligationsOf(network.sections, plan);
  return {
    ...funding(plan),
    budget: plan.budget,
    overrun: plan.overrun,
    tiers: recordOf(TIERS, (tier) => funding(plan.tiers[tier])),
    obligations: { limit: obligation(limit), diagnostics: obligation(diagnostics) },
    warnings: planWarnings(plan, network, lang),
  };
}

/** Each section and each problem takes one line. */
export async function writeAssessJson(
  { network, problems = [], reports = [], records, plan, comparison }: Assessed,
  { terminal, lang }: Pick<Context, 'terminal' | 'lang'>,
): Promise<void> {
  const writeList = <Item>(
    opening: string,
    items: readonly Item[],
    toJson: (item: Item, lang: Lang) => object,
  ): Promise<void> => writeJsonList(terminal, opening, items, (item) => toJson(item, lang));
  const scale = priceScaleNoteOf(network);
  const notes = [scale && noteJson(scale, lang), priceNote(network.priceBasis, lang)].flatMap((note) => note ?? []);
  await writeList('{"sections":[', network.sections, sectionJson);
  await writeList('\n],\n"problems":[', problems, problemJson);
  await writeList('\n],\n"notes":[', notes, (own) => own);
  const { doubts, reading } = readingJson(reports, lang);
  await writeList(`\n],\n"doubts":${JSON.stringify(doubts)},\n"reading":[`, reading, (own) => own);
  const rest = Object.entries({
    records: records && recordsJson(records, network.sections, lang),
    ...(comparison && comparisonJson(comparison)),
    plan: plan && planJson(plan, network, lang),
  }).flatMap(([key, value]) => (value ? `,\n"${key}":${JSON.stringify(value)}` : []));
  await terminal.write(`\n]${rest.join('')}}\n`);
}
