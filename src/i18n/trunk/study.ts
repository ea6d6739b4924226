/** The casing study in words, for the sheets, the pane and the command alike. */
import { itemAt } from '../../core/lists';
import type { Method } from '../../core/trunk/parameters';
import { LONGEST_CASING, quotedSetback } from '../../core/trunk/search';
import {
  countOverLimit,
  moveDistance,
  type Advice,
  type Effect,
  type Study,
  type StudyNote,
} from '../../core/trunk/study';
import { capitalised, formatNumber } from '../format';
import { bilingual, type Lang } from '../language';
import { costText, methodNames, metresText, sideNames } from './terms';

export const adviceNames = bilingual<Record<Advice, string>>(
  {
    nothing: 'Риск допустим, кожух не нужен',
    casing: 'Нужен кожух: он не дороже переноса',
    move: 'Нужен перенос: он дешевле кожуха',
    compare: 'Нужен кожух либо перенос',
    'only-move': `Нужен перенос: кожух до ${LONGEST_CASING} м не поможет`,
  },
  {
    nothing: 'Within the limit: no casing is needed',
    casing: 'Lay a casing: it is no dearer than moving',
    move: 'Move: it is cheaper than a casing',
    compare: 'A casing or a move is needed',
    'only-move': `Move: no casing of up to ${LONGEST_CASING} m will do`,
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
    riskCased: 'Риск с проверяемым кожухом',
    casing: 'Длина кожуха',
    shortest: 'Кратчайший кожух',
    cost: 'Стоимость кожуха',
    setback: 'Безопасное расстояние без кожуха',
    moveDistance: 'Безопасное расстояние',
    casingForAll: 'Кратчайший кожух для всех с серединой у первого здания',
    none: 'не поможет',
    ownCasing: (length: string) => `кожух длиной ${length}`,
    moveTo: (distance: string) => `перенос на расстояние ${distance} от оси`,
    outcome: (casing: string, method: string, count: number, total: number) =>
      `${casing}: зданий с риском выше допустимого по методике ${method} — ${count} из ${total}.`,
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
    mapCaveat: 'Между трубой и линией риск выше её уровня. Предварительная оценка по моделям поражения GASRISK.',
  },
  {
    buildingNumber: (number) => `Building ${number}`,
    name: 'Building',
    distance: 'Distance from the axis',
    width: 'Length along the pipe',
    along: 'Position along the pipe',
    moveCost: 'Cost of moving',
    riskBare: 'Risk with no casing',
    riskCased: 'Risk with the studied casing',
    casing: 'Casing length',
    shortest: 'Shortest casing',
    cost: 'Cost of the casing',
    setback: 'Setback with no casing',
    moveDistance: 'Safe distance',
    casingForAll: 'Shortest casing for all, centred on the first building',
    none: 'none will do',
    ownCasing: (length) => `a casing of ${length}`,
    moveTo: (distance) => `a move to ${distance} from the axis`,
    outcome: (casing, method, count, total) =>
      `${casing}: ${count} of ${total} buildings are over the limit by the ${method} method.`,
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
    mapCaveat:
      'Between the pipe and a line, the risk is above its level. A screening estimate by GASRISK’s own harm models.',
  },
);

/** What to do about one building, and the ways to do it. */
export function describeAdvice(study: Study, method: Method, index: number, lang: Lang): string {
  const [text, { name, moveCost }] = [studyText[lang], itemAt(study.buildings, index)];
  const { advice, effect, casing, cost } = itemAt(study.results[method].buildings, index);
  const verdict = `${name}. ${effect === 'endangered' ? effectNames[lang][effect] : adviceNames[lang][advice]}`;
  if (advice === 'nothing' && effect === 'within') return `${verdict}.`;
  const priced = (way: string, price?: number): string => (price ? `${way}, ${costText(price, lang)}` : way);
  const move = priced(text.moveTo(metresText(quotedSetback(moveDistance(study, method, index)), lang)), moveCost);
  return `${verdict} (${casing ? `${priced(text.ownCasing(metresText(casing, lang)), cost)}; ` : ''}${move}).`;
}

/** Of the buildings that need something, so that one's good news never heads a bad study; else of the first. */
export function describeVerdict(study: Study, method: Method, lang: Lang): string {
  const { buildings } = study.results[method];
  const needy = buildings.flatMap(({ advice, effect }, index) =>
    advice === 'nothing' && effect === 'within' ? [] : index,
  );
  return (needy.length > 0 ? needy : [0]).map((index) => describeAdvice(study, method, index, lang)).join(' ');
}

/** How all the buildings fare with the studied casing, by the governing method. */
export function describeOutcome(study: Study, lang: Lang): string {
  const [text, method] = [studyText[lang], methodNames[lang][study.pipeline.trunk.method]];
  const casing =
    study.casing === 0 ? sideNames[lang].bare : capitalised(text.ownCasing(metresText(study.casing, lang)));
  return text.outcome(casing, method, countOverLimit(study), study.buildings.length);
}

export function describeStudyNote(note: StudyNote, lang: Lang): string {
  const text = studyText[lang];
  if (note.code === 'inside-r100') return text.insideRadius(note.building, formatNumber(note.r100, lang));
  if (!('methods' in note)) return text[note.code];
  const methods = note.methods.map((method) => methodNames[lang][method]).join(', ');
  return note.code === 'typed-rates' ? text.typedRates(methods) : text.computedRates(methods);
}
