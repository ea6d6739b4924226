/** The volume of overhaul that a target accident rate takes. */
import type { OverhaulStudy, Volume } from '../core/overhaul/study';
import { formatFixed } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { overhaulNoteText, overhaulReportText, volumeTerms, type VolumeKey } from '../i18n/overhaul/report';
import { SHOWN_DECIMALS } from '../i18n/overhaul/terms';
import { figures, group, headline, hint, warning, type Figure, type Report } from './model';

/** A volume is in whole km, or to this many significant digits where that is finer. */
const KM_DIGITS = 3;
const kmDecimals = (km: number): number => (km > 0 ? Math.max(0, KM_DIGITS - 1 - Math.floor(Math.log10(km))) : 0);

function figureOf(volume: Volume, key: VolumeKey, lang: Lang): Figure {
  const [{ name: label, unit }, value] = [volumeTerms[lang][key], volume[key]];
  if (value === undefined) return { label, value: overhaulReportText[lang].noLimit };
  return { label, value: formatFixed(value, key.startsWith('km') ? kmDecimals(value) : SHOWN_DECIMALS, lang), unit };
}

export function overhaulHeadline({ reach, needed, best }: OverhaulStudy, lang: Lang): Report {
  const { answers, lowestRate, newWork } = overhaulReportText[lang];
  if (!needed)
    return headline('bad', answers.unreachable, figures([{ ...figureOf(best, 'rate', lang), label: lowestRate }]));
  return reach === 'met'
    ? headline('good', answers.met)
    : headline('fair', newWork(figureOf(needed, 'kmNew', lang).value));
}

const KEYS = ['kmNew', 'km', 'share', 'limit', 'rate'] as const;

export function overhaulVolumes(study: OverhaulStudy, lang: Lang): Report {
  const text = overhaulReportText[lang];
  return [
    study.notes.map((code) => warning(overhaulNoteText[lang][code])),
    ([study.needed ? 'needed' : 'best', 'planned'] as const).map((key) => {
      const volume = study[key];
      return volume && group(text.volumes[key], figures(KEYS.map((own) => figureOf(volume, own, lang))));
    }),
    hint(text.bothWays),
  ];
}
