/** What a log's wording of an event means. A wording is known only when every one of its words is accounted for. */
import type { Kind } from '../../core/condition/profile';
import { EVENT_KINDS, type EventKind } from '../../core/records/events';
import { fold } from '../cells';
import type { ColumnSpec, HeadingRule } from '../table/columns';
import { HeadingMatcher } from '../table/match-heading';

/** A company's own wordings, which win over ours. */
export type EventWordings = Readonly<Record<string, EventKind>>;

/** A kind of pipeline that is left out has to be asked. */
type Meaning = Readonly<Partial<Record<Kind, EventKind>>>;

const always = (event: EventKind): Meaning => ({ steel: event, pe: event, above: event });
const OTHER = always('other');

const FOUND = 'выявлен обнаружен устранен мест found';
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
  const text = fold(wording);
  const terms = text.match(OVERHAUL);
  if (!terms || DEFECT.test(text)) return undefined;
  const rest = text.replace(OVERHAUL, ' ').split(/[ .,:()]/);
  return terms.every((term) => BARE_OVERHAUL.test(term)) && rest.every((word) => WHOLE.test(word)) ? 'bare' : 'worded';
}

export const comparableWording = (wording: string): string => fold(wording).replace(/\.$/, '');

/** Makes the function that gives a wording's meaning on a kind of pipeline; undefined where the company must be asked. */
export function eventMeanings(own: EventWordings): (wording: string, kind: Kind) => EventKind | undefined {
  const matcher = new HeadingMatcher(SPECS);
  const stated = new Map<string, EventKind>([
    ...EVENT_KINDS.map((event) => [event, event] as const),
    ...Object.entries(own).map(([wording, event]) => [comparableWording(wording), event] as const),
  ]);
  const known = new Map<string, Meaning>();
  const meaningOf = (wording: string): Meaning => {
    const event = stated.get(comparableWording(wording));
    if (event) return always(event);
    if (overhaulIn(wording)) return always('overhaul');
    // A question mark doubts the finding, and a figure may be a count.
    const match = /[?\d]/.test(wording) ? undefined : matcher.match(wording);
    return (match && WORDINGS[SPECS.indexOf(match.spec)]?.[0]) ?? {};
  };
  return (wording, kind) => {
    let meaning = known.get(wording);
    if (!meaning) known.set(wording, (meaning = meaningOf(wording)));
    return meaning[kind];
  };
}
