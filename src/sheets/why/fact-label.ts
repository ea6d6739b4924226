import { factTerms } from '../../i18n/condition/terms';
import { whyText } from '../../i18n/condition/why';
import type { Appendix } from '../appendix';
import { f } from '../model/formula';
import type { CellSpec } from '../model/sheet';

/** A fact's name, which says that its value was assumed until one is typed in. */
export function factLabel(
  { context: { lang }, inputs }: Appendix,
  fact: { key: string; name?: string },
): CellSpec<string> {
  const [{ short }, isAssumed] = [factTerms(fact, lang), inputs.stillAssumed.get(fact.key)];
  const value = whyText[lang].assumedFact(short);
  return isAssumed ? { value, formula: f`IF(${isAssumed},${value},${short})` } : { value: short };
}
