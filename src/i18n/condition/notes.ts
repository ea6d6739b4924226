import type { Note, OverrideUse, PriceNoteCode } from '../../core/condition/notes';
import { STEEL_PARAMETERS, type PriceBasis, type PriceKey } from '../../core/condition/parameters';
import { MIN_LIKELY_WALL, type Contradiction, type OffScalePrice } from '../../core/condition/plausibility';
import type { Kind } from '../../core/condition/profile';
import { formatFixed, formatRounded } from '../format';
import { bilingual, type Lang } from '../language';
import { describeRecordNote, recordNoteTitles } from '../records/notes';
import { parameterTerms } from './parameters';
import { factSubjects, factTerms, overrideNames, stateNames } from './terms';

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

/** One sentence, after a space. */
function describeContradiction(found: Contradiction, lang: Lang): string {
  const text = doubtText[lang];
  const measure = (value: number): string => formatRounded(value, NOTE_DECIMALS.measure, lang);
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

function describeOffScale({ key, price }: OffScalePrice, kind: Kind, lang: Lang): string {
  const { name } = parameterTerms(key, kind, lang);
  return doubtText[lang].offScale(name, formatRounded(price, NOTE_DECIMALS.price, lang), publishedPrice(key, lang));
}

/** Each wording only inserts its arguments, so sheets can build the same sentences as live formulas. */
export const noteText = bilingual(
  {
    leaksDiscounted: (leaks: string, perKm: string, ksv: string, leakKsv: string, state: string) =>
      `Выявлены утечки: ${leaks} шт., то есть ${perKm} на км, но коэффициент совместного влияния всего ${ksv}. При коэффициенте ${leakKsv} состояние было бы «${state}». Решение принимает комиссия.`,
    assumedWeights: (min: string, max: string) =>
      `Вывод опирается на допущение о весах двух неопубликованных групп факторов. Возможные состояния: от «${min}» до «${max}».`,
    tie: (ksv: string, milderKsv: string, state: string) =>
      `У нескольких сочетаний факторов поровну совпадений; расчёт берёт более тяжёлое, с коэффициентом ${ksv}. При коэффициенте ${milderKsv} состояние было бы «${state}».`,
    bandEdge: (state: string) =>
      `Число повреждений попало на границу, общую для двух интервалов таблицы; взят нижний. По верхнему состояние было бы «${state}».`,
    partSize: (size: string, state: string) =>
      `Расчёт выполнен для трубы, из которой состоит большая часть участка. Для его части ${size} мм состояние было бы «${state}».`,
    overrides: (uses: string, reason: string) => `Комиссия заменила расчётные значения: ${uses}причина: ${reason}`,
    overrideUse: (name: string, typed: string, computed: string) => `${name} — ${typed} (по расчёту ${computed}); `,
    notComputed: 'не определяется',
    noReason: 'не указана.',
    assumedAnswers: (names: string) => `Нет данных: ${names}. В расчёте взят худший случай.`,
    unknownRange: (best: string, worst: string, toMeasure: string) =>
      `Чтобы выбрать между состояниями от «${best}» до «${worst}», нужно определить: ${toMeasure}.`,
    assumedEarlier: (names: string) =>
      `Нет данных: ${names}значения приняты при построении книги, и после её правок риск может быть занижен.`,
    unknownHarmless: 'Состояние от этого не зависит.',
    favourableBlanks: (names: string) =>
      `Пустые ячейки приняты за благоприятные значения, и риск может быть занижен. Нужно уточнить: ${names}.`,
    yes: 'да',
    no: 'нет',
    neverAssessed: 'Срок оценки прошёл, а дата последней оценки не указана.',
    defaultPrices:
      'Расчёт выполнен в ценах 2016 года одной организации для трубы 133 мм. Вывод определяется ценами, и при действующих ценах он может быть иным.',
    partialPrices:
      'Обновлена только часть цен, остальные взяты за 2016 год. Вывод определяется соотношением цен и может измениться, если обновить их все.',
  },
  {
    leaksDiscounted: (leaks, perKm, ksv, leakKsv, state) =>
      `Leaks were found: ${leaks}, or ${perKm} per km, yet the joint-influence coefficient is only ${ksv}. At ${leakKsv} the state would be “${state}”. The commission decides.`,
    assumedWeights: (min, max) =>
      `The verdict rests on assumed weights for two unpublished groups of factors. Possible states: from “${min}” to “${max}”.`,
    tie: (ksv, milderKsv, state) =>
      `Several combinations of factors match equally well; the calculation takes the more severe, with coefficient ${ksv}. At ${milderKsv} the state would be “${state}”.`,
    bandEdge: (state) =>
      `A count falls on an edge that two bands of the table share; the lower band is taken. By the higher one the state would be “${state}”.`,
    partSize: (size, state) =>
      `The pipe that makes up most of the section was assessed. With its part of ${size} mm the state would be “${state}”.`,
    overrides: (uses, reason) => `The commission replaced computed values: ${uses}reason: ${reason}`,
    overrideUse: (name, typed, computed) => `${name} ${typed} (computed: ${computed}); `,
    notComputed: 'none',
    noReason: 'not given.',
    assumedAnswers: (names) => `No data on: ${names}. The calculation takes the worst case.`,
    unknownRange: (best, worst, toMeasure) =>
      `To choose among the states from “${best}” to “${worst}”, find out: ${toMeasure}.`,
    assumedEarlier: (names) =>
      `No data: ${names}the values were assumed when the workbook was built, and after its edits risk may be understated.`,
    unknownHarmless: 'The state does not depend on it.',
    favourableBlanks: (names) => `Blank cells were read as favourable, so risk may be understated. Find out: ${names}.`,
    yes: 'yes',
    no: 'no',
    neverAssessed: 'The assessment is overdue, and no date of the last one was supplied.',
    defaultPrices:
      'The prices are one company’s, of 2016, for a 133 mm pipe. Prices decide the verdict, which may differ at today’s.',
    partialPrices:
      'Only some prices were changed; the rest are of 2016. Their proportions decide the verdict, which may differ once all are updated.',
  },
);

/** A few words for each note, for a column heading or a summary's row. */
export const noteTitles = bilingual<Record<Note['code'] | PriceNoteCode, string>>(
  {
    'price-scale': 'Цены неправдоподобны',
    contradiction: 'Противоречие в данных',
    'leaks-discounted': 'Утечки учтены слабо',
    'assumed-weights': 'Вывод зависит от допущения о весах',
    tie: 'Поровну совпадений',
    'band-edge': 'На границе интервалов',
    'part-size': 'Часть участка хуже',
    'unknown-answers': 'Нет данных',
    override: 'Значения заменены комиссией',
    ...recordNoteTitles.ru,
    'never-assessed': 'Нет даты последней оценки',
    'default-prices': 'Цены 2016 года',
    'partial-prices': 'Цены обновлены частично',
  },
  {
    'price-scale': 'Implausible prices',
    contradiction: 'Contradictory input',
    'leaks-discounted': 'Leaks discounted',
    'assumed-weights': 'Rests on assumed weights',
    tie: 'Tie',
    'band-edge': 'On a band edge',
    'part-size': 'A part is worse',
    'unknown-answers': 'Unknown answers',
    override: 'Overridden',
    ...recordNoteTitles.en,
    'never-assessed': 'No last assessment date',
    'default-prices': 'Prices of 2016',
    'partial-prices': 'Prices partly updated',
  },
);

/** The decimals with which notes quote their numbers. */
export const NOTE_DECIMALS = { score: 5, perKm: 2, measure: 6, price: 2, constant: 9 };

/** `range` names the two ends of the possible states, and is only inserted. */
export function describeUnknownAnswers(
  { settled, favourableBlanks }: Extract<Note, { code: 'unknown-answers' }>,
  lang: Lang,
  [min, max]: readonly [string, string],
): string {
  const [text, sentences] = [noteText[lang], [] as string[]];
  if (settled) {
    const { assumed, best, worst, decisive } = settled;
    const effect = best === worst ? text.unknownHarmless : text.unknownRange(min, max, factSubjects(decisive, lang));
    sentences.push(text.assumedAnswers(factSubjects(Object.keys(assumed), lang)), effect);
  }
  if (favourableBlanks.length > 0) sentences.push(text.favourableBlanks(factSubjects(favourableBlanks, lang)));
  return sentences.join(' ');
}

export function describeNote(note: Note, lang: Lang): string {
  const text = noteText[lang];
  const states = stateNames[lang];
  const number = (value: number): string => formatRounded(value, NOTE_DECIMALS.score, lang);
  const describeUse = ({ key, typed, computed }: OverrideUse): string =>
    text.overrideUse(
      overrideNames[lang][key],
      number(typed),
      computed === undefined ? text.notComputed : number(computed),
    );
  switch (note.code) {
    case 'price-scale':
      return doubtText[lang].priceScale(note.prices.map((one) => describeOffScale(one, note.kind, lang)).join(''));
    case 'contradiction':
      return doubtText[lang].contradictions(note.found.map((one) => describeContradiction(one, lang)).join(''));
    case 'leaks-discounted': {
      const perKm = formatRounded(note.leaksPerKm, NOTE_DECIMALS.perKm, lang);
      return text.leaksDiscounted(
        number(note.leaks),
        perKm,
        number(note.ksv),
        number(note.leakKsv),
        states[note.state],
      );
    }
    case 'assumed-weights':
      return text.assumedWeights(states[note.stateMin], states[note.stateMax]);
    case 'tie':
      return text.tie(number(note.ksv), number(note.milderKsv), states[note.state]);
    case 'band-edge':
      return text.bandEdge(states[note.state]);
    case 'part-size':
      return text.partSize(`${number(note.diameter)}×${number(note.wall)}`, states[note.state]);
    case 'override':
      return text.overrides(note.uses.map(describeUse).join(''), note.reason || text.noReason);
    case 'unknown-answers':
      return describeUnknownAnswers(note, lang, [states[note.possible[0]], states[note.possible[1]]]);
    case 'never-assessed':
      return text.neverAssessed;
    default:
      return describeRecordNote(note, lang);
  }
}

/** The note on prices, given once for a workbook or a run. None when every price is the user's own. */
export function priceNote(basis: PriceBasis, lang: Lang): { code: PriceNoteCode; message: string } | undefined {
  if (basis === 'own') return undefined;
  return { code: `${basis}-prices`, message: noteText[lang][`${basis}Prices`] };
}
