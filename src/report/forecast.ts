/** The forecast of leaks, after its track record. */
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import { WORST_SHARES } from '../core/forecast/backtest';
import { ownFigures, type KindForecast, type OwnFigure } from '../core/forecast/forecast';
import { overlooked, rankedByRate, type SectionLeaks } from '../core/forecast/sections';
import { keysOf } from '../core/lists';
import { parameterTerms } from '../i18n/condition/parameters';
import { kindTerms, withUnit } from '../i18n/condition/terms';
import { describeForecast, forecastText } from '../i18n/forecast/report';
import { capitalised, formatDate, formatFixed, formatNumber, formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { registerSheetText } from '../i18n/network/register';
import type { CompanySettings } from '../input/settings/company-settings';
import { placeKey } from '../input/table/problems';
import type { ForecastStudy } from '../study/forecast';
import { detail, fold, group, hint, slot, table, warning, type Line, type Report } from './model';
import { PRINTED_SECTIONS } from './network';

export interface OwnRow extends OwnFigure {
  readonly name: string;
  /** Absent where the standard publishes none. */
  readonly published?: number;
  readonly inForce?: number;
}

export function ownRows(fit: KindForecast, { profiles }: CompanySettings, lang: Lang): OwnRow[] {
  return ownFigures(fit).map((figure) => {
    const { name, unit } = parameterTerms(figure.key, fit.kind, lang);
    const [published, inForce] = [BUILT_IN_PROFILES, profiles].map((all) => all[fit.kind].parameters[figure.key]);
    return { ...figure, name: withUnit(name, unit), published, inForce };
  });
}

function kindReport(fit: KindForecast, { settings }: ForecastStudy, lang: Lang): Report {
  const text = forecastText[lang];
  const percent = (share: number): string => `${formatWhole(100 * share, lang)}\u00A0%`;
  const caught = typeof fit.backtest === 'object' && fit.backtest.caught;
  const own = ownRows(fit, settings, lang).map(({ name, value, count, published, inForce }) => [
    name,
    ...[value, count, published, inForce].map((figure) => (figure === undefined ? '—' : formatNumber(figure, lang))),
  ]);
  return group(
    capitalised(kindTerms[lang][fit.kind].name),
    describeForecast(fit, lang).map((line) => (line.isWarning ? warning(line.text) : line.text)),
    caught &&
      table(
        text.caught,
        [text.caught, ...WORST_SHARES.map(percent)],
        keysOf(caught).map((key) => [text.rankings[key], ...(caught[key] ?? []).map(percent)]),
      ),
    detail(slot(fit.kind), own.length > 0 && table(text.own, [text.own, ...text.ownColumns], own)),
  );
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
  const none = operable.length === 0 && detail(hint(text.noneOverlooked));
  return [
    hint(`${text.basis(formatDate(forecast.logFrom, lang), formatDate(forecast.asOf, lang))} ${text.ours}`),
    forecast.unobserved.length > 0 && warning(text.without(formatWhole(forecast.unobserved.length, lang))),
    forecast.kinds.map((fit) => kindReport(fit, study, lang)),
    fold({ title: text.sections, ...listing, items: rankedByRate(forecast), line: lineOf }, lang),
    fold({ title: text.overlooked, ...listing, items: operable, keyOf, line: (line) => line }, lang, none),
  ];
}
