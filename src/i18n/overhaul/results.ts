/** The results of an overhaul study as text, for the pane and the terminal. */
import type { OverhaulStudy, Volume } from '../../core/overhaul/study';
import { formatFixed, formatRounded } from '../format';
import type { Lang } from '../language';
import type { Figure } from '../life/results';
import { unreachableText } from './problems';
import { overhaulReportText, volumeTerms } from './report';
import { kmDecimals, SHOWN_DECIMALS } from './terms';

export const formatKm = (km: number, lang: Lang): string => formatFixed(km, kmDecimals(km), lang);

/** What the target takes, or why nothing reaches it. */
export function targetAnswer({ parameters, reach, present, best, needed }: OverhaulStudy, lang: Lang): string {
  const number = (value: number): string => formatRounded(value, SHOWN_DECIMALS, lang);
  const target = number(parameters.target);
  if (!needed) return unreachableText({ target: parameters.target, lowest: best.rate, share: best.share }, lang);
  if (reach === 'met') return overhaulReportText[lang].met(target, number(present.rate));
  const [km, kmNew] = [formatKm(needed.km, lang), formatKm(needed.kmNew, lang)];
  return overhaulReportText[lang].reachable(target, number(needed.share), km, kmNew);
}

export function volumeFigures(volume: Volume, lang: Lang): Figure[] {
  return (['kmNew', 'km', 'share', 'limit', 'rate'] as const).map((key) => {
    const { name: label, unit } = volumeTerms[lang][key];
    const value = volume[key];
    if (value === undefined) return { label, value: overhaulReportText[lang].noLimit };
    return {
      label,
      value: formatFixed(value, key === 'km' || key === 'kmNew' ? kmDecimals(value) : SHOWN_DECIMALS, lang),
      unit,
    };
  });
}
