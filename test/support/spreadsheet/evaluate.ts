/**
 * Evaluates formulas as Excel 2016 does. Whatever would need Ctrl+Shift+Enter there, or a function that is not listed,
 * throws a plain Error, so a formula never passes by luck.
 */
import type { Area } from '../../../src/sheets/model/model';
import type { Node } from './parse';
import { RANGE_FUNCTIONS, TAKES_ARRAYS } from './range-functions';
import { OPERATORS, SCALAR_FUNCTIONS, type ScalarFunction } from './scalar-functions';
import { caught, elementwise, fail, isError, toBoolean, toNumber, type Matrix, type Scalar } from './values';

export interface Place extends Area {
  readonly sheet: string;
}

/** What a formula can see from its cell. */
export interface Scope {
  readonly own: Place;
  readonly dates: Record<string, ScalarFunction>;
  read(place: Place): Matrix;
  named(name: string): Place;
  /** An argument that is left out is `undefined`. */
  callAddin(name: string, args: (Matrix | undefined)[]): Matrix;
}

/**
 * What works on a range item by item. In SUMPRODUCT everything does; in a MAX or the like nested there, only operators
 * do, and a function's argument is one value again.
 */
type Arrays = 'none' | 'operators' | 'all';

type Result = Place | Matrix;
const ONE_VALUE = 'A range where Excel 2016 takes one value';
const isMatrix = (result: Result): result is Matrix => Array.isArray(result);
const asMatrix = (value: Scalar | Matrix): Matrix => (Array.isArray(value) ? value : [[value]]);
const isSingle = (matrix: Matrix) => matrix.length === 1 && matrix[0].length === 1;

export function evaluate(root: Node, scope: Scope): Matrix {
  function matrixOf(node: Node, arrays: Arrays): Matrix {
    const matrix = caught(() => {
      const result = resultOf(node, arrays);
      return isMatrix(result) ? result : scope.read(result);
    });
    return asMatrix(matrix);
  }

  function single(node: Node): Scalar {
    const matrix = matrixOf(node, 'none');
    if (!isSingle(matrix)) throw new Error(ONE_VALUE);
    return matrix[0][0];
  }

  function placeOf(node: Node): Place {
    const result = resultOf(node, 'none');
    return isMatrix(result) ? fail('#VALUE!') : result;
  }

  function apply(compute: ScalarFunction, args: Node[], arrays: Arrays): Matrix {
    if (arrays === 'none' || args.length === 0) return [[compute(...args.map(single))]];
    const inputs = args.map((arg) => matrixOf(arg, arrays));
    return elementwise(inputs, compute);
  }

  function between([from, to]: Place[]): Place {
    const [row, column] = [Math.min(from.row, to.row), Math.min(from.column, to.column)];
    const rows = Math.max(from.row + from.rows, to.row + to.rows) - row;
    return {
      ...from,
      row,
      column,
      rows,
      columns: Math.max(from.column + from.columns, to.column + to.columns) - column,
    };
  }

  function index([source, ...indices]: Node[]): Result {
    const whole = resultOf(source, 'all');
    if (isMatrix(whole) && isSingle(whole) && isError(whole[0][0])) return whole;
    const size = isMatrix(whole) ? { rows: whole.length, columns: whole[0].length } : whole;
    const given = indices.map((node) => Math.trunc(toNumber(single(node))));
    const [down, across = 0] = given.length === 1 && size.rows === 1 ? [0, given[0]] : given;
    if (down < 0 || across < 0 || down > size.rows || across > size.columns) fail('#REF!');
    const [row, rows] = down ? [down - 1, 1] : [0, size.rows];
    const [column, columns] = across ? [across - 1, 1] : [0, size.columns];
    if (isMatrix(whole)) return whole.slice(row, row + rows).map((line) => line.slice(column, column + columns));
    return { sheet: whole.sheet, row: whole.row + row, column: whole.column + column, rows, columns };
  }

  function call(name: string, args: Node[], arrays: Arrays): Result {
    switch (name) {
      case 'IF':
        return resultOf(args[toBoolean(single(args[0])) ? 1 : 2] ?? { kind: 'constant', value: false }, arrays);
      case 'CHOOSE':
        return resultOf(args.slice(1)[Math.trunc(toNumber(single(args[0]))) - 1] ?? fail('#VALUE!'), arrays);
      case 'IFERROR':
      case 'IFNA': {
        const value = single(args[0]);
        return [[isError(value) && (name === 'IFERROR' || value.code === '#N/A') ? single(args[1]) : value]];
      }
      case 'INDEX':
        return index(args);
      case 'ROW':
      case 'COLUMN': {
        const { row, column, rows, columns } = args[0] ? placeOf(args[0]) : scope.own;
        if (arrays === 'operators' && rows * columns > 1) throw new Error(ONE_VALUE);
        const isWhole = arrays === 'all';
        if (name === 'COLUMN') return [Array.from({ length: isWhole ? columns : 1 }, (_, step) => column + step + 1)];
        return Array.from({ length: isWhole ? rows : 1 }, (_, step) => [row + step + 1]);
      }
    }
    const scalar = SCALAR_FUNCTIONS[name] ?? scope.dates[name];
    if (scalar) return apply(scalar, args, arrays === 'all' ? 'all' : 'none');
    const ranged = RANGE_FUNCTIONS[name];
    const inner = TAKES_ARRAYS.has(name) ? 'all' : arrays === 'none' ? 'none' : 'operators';
    if (ranged) return asMatrix(ranged(...args.map((arg) => matrixOf(arg, inner))));
    const isLeftOut = (arg: Node) => arg.kind === 'constant' && arg.value === null;
    const given = args.map((arg) => (isLeftOut(arg) ? undefined : matrixOf(arg, 'all')));
    return scope.callAddin(name, given);
  }

  function resultOf(node: Node, arrays: Arrays): Result {
    switch (node.kind) {
      case 'constant':
        return [[node.value]];
      case 'array':
        return node.rows.map((row) => row.map(single));
      case 'reference':
        return { ...node.area, sheet: node.sheet ?? scope.own.sheet };
      case 'name':
        return scope.named(node.name);
      case 'operator':
        return node.sign === ':' ? between(node.args.map(placeOf)) : apply(OPERATORS[node.sign], node.args, arrays);
      case 'call':
        return call(node.name, node.args, arrays);
    }
  }

  const mayGiveArray = root.kind === 'call' && root.name.startsWith('GASRISK.');
  return mayGiveArray ? matrixOf(root, 'none') : [[single(root)]];
}
