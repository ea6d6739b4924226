/** A network's results as JSON, for `assess` and the commands that give a part of them. */
import { isProvisional } from '../core/condition/act';
import type { Note } from '../core/condition/notes';
import type { Profiles } from '../core/condition/profile';
import type { Section } from '../core/condition/section';
import { recordOf } from '../core/lists';
import { priceScaleNoteOf, type Network, type SectionResult } from '../core/network/network';
import { obligationsOf, TIERS, type Funding, type Obligation, type Plan } from '../core/network/plan';
import { toMeasure } from '../core/network/summary';
import type { Comparison } from '../core/records/comparison';
import { NORM_KEYS } from '../core/records/norms';
import { describeNote, priceNote } from '../i18n/condition/notes';
import type { Lang } from '../i18n/language';
import { planWarnings } from '../i18n/network/plan';
import { mayBePart, partsOf } from '../input/parts';
import { openOfKind, type Question } from '../input/questions';
import { describeRecords, type RecordsOutcome } from '../input/records/account';
import type { SheetRow } from '../sheets/network/shape';
import type { NetworkProblem } from '../study/problems';
import type { NetworkStudy } from '../study/study';
import { each } from './terminal';

const noteJson = (note: Note, lang: Lang): object => ({ code: note.code, message: describeNote(note, lang) });

function comparisonJson({ since, before, after, parts, changes, added, gone }: Comparison): object {
  return {
    changes: changes.map(({ was, now, causes }) => ({
      id: now.source.section.id,
      was: was.state,
      now: now.state,
      causes,
    })),
    comparison: {
      ...{ since, before, after, parts },
      added: idsOf(added),
      gone: gone.map(({ section }) => section.id),
    },
  };
}

/** Under the register's keys; an answer that no table gives is "unknown". */
function factsJson({ facts, history, commissioned, lastAssessed }: Section): object | undefined {
  return history && Object.assign({ commissioned, lastAssessed }, facts);
}

function recordsJson(
  records: RecordsOutcome,
  sections: readonly SectionResult[],
  questions: readonly Question[],
  lang: Lang,
): object {
  const { logFrom, tally } = records;
  return {
    logFrom,
    log: logFrom === undefined ? undefined : tally,
    summary: describeRecords(records, lang),
    questions: {
      norms: NORM_KEYS.filter((key) => openOfKind(questions, 'norm').some(({ path }) => path[1] === key)),
      events: openOfKind(questions, 'wording').map(({ sample, rows }) => ({ wording: sample, rows })),
    },
    toMeasure: toMeasure(sections).map(({ result, keys, best, worst }) => ({
      id: result.source.section.id,
      keys,
      best,
      worst,
    })),
  };
}

export function problemJson(
  { table, row, sheet, column, value, message, id, kept, due, overdue, facts }: NetworkProblem,
  lang: Lang,
): object {
  const schedule = kept ? {} : { due: due ?? null, overdue: overdue ?? false };
  return { table, row, sheet, column, value, message: message(lang), id, assessed: kept ?? false, ...schedule, facts };
}

function sectionJson(result: SectionResult<SheetRow>, profiles: Profiles, lang: Lang): object {
  const { section, row, sheet } = result.source;
  const { history } = section;
  const hasParts = history?.logged && mayBePart({ ...section, ...history.given }, profiles);
  return {
    id: section.id,
    row,
    sheet,
    kind: section.kind,
    parts: hasParts ? partsOf(result.source) : undefined,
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
    provisional: isProvisional(result) || undefined,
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

export function assessJson(
  study: Partial<Omit<NetworkStudy, 'network'>> & { network: Network<SheetRow> },
  lang: Lang,
): object {
  const { network, register, questions = [], plan, comparison } = study;
  const records = register?.records;
  const scale = priceScaleNoteOf(network);
  return {
    sections: each(network.sections, (result) => sectionJson(result, network.profiles, lang)),
    notes: [scale && noteJson(scale, lang), priceNote(network.priceBasis, lang)].flatMap((note) => note ?? []),
    records: records && recordsJson(records, network.sections, questions, lang),
    ...(comparison && comparisonJson(comparison)),
    plan: plan && planJson(plan, network, lang),
  };
}
