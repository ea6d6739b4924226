/** A network's results: its states, what to measure, the notes, the changes and the schedule. */
import { NOTE_CODES } from '../core/condition/notes';
import { STATES } from '../core/condition/state';
import { networkNotesOf } from '../core/network/notes';
import { scheduleByYear, toMeasure, totalsOf, type Period, type ToMeasure, type Totals } from '../core/network/summary';
import { CHANGE_PARTS, type Comparison } from '../core/records/comparison';
import { noteTitles } from '../i18n/condition/notes';
import { factSubjects, stateNames } from '../i18n/condition/terms';
import { formatDate, formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { describeNetworkNotes } from '../i18n/network/notes';
import { resultsText } from '../i18n/network/pane';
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
  figureTable,
  fold,
  group,
  hint,
  warning,
  type Cell,
  type Line,
  type Report,
  type Table,
} from './model';
import { notesReport } from './section';

export const PRINTED_SECTIONS = 10;
const PRINTED_PERIODS = 6;

/** Sections under a title, each with what `textOf` says of it. The pane can open them. */
export function sectionFold<Item extends { readonly result: Result }>(
  listing: { title: string; items: readonly Item[]; isOpen?: boolean },
  textOf: (item: Item) => string | undefined,
  lang: Lang,
  ...intro: Report[]
): Report {
  const line = (item: Item): Line => ({
    name: item.result.source.section.id,
    text: textOf(item),
    section: item.result,
  });
  const keyOf = (item: Item): string => `${placeKey(item.result.source)} ${textOf(item)}`;
  return fold({ ...listing, printed: PRINTED_SECTIONS, keyOf, line }, lang, intro);
}

/** A row for each of `STATES`, and then their total. */
export function stateTable({ network }: NetworkStudy, lang: Lang): Table {
  const [text, { all, byState }] = [networkText[lang], totalsOf(network.sections)];
  const row = (name: string, { count, length, rtc, pav }: Totals): Cell[] => {
    const share = all.rtc > 0 ? rtc / all.rtc : 0;
    return [name, [count, 0], [length, 3], [rtc, 2], [share, 'percent'], [pav, 'scientific']];
  };
  const rows = [...STATES.map((state) => row(stateNames[lang][state], byState[state])), row(text.total, all)];
  return { ...figureTable(text.summary, text.stateHeader, rows, lang), totalRow: STATES.length };
}

export const recordsReport = ({ register: { records } }: NetworkStudy, lang: Lang): Report =>
  records && group('', describeRecords(records, lang).map(hint));

export const describeMeasure = ({ keys, best, worst }: ToMeasure<unknown>, lang: Lang): string =>
  `${factSubjects(keys, lang)}; ${recordSheetText[lang].range(stateNames[lang][best], stateNames[lang][worst])}`;

export function toMeasureReport({ network }: NetworkStudy, lang: Lang): Report {
  const [text, items] = [recordSheetText[lang], toMeasure(network.sections)];
  const intro = items.length > 0 ? hint(text.measureHint) : detail(hint(text.nothingToMeasure));
  return sectionFold({ title: text.measure, items }, (item) => describeMeasure(item, lang), lang, intro);
}

export function noteCounts({ network }: NetworkStudy, lang: Lang): Report {
  const { counts } = networkNotesOf(network);
  const rows = NOTE_CODES.filter((code) => counts[code] > 0).map((code) => ({
    label: noteTitles[lang][code],
    value: formatWhole(counts[code], lang),
  }));
  return [
    rows.length > 0 && group(resultsText[lang].notes, figures(rows)),
    describeNetworkNotes(network, lang).map((said) => hint(said)),
    notesReport({ notes: [], priceBasis: network.priceBasis }, lang),
  ];
}

export function comparisonReport(comparison: Comparison<Result>, lang: Lang): Report {
  const { since, before, after, parts, changes, added, gone } = comparison;
  const [text, states] = [comparisonText[lang], stateNames[lang]];
  const waited = changes.filter(hasWaited).length;
  const rows: Cell[][] = [
    [text.before, [before, 0]],
    ...CHANGE_PARTS.map((part): Cell[] => [text.parts[part], [parts[part], 'signed']]),
    [text.after, [after, 0]],
  ];
  const goneLine = ({ section, state }: (typeof gone)[number]): Line => ({ name: section.id, text: states[state] });
  return [
    hint(text.since(formatDate(since, lang))),
    waited > 0 && warning(text.waitedCount(formatWhole(waited, lang))),
    { ...figureTable(text.title, [text.risk, ''], rows, lang), totalRow: rows.length - 1 },
    detail(hint(text.partsHint)),
    changes.length === 0 && text.noChanges,
    sectionFold(
      { title: text.changes, isOpen: true, items: changes.map((change) => ({ change, result: change.now })) },
      ({ change }) => `${states[change.was.state]} → ${states[change.now.state]} (${describeCauses(change, lang)})`,
      lang,
    ),
    sectionFold({ title: text.added, items: added.map((result) => ({ result })) }, () => undefined, lang),
    fold({ title: text.gone, items: gone, printed: PRINTED_SECTIONS, line: goneLine }, lang),
  ];
}

/** A section that is to be assessed, though it may have no result now. */
export type Due = Result | Unassessed;

function dueLine(entry: Due, lang: Lang): Line {
  const due = entry.due && resultsText[lang].due(formatDate(entry.due, lang));
  const { id, place } = entry.source.section;
  if ('state' in entry) return { name: id, text: due, section: entry };
  return { name: id, place, remark: [due, networkText[lang].notAssessed].filter(Boolean).join(' · ') };
}

export const periodFolds = (periods: readonly Period<Due>[], lang: Lang): Report =>
  periods.map(({ when, entries: items }) => {
    const title = String(periodName(when, lang));
    return fold({ title, items, keyOf: ({ source }) => placeKey(source), line: (entry) => dueLine(entry, lang) }, lang);
  });

/** When each section is next to be assessed, as on the workbook's sheet: those with no result too. */
export function scheduleReport(study: NetworkStudy, ranking: readonly Result[], lang: Lang): Report {
  const { scheduleTitle, scheduleHint } = networkText[lang];
  const periods = scheduleByYear([...ranking, ...unassessedRows(study)]);
  const counts = periods
    .slice(0, PRINTED_PERIODS)
    .map(({ when, entries }) => ({ label: String(periodName(when, lang)), value: formatWhole(entries.length, lang) }));
  return detail(
    [hint(scheduleHint), periodFolds(periods, lang)],
    group(scheduleTitle, figures(counts), periods.length > PRINTED_PERIODS && '…'),
  );
}
