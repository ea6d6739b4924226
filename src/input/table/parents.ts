/** What a parent heading does to a column's own heading, where the two do not make one known wording. */
import type { ColumnSpec } from './columns';
import { FILLER, hasStem, readingsOf, stemPattern, type Heading } from './heading-words';
import { mayTurn, type HeadingMatch } from './match-heading';
import { unitsLike } from './units';

/** A heading under a parent whose words are not all known gives way to one that is understood in full. */
const UNKNOWN_PARENT = 0.5;

/** Words that only name a group of columns, or say where its data came from. */
const NEUTRAL = `\\d № конструк технолог внешн услови определяющ состояни оценк оценива критери фактор групп раздел исходн
  информац результат итог обследов диагност контрол осмотр измерени замер испытани шурф прибор визуальн мониторинг акт
  изол покрыти защитн металл стал материал корроз грунт почв сред[аы]$ окружающ трасс прокладк эксплуатац экспл$ размер
  геометр свойств механическ электр физическ качеств идентификац описани реестр проч дополнительн друг текущ последн дат
  год срок проект документац расч режим давлен эхз$ отс$ кпо$ тс$ охранн зон подземн распределительн указан приведен
  construction technolog external condition defining parameter general data result inspection survey coating other`;
/** "Замечания" over a fault still asks whether the fault is there. */
const FAULTS = `выявлен обнаружен дефект поврежд наруш замечани отказ неисправн риск опасн угроз воздействи влияни
  негативн неблагоприятн осложн динамик статистик defect damage found`;
/** Over a fault, these may ask whether all is well instead. */
const ALL_IS_WELL = 'устран ликвидир соотв соблюд норм[аеы]?$ нормам$ fixed complian';
const NOT_YET = 'план прогноз следующ очередн график ожидаем намеч будущ предстоящ plan next schedul';
const QUANTITY = 'шт$ ед$ кол$ количеств числ всего count number pcs$';

/** Yes is good, and the heading may be a bare name such as "Адгезия", which leaves the question to its parent. */
const asksIfGood = ({ spec, sense }: HeadingMatch): boolean => Boolean(spec.yesIsGood) && sense === 'direct';

function isNeutral({ words }: Heading, match: HeadingMatch): boolean {
  const { type, headings = [] } = match.spec;
  const stems = [
    NEUTRAL,
    ...headings.filter(({ sense }) => sense === undefined).map(({ needs, may = '' }) => `${needs} ${may}`),
    asksIfGood(match) ? 'защит от$' : FAULTS,
    type === 'answer' && !asksIfGood(match) ? 'наличи' : '',
  ];
  const neutral = stemPattern(stems.join(' '));
  // The rules know "Наличие нарушений ЭХЗ", but "Наличие" alone does not ask whether the norms are met.
  return words.every((word) => FILLER.test(word) || (neutral.test(word) && !(asksIfGood(match) && word === 'наличие')));
}

/** The parent shows that the column holds something else: a casing's size, a planned date, a flag and not a count. */
function namesOtherThing(parent: Heading, own: string, { type, unlike }: ColumnSpec): boolean {
  if (hasStem(parent, unlike) || (type === 'date' && hasStem(parent, NOT_YET))) return true;
  const asksYesNo = parent.asksYesNo || parent.words.join(' ') === 'наличие';
  return type === 'count' && asksYesNo && !readingsOf(own).some((heading) => hasStem(heading, QUANTITY));
}

/** `match` is what the column's `own` heading means by itself. */
export function underParent(parent: string, own: string, match: HeadingMatch): HeadingMatch | undefined {
  const readings = readingsOf(parent);
  const [above] = readings;
  const { spec } = match;
  if (!above || namesOtherThing(above, own, spec)) return undefined;
  // A parent with figures in it is a caption, such as "Всего 45 км", and its unit is not the column's.
  const parentUnit = /\d\s*\p{L}/u.test(parent)
    ? undefined
    : above.units.find((unit) => unitsLike(spec.unit).includes(unit));
  const placed = { ...match, unit: match.unit ?? parentUnit, vague: match.vague + UNKNOWN_PARENT };
  if (match.byKey || spec.type === 'text' || spec.type === 'choice') return placed;
  if (mayTurn(above, spec)) return { ...placed, sense: 'unclear' };
  if (readings.some((reading) => isNeutral(reading, match))) return placed;
  const couldTurn = spec.type === 'answer' && (asksIfGood(match) || hasStem(above, ALL_IS_WELL));
  return {
    ...placed,
    unknownParent: { text: parent, couldTurn: couldTurn || Boolean(match.unknownParent?.couldTurn) },
  };
}

interface Column {
  readonly parts: readonly string[];
  readonly match?: HeadingMatch;
}

/** Leaves open the questions that an unknown parent could turn. One that spans measures too is a title, and asks none. */
export function withOpenQuestions<Own extends Column>(columns: readonly Own[]): Own[] {
  const isTitle = (text: string): boolean =>
    columns.some(({ parts, match }) => match?.spec.type === 'number' && parts.includes(text));
  return columns.map((column) => {
    const parent = column.match?.unknownParent;
    return parent?.couldTurn && !isTitle(parent.text)
      ? { ...column, match: { ...column.match, sense: 'unclear' } }
      : column;
  });
}
