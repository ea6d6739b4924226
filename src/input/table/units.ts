import { keysOf, recordOf } from '../../core/lists';
import { fold, MULTIPLES } from '../cells';

interface UnitSpec {
  readonly quantity: 'length' | 'pressure' | 'resistance' | 'resistivity' | 'toughness' | 'share' | 'money';
  /** In millimetres, pascals, Ω·m², Ω·m, J/cm², per cent or roubles. */
  readonly size: number;
  readonly spelling: string;
  /** In a heading it is a word like any other. */
  readonly cellsOnly?: boolean;
}

const TIMES = ' ?[-·∙⋅•*×.xх]? ?';
const SQUARED = '\\^?[2²]';

/** 1 kgf/cm² is 98 066.5 Pa by definition; "атм" and "ати" in the trade mean the same. Longer spellings come first. */
const UNITS = {
  ...recordOf(keysOf(MULTIPLES), (unit) => ({ quantity: 'money' as const, ...MULTIPLES[unit] })),
  'kohm*m2': { quantity: 'resistance', size: 1e3, spelling: `(ком|kohm|kω)${TIMES}([мm]${SQUARED}|кв\\.? ?м)` },
  'ohm*m2': { quantity: 'resistance', size: 1, spelling: `(ом|ohm|ω)${TIMES}([мm]${SQUARED}|кв\\.? ?м)` },
  'ohm*m': { quantity: 'resistivity', size: 1, spelling: `(ом|ohm|ω)${TIMES}[мm]` },
  'J/cm2': { quantity: 'toughness', size: 1, spelling: `(дж|j) ?/ ?(см|cm)${SQUARED}` },
  'kgf*m/cm2': { quantity: 'toughness', size: 9.80665, spelling: `(кгс?|kgf)${TIMES}[мm] ?/ ?(см|cm)${SQUARED}` },
  '%': { quantity: 'share', size: 1, spelling: '%', cellsOnly: true },
  share: { quantity: 'share', size: 100, spelling: 'доли|share', cellsOnly: true },
  'kgf/cm2': {
    quantity: 'pressure',
    size: 98_066.5,
    spelling: 'кгс? ?/ ?(кв\\.? ?)?см\\.?( ?\\^?[2²]| ?кв)?|kgf? ?/ ?cm\\^?[2²]|кгс|ат[ми]?',
  },
  mmH2O: { quantity: 'pressure', size: 9.80665, spelling: 'мм\\.? ?в(од)?\\.? ?ст?|mm ?h2o' },
  MPa: { quantity: 'pressure', size: 1e6, spelling: '[мm][пp][аa]' },
  kPa: { quantity: 'pressure', size: 1e3, spelling: '[кk][пp][аa]' },
  daPa: { quantity: 'pressure', size: 10, spelling: 'дапа|dapa' },
  Pa: { quantity: 'pressure', size: 1, spelling: 'па|pa' },
  mbar: { quantity: 'pressure', size: 100, spelling: 'мбар|mbar' },
  bar: { quantity: 'pressure', size: 1e5, spelling: 'бар|bar' },
  km: { quantity: 'length', size: 1e6, spelling: '[кk][мm]|километр[а-я]*|kilomet(re|er)s?' },
  mm: { quantity: 'length', size: 1, spelling: 'мм|mm|миллиметр[а-я]*|millimet(re|er)s?' },
  cm: { quantity: 'length', size: 10, spelling: 'см|cm' },
  m: {
    quantity: 'length',
    size: 1e3,
    spelling: 'п(ог)?[./]? ?м|м[./]? ?п(ог)?|(погонн[а-я]+ )?метр(ы|ов|ах|а)?|м|m|met(re|er)s?',
  },
} as const satisfies Record<string, UnitSpec>;

export type Unit = keyof typeof UNITS;

const SPELLINGS = keysOf(UNITS).map((unit) => ({
  unit,
  whole: new RegExp(`^(${UNITS[unit].spelling})\\.?$`),
  inText: new RegExp(`(^|[^a-zа-я])(?:${UNITS[unit].spelling})(?![a-zа-я0-9²])`, 'g'),
}));

export function parseUnit(text: string): Unit | undefined {
  const folded = fold(text);
  return SPELLINGS.find(({ whole }) => whole.test(folded))?.unit;
}

/** The units that folded text names, and the text without them. */
export function takeUnits(text: string): { units: Unit[]; rest: string } {
  const units: Unit[] = [];
  let rest = text;
  for (const { unit, inText } of SPELLINGS) {
    if ('cellsOnly' in UNITS[unit]) continue;
    const without = rest.replace(inText, '$1 ');
    if (without !== rest) units.push(unit);
    rest = without;
  }
  return { units, rest };
}

/** The units that convert to this one, itself included. */
export function unitsLike(unit: Unit | undefined): Unit[] {
  return unit ? keysOf(UNITS).filter((other) => UNITS[other].quantity === UNITS[unit].quantity) : [];
}

/** Rounded to the digits that a spreadsheet keeps, so that 100 m lands exactly on the band edge of 0.1 km. */
export function convert(value: number, from: Unit, to: Unit): number {
  return from === to ? value : Number(((value * UNITS[from].size) / UNITS[to].size).toPrecision(15));
}
