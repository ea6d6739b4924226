/** The casing study in words, for the sheets, the pane and the command alike. */
import { itemAt } from '../../core/lists';
import type { Method } from '../../core/trunk/parameters';
import { LONGEST_CASING, quotedSetback } from '../../core/trunk/search';
import {
  countOverLimit,
  leadingBuildings,
  moveDistance,
  type Advice,
  type Effect,
  type Study,
  type StudyNote,
} from '../../core/trunk/study';
import { formatNumber, formatRounded } from '../format';
import { bilingual, type Lang } from '../language';
import { methodNames } from './terms';

/** Sentences quote money in millions, to a thousand roubles. */
export const MILLION = 1_000_000;
export const QUOTED_DECIMALS = 3;

/** Lengths are in metres, costs in millions of roubles. The casing is the building's own; for `endangered`, the studied. */
type AdviceWording = (name: string, casing: string, cost: string, moveCost: string, setback: string) => string;

const adviceText = bilingual<Record<Advice | 'endangered', AdviceWording>>(
  {
    nothing: (name) => `${name}: риск не выше допустимого, кожух не нужен.`,
    endangered: (name, casing, _cost, _moveCost, setback) =>
      `${name}: кожух длиной ${casing} м делает риск выше допустимого; нужен другой кожух либо перенос на расстояние ${setback} м от оси.`,
    casing: (name, casing, cost, moveCost) =>
      `${name}: нужен кожух длиной ${casing} м за ${cost} млн руб.; это не дороже переноса (${moveCost} млн руб.).`,
    move: (name, casing, cost, moveCost, setback) =>
      `${name}: перенос на расстояние ${setback} м от оси за ${moveCost} млн руб. дешевле кожуха длиной ${casing} м (${cost} млн руб.).`,
    compare: (name, casing, cost, _moveCost, setback) =>
      `${name}: нужен кожух длиной ${casing} м за ${cost} млн руб. либо перенос на расстояние ${setback} м от оси.`,
    'only-move': (name, _casing, _cost, _moveCost, setback) =>
      `${name}: кожух длиной до ${LONGEST_CASING} м не снижает риск до допустимого; нужен перенос на расстояние ${setback} м от оси.`,
  },
  {
    nothing: (name) => `${name}: the risk is within the limit, and no casing is needed.`,
    endangered: (name, casing, _cost, _moveCost, setback) =>
      `${name}: a casing of ${casing} m puts the risk over the limit; it needs another casing, or a move to ${setback} m from the axis.`,
    casing: (name, casing, cost, moveCost) =>
      `${name}: needs a casing of ${casing} m for ${cost} million rub, which is no dearer than moving (${moveCost} million rub).`,
    move: (name, casing, cost, moveCost, setback) =>
      `${name}: moving to ${setback} m from the axis for ${moveCost} million rub is cheaper than a casing of ${casing} m (${cost} million rub).`,
    compare: (name, casing, cost, _moveCost, setback) =>
      `${name}: needs a casing of ${casing} m for ${cost} million rub, or a move to ${setback} m from the axis.`,
    'only-move': (name, _casing, _cost, _moveCost, setback) =>
      `${name}: no casing of up to ${LONGEST_CASING} m brings the risk within the limit; it must move to ${setback} m from the axis.`,
  },
);

export const adviceNames = bilingual<Record<Advice, string>>(
  {
    nothing: 'Риск допустим, кожух не нужен',
    casing: 'Нужен кожух: он не дороже переноса',
    move: 'Нужен перенос: он дешевле кожуха',
    compare: 'Нужен кожух либо перенос',
    'only-move': 'Нужен перенос: кожух не поможет',
  },
  {
    nothing: 'Within the limit: no casing is needed',
    casing: 'Lay a casing: it is no dearer than moving',
    move: 'Move: it is cheaper than a casing',
    compare: 'A casing or a move is needed',
    'only-move': 'Move: no casing will do',
  },
);

export const effectNames = bilingual<Record<Effect, string>>(
  {
    within: 'Риск допустим',
    exceeds: 'Выше допустимого',
    raised: 'Выше допустимого; кожух его повысил',
    endangered: 'Риск стал выше допустимого из-за кожуха',
  },
  {
    within: 'Within the limit',
    exceeds: 'Over the limit',
    raised: 'Over the limit; the casing raised it',
    endangered: 'The casing puts the risk over the limit',
  },
);

