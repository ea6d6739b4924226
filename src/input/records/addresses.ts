/** Finds the pipelines that an address may mean. The rules are ours, and docs/manual/05-records.md states them. */
import { fold } from '../cells';
import { withoutPickets } from './pickets';

/** By how they are abbreviated. «Набережная» is as often a name, so it stays one. */
const STREET_TYPES: Readonly<Record<string, string>> = {
  ул: 'ул улица',
  пер: 'пер переулок',
  'пр-т': 'пр пр-т пр-кт просп проспект',
  'пр-д': 'пр-д проезд',
  пл: 'пл площадь',
  'б-р': 'б-р бул бульв бульвар',
  ш: 'ш шоссе',
  мкр: 'мкр мкрн мкр-н микрорайон',
  туп: 'туп тупик',
};
const SETTLEMENT = 'settlement';
const REGION = 'region';
const TYPES = new Map(
  Object.entries({
    ...STREET_TYPES,
    [SETTLEMENT]: 'г гор город п пос поселок пгт рп р/п с село д дер деревня ст-ца станица х хут хутор снт аул',
    [REGION]: 'обл область край респ республика р-н район',
  }).flatMap(([type, words]) => words.split(' ').map((word) => [word, type] as const)),
);
/** Words and signs that part names and are none. */
const FILLER =
  /^([,;()]|у|по|на|в|от|до|и|около|возле|напротив|рядом|вблизи|г\/пр?|[нсв]\/д|газопровод[а-я]*|давления|(высоко|средне|низко)го|(под|над)земн[а-я]+|распределительный|дома?|домов|россия|рф)$/;

/** The flat, the block and the postcode. */
const FINER = /(?<![а-я])(кв|корп|корпус|к|стр|строение|подъезд)\.? ?\d+|(?<!\d)\d{6}(?!\d)/g;
const HOUSE = String.raw`(?:(?:дом[аеу]?|домов|дд|д|зд|уч)\.? ?)?(?:№+ ?)?\d+(?:\/\d+)?(?:[а-ж](?![а-я.]))?`;
const RANGE = String.raw`(?:(?:от|с) )?${HOUSE}(?: ?(?:-|до|по) ?${HOUSE})?`;
/** A figure that a word follows belongs to a name, as in «8 Марта» or «2-я Заводская», unless it is said to be a house. */
const TOKEN = new RegExp(
  String.raw`(?<![а-я\d])(${RANGE})(?![\d/]|-?[а-я])|\d+(?:-?[а-я]{1,2}(?![а-я]))?|[a-zа-я]+(?:[-/][a-zа-я]+)*|[,;()]`,
  'g',
);
const SIDE = /^(не)?чет(н[а-я]*)?$|^сторон[аые]$/;

interface Houses {
  readonly from: number;
  readonly to: number;
  /** The remainder by 2, for one side of the street. */
  side?: number;
}

interface Name {
  readonly words: string[];
  type?: string;
  readonly houses: Houses[];
}

const isStreetType = (type: string | undefined): boolean => type !== undefined && type in STREET_TYPES;

function housesIn(range: string): Houses {
  const [from = 0, to = from] = (range.replace(/\/\d+/g, '').match(/\d+/g) ?? []).map(Number);
  return { from: Math.min(from, to), to: Math.max(from, to) };
}

const NEXT_WORD = /^\.? ?(\d+(?:-[а-я]| [а-я]{3})|[а-я]+(?:[-/][а-я]+)*)/;
const isStreet = ({ type, houses }: Name): boolean => isStreetType(type) || houses.length > 0;

function wordsOf(token: string): string[] {
  if (token === 'наб') return ['набережная'];
  return /[\d-]/.test(token) ? token.replace(/^(\d+).*/, '$1').split('-') : [token];
}

