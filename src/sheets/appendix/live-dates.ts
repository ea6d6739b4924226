/** The schedule of ГОСТ Р 54983-2012 as formulas. They read the sheet's own terms, which DUE cannot be given. */
import { partsOf, type IsoDate } from '../../core/dates';
import { formatLongDate, LONG_DATE, MONTHS_IN_DATES } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { phrase, type LiveText } from '../common/live-text';
import { f, join, type Formula } from '../model/formula';

const MONTHS_PER_YEAR = 12;

export const yearsAfter = (date: Formula, years: Formula): Formula => f`EDATE(${date},${MONTHS_PER_YEAR}*${years})`;

/** 0 for an empty cell, so that MAX passes over it. */
export const yearsAfterIfGiven = (date: Formula, years: Formula): Formula =>
  f`IF(ISBLANK(${date}),0,${yearsAfter(date, years)})`;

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
