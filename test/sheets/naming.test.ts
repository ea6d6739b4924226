import { Book } from '../../src/sheets/model/book';
import { f } from '../../src/sheets/model/formula';
import { freeNaming, renderFormula } from '../../src/sheets/model/render';
test.each([
  [[], 'ΔT*2', 'GR_years'],
  [['δt'], 'ΔT_2*2', 'GR_years'],
  [['GR_YEARS'], 'ΔT*2', 'GR_years_2'],
  [['GR_years', 'ΔT', 'ΔT_2'], 'ΔT_3*2', 'GR_years_2'],
])('beside the names %j a formula reads %s, and the public name is %s', (names, formula, publicName) => {
  const book = new Book('', { style: 'native', lang: 'ru', asOf: '2026-01-01' });
  const years = book.addSheet('A', [10]).put(0, 0, { value: 5, name: 'GR_years', symbol: 'ΔT' });
  const naming = freeNaming(book, { sheets: [], names });
  expect(renderFormula(f`${years}*2`, { style: 'native', naming })).toBe(formula);
  expect(naming.definedName('GR_years')).toBe(publicName);
});
