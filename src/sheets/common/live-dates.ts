import { partsOf, type IsoDate } from '../../core/dates';
import { formatLongDate, LONG_DATE, MONTHS_IN_DATES } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { phrase, type LiveText } from './live-text';
import { f, join, type Formula } from '../model/formula';

/** `12 января 2016 г.`, without TEXT, whose codes and month names depend on the user's locale. */
export function longDateText(formula: Formula, date: IsoDate, lang: Lang): LiveText {
  const [year, , day] = partsOf(date);
  const live = phrase(
    LONG_DATE[lang],
    { value: String(day), formula: f`DAY(${formula})` },
    { value: '', formula: f`CHOOSE(MONTH(${formula}),${join(',', MONTHS_IN_DATES[lang])})` },
    { value: String(year), formula: f`YEAR(${formula})` },
  );
  return { value: formatLongDate(date, lang), formula: live.formula };
}
