/** A network's results: what to measure, the notes, the changes, the schedule, the obligations and the year's plan. */
import { NOTE_CODES } from '../core/condition/notes';
import { keysOf } from '../core/lists';
import { obligationsOf, TIERS, type Funding, type Plan } from '../core/network/plan';
import { scheduleByYear, toMeasure, type NetworkTotals } from '../core/network/summary';
import { CHANGE_PARTS, type Comparison } from '../core/records/comparison';
import { noteTitles } from '../i18n/condition/notes';
import { factSubjects, stateNames } from '../i18n/condition/terms';
import { capitalised, formatDate, formatFixed, formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { describeNetworkNotes } from '../i18n/network/notes';
import { budgetText, networkPageText, resultsText } from '../i18n/network/pane';
import { namedFirst, planText, planWarnings } from '../i18n/network/plan';
import { networkText, periodName } from '../i18n/network/report';
import { comparisonText, describeCauses, hasWaited } from '../i18n/records/comparison';
import { recordSheetText } from '../i18n/records/terms';
import { describeRecords } from '../input/records/account';
import { placeKey } from '../input/table/problems';
import { unassessedRows, type Unassessed } from '../study/problems';
import type { NetworkStudy, Result } from '../study/study';
import {
  detail,
  figures,
  fold,
  group,
  hint,
  table,
  warning,
  type Cells,
  type Figure,
  type Line,
  type List,
  type Report,
} from './model';
import { notesReport } from './section';

export const PRINTED_SECTIONS = 10;
const PRINTED_PERIODS = 6;

export const sectionLine = (result: Result, text?: string): Line => ({
  name: result.source.section.id,
  text,
  section: result,
});

export const sectionList = (items: readonly Result[], text?: (result: Result) => string): List<Result> => ({
  items,
  printed: PRINTED_SECTIONS,
  keyOf: ({ source }) => placeKey(source),
  line: (result) => sectionLine(result, text?.(result)),
});

export const recordsReport = ({ register: { records } }: NetworkStudy, lang: Lang): Report =>
  records && group('', describeRecords(records, lang).map(hint));

export function toMeasureReport({ network }: NetworkStudy, lang: Lang): Report {
  const [text, states] = [recordSheetText[lang], stateNames[lang]];
  const items = toMeasure(network.sections);
  return fold(
    {
      title: text.measure,
      items,
      printed: PRINTED_SECTIONS,
      keyOf: ({ result }) => placeKey(result.source),
      line: ({ result, keys, best, worst }) => {
        const names = factSubjects(keys, lang);
        return sectionLine(result, `${names}; ${text.range(states[best], states[worst])}`);
      },
    },
    lang,
    items.length > 0 ? hint(text.measureHint) : detail(hint(text.nothingToMeasure)),
  );
}

export function noteCounts({ network }: NetworkStudy, { notes }: NetworkTotals, lang: Lang): Report {
  const counts = NOTE_CODES.filter((code) => notes[code] > 0).map((code) => ({
    label: noteTitles[lang][code],
    value: formatWhole(notes[code], lang),
  }));
  return [
    counts.length > 0 && group(resultsText[lang].notes, figures(counts)),
    describeNetworkNotes(network, lang).map((said) => hint(said)),
    notesReport({ notes: [], priceBasis: network.priceBasis }, lang),
  ];
}

export function comparisonReport(
  { since, before, after, parts, changes, added, gone }: Comparison<Result>,
  lang: Lang,
): Report {
  const [text, states] = [comparisonText[lang], stateNames[lang]];
  const signed = (value: number): string =>
    (Math.round(value) > 0 ? '+' : '') + formatWhole(Math.round(value) || 0, lang);
  const waited = changes.filter(hasWaited).length;
  return [
    hint(text.since(formatDate(since, lang))),
    waited > 0 && warning(text.waitedCount(formatWhole(waited, lang))),
    group(
      text.risk,
      figures([
        { label: text.before, value: formatWhole(before, lang) },
        ...CHANGE_PARTS.map((part) => ({ label: text.parts[part], value: signed(parts[part]) })),
        { label: text.after, value: formatWhole(after, lang) },
      ]),
      detail(hint(text.partsHint)),
    ),
    fold(
      {
        title: text.changes,
        isOpen: true,
        items: changes,
        printed: PRINTED_SECTIONS,
        keyOf: ({ now }) => placeKey(now.source),
        line: (change) =>
          sectionLine(
            change.now,
            `${states[change.was.state]} → ${states[change.now.state]} (${describeCauses(change, lang)})`,
          ),
      },
      lang,
      changes.length === 0 && hint(text.noChanges),
    ),
    fold({ title: text.added, ...sectionList(added) }, lang),
    fold(
      {
        title: text.gone,
        items: gone,
        printed: PRINTED_SECTIONS,
        line: ({ section, state }) => ({ name: section.id, text: states[state] }),
      },
      lang,
    ),
  ];
}

function dueLine(entry: Result | Unassessed, lang: Lang): Line {
  const due = entry.due && resultsText[lang].due(formatDate(entry.due, lang));
  if ('state' in entry) return sectionLine(entry, due);
  const { id, place } = entry.source.section;
  return { name: id, place, remark: [due, networkText[lang].notAssessed].filter(Boolean).join(' · ') };
}

/** When each section is next to be assessed, as on the workbook's sheet: those with no result too. */
export function scheduleReport(study: NetworkStudy, ranking: readonly Result[], lang: Lang): Report {
  const { scheduleTitle, scheduleHint } = networkText[lang];
  const periods = scheduleByYear([...ranking, ...unassessedRows(study)]).map(({ when, entries }) => ({
    title: String(periodName(when, lang)),
    items: entries,
  }));
  const counts = periods
    .slice(0, PRINTED_PERIODS)
    .map(({ title, items }) => ({ label: title, value: formatWhole(items.length, lang) }));
  return detail(
    [
      hint(scheduleHint),
      periods.map((period) =>
        fold({ ...period, keyOf: ({ source }) => placeKey(source), line: (entry) => dueLine(entry, lang) }, lang),
      ),
    ],
    group(scheduleTitle, figures(counts), periods.length > PRINTED_PERIODS && '…'),
  );
}

/** What is owed beyond the plan: each kind of work with its cost and its sections, the worst first. */
export function obligationsReport(ranking: readonly Result[], plan: Plan<Result> | undefined, lang: Lang): Report {
  const text = planText[lang];
  const owed = obligationsOf(ranking, plan);
  const rows = keysOf(owed).map((kind) => [
    text.obligation[kind],
    formatWhole(owed[kind].sections.length, lang),
    formatWhole(owed[kind].cost, lang),
  ]);
  const lists = keysOf(owed).map((kind) => {
    const [work, { sections }] = [text.work[kind], owed[kind]];
    const priced = ({ capital, diagnosticsCost }: Result): string =>
      `${work}: ${formatWhole(kind === 'limit' ? capital : diagnosticsCost, lang)} ${networkPageText[lang].rub}`;
    return (
      sections.length > 0 && [
        `${capitalised(work)}: ${namedFirst(sections.map(({ source }) => source.section.id))}`,
        fold({ title: budgetText[lang].unfunded(work), ...sectionList(sections, priced) }, lang),
      ]
    );
  });
  return group(
    text.obligations,
    table(text.obligations, ['', networkText[lang].sections, text.cost], rows),
    detail(lists),
  );
}

export function yearPlanReport({ network }: NetworkStudy, plan: Plan<Result>, lang: Lang): Report {
  const [text, { sections, total }] = [planText[lang], networkText[lang]];
  const row = (name: string, { funded, capital, benefit }: Funding): Cells => [
    name,
    ...[funded.length, capital, benefit].map((value) => formatWhole(value, lang)),
  ];
  const money = (label: string, value: number): Figure => ({
    label,
    value: formatWhole(value, lang),
    unit: networkPageText[lang].rub,
  });
  return group(
    text.plan(formatFixed(plan.budget, 2, lang)),
    planWarnings(plan, network, lang).map(warning),
    table(
      text.planSeries,
      ['', sections, text.cost, text.benefit],
      [...TIERS.map((tier) => row(text.tiers[tier], plan.tiers[tier])), row(total, plan)],
    ),
    detail(
      figures([
        money(text.left, Math.max(0, plan.budget - plan.capital)),
        ...(plan.bound - plan.benefit >= 1 ? [money(budgetText[lang].bound, plan.bound)] : []),
      ]),
    ),
  );
}
