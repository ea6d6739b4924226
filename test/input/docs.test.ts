import fs from 'node:fs';
import path from 'node:path';
import { PARAMETER_PREFIX, registerColumns } from '../../src/input/register-columns';
import { parametersFromJson } from '../../src/input/settings/json';
import { Mapper, parseColumnMapping } from '../../src/input/table/mapping';

const ROOT = path.join(__dirname, '../..');
const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const filesIn = (folder, pattern) =>
  (fs.readdirSync(path.join(ROOT, folder), { recursive: true }) as string[])
    .filter((name) => pattern.test(name))
    .map((name) => path.join(folder, name));

const sample = JSON.parse(/```json\n(.*?)```/s.exec(read('docs/cli.md'))![1]);

test('the sample parameter file is accepted', () => {
  expect(parametersFromJson(sample).profiles.pe.coefficients).toEqual([1, 8]);
});

test('its mapping will do for --columns', () => {
  expect(new Mapper(parseColumnMapping(sample.columns.register), registerColumns()).isMapped('метраж')).toBe(true);
});

test('every column is documented', () => {
  const pages = read('docs/manual/04-register.md') + read('docs/manual/05-records.md');
  const keys = registerColumns().flatMap(({ key }) => (key.startsWith(PARAMETER_PREFIX) ? [] : key));
  expect(keys.filter((key) => !pages.includes(`\`${key}\``))).toEqual([]);
});

/** As GitHub makes them of headings. */
const anchorsOf = (file) =>
  [...read(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every link and picture leads to a file, and to its heading', () => {
  const broken = ['README.md', 'CHANGELOG.md', ...filesIn('docs', /\.md$/)].flatMap((page) =>
    [...read(page).matchAll(/(?:\]\(|src=")(?!https:)([^)"#]*)(?:#([^)]+))?/g)].flatMap(([link, name, anchor]) => {
      const file = name ? path.join(path.dirname(page), name) : page;
      const isSound = fs.existsSync(path.join(ROOT, file)) && (!anchor || anchorsOf(file).includes(anchor));
      return isSound ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('every page that the sources name exists', () => {
  const named = filesIn('src', /\.tsx?$/).flatMap((file) => read(file).match(/docs\/[\w/.-]+\.md/g) ?? []);
  expect(named).toContain('docs/manual/01-install.md');
  expect(named.filter((page) => !fs.existsSync(path.join(ROOT, page)))).toEqual([]);
});
