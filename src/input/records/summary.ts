/** What became of the records, in a few sentences that stand beside the result. */
import { sum } from '../../core/lists';
import { formatDate, formatFixed } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { recordText } from '../../i18n/records/reading';
import { fateNames, recordTableNames } from '../../i18n/records/terms';
import type { RecordsOutcome } from './company';
import { LOG_FATES } from './join';

export function describeRecords(
  { tables, tally, joined, logFrom, isLogFromStated }: RecordsOutcome,
  lang: Lang,
): string[] {
  const text = recordText[lang];
  const figure = (count: number): string => formatFixed(count, 0, lang);
  const fates = LOG_FATES.filter((fate) => tally[fate] > 0).map(
    (fate) => `${fateNames[lang][fate]} — ${figure(tally[fate])}`,
  );
  const log =
    logFrom === undefined
      ? []
      : [
          text.tally(figure(sum(Object.values(tally))), fates.join('; ')),
          text[isLogFromStated ? 'statedDate' : 'firstDate'](formatDate(logFrom, lang)),
        ];
  const others = (['surveys', 'acts'] as const).flatMap((name) => {
    const rows = tables[name]?.reports.map(({ failure, rowCount }) => (failure ? 0 : rowCount));
    const { all, later } = joined[name];
    return rows ? text.joined(recordTableNames[lang][name], figure(sum(rows)), figure(all), figure(later)) : [];
  });
  return [...log, ...others];
}
