/** The forecast of leaks, after its track record. */
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import { CURVE_SHARES, WORST_SHARES, type Backtest } from '../core/forecast/backtest';
import { ownFigures, type KindForecast } from '../core/forecast/forecast';
import { overlooked, rankedByRate, type SectionForecast, type SectionLeaks } from '../core/forecast/sections';
import { itemAt, keysOf } from '../core/lists';
import { parameterTerms } from '../i18n/condition/parameters';
import { kindTerms, withUnit } from '../i18n/condition/terms';
import { describeForecast, forecastText } from '../i18n/forecast/report';
import { capitalised, formatDate, formatFixed, formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { registerSheetText } from '../i18n/network/register';
import { placeKey } from '../input/table/problems';
import type { ForecastStudy } from '../study/forecast';
import type { NetworkStudy } from '../study/study';
import {
  detail,
  figureTable,
  fold,
  group,
  hint,
  slot,
  warning,
  type Cell,
  type Line,
  type Report,
  type Table,
} from './model';
import { PRINTED_SECTIONS } from './network';
import type { Axis, Series } from './plot';

const PERCENT = 100;

/** The company's own rates and costs beside the defaults, a row for each of `ownFigures`. */
export function ownTable(fit: KindForecast, { settings }: NetworkStudy, lang: Lang): Table | undefined {
  const text = forecastText[lang];
  const rows = ownFigures(fit).map(({ key, value, count }): Cell[] => {
    const { name, unit } = parameterTerms(key, fit.kind, lang);
    const others = [BUILT_IN_PROFILES, settings.profiles].map((all) => all[fit.kind].parameters[key] ?? '—');
    return [withUnit(name, unit), ...[value, count, ...others].map((figure): Cell => [figure, 'plain'])];
  });
  return rows.length > 0 ? figureTable(text.own, [text.own, ...text.ownColumns], rows, lang) : undefined;
}

function trackRecord({ caught, curves }: Backtest, lang: Lang): Report {
  const text = forecastText[lang];
  const head = [text.caught, ...WORST_SHARES.map((share) => `${PERCENT * share}\u00A0%`)];
  const rows = keysOf(caught).map((key) => [
    text.rankings[key],
    ...(caught[key] ?? []).map((share): Cell => [share, 'percent']),
  ]);
  const series: Series[] = keysOf(curves).map((key) => ({
    name: text.rankings[key],
    kind: key === 'forecast' ? 'line' : 'dashed',
    points: (curves[key] ?? []).map((share, step) => [PERCENT * itemAt(CURVE_SHARES, step), PERCENT * share]),
  }));
  const axis = (label: string): Axis => ({ label, min: 0, max: PERCENT });
  return [
    figureTable(text.caught, head, rows, lang),
    { kind: 'plot', title: text.curve, x: axis(text.lengthShare), y: axis(text.leakShare), series },
  ];
}

export const kindReport = (fit: KindForecast, lang: Lang, ...more: Report[]): Report =>
  group(
    capitalised(kindTerms[lang][fit.kind].name),
    describeForecast(fit, lang).map((line) => (line.isWarning ? warning(line.text) : line.text)),
    typeof fit.backtest === 'object' && trackRecord(fit.backtest, lang),
    more,
  );

export function basisReport({ logFrom, asOf, unobserved }: SectionForecast, lang: Lang): Report {
  const text = forecastText[lang];
  return [
    hint(`${text.basis(formatDate(logFrom, lang), formatDate(asOf, lang))} ${text.ours}`),
    unobserved.length > 0 && warning(text.without(formatWhole(unobserved.length, lang))),
  ];
}

/** It has a slot for each kind of pipeline, under the kind's name. */
export function forecastReport(study: ForecastStudy, lang: Lang): Report {
  const [text, { forecast, network }] = [forecastText[lang], study];
  const listing = {
    printed: PRINTED_SECTIONS,
    head: [registerSheetText[lang].id, text.observed, text.rate, text.leaks],
  };
  const lineOf = ({ pipe: { section }, observed, rate, leaks }: SectionLeaks): Line => ({
    name: section.id,
    place: section.place,
    cells: [String(observed), formatFixed(rate, 3, lang), formatFixed(leaks, 2, lang)],
  });
  const operable = overlooked(forecast, network.sections).flatMap((result) => {
    const leaks = forecast.of(result.source.section);
    return leaks ? { ...lineOf(leaks), section: result } : [];
  });
  const keyOf = ({ section }: (typeof operable)[number]): string => placeKey(section.source);
  return [
    basisReport(forecast, lang),
    forecast.kinds.map((fit) => kindReport(fit, lang, detail(slot(fit.kind), ownTable(fit, study, lang)))),
    group(
      text.sections,
      fold({ title: text.byRate, ...listing, items: rankedByRate(forecast), line: lineOf }, lang),
      fold({ title: text.overlooked, ...listing, items: operable, keyOf, line: (line) => line }, lang),
    ),
    detail(false, `${text.own}. ${text.ownHint}`),
  ];
}
