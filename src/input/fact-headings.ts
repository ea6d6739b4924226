/** How registers word the facts of the steel profile, in headings and in cells. */
import type { PressureCategory } from '../core/condition/section';
import { fold } from './cells';
import type { AnswerWords, ColumnSpec, HeadingRule } from './table/columns';

export type Wordings = Pick<ColumnSpec, 'headings' | 'unlike' | 'words' | 'mayBeCounted'>;

const AS_BUILT = 'величин размер проектн стальн';
const MEASURED = `${AS_BUILT} номинал`;
const OTHER_THING = 'футляр кожух изоляц покрыти ремонт замен перекладк вставк шурф casing coating';
const OUTER = 'наружн нар$ внешн outer outside external';
const DIAMETER = 'диам|d$|д$|ø|⌀|∅|ф$|diam';
const WALL = 'толщ|стенк|стен$|s$|δ|wall|thick';
const SIZE = `${MEASURED} ${OUTER} ${WALL} ст$ х$ x$ н$ d$ дн$ dн$ dxs$ дхs$`;
const PRESSURE = 'давл|р$|p$|pressure';

const MEASURES: Readonly<Record<string, Wordings>> = {
  length: {
    headings: [{ needs: 'протяж|прот$|длин|дл$|l$|length', may: `${MEASURED} общ всего трасс оцениваем total` }],
    unlike: `${OTHER_THING} числе ч$`,
  },
  diameter: {
    headings: [
      { needs: `${DIAMETER} ${OUTER.replace(/ /g, '|')}|н$`, may: SIZE },
      { needs: 'дн$|dн$|dнар|днар|od$|дн[хx]|dн[хx]', may: `${SIZE} ${DIAMETER}` },
      { needs: `${DIAMETER} ${WALL}`, may: SIZE },
      { needs: 'типоразмер|сортамент|dxs$|dхs$|дхs$', may: SIZE },
      // "Номинальный диаметр" is DN, the present name of the nominal size.
      { needs: DIAMETER, may: AS_BUILT, vague: 1 },
      { needs: 'размер|size', vague: 2, ifValuesFit: true },
    ],
    unlike: `${OTHER_THING} внутр вн$ условн усл$ ду$ dy$ dn$ inner inside nominal`,
  },
  wall: {
    headings: [
      { needs: 'стенк|стен$|ст$|wall', may: `${MEASURED} толщ т$ s$ δ thick металл` },
      { needs: 'толщ|s$|δ|thick', may: `${MEASURED} металл`, vague: 1 },
    ],
    unlike: `${OTHER_THING} остаточн минимальн утонени`,
  },
  pressure: {
    headings: [
      { needs: `${PRESSURE} расч|проект|design`, may: 'величин избыточн' },
      { needs: 'ррасч|рпр$' },
      { needs: PRESSURE, may: 'величин избыточн', vague: 1 },
      { needs: 'категори', may: PRESSURE, vague: 2, needsUnit: true, ifValuesFit: true, lastResort: true },
    ],
    unlike: 'испыт опрессов категори класс test',
  },
  workingPressure: {
    headings: [
      { needs: `${PRESSURE} раб|эксплуатационн|working|operating`, may: 'величин избыточн' },
      { needs: 'рраб' },
      { needs: `${PRESSURE} факт`, may: 'величин', vague: 0.5 },
    ],
  },
};

const PRESENCE = 'наличи есть$ име[ею]т выявлен обнаружен presen';
const EXTERNAL = `${PRESENCE} внешн услови трасс external conditions`;
const HIGH = 'высок(ая|ое|ий|ие)|выс|high';
const NOT_HIGH = '(низк|средн|слаб|невысок)(ая|яя|ое|ее|ий|ие|ый|ые)|низк|ср|сред|средн|low|medium';
const CONFORMS =
  'соотв(етств(ует|уют|ие)?|-ет)?( норм[ае]м?| нд| требованиям| проекту)?|(в )?норм[ае]?|нормальн(ая|ое)|в пределах нормы|' +
  'удовл?(етворительн(о|ая|ое))?|уд|не нарушен[аоы]?|без (нарушений|замечаний)|замечаний нет|нет замечаний|нарушений (нет|не выявлено)|нет нарушений|ок|ok|compliant|complies';
const FAILS =
  'не ?соотв(етств(ует|уют|ие)?|-ет)?( норм[ае]м?| нд| требованиям| проекту)?|не (в )?норм[ае]|ниже нормы|' +
  'не ?удовл?(етворительн(о|ая|ое))?|неуд|нарушен([аоы]|и[ея])?|есть нарушения|not ok|non-?compliant|violated';

/** For a profile's own answer whose yes is the favourable one. */
export const CONFORMITY: AnswerWords = { yes: CONFORMS, no: FAILS };

