import { keepWork, readWork } from '../../src/hosts/office/kept-work';
import { openExcel } from '../support/excel';

const FORM = JSON.stringify({ id: 'ГП-1 "Север"', note: '=A1', when: 'Date(0)' });

test('work in hand stays with its own workbook, is replaced and removed by key, and touches no cell', async () => {
  const first = await openExcel();
  const before = first.snapshot();
  first.settings.set('Office.AutoShowTaskpaneWithDocument', 'true');
  await Promise.all([keepWork('section', '1'), keepWork('life', '2')]);
  await keepWork('section', FORM);
  await Promise.all([keepWork('life', undefined), keepWork('never kept', undefined)]);
  expect([...(await readWork()).texts]).toEqual([['section', FORM]]);
  expect(first.snapshot()).toEqual(before);
  expect(first.violations).toEqual([]);

  await openExcel();
  expect((await readWork()).texts.size).toBe(0);
});

test('a read-only workbook is told and refused, and what was kept stays', async () => {
  const workbook = await openExcel();
  await keepWork('section', FORM);
  workbook.options.readOnly = true;
  expect((await readWork()).readOnly).toBe(true);
  await expect(keepWork('section', '2')).rejects.toThrow(/только для чтения|read-only, so/);
  expect([...(await readWork()).texts]).toEqual([['section', FORM]]);
});

test('what is typed in the pane while a cell is being edited is kept once the edit ends', async () => {
  const workbook = await openExcel({ editing: true });
  const kept = keepWork('section', '2');
  setTimeout(() => (workbook.options.editing = false), 30);
  await kept;
  expect((await readWork()).texts.get('section')).toBe('2');
});
