/** The volume of overhaul that a target accident rate takes. */
import type { OverhaulStudy, Volume } from '../core/overhaul/study';
import { formatFixed, formatRounded } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { overhaulPageText } from '../i18n/life/pane';
import { unreachableText } from '../i18n/overhaul/problems';
import { overhaulNoteText, overhaulReportText, volumeTerms } from '../i18n/overhaul/report';
import { kmDecimals, SHOWN_DECIMALS } from '../i18n/overhaul/terms';
import { figures, group, headline, hint, warning, type Figure, type Report } from './model';

const formatKm = (km: number, lang: Lang): string => formatFixed(km, kmDecimals(km), lang);

/** What the target takes, or why nothing reaches it. */
function targetAnswer({ parameters, reach, present, best, needed }: OverhaulStudy, lang: Lang): string {
  const number = (value: number): string => formatRounded(value, SHOWN_DECIMALS, lang);
  const target = number(parameters.target);
  if (!needed) return unreachableText({ target: parameters.target, lowest: best.rate, share: best.share }, lang);
  if (reach === 'met') return overhaulReportText[lang].met(target, number(present.rate));
  const [km, kmNew] = [formatKm(needed.km, lang), formatKm(needed.kmNew, lang)];
  return overhaulReportText[lang].reachable(target, number(needed.share), km, kmNew);
}

function volumeFigures(volume: Volume, lang: Lang): Figure[] {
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

const TONES = { met: 'good', reachable: 'fair', unreachable: 'bad' } as const;

export function overhaulHeadline(study: OverhaulStudy, lang: Lang): Report {
  const [text, { reach, needed }] = [overhaulPageText[lang], study];
  const title = reach === 'reachable' ? text.needed(formatKm(needed?.kmNew ?? 0, lang)) : text[reach];
  return headline(TONES[reach], title, targetAnswer(study, lang));
}

export function overhaulVolumes(study: OverhaulStudy, lang: Lang): Report {
  const text = overhaulReportText[lang];
  return [
    study.notes.map((code) => warning(overhaulNoteText[lang][code])),
    ([study.needed ? 'needed' : 'best', 'planned'] as const).map((key) => {
      const volume = study[key];
      return volume && group(text.volumes[key], figures(volumeFigures(volume, lang)));
    }),
    hint(text.bothWays),
  ];
}
