/** A company's records in the command: their flags, and what is told of them. */
import type { Section } from '../core/condition/section';
import { recordOf } from '../core/lists';
import type { SectionResult } from '../core/network/network';
import { CHANGE_PARTS, type Comparison } from '../core/records/comparison';
import { toMeasure } from '../core/network/summary';
import { factTerms, stateNames } from '../i18n/condition/terms';
import { formatDate, formatFixed } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { recordCommandText, recordHelp } from '../i18n/records/command';
import { comparisonText, describeCauses, hasWaited } from '../i18n/records/comparison';
import { recordSheetText } from '../i18n/records/terms';
import { PARAMETER_FILE_VERSION } from '../input/settings/company-settings';
import { type RecordsOutcome, describeRecords } from '../input/records/outcome';
import { registerHeading } from '../input/register-columns';
import { plainSymbols } from '../sheets/model/symbols';
import { aligned } from './aligned';
import * as flag from './flags';

export const recordFlags = {
  log: flag.inputFile('FILE', recordHelp.log),
  logFrom: flag.date(recordHelp.logFrom),
  surveys: flag.inputFile('FILE', recordHelp.surveys),
  acts: flag.inputFile('FILE', recordHelp.acts),
  previous: flag.inputFile('WORKBOOK', recordHelp.previous),
};

const MAX_WORDINGS = 30;

/** Exactly what to put in which file; nothing where the records raise no question. */
export function questionLines(
  { lackedNorms, wordings }: RecordsOutcome,
  params: string | undefined,
  lang: Lang,
): string[] {
  if (lackedNorms.length + wordings.length === 0) return [];
  const text = recordCommandText[lang];
  const asked = (keys: readonly string[]): object | undefined =>
    keys.length > 0 ? recordOf(keys, () => '?') : undefined;
  const json = {
    version: params === undefined ? PARAMETER_FILE_VERSION : undefined,
    norms: asked(lackedNorms),
    events: asked(wordings.slice(0, MAX_WORDINGS).map(({ wording }) => wording)),
  };
  const norms = lackedNorms.map((key) => `${key} — ${registerHeading(key, lang)}`);
  return [
    params === undefined ? text.create('params.json') : text.addTo(params),
    JSON.stringify(json, null, 2),
    ...(json.norms ? [text.norms(norms.join('; '))] : []),
    ...(json.events ? [text.events] : []),
    text.inWorkbook,
  ];
}

const LISTED_SECTIONS = 10;

export function toMeasureLines(sections: readonly SectionResult[], lang: Lang): string[] {
  const [text, states] = [recordCommandText[lang], stateNames[lang]];
  const list = toMeasure(sections);
  const lines = list.slice(0, LISTED_SECTIONS).map(({ result, keys, best, worst }) => {
    const names = keys.map((key) => factTerms({ key }, lang).short).join(', ');
    return `  ${result.source.section.id}: ${names}; ${recordSheetText[lang].range(states[best], states[worst])}`;
  });
  const rest = list.length > LISTED_SECTIONS ? ['  …'] : [];
  return list.length > 0 ? [text.toMeasure(formatFixed(list.length, 0, lang)), ...lines, ...rest] : [];
}

export function comparisonLines(
  { since, before, after, parts, changes, added, gone }: Comparison,
  lang: Lang,
): string[] {
  const [text, states] = [comparisonText[lang], stateNames[lang]];
  const row = (name: string, value: number): string[] => [name, formatFixed(value, 0, lang)];
  const waited = changes.filter(hasWaited).length;
  return [
    `${text.since(formatDate(since, lang))}. ${plainSymbols(text.risk)}`,
    ...aligned([
      row(text.before, before),
      ...CHANGE_PARTS.map((part) => row(text.parts[part], parts[part])),
      row(text.after, after),
    ]),
    `${text.added}: ${added.length}. ${text.gone}: ${gone.length}. ${text.changes}: ${changes.length}`,
    ...changes.slice(0, LISTED_SECTIONS).map((change) => {
      const { was, now } = change;
      return `  ${now.source.section.id}: ${states[was.state]} → ${states[now.state]} (${describeCauses(change, lang)})`;
    }),
    ...(changes.length > LISTED_SECTIONS ? ['  …'] : []),
    ...(waited > 0 ? [text.waitedCount(formatFixed(waited, 0, lang))] : []),
  ];
}

export function comparisonJson({
  since,
  before,
  after,
  parts,
  changes,
  added,
  gone,
}: Comparison): Record<'changes' | 'comparison', object> {
  return {
    changes: changes.map(({ was, now, causes }) => ({
      id: now.source.section.id,
      was: was.state,
      now: now.state,
      causes,
    })),
    comparison: {
      ...{ since, before, after, parts },
      added: added.map(({ source }) => source.section.id),
      gone: gone.map(({ section }) => section.id),
    },
  };
}

/** Under the register's keys; an answer that no table gives is "unknown". */
export function factsJson({ facts, history, commissioned, lastAssessed }: Section): object | undefined {
  return history && { ...facts, commissioned, lastAssessed };
}

export function recordsJson(records: RecordsOutcome, sections: readonly SectionResult[], lang: Lang): object {
  const { logFrom, tally, lackedNorms, wordings } = records;
  return {
    logFrom,
    log: logFrom === undefined ? undefined : tally,
    summary: describeRecords(records, lang),
    questions: { norms: lackedNorms, events: wordings.map(({ wording, count }) => ({ wording, rows: count })) },
    toMeasure: toMeasure(sections).map(({ result, keys, best, worst }) => ({
      id: result.source.section.id,
      keys,
      best,
      worst,
    })),
  };
}