export const studyText = bilingual(
  {
    buildingNumber: (number: number) => `Здание ${number}`,
    name: 'Здание',
    distance: 'Расстояние от оси',
    width: 'Длина вдоль трубы',
    along: 'Положение вдоль трубы',
    moveCost: 'Стоимость переноса',
    riskBare: 'Риск без кожуха',
    riskCased: 'Риск с кожухом',
    casing: 'Длина кожуха',
    shortest: 'Кратчайший кожух',
    cost: 'Стоимость кожуха',
    setback: 'Безопасное расстояние без кожуха',
    moveDistance: 'Безопасное расстояние',
    casingForAll: 'Кратчайший кожух для всех с серединой у первого здания',
    none: 'не поможет',
    byMethod: (method: string, sentence: string) => `По методике ${method}. ${sentence}`,
    withCasing: (casing: string) => `При кожухе длиной ${casing} м`,
    withNoCasing: 'Без кожуха',
    allWithin: (casing: string, method: string) => `${casing} риск по методике ${method} допустим для всех зданий.`,
    someExceed: (casing: string, method: string, count: string, total: string) =>
      `${casing} зданий с риском выше допустимого: ${count} из ${total} (методика ${method}).`,
    'other-casings':
      'Свой кожух и вывод по каждому зданию найдены так, будто других зданий и кожухов нет. Складывать их нельзя: два кожуха рядом могут дать риск в несколько раз выше допустимого, а один общий бывает дешевле. Следуйте плану для площадки.',
    beyondEnds:
      'Кожух защищает свою середину и повышает риск за своими концами. Расстояние переноса безопасно на месте здания и с проверяемым кожухом, и без него. Вдали от кожуха действует безопасное расстояние для трубы без кожуха.',
    insideRadius: (name: string, radius: string) =>
      `${name}: расстояние меньше радиуса 100\u00A0% поражения (${radius} м), проверьте нормативные минимальные расстояния.`,
    'other-diameter':
      'Диаметр изменён: проверьте радиусы, длины пламени и расходы, по умолчанию они даны для 1020 мм и 5,5 МПа.',
    typedRates: (method: string) =>
      `${method}: риск найден по заданным частотам аварий (по умолчанию — из примера источника), а не по рассчитанным; чтобы взять их, выберите частоты «рассчитанные».`,
    computedRates: (method: string) =>
      `${method}: риск найден по рассчитанным частотам аварий. С частотами из примера источника, которые по умолчанию берёт GASRISK.CASING, результат другой; чтобы взять их, выберите частоты «заданные».`,
    'example-cased-score':
      'Балльная оценка без кожуха изменена, а в кожухе осталась из примера источника: задайте свою.',
    'scores-unused': 'Балльная оценка задана, но на риск не влияет: действуют заданные частоты аварий.',
    needsPositions:
      'Зданий несколько, а столбца «Положение вдоль трубы, м» (along) нет: добавьте его или переименуйте.',
    byDistance: 'Риск в зависимости от расстояния до оси',
    byCasing: 'Риск для первого здания в зависимости от длины кожуха',
    risk: 'Потенциальный риск',
    limit: 'Допустимый риск',
    bareSeries: (method: string) => `${method}, без кожуха`,
    studiedSeries: (method: string) => `${method}, с проверяемым кожухом`,
    mapTitle: (method: string) => `Поле риска по методике ${method}`,
    move: 'Перенос',
    pipe: 'Газопровод',
    casingKey: 'Кожух',
    mapCaveat: 'Предварительная оценка по моделям поражения GASRISK. Масштабы осей различны.',
  },
  {
    buildingNumber: (number) => `Building ${number}`,
    name: 'Building',
    distance: 'Distance from the axis',
    width: 'Length along the pipe',
    along: 'Position along the pipe',
    moveCost: 'Cost of moving',
    riskBare: 'Risk with no casing',
    riskCased: 'Risk with the casing',
    casing: 'Casing length',
    shortest: 'Shortest casing',
    cost: 'Cost of the casing',
    setback: 'Setback with no casing',
    moveDistance: 'Safe distance',
    casingForAll: 'Shortest casing for all, centred on the first building',
    none: 'none will do',
    byMethod: (method, sentence) => `By the ${method} method. ${sentence}`,
    withCasing: (casing) => `With a casing of ${casing} m`,
    withNoCasing: 'With no casing',
    allWithin: (casing, method) => `${casing}, every building is within the limit by the ${method} method.`,
    someExceed: (casing, method, count, total) =>
      `${casing}, buildings over the limit: ${count} of ${total} (${method} method).`,
    'other-casings':
      'Each building’s own casing and verdict are found as if there were no other buildings or casings. They do not add up: two casings close together can give several times the limit, and one shared casing can be cheaper. Follow the plan for the site.',
    beyondEnds:
      'A casing protects its middle and raises the risk beyond its ends. A distance to move to is safe at that building’s position, with the studied casing or without. Far from the casing the setback is still the bare pipe’s.',
    insideRadius: (name, radius) =>
      `${name} stands within the radius of 100\u00A0% harm (${radius} m): check the legal minimum distances.`,
    'other-diameter':
      'The diameter has changed: check the radii, flame lengths and flows, whose defaults are for 1020 mm at 5.5 MPa.',
    typedRates: (method) =>
      `${method}: the risk uses the typed failure rates (by default, those of the source’s example), not the calculated ones; for those, choose “calculated” rates.`,
    computedRates: (method) =>
      `${method}: the risk uses the calculated failure rates. Those of the source’s example, which GASRISK.CASING takes by default, give another result; for those, choose “typed” rates.`,
    'example-cased-score':
      'The bare pipe’s score has changed, but the cased one is still the source’s example: give your own.',
    'scores-unused': 'The pipe is scored, but the scores do not affect the risk: the typed failure rates are in force.',
    needsPositions: 'There are several buildings but no column “Position along the pipe, m” (along): add or rename it.',
    byDistance: 'Risk against distance from the axis',
    byCasing: 'Risk at the first building against casing length',
    risk: 'Potential risk',
    limit: 'Risk limit',
    bareSeries: (method) => `${method}, no casing`,
    studiedSeries: (method) => `${method}, studied casing`,
    mapTitle: (method) => `Risk field by the ${method} method`,
    move: 'Move',
    pipe: 'Pipeline',
    casingKey: 'Casing',
    mapCaveat: 'A screening estimate by GASRISK’s own harm models. The two axes differ in scale.',
  },
);

