/** Both methods' failure rates as lines, for the pane and the command. */
import { HOLES } from '../../core/trunk/mchs';
import { SIDES, type Pipeline } from '../../core/trunk/rates';
import { formatFixed, formatScientific } from '../format';
import type { Lang } from '../language';
import { factorSheetText } from './sheets';
import { holeNames, units } from './terms';

/** A quantity's name, then its value for the bare and the cased pipe. */
export type RateRow = readonly [name: string, ...values: string[]];

export function scoreRows({ scored }: Pipeline, lang: Lang): RateRow[] {
  const text = factorSheetText[lang];
  return [
    ['B', ...SIDES.map((side) => formatFixed(scored[side].score, 4, lang))],
    [text.basis, ...SIDES.map((side) => (scored[side].isTyped ? text.typed : text.fromScores))],
    [`λ, ${units[lang].per1000Km}`, ...SIDES.map((side) => formatFixed(scored[side].rate, 7, lang))],
  ];
}

/** Per metre a year. */
export function holeRows({ byCause }: Pipeline, lang: Lang): RateRow[] {
  return HOLES.map((hole) => [
    holeNames[lang][hole],
    ...SIDES.map((side) => formatScientific(byCause[side].rates[hole], 5, lang)),
  ]);
}
