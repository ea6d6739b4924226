/** The notes on implausible input as formulas. Each mirrors its rule in `core/condition/plausibility.ts`. */
import { PRICE_KEYS, STEEL_PARAMETERS, type PriceKey } from '../../core/condition/parameters';
import {
  GROWTHS,
  isOffScale,
  MIN_LIKELY_WALL,
  PRICE_SCALE,
  SECTION_DATES,
  type SectionDate,
} from '../../core/condition/plausibility';
import { noteTitles, DOUBT_DECIMALS, doubtText, publishedPrice } from '../../i18n/condition/notes';
import { parameterTerms } from '../../i18n/condition/parameters';
import { factTerms } from '../../i18n/condition/terms';
import { YES } from '../common/inputs';
import { concatenated, numberText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { f, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { liveNote, type Keep, type LiveNote, type NoteSetting } from './notes';

/** 1 for a price that is off scale, else 0; for ranges, an array of those. */
const offScale = (price: Formula, published: Formula): Formula =>
  f`(${price}<${published}/${PRICE_SCALE.under})+(${price}>${published}*${PRICE_SCALE.over})`;

export const countOffScale = (prices: Ref, published: Ref): Formula =>
  f`SUMPRODUCT(ISNUMBER(${prices})*(${offScale(prices, published)}))`;

/** A note that applies while any of its sentences does. */
function listNote(
  setting: NoteSetting,
  code: 'price-scale' | 'contradiction',
  wording: (list: string) => string,
  sentences: readonly LiveText[],
  keep: Keep,
): LiveNote {
  const label = noteTitles[setting.lang][code];
  const all = concatenated(sentences.map(({ value, formula }) => textOf(keep(label, value, formula))));
  const list = keep(label, all.value, all.formula);
  return liveNote(setting, code, f`${list}<>""`, phrase(wording, textOf(list)));
}

export function priceScaleNote(
  setting: NoteSetting,
  prices: Readonly<Record<PriceKey, CellRef<number>>>,
  keep: Keep,
): LiveNote {
  const { assessment, lang } = setting;
  const text = doubtText[lang];
  const sentences = PRICE_KEYS.map((key) => {
    const price = prices[key];
    const { name } = parameterTerms(key, assessment.section.kind, lang);
    const figure = numberText(price, price.value, DOUBT_DECIMALS.price, lang);
    const sentence = phrase(text.offScale, name, figure, publishedPrice(key, lang));
    return onlyIf(f`${offScale(price, f`${STEEL_PARAMETERS[key]}`)}>0`, isOffScale(key, price.value), sentence);
  });
  return listNote(setting, 'price-scale', text.priceScale, sentences, keep);
}

interface SectionCells extends Readonly<Record<SectionDate | 'asOf', CellRef>> {
  /** The facts as they enter the calculation: rounded, and "" for a number that was not given. */
  readonly entered: ReadonlyMap<string, CellRef>;
  readonly stillAssumed: ReadonlyMap<string, Formula>;
}

export function contradictionNote(setting: NoteSetting, cells: SectionCells, keep: Keep): LiveNote {
  const { assessment, lang } = setting;
  const { entered, stillAssumed, asOf } = cells;
  const text = doubtText[lang];
  const found = assessment.notes.flatMap((note) => (note.code === 'contradiction' ? note.found : []));
  const sentences: LiveText[] = [];
  const add = (key: string, condition: Formula, sentence: LiveText): unknown =>
    sentences.push(
      onlyIf(
        condition,
        found.some((one) => one.key === key),
        sentence,
      ),
    );
  const figure = (cell: CellRef): LiveText => numberText(cell, Number(cell.value), DOUBT_DECIMALS.measure, lang);

  const [working, design, wall] = ['workingPressure', 'pressure', 'wall'].map((key) => entered.get(key));
  if (working && design) {
    const sentence = phrase(text.workingAboveDesign, figure(working), figure(design));
    add('workingPressure', f`AND(COUNT(${working},${design})=2,${working}>${design})`, sentence);
  }
  if (wall) add('wall', f`AND(ISNUMBER(${wall}),${wall}<${MIN_LIKELY_WALL})`, phrase(text.thinWall, figure(wall)));
  for (const { key, count } of GROWTHS) {
    const [growth, number, assumed] = [entered.get(key), entered.get(count), stillAssumed.get(key)];
    if (!growth || !number) continue;
    // Nobody stated an answer that was assumed, so it contradicts nothing.
    const isStated = assumed ? f`${growth}=${YES},NOT(${assumed})` : f`${growth}=${YES}`;
    add(key, f`AND(${isStated},${number}=0)`, phrase(text.growthOfNone, factTerms({ key: count }, lang).short));
  }
  for (const key of SECTION_DATES)
    add(
      key,
      f`AND(ISNUMBER(${cells[key]}),${cells[key]}>${asOf})`,
      phrase(() => text[key]),
    );
  return listNote(setting, 'contradiction', text.contradictions, sentences, keep);
}
