import { STEEL_PARAMETERS, type PriceKey } from '../../core/condition/parameters';
import { MIN_LIKELY_WALL, type Contradiction, type OffScalePrice } from '../../core/condition/plausibility';
import type { Kind } from '../../core/condition/profile';
import { formatFixed, formatRounded } from '../format';
import { bilingual, type Lang } from '../language';
import { parameterTerms } from './parameters';
import { factTerms } from './terms';

/** Each wording only inserts its arguments, so sheets can build the same sentences as live formulas. */
export const doubtText = bilingual(
  {
    contradictions: (list: string) => `Проверьте исходные данные.${list}`,
    workingAboveDesign: (working: string, design: string) =>
      ` Рабочее давление ${working} МПа выше расчётного, ${design} МПа.`,
    thinWall: (wall: string) => ` Толщина стенки ${wall} мм меньше ${MIN_LIKELY_WALL} мм.`,
    growthOfNone: (count: string) => ` Указан рост ${count}, хотя их число равно 0.`,
    commissioned: ' Дата ввода в эксплуатацию позже даты оценки.',
    lastAssessed: ' Дата последней оценки позже даты этой оценки.',
    priceScale: (list: string) =>
      `Похоже, цены указаны не в рублях (например, в тысячах), и тогда вывод неверен.${list}`,
    offScale: (name: string, price: string, published: string) => ` ${name} — ${price} при ${published} в 2016 году.`,
    offScaleField: (published: string) =>
      `Проверьте единицу: в 2016 году было ${published}. С такой ценой акт останется проектом.`,
  },
  {
    contradictions: (list) => `Check the input.${list}`,
    workingAboveDesign: (working, design) =>
      ` The working pressure of ${working} MPa is above the design pressure, ${design} MPa.`,
    thinWall: (wall) => ` The wall of ${wall} mm is under ${MIN_LIKELY_WALL} mm.`,
    growthOfNone: (count) => ` ${count} are said to grow, though their count is 0.`,
    commissioned: ' The date of commissioning is after the date of assessment.',
    lastAssessed: ' The last assessment is dated after this one.',
    priceScale: (list) => `Prices seem not to be in roubles (in thousands, say), and then the verdict is wrong.${list}`,
    offScale: (name, price, published) => ` ${name}: ${price} against ${published} in 2016.`,
    offScaleField: (published) => `Check the unit: in 2016 it was ${published}. At this price the Act stays a draft.`,
  },
);

/** The decimals with which these notes quote their numbers. */
export const DOUBT_DECIMALS = { measure: 6, price: 2 } as const;

/** One sentence, after a space. */
export function describeContradiction(found: Contradiction, lang: Lang): string {
  const text = doubtText[lang];
  const measure = (value: number): string => formatRounded(value, DOUBT_DECIMALS.measure, lang);
  switch (found.rule) {
    case 'working-above-design':
      return text.workingAboveDesign(measure(found.working), measure(found.design));
    case 'thin-wall':
      return text.thinWall(measure(found.wall));
    case 'growth-of-none':
      return text.growthOfNone(factTerms({ key: found.count }, lang).short);
    case 'later-date':
      return text[found.key];
  }
}

/** `1 513 408 руб./км` */
export function publishedPrice(key: PriceKey, lang: Lang): string {
  return `${formatFixed(STEEL_PARAMETERS[key], 0, lang)} ${parameterTerms(key, 'steel', lang).unit}`;
}

export function describeOffScale({ key, price }: OffScalePrice, kind: Kind, lang: Lang): string {
  const { name } = parameterTerms(key, kind, lang);
  return doubtText[lang].offScale(name, formatRounded(price, DOUBT_DECIMALS.price, lang), publishedPrice(key, lang));
}
