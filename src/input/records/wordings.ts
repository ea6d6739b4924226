/** What a log's wording of an event means. A wording is known only when every one of its words is accounted for. */
import type { Kind } from '../../core/condition/profile';
import { EVENT_KINDS, type EventKind } from '../../core/records/events';
import { fold } from '../cells';
import type { CompanySettings } from '../settings/company-settings';
import type { ColumnSpec, HeadingRule } from '../table/columns';
import { HeadingMatcher } from '../table/match-heading';
import { withoutPickets } from './pickets';

/** A company's own wordings and rules, which win over ours. */
type EventWordings = Pick<CompanySettings, 'events' | 'eventRules'>;

/** A kind of pipeline that is left out has to be asked. */
type Meaning = Readonly<Partial<Record<Kind, EventKind>>>;

const always = (event: EventKind): Meaning => ({ steel: event, pe: event, above: event });
const OTHER = always('other');

const FOUND = 'выявлен обнаружен устранен мест подз надз found';
const DAMAGE = 'поврежд|повр$|дефект|нарушени|damage|defect|fault';
const THROUGH = `${FOUND} скп$ сквозн корр поврежд повр$ утечк свищ металл стенк причин результат вследствие за$ отверсти through wall corrosion leak damage`;
const COATING = `${FOUND} пип$ покрыти защитн сквозн отслоени`;
const EXCAVATION = 'земл работ треть сторонн лиц организаци техник экскаватор наезд утечк third party';

/** The two failure kinds of each kind of pipeline are those of Р 2.11-2016, "Признаки нарушения работоспособного состояния". */
const WORDINGS: readonly (readonly [meaning: Meaning, ...rules: HeadingRule[]])[] = [
  [
    always('skp'),
    { needs: 'скп$', may: THROUGH },
    { needs: 'сквозн|утечк|свищ|leak|through корр|corrosion', may: THROUGH },
    { needs: 'сквозн поврежд|повр$', may: THROUGH },
  ],
  [{ pe: 'skp' }, { needs: 'сп$' }],
  [
    { above: 'skp' },
    { needs: 'кпг$' },
    { needs: 'корр|corrosion', may: `${FOUND} поврежд поверхност вход выход земл` },
  ],
  [
    { steel: 'other', pe: 'other', above: 'skp' },
    { needs: 'корр опор|опиран', may: `${FOUND} поврежд под$` },
  ],
  [always('pip'), { needs: 'пип$' }],
  [
    { ...OTHER, steel: 'pip' },
    { needs: `${DAMAGE}|отслоени изол|coating`, may: COATING },
  ],
  [
    { ...OTHER, pe: 'pip' },
    { needs: 'дсс$' },
    { needs: `${DAMAGE}|разрыв|трещин сварн|стык|weld`, may: `${FOUND} соединени шв[аео] шов$ joint` },
  ],
  [
    { ...OTHER, above: 'pip' },
    { needs: 'пго$' },
    { needs: `${DAMAGE}|просадк|изгиб|разрушени опор|support`, may: FOUND },
    { needs: 'вибраци|сплющиван|смещени', may: FOUND },
  ],
  [
    OTHER,
    { needs: `механическ|mechanical ${DAMAGE}`, may: `${FOUND} ${EXCAVATION}` },
    { needs: 'прочее$|прочие$|другое$|иное$' },
    { needs: 'обход$|осмотр$|окраска$|покраска$|обслуживание$|диагностировани|inspection$', may: 'трасс планов' },
  ],
];

const SPECS = WORDINGS.map(([, ...headings], index): ColumnSpec => ({
  key: `\0${index}`,
  type: 'text',
  label: () => '',
  headings,
}));

const OVERHAUL =
  /кап(итальн[а-я]*)?[-. ]*ремонт[а-я]*|ремонт капитальный|перекладк[а-я]*|полн[а-я]* замен[а-я]*|overhaul[a-z]*/g;
const BARE_OVERHAUL = /ремонт( капитальный)?$|(перекладка|замена|overhaul)$/;
/** The only words that leave an overhaul done and whole. */
const WHOLE =
  /^((выполнен|проведен|завершен)[ао]?|всего|полн(ый|ая|остью)|участка|газопровода|трубы|whole|full|of|the|section|pipeline|)$/;
const DEFECT = /скп|пип|кпг|дсс|пго|сквозн|утечк|свищ|корр|поврежд|дефект|leak|corrosion|damage|defect|fault/;

