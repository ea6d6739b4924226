import { searchAmong } from '../../src/taskpane/pages/network/search';

const SECTIONS = [
  { id: 'ГП-170' },
  { id: 'ГП-002', place: 'ул. Зелёная, 7', division: 'Юг' },
  { id: '7/2' },
  { id: 'ГП-017' },
  { id: 'ГП-007' },
  { id: 'ГП-001' },
  { id: '7' },
];
const search = searchAmong(SECTIONS, (section) => section);

test.each([
  ['7', ['7', 'ГП-007', '7/2', 'ГП-170', 'ГП-017', 'ГП-002']],
  ['гп 7', ['ГП-007', 'ГП-170', 'ГП-002', 'ГП-017']],
  ['ГП17', ['ГП-017']],
  [' юг  ЗЕЛЕНАЯ', ['ГП-002']],
  ['/', ['7/2']],
  ['8', []],
  [' ', SECTIONS.map(({ id }) => id)],
])('a search for «%s» gives the nearest id first', (query, ids) => {
  expect(search(query).map(({ id }) => id)).toEqual(ids);
});
