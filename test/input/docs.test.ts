import fs from 'node:fs';
import path from 'node:path';
import { PARAMETER_PREFIX, registerColumns } from '../../src/input/register-columns';
import { parametersFromJson } from '../../src/input/settings/json';
import { Mapper, parseColumnMapping } from '../../src/input/table/mapping';

const page = (name) => fs.readFileSync(path.join(__dirname, '../../docs', name), 'utf8');
const jsonIn = (name) => JSON.parse(/```json\n(.*?)```/s.exec(page(name))![1]);

test('the sample parameter file is accepted', () => {
  expect(parametersFromJson(jsonIn('profiles.md')).profiles.pe.coefficients).toEqual([1, 8]);
});

test('the sample mapping is accepted', () => {
  expect(new Mapper(parseColumnMapping(jsonIn('register.md')), registerColumns()).isMapped('метраж')).toBe(true);
});

test('every column is documented', () => {
  const keys = registerColumns().flatMap(({ key }) => (key.startsWith(PARAMETER_PREFIX) ? [] : key));
  expect(keys.filter((key) => !page('register.md').includes(`\`${key}\``))).toEqual([]);
});
