import { STEEL_PARAMETERS } from './parameters';
import {
  MAX_SCORE,
  type AnswerFactor,
  type Group,
  type Kind,
  type Profile,
  type Profiles,
  type Question,
} from './profile';

const badIfNo = (key: string, weight: number): AnswerFactor => ({ type: 'answer', key, weight, yes: 0, no: MAX_SCORE });
const badIfYes = (key: string, weight: number): AnswerFactor => ({ ...badIfNo(key, weight), yes: MAX_SCORE, no: 0 });

/**
 * Р Газпром газораспределение 2.11-2016, Appendix 1, "Балльная оценка факторов". The published table omits the two
 * middle groups. Together they weigh 1 − 0.014 − 0.831 = 0.155; a table with every score at 10 gives 0.365 after
 * overhaul, hence 0.0365 − 0.014 = 0.0225 for the first of them. Their β and scores are assumed.
 */
const STEEL_GROUPS: readonly Group[] = [
  {
    key: 'construction',
    weight: 0.014,
    assumed: false,
    keptAfterOverhaul: true,
    factors: [
      {
        type: 'banded',
        key: 'length',
        weight: 0.106,
        bands: [
          { upTo: 0.1, score: 1 },
          { upTo: 0.5, score: 2 },
          { upTo: 1, score: 3 },
          { upTo: 2, score: 5 },
          { upTo: null, score: 10 },
        ],
      },
      {
        type: 'banded',
        key: 'diameter',
        weight: 0.171,
        bands: [
          { upTo: 100, score: 1 },
          { upTo: 350, score: 5 },
          { upTo: null, score: 10 },
        ],
      },
      {
        type: 'banded',
        key: 'wall',
        weight: 0.276,
        bands: [
          { upTo: 4, score: 10 },
          { upTo: 10, score: 5 },
          { upTo: null, score: 1 },
        ],
      },
      {
        type: 'banded',
        key: 'pressure',
        weight: 0.447,
        bands: [
          { upTo: 0.005, score: 1 },
          { upTo: 0.3, score: 3 },
          { upTo: 0.6, score: 6 },
          { upTo: 1.2, score: 9 },
          { upTo: null, score: 10 },
        ],
      },
    ],
  },
  {
    key: 'external',
    weight: 0.0225,
    assumed: true,
    keptAfterOverhaul: true,
    factors: ['stray', 'corrosive', 'builtUp', 'crossings'].map((key) => badIfYes(key, 0.25)),
  },
  {
    key: 'defining',
    weight: 0.1325,
    assumed: true,
    keptAfterOverhaul: false,
    factors: [
      ...['adhesionOk', 'resistanceOk', 'protectionOk', 'toughnessOk'].map((key) => badIfNo(key, 0.2)),
      badIfYes('zoneViolations', 0.2),
    ],
  },
  {
    key: 'defects',
    weight: 0.831,
    assumed: false,
    keptAfterOverhaul: false,
    factors: [
      {
        type: 'banded',
        key: 'skp',
        weight: 0.737,
        bands: [
          { upTo: 0, score: 0 },
          { upTo: 2, score: 2, overlaps: true },
          { upTo: 5, score: 5, overlaps: true },
          { upTo: 10, score: 9 },
          { upTo: null, score: 10 },
        ],
      },
      badIfYes('skpGrowth', 0.189),
      {
        type: 'banded',
        key: 'pip',
        weight: 0.042,
        bands: [
          { upTo: 0, score: 0 },
          { upTo: 20, score: 2, overlaps: true },
          { upTo: 80, score: 6 },
          { upTo: null, score: 10 },
        ],
        unless: { key: 'water', score: 10 },
      },
      badIfYes('pipGrowth', 0.032),
    ],
  },
];

/** A question whose reference answers are written as digits, mildest column first. */
function question(group: string, key: string, reference: string, rule: Partial<Question> = {}): Question {
  return { group, key, reference: [...reference].map((digit) => digit === '1'), ...rule };
}

/** The same appendix, "Учёт совместного влияния различных факторов". */
const STEEL_QUESTIONS: readonly Question[] = [
  question('construction', 'length', '001011', { test: { is: 'above', threshold: 1 } }),
  question('construction', 'diameter', '001011', { test: { is: 'above', threshold: 100 } }),
  question('construction', 'wall', '011101', { test: { is: 'below', threshold: 4 } }),
  question('construction', 'workingPressure', '000111', {
    test: { is: 'above', threshold: 0.3 },
    fallback: 'pressure',
  }),
  question('external', 'stray', '000111'),
  question('external', 'corrosive', '011011'),
  question('external', 'builtUp', '011111'),
  question('external', 'crossings', '000111'),
  question('defining', 'adhesionOk', '101010'),
  question('defining', 'resistanceOk', '111000'),
  question('defining', 'protectionOk', '110010'),
  question('defining', 'toughnessOk', '111110'),
  question('defining', 'zoneViolations', '001111'),
  question('defects', 'skp', '000011', { test: { is: 'above', threshold: 0 } }),
  question('defects', 'skpGrowth', '000001'),
  question('defects', 'pip', '011111', { test: { is: 'above', threshold: 0 }, or: 'water' }),
  question('defects', 'pipGrowth', '001111'),
];

export const STEEL: Profile = {
  kind: 'steel',
  complete: false,
  groups: STEEL_GROUPS,
  questions: STEEL_QUESTIONS,
  coefficients: [1, 3, 5, 7, 8.5, 10],
  leakFact: 'skp',
  parameters: STEEL_PARAMETERS,
  priceBands: [],
};

/**
 * A form to fill in. Tables, B^ср, failure rates and prices are published for steel underground pipelines alone, so
 * only the terms of ГОСТ Р 54983-2012 and the constants common to all kinds are given.
 */
function blankProfile(kind: Kind): Profile {
  const { pDetect, pGas, pIgnite, kDesign, share, otherLeaksPerKm, ratioPartly, ratioInoperable, ratioLimit } =
    STEEL_PARAMETERS;
  const common = { pDetect, pGas, pIgnite, kDesign, share, otherLeaksPerKm, ratioPartly, ratioInoperable, ratioLimit };
  return {
    kind,
    complete: false,
    groups: [],
    questions: [],
    coefficients: [],
    parameters: { years: 10, firstTerm: 40, ...common },
    priceBands: [],
  };
}

export const BUILT_IN_PROFILES: Profiles = { steel: STEEL, pe: blankProfile('pe'), above: blankProfile('above') };