const quoted = (value: number, lang: Lang): string => formatRounded(value, QUOTED_DECIMALS, lang);

/** What to do about one building. */
export function describeAdvice(study: Study, method: Method, index: number, lang: Lang): string {
  const { name, moveCost = 0 } = itemAt(study.buildings, index);
  const { advice, effect, casing = 0, cost = 0 } = itemAt(study.results[method].buildings, index);
  const [price, movePrice] = [quoted(cost / MILLION, lang), quoted(moveCost / MILLION, lang)];
  const distance = quoted(quotedSetback(moveDistance(study, method, index)), lang);
  const [key, length] = effect === 'endangered' ? [effect, study.casing] : [advice, casing];
  return adviceText[lang][key](name, quoted(length, lang), price, movePrice, distance);
}

/** What to do about the buildings that matter most. */
export function describeVerdict(study: Study, method: Method, lang: Lang): string {
  return leadingBuildings(study, method)
    .map((index) => describeAdvice(study, method, index, lang))
    .join(' ');
}

/** How all the buildings fare with the studied casing, by the governing method. */
export function describeOutcome(study: Study, lang: Lang): string {
  const [text, method, count] = [
    studyText[lang],
    methodNames[lang][study.pipeline.trunk.method],
    countOverLimit(study),
  ];
  const casing = study.casing === 0 ? text.withNoCasing : text.withCasing(quoted(study.casing, lang));
  if (count === 0) return text.allWithin(casing, method);
  return text.someExceed(casing, method, String(count), String(study.buildings.length));
}

export function describeStudyNote(note: StudyNote, lang: Lang): string {
  const text = studyText[lang];
  if (note.code === 'inside-r100') return text.insideRadius(note.building, formatNumber(note.r100, lang));
  if (!('methods' in note)) return text[note.code];
  const methods = note.methods.map((method) => methodNames[lang][method]).join(', ');
  return note.code === 'typed-rates' ? text.typedRates(methods) : text.computedRates(methods);
}
