/** Live sums at the estimates: they show that the estimates still maximise the likelihood, and give the bounds. */
import { Z_95 } from '../../../core/life/fit';
import { fitText } from '../../../i18n/life/fit';
import { addFigure, addRemark, addTitle, type FigureTerms } from '../../common/blocks';
import { fixed, live } from '../../common/figures';
import { NO_RESULT, YES } from '../../common/inputs';
import { markVoid, type WorkingSheet } from '../../common/working-sheet';
import type { Book } from '../../model/book';
import { f, span } from '../../model/formula';
import type { Formula, Ref } from '../../model/model';
import { FIT_PREFIX, type FitCells } from './records';

/** The residual is rounded to this many decimals, and is then 0 while the estimates fit the records. */
const RESIDUAL_DECIMALS = 8;
export const SYMBOLS = { shape: 'α', scale: 'η' } as const;

export interface Bounds extends Record<'first' | 'second' | 'determinant' | 'quantile', Ref> {
  readonly logErrors: Record<'shape' | 'scale', Ref>;
  /** Whether the inputs are sound and the estimates are theirs. */
  readonly isFresh: Formula;
  /** The formula while that is so, and a dash otherwise. */
  readonly whileFresh: (formula: Formula) => Formula;
}

export function addBoundsSheet(book: Book, working: WorkingSheet, cells: FitCells): Bounds {
  const { study, guard, failures, shape } = cells;
  const { count, failed, z, entryZ, hazard, entryHazard } = cells.records;
  const { information, logErrors, failures: r } = study.fit;
  const text = fitText[book.lang];
  const sheet = book.addSheet(text.sheets.working, [38, 8, 18, 0.5, 32]);
  const add = (terms: FigureTerms, value: number, formula?: Formula, name?: string): Ref => {
    const spec = live(value, formula, fixed(RESIDUAL_DECIMALS), name);
    return addFigure(sheet, terms, { ...spec, symbol: working.nameFor(terms.symbol) });
  };
  const addSum = (symbol: string, how: string, value: number, term: Formula): Ref =>
    add({ name: text.sum, symbol, how }, value, f`SUMPRODUCT(${count}*(${term}))`);
  addTitle(sheet, text.workingTitle);
  addRemark(sheet, text.workingHint);
  const total = addSum('S_{0}', 'Σ k·e^{z}', r, f`${hazard}-${entryHazard}`);
  const first = addSum('S_{1}', 'Σ k·z·e^{z}', information.first, f`${z}*${hazard}-${entryZ}*${entryHazard}`);
  const squares = f`${z}^2*${hazard}-${entryZ}^2*${entryHazard}`;
  const second = addSum('S_{2}', 'Σ k·z^{2}·e^{z}', information.second, squares);
  const failedZ = f`SUMPRODUCT((${failed}=${YES})*${count}*${z})`;
  const overFailures = add({ name: text.failureSum, symbol: 'Z', how: 'Σ k·z' }, information.first - r, failedZ);
  markVoid(sheet, span(total, overFailures), guard);

  const misfit = f`ABS(${total}-${failures})+ABS(${first}-${overFailures}-${failures})`;
  const residual = add(
    { name: text.residual, how: '(|S_{0} − r| + |S_{1} − Z − r|) / r' },
    0,
    guard.result(f`IFERROR(ROUND((${misfit})/${failures},${RESIDUAL_DECIMALS}),${NO_RESULT})`),
    `${FIT_PREFIX}residual`,
  );
  const isFresh = f`${residual}=0`;
  const whileFresh = (formula: Formula): Formula => f`IF(${isFresh},${formula},${NO_RESULT})`;
  const determinant = add(
    { name: text.determinant, symbol: 'Δ', how: 'r·(r + S_{2}) − S_{1}^{2}' },
    information.determinant,
    whileFresh(f`${failures}*(${failures}+${second})-${first}^2`),
  );
  const addError = (key: keyof typeof SYMBOLS, how: string, formula: Formula): Ref =>
    add({ name: `${text.logError} ln ${SYMBOLS[key]}`, how }, logErrors[key], whileFresh(formula));
  const errors = {
    shape: addError('shape', '√(r / Δ)', f`SQRT(${failures}/${determinant})`),
    scale: addError('scale', '√((r + S_{2}) / Δ) / α', f`SQRT((${failures}+${second})/${determinant})/${shape}`),
  };
  const quantile = add({ name: text.quantile, symbol: 'u' }, Z_95);
  return { first, second, determinant, quantile, logErrors: errors, isFresh, whileFresh };
}
