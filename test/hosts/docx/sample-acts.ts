import type { ActDetails } from '../../../src/core/condition/act';
import { assess } from '../../../src/core/condition/assess';
import { STEEL } from '../../../src/core/condition/built-in-profiles';
import type { Note } from '../../../src/core/condition/notes';
import { EXAMPLE_DATE, PRINTED_EXAMPLE, RECOVERED_EXAMPLE } from '../../../src/core/condition/published-example';
import type { Section } from '../../../src/core/condition/section';

export const asOf = EXAMPLE_DATE;
export const example = assess(RECOVERED_EXAMPLE, STEEL, asOf);

/** The example's pipe with no overrides, and with whatever is given. */
export function assessed(changes: Partial<Section> = {}, facts: Section['facts'] = {}) {
  const section = { id: 'ГП-1', kind: 'steel', ...changes, facts: { ...PRINTED_EXAMPLE.facts, ...facts } } as const;
  return assess(section, STEEL, asOf);
}

export const commissionOf = (size: number, role = 'Инженер службы защиты газопроводов от коррозии') =>
  Array.from({ length: size }, (_, index) => ({ role, name: `Фамилия-${index + 1} И. О.` }));

export const FULL_DETAILS: ActDetails = {
  number: '1234',
  organisation: 'АО «Газораспределительная организация», филиал в городе областного подчинения',
  approver: { role: 'Заместитель директора — главный инженер филиала', name: 'Фамилия И. О.' },
  commission: commissionOf(8, 'Начальник производственно-эксплуатационного участка наружных газопроводов и сооружений'),
};

const ANSWERS = 'stray corrosive builtUp crossings adhesionOk resistanceOk protectionOk toughnessOk zoneViolations'
  .concat(' skpGrowth pipGrowth water')
  .split(' ');
const state = 'partly-inoperable';

/** Every note at its longest: more than any real section can have at once. */
const EVERY_NOTE: Note[] = [
  { code: 'leaks-discounted', leaks: 17, leaksPerKm: 171.17, ksv: 1, leakKsv: 8.5, state },
  { code: 'assumed-weights', stateMin: state, stateMax: 'inoperable' },
  { code: 'tie', ksv: 8.5, milderKsv: 5, state },
  { code: 'band-edge', keys: ['skp', 'pip'], state },
  {
    code: 'unknown-answers',
    settled: {
      facts: {},
      assumed: Object.fromEntries(ANSWERS.map((key) => [key, false])),
      best: state,
      worst: 'inoperable',
      decisive: ANSWERS,
    },
    possible: [state, 'inoperable'],
    favourableBlanks: ['skp', 'pip', ...ANSWERS],
  },
  {
    code: 'override',
    uses: (['bgp', 'ksv', 'bgpAfter', 'bgpAfterRepairs'] as const).map((key) => ({
      key,
      typed: 1.5,
      computed: 1.23456,
    })),
    reason: 'Результаты шурфового обследования и приборного контроля изоляции, протокол заседания комиссии № 15.',
  },
];

const place = 'Область, район, посёлок городского типа, от ГРП № 12 по ул. Центральной до задвижки № 7 у дома 145';

/** The example with the first `count` of the longest notes. */
export const withNotes = (count = EVERY_NOTE.length) => ({
  ...example,
  section: { ...example.section, place, commissioned: '2010-01-01' },
  notes: EVERY_NOTE.slice(0, count),
});
