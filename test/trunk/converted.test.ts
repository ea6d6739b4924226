import { convertToNative } from '../../src/hosts/office/convert';
import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { openExcel } from '../support/excel';
import { bookOf } from './books';
import { building, expectNear } from './support';

test('converted sheets are stale against the inputs of the conversion, not those of the build', async () => {
  const workbook = await openExcel();
  await addBookToWorkbook(await bookOf('addin', { trunk: { rates: 'typed' } }, { buildings: [building(150)] }));
  workbook.set('GRT_distance1', 100);
  await convertToNative('ru');
  expect(workbook.get('GRT_casing')).toBe(662);

  workbook.set('GRT_diameter', 530);
  expectNear(workbook.get('GRT_cased_lambda3') as number, 3.2165e-9, 1e-4);
  workbook.set('GRT_distance1', 150);
  expect(workbook.get('GRT_casing')).toBe('—');
  expect(workbook.get('GRT_verdict')).toContain('изменилось значение «Здание 1: расстояние от оси»');
});