/** `worded` is anything beyond the bare term, as in «на капремонт». Beside a defect, the term decides nothing. */
export function overhaulIn(wording: string): 'bare' | 'worded' | undefined {
  const text = withoutPickets(fold(wording));
  const terms = text.match(OVERHAUL);
  if (!terms || DEFECT.test(text)) return undefined;
  const rest = text.replace(OVERHAUL, ' ').split(/[ .,:()]/);
  return terms.every((term) => BARE_OVERHAUL.test(term)) && rest.every((word) => WHOLE.test(word)) ? 'bare' : 'worded';
}

const comparableWording = (wording: string): string => fold(wording).replace(/\.$/, '');

const FIGURE = String.raw`\d+(?:[.,]\d+)?`;
/** A diameter with or without its wall, millimetres, and a category of pressure. */
const SIZE = new RegExp(
  String.raw`(?<![а-яa-z\d])(?:(?:ø|⌀|∅|ду|дн|dn|dy|d|ф) ?=? ?${FIGURE}(?: ?[xх×*] ?${FIGURE})?(?: ?мм)?|${FIGURE} ?[xх×*] ?${FIGURE}(?: ?мм)?|${FIGURE} ?мм|[нсв]/д)(?![а-я])`,
  'g',
);
/** With nothing else in it, a wording's number is its meaning. */
const CODE = /^(?:код|тип|вид|класс|группа|категория|code|type|\p{L}{0,2})[^\p{L}]*$/u;

/** What is left of a wording without its pickets and sizes, with # for any other number. */
export function wordingKey(wording: string): string {
  const text = comparableWording(wording);
  if (!/[\d/]/.test(text)) return text;
  const key = withoutPickets(text)
    .replace(SIZE, ' ')
    .replace(/\d+(?:[.,/-]\d+)*/g, '#')
    .replace(/\([ ,;]*\)/g, '')
    .replace(/(?: *[,;])+/g, ',')
    .replace(/ +/g, ' ')
    .replace(/^[ ,]+|[ ,.]+$/g, '');
  return CODE.test(key) ? text : key;
}

const STATED_COUNT =
  /(?<!(?:\d|д\.|дома?|№) ?)(\d{1,3}) ?(?:шт|мест|свищ(?:а|ей)|(?:повреждени[яй]|дефект(?:а|ов)|утечки|утечек)(?![а-я]))/;

/** The count of «СКП, 2 шт.». */
export function countIn(wording: string): number {
  if (!/\d/.test(wording)) return 0;
  return Number(STATED_COUNT.exec(withoutPickets(fold(wording)).replace(SIZE, ' '))?.[1] ?? 0);
}

export const fitsRule = (wording: string, contains: string): boolean => fold(wording).includes(fold(contains));

/** What is known of one wording. */
export interface Worded {
  /** Under which its meaning stands, or would stand, in the company's `events`. */
  readonly key: string;
  /** What stands there. */
  readonly answer?: EventKind;
  /** By the kind of pipeline. One that is left out has to be asked. */
  readonly meaning: Meaning;
}

const matcher = new HeadingMatcher(SPECS);
const MAX_REMEMBERED = 20_000;

/** Makes the function that reads a wording: by the company's own, then by its rules, then by ours. */
export function eventMeanings({ events, eventRules }: EventWordings): (wording: string) => Worded {
  const keys = Object.keys(events);
  const exact = new Map(keys.map((key) => [comparableWording(key), key]));
  const alike = new Map(keys.map((key) => [wordingKey(key), key]));
  const read = (wording: string): Worded => {
    const own = wordingKey(wording);
    const stated = exact.get(comparableWording(wording)) ?? exact.get(own) ?? alike.get(own);
    const answer = stated === undefined ? undefined : events[stated];
    const event =
      answer ??
      EVENT_KINDS.find((kind) => kind === own) ??
      eventRules.find(({ contains }) => fitsRule(wording, contains))?.event ??
      (overhaulIn(wording) && 'overhaul');
    // A question mark doubts the finding, and a figure may be a count.
    const match = event || /[?#\d]/.test(own) ? undefined : matcher.match(own);
    const meaning = event ? always(event) : ((match && WORDINGS[SPECS.indexOf(match.spec)]?.[0]) ?? {});
    return { key: stated ?? own, answer, meaning };
  };
  const known = new Map<string, Worded>();
  return (wording) => {
    let worded = known.get(wording);
    if (known.size >= MAX_REMEMBERED) known.clear();
    if (!worded) known.set(wording, (worded = read(wording)));
    return worded;
  };
}