/** A parameter that either meets the norms or does not. Its bare name asks whether it does. */
function definingParameter(...needs: string[]): Wordings {
  const may =
    'соотв норм нд$ нтд$ требовани проект документац состояни определяющ изоляц изол$ покрыти защитн металл стал ' +
    'эл$ электрическ времен средств удовл достаточн обеспечен выявлен ok$ meets norms compl coating metal impact time';
  const turns =
    'наруш поврежд несоотв неуд недостат низк ниже$ меньше$ менее$ вне$ снижен плох отслоен потер отклонен дефект ' +
    'незащищ недозащ замечани брак неисправн отказ перерыв fail poor low$ below$';
  return {
    headings: needs.flatMap((need, index): HeadingRule[] => {
      const rule = { needs: need, may: `${may} ${needs.join(' ')}`, turns, vague: index === 0 ? 0 : 1 };
      // "Наличие ЭХЗ" does not say that the protection meets the norms; "Наличие нарушений ЭХЗ" says that it does not.
      const present = { ...rule, needs: `${need} наличи ${turns.replace(/ /g, '|')}` };
      const needsRepair = `требу[ею]т|необходим|нужда восстановл|ремонт|замен ${need}`;
      return [rule, present, { ...rule, needs: needsRepair, turns: undefined, sense: 'inverted' }];
    }),
    unlike: 'дата величин грунт удельн',
    words: {
      yes: `${CONFORMS}|${HIGH}|хорош(ая|ее)|достаточн(а|ая|ое?)|обеспечен[аоы]?|защищен|good`,
      no: `${FAILS}|низк(ая|ое)|плох(ая|ое)|недостаточн(а|ая|ое?)|не обеспечен[аоы]?|не защищен|отслоение|снижен[ао]|low|poor`,
    },
  };
}

const ZONE = `${PRESENCE} зон ограничени установленн режим требовани правил охран определяющ состояни protect zone`;
const SOIL = `${EXTERNAL} грунт почв корр высок выс$ отношени стал степен агресс активн soil high corros`;

const SETTLEMENT = '(н\\.? ?п|н/п|нас[а-я]*\\.? ?пункт[а-я]*|города?|поселени[яйи]|поселка|села)';
export const BUILT_UP: AnswerWords = {
  yes: `застроен(а|ная)|в застройке|в (черте|границах|пределах) ${SETTLEMENT}|в (городе|поселке|поселении|населенном пункте)|внутри(поселков|городск)[а-я]+`,
  no: `не ?застроен(а|ная)|вне застройки|(вне( черты| границ)?|за (чертой|пределами)) ${SETTLEMENT}|межпоселков[а-я]+`,
};

const CONDITIONS: Readonly<Record<string, Wordings>> = {
  stray: {
    headings: [
      {
        needs: 'блужд|бл$|бт$|stray',
        may: `${EXTERNAL} ток опасн влияни воздействи зон постоянн переменн current danger`,
      },
    ],
    words: { yes: 'опасн(о|ое|ые)( влияние)?|dangerous', no: 'не ?опасн(о|ое|ые)|безопасно' },
  },
  corrosive: {
    headings: [
      { needs: 'низк|средн|неагресс|low$ агресс|неагресс|активн|corros', may: SOIL, sense: 'unclear' },
      { needs: 'высок|выс$ степен агресс', may: SOIL },
      // Under a degree, 1 may be the lowest grade and not a yes.
      { needs: 'степен агресс', may: SOIL, sense: 'unclear' },
      { needs: 'агресс|агр$|высокоагресс|corrosiv|каг$', may: SOIL },
      { needs: 'корр активн|грунт', may: SOIL },
    ],
    unlike: 'вод$ биокорр',
    words: { yes: `${HIGH}|(высоко)?агрессивн(ый|ые)`, no: `${NOT_HIGH}|не ?агрессивн(ый|ые)` },
  },
  builtUp: {
    headings: [
      {
        needs: 'застро|застр$|незастро|built',
        may: `${EXTERNAL} прохо прокладк част территори поселени насел пункт зон жил городск черт up$ area runs through`,
        turns: 'незастро вне$',
      },
      {
        needs: 'черт|границ|в$|вне$ поселени|насел|город',
        may: `${EXTERNAL} прохо пункт`,
        turns: 'вне$',
        vague: 2,
        ifValuesFit: true,
      },
      { needs: 'межпосел', sense: 'inverted', vague: 2.5, ifValuesFit: true },
    ],
    words: BUILT_UP,
  },
  crossings: {
    headings: [
      {
        needs: 'пересеч|пересек|перес$|crossing|crosses',
        may: `${EXTERNAL} паралл прокладк дорог автодорог автомоб железн ж$ д$ а$ жд$ инж комм подземн други сетям road utilit кол$ количеств числ шт$`,
      },
    ],
    mayBeCounted: true,
  },
  adhesionOk: definingParameter('адгез|adhesion'),
  resistanceOk: definingParameter('перех сопр', 'сопр изол|покрыти', 'rпер|rп$', 'resistance'),
  protectionOk: definingParameter(
    'защищ|незащищ|недозащ',
    'эхз$',
    'электрохим|катодн защит',
    'электрозащит|электрохимзащит',
    'cathodic|protection',
  ),
  toughnessOk: definingParameter('вязк уд', 'вязк', 'kcu$|kcv$|toughness'),
  zoneViolations: {
    headings: [
      { needs: 'наруш|несоблюд|несоотв|violation охран|охр$|оз$|zone', may: ZONE },
      { needs: 'соблюд|соотв|норм охран|охр$|оз$|zone', may: ZONE, sense: 'inverted' },
      { needs: 'охран|охр$ зон', may: ZONE, sense: 'unclear', vague: 1, ifValuesFit: true },
    ],
    unlike: 'ширин размер дата',
    words: { yes: `${FAILS}|не соблюда[ею]тся|не соблюден[аы]?`, no: `${CONFORMS}|соблюда[ею]тся|соблюден[аы]?` },
  },
};