/** A type stands before its name or after it. Houses go to the street before them, or else to the one that follows. */
function namesIn(address: string): Name[] {
  const text = withoutPickets(fold(address)).replace(FINER, ' ');
  const [names, waiting]: [Name[], Houses[]] = [[], []];
  let [open, type, last]: [Name?, string?, Houses?] = [];
  for (let found; (found = TOKEN.exec(text));) {
    const { 0: token, 1: range, index } = found;
    const isBeforeName = (): boolean => {
      const next = NEXT_WORD.exec(text.slice(index + token.length))?.[1];
      return next !== undefined && !TYPES.has(next) && !FILLER.test(next) && !SIDE.test(next);
    };
    const said = TYPES.get(token);
    if (range && (open || /\D/.test(range) || !isBeforeName())) {
      const street = open ?? names.filter(isStreet).pop() ?? names[names.length - 1];
      (street && street.type !== SETTLEMENT ? street.houses : waiting).push((last = housesIn(range)));
      open = type = undefined;
    } else if (said) {
      const isAfter: boolean = open !== undefined && !open.type && (said === REGION || !isBeforeName());
      if (open && isAfter) open.type = said;
      [open, type] = [undefined, isAfter ? undefined : said];
    } else if (SIDE.test(token)) {
      if (last && token.includes('чет')) last.side = Number(token.startsWith('не'));
    } else if (FILLER.test(token)) open = type = undefined;
    else {
      if (!open) names.push((open = { words: [], type, houses: [] }));
      open.words.push(...wordsOf(token));
    }
  }
  const own = names.filter((name) => name.type !== REGION);
  if (waiting.length > 0) streetsAmong(own)[0]?.houses.push(...waiting);
  return own;
}

/** Those that are called streets or have houses; failing that, the last name. */
function streetsAmong(names: readonly Name[]): Name[] {
  const streets = names.filter(isStreet);
  return streets.length > 0 ? streets : names.filter(({ type }) => type !== SETTLEMENT).slice(-1);
}

function keyOf(names: readonly Name[]): string {
  const all: string[] = [];
  for (const { words } of names) all.push(...words);
  return all.sort().join(' ');
}

/** `from` and `to` take in all its houses, so that most streets are passed over without a look at those. */
interface Street extends Pick<Name, 'type' | 'houses'>, Houses {
  readonly id: string;
  /** The register names no settlement for it. */
  readonly isAnywhere: boolean;
}

const overlap = (street: Houses, { from, to }: Houses): boolean =>
  street.from <= to && from <= street.to && (street.side === undefined || from < to || from % 2 === street.side);

export interface Fit {
  /** The pipelines that the whole address fits. */
  readonly ids: readonly string[];
  /** With none of those: the ones on its street. */
  readonly near: readonly string[];
}

export class AddressIndex {
  /** By the words of the street, alone and with each name that stands beside it. So their order is no matter. */
  private readonly streets = new Map<string, Street[]>();

  add(id: string, address: string): void {
    const names = namesIn(address);
    const streets = streetsAmong(names);
    const others = names.filter((name) => !streets.includes(name));
    for (const name of streets) {
      const { type, houses } = name;
      const ends = houses.length > 0 ? houses.flatMap(({ from, to }) => [from, to]) : [0, Infinity];
      const street = {
        id,
        type,
        houses,
        from: Math.min(...ends),
        to: Math.max(...ends),
        isAnywhere: others.length === 0,
      };
      const spellings = [[], others, ...others.map((other) => [other])].map((beside) => keyOf([name, ...beside]));
      for (const key of new Set(spellings)) {
        const known = this.streets.get(key);
        if (known) known.push(street);
        else this.streets.set(key, [street]);
      }
    }
  }

  /** Every word must be accounted for, so «Малая Садовая» and another town's «Садовая» are not this town's. */
  find(address: string): Fit {
    const names = namesIn(address);
    const local = (): Name[] => names.filter(({ type }) => type !== SETTLEMENT);
    const found =
      this.streets.get(keyOf(names)) ?? this.streets.get(keyOf(local()))?.filter(({ isAnywhere }) => isAnywhere) ?? [];
    const [typed, housed] = [
      names.filter(({ type }) => isStreetType(type)),
      names.filter(({ houses }) => houses.length > 0),
    ];
    const has = (street: Street, house: Houses): boolean =>
      overlap(street, house) && (street.houses.length === 0 || street.houses.some((own) => overlap(own, house)));
    const fits = (street: Street): boolean =>
      (housed.length === 0 || housed.some(({ houses }) => houses.some((house) => has(street, house)))) &&
      (typed.length === 0 || !isStreetType(street.type) || typed.some(({ type }) => type === street.type));
    const idsOf = (streets: readonly Street[]): string[] => [...new Set(streets.map(({ id }) => id))];
    const ids = idsOf(found.filter(fits));
    return { ids, near: ids.length > 0 ? [] : idsOf(found) };
  }
}
