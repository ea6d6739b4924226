import { NAMESPACE } from '../../../src/sheets/model/render';
import { call, loadFunctions } from '../functions';
import { fail, type Matrix } from './values';

export type Blanks = 0 | null;

/** Calls the built functions.js with ranges and single values as its metadata declares them. */
export function callAddin(name: string, args: (Matrix | undefined)[], blanks: Blanks): Matrix {
  if (!name.startsWith(`${NAMESPACE}.`))
    throw new Error(`Add ${name} to test/support/spreadsheet if Excel 2016 has it`);
  const id = name.slice(NAMESPACE.length + 1);
  const { parameters } = loadFunctions().declared.get(id) ?? fail('#NAME?');
  const passed = args.map((arg, index) => {
    const matrix = arg?.map((row) => row.map((value) => value ?? blanks));
    if (!matrix || parameters[index]?.dimensionality === 'matrix') return matrix;
    if (matrix.flat().length > 1)
      throw new Error(`A range for argument ${index + 1} of ${name}, which takes one value`);
    return matrix[0][0];
  });
  const result = call(id, ...passed);
  return Array.isArray(result) ? result : [[result]];
}
