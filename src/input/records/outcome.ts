/** What became of the records. */
import type { IsoDate } from '../../core/dates';
import type { NormKey } from '../../core/records/norms';
import { sum } from '../../core/lists';
import { formatDate, formatFixed } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { recordText } from '../../i18n/records/reading';
import { fateNames, recordTableNames } from '../../i18n/records/terms';
import { LOG_FATES, type Accounted } from './account';
import type { Records } from './read';

export interface RecordsOutcome extends Accounted {
  readonly tables: Records;
  /** The date from which the log is taken to be complete; absent where there is no log. */
  readonly logFrom?: IsoDate;
  /** Its last row, where the years since may be missing. */
  readonly logTo?: IsoDate;
  /** The start that the user stated. A workbook keeps no other, for a stated start settles silences. */
  readonly statedLogFrom?: IsoDate;
  /** The norms that the company has to give, as measurements wait for them. */
  readonly lackedNorms: readonly NormKey[];
}

/** In a few sentences that stand beside the result. */
export function describeRecords(
  { tables, tally, joined, logFrom, statedLogFrom }: RecordsOutcome,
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
          text[logFrom === statedLogFrom ? 'statedDate' : 'firstDate'](formatDate(logFrom, lang)),
        ];
  const others = (['surveys', 'acts'] as const).flatMap((name) => {
    const rows = tables[name]?.reports.map(({ failure, rowCount }) => (failure ? 0 : rowCount));
    const { all, later } = joined[name];
    return rows ? text.joined(recordTableNames[lang][name], figure(sum(rows)), figure(all), figure(later)) : [];
  });
  return [...log, ...others];
}