const DEFECT =
  'выявлен обнаружен дефект поврежд повр$ мест кол$ колв кв[оа]$ количеств числ шт$ ед$ pcs$ count number defects found';
const SINCE_START = `${DEFECT} общ всего суммарн начал эксплуатац экспл$ момент ввод total since commissioning`;
const GROWTH = 'рост|прирост|увелич|возрос|возраст[ае]|вырос|growth|increase';
const LAST_YEARS = `${DEFECT} наличи есть$ за$ последн 5$ пят лет сравнени предыдущ тенденци динамик last years`;
const LEAK_NAMES = ['скп$|skp$', 'сквозн корр|поврежд', 'through wall'];
const LEAK_WORDS = 'скп$ сквозн корр металл through wall corrosion';
const FAULT_NAMES = ['пип$|pip$', 'поврежд|повр$|дефект изол', 'coating fault|defect'];
const FAULT_WORDS = 'пип$ изол покрыти защитн coating fault';

const total = (names: readonly string[], words: string): Wordings => ({
  headings: names.flatMap((needs): HeadingRule[] => [
    { needs, may: `${SINCE_START} ${words}` },
    { needs: `${needs} экспл|весь$|все$`, may: `${SINCE_START} ${words} за$ врем период срок` },
  ]),
  unlike: `последн предыдущ год лет$ удельн устранен дата last ${GROWTH}`,
});

const growth = (names: readonly string[], words: string): Wordings => ({
  headings: names.map((name): HeadingRule => ({ needs: `${GROWTH} ${name}`, may: `${LAST_YEARS} ${words}` })),
  words: {
    yes: 'рост|растет|возрос(ло)?|вырос(ло)?|увеличилось',
    no: 'без роста|роста нет|нет роста|не (растет|возросло)|снижение|без изменений',
  },
});

const DEFECTS: Readonly<Record<string, Wordings>> = {
  skp: total(LEAK_NAMES, LEAK_WORDS),
  skpGrowth: growth(LEAK_NAMES, LEAK_WORDS),
  pip: total(FAULT_NAMES, FAULT_WORDS),
  pipGrowth: growth(FAULT_NAMES, FAULT_WORDS),
  water: {
    headings: [
      {
        needs: 'вод[аы]$|влаг|обводнени|электролит|water под$|подпленочн|under',
        may: `${PRESENCE} ${DEFECT} ${FAULT_WORDS} ип$ проникновени`,
      },
    ],
    words: { yes: 'вода|влага', no: 'сухо' },
  },
};

export const FACT_WORDINGS: Readonly<Record<string, Wordings>> = { ...MEASURES, ...CONDITIONS, ...DEFECTS };

const PRESSURE_FILLER = /(газопровод[а-я]*|давлени[а-я]*|pressure|-[а-я]{1,2}(?![а-я])|[(),.])/g;
const CATEGORY = /кат(егори[а-я]*)?(?![а-я])|category/;
const HIGH_PRESSURE = '(высок(ое|ого)|выс|в/д|high)';
const CATEGORY_WORDINGS: readonly (readonly [PressureCategory, level: string, roman: string, figure: string])[] = [
  ['low', '(низк(ое|ого)|низк|н/д|low)', 'iv', '4'],
  ['medium', '(средн(ее|его)|средн|ср|с/д|medium)', 'iii', '3'],
  ['high2', HIGH_PRESSURE, 'ii', '2'],
  ['high1', HIGH_PRESSURE, 'i', '1'],
];

/** `high` is either of two categories. A figure alone is no category, as it may be a pressure. */
export function categoryIn(text: string): PressureCategory | 'high' | undefined {
  const folded = fold(text);
  const said = folded.replace(CATEGORY, ' ').replace(PRESSURE_FILLER, ' ').replace(/ +/g, ' ').trim();
  if (new RegExp(`^${HIGH_PRESSURE}$`).test(said)) return 'high';
  return CATEGORY_WORDINGS.find(([, level, roman, figure]) => {
    const number = `(${roman}|${figure})`;
    const alone = CATEGORY.test(folded) ? number : roman;
    return new RegExp(`^(${level}( ${number})?|${number} ${level}|${alone})$`).test(said);
  })?.[0];
}
