/** A section's inputs as cells, on its own sheet and in a table. */
import { SITE_KEYS, type LifeSection, type SiteKey } from '../../core/life/assess';
import { RATE_LIMITS } from '../../core/life/rates';
import { COUNT } from '../../core/limits';
import { lifeVerdictNames } from '../../i18n/life/terms';
import type { Lang } from '../../i18n/language';
import { sheetText } from '../../i18n/common/sheet';
import { numberRule, yesNo, type InputRule } from '../common/inputs';
import { COLORS, STATE_FILLS } from '../common/theme';
import { eachRow, f } from '../model/formula';
import type { Highlight, Ref } from '../model/model';
import type { LifeInputKey } from './formulas';

const isSiteKey = (key: string): key is SiteKey => SITE_KEYS.some((siteKey) => siteKey === key);

export function ruleOf(key: LifeInputKey, yesNoRule: InputRule, lang: Lang): InputRule {
  if (isSiteKey(key)) return yesNoRule;
  return numberRule(key === 'diameter' || key === 'wall' ? RATE_LIMITS[key] : COUNT, lang);
}

export function inputValue(section: LifeSection, key: LifeInputKey): number | string {
  return isSiteKey(key) ? yesNo(section[key]) : section[key];
}

/** Colours a cell or a column of verdicts. */
export function verdictHighlights(area: Ref, lang: Lang): Highlight[] {
  const verdict = eachRow({ ...area, rows: 1, columns: 1, name: undefined });
  const names = lifeVerdictNames[lang];
  const { inputError } = sheetText[lang];
  return [
    { area, when: f`${verdict}=${names.needed}`, style: { fill: STATE_FILLS.inoperable } },
    {
      area,
      when: f`OR(${verdict}=${names['not-needed']},${verdict}=${names['no-damage']})`,
      style: { fill: STATE_FILLS.operable },
    },
    {
      area,
      when: f`LEFT(${verdict},${inputError.length})=${inputError}`,
      style: { fill: COLORS.errorFill, color: COLORS.error },
    },
  ];
}
