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

test.each([
  ['ул. Садовая, д. 7', ['дом', 'от 1 до 48', 'д. 79']],
  ['садовая 79', ['д. 79', 'от 49 до 90']],
])('a search for «%s» leads with the pipelines that pass that house', (query, ids) => {
  const streets = [
    { id: 'д. 79', place: 'ул. Садовая, д. 79' },
    { id: 'от 49 до 90', place: 'г. Заречинск, ул. Садовая, д. 49-90' },
    { id: 'дом', place: 'Садовая ул., 7' },
    { id: 'от 1 до 48', place: 'Г/п н/д г. Заречинск, ул. Садовая, д. 1-48' },
    { id: 'другая', place: 'ул. Лесная, д. 7' },
  ];
  expect(searchAmong(streets, ({ place }) => ({ id: '', place }))(query).map(({ id }) => id)).toEqual(ids);
});
