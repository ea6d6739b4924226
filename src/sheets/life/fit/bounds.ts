/** Live sums at the estimates: they show that the estimates still maximise the likelihood, and give the bounds. */
import { Z_95 } from '../../../core/life/fit';
import type { FitStudy } from '../../../core/life/fit-study';
import { fitText } from '../../../i18n/life/fit';
import { addFigure, addRemark, addTitle, type FigureTerms } from '../../common/blocks';
import { NO_RESULT, YES, type Guard } from '../../common/inputs';
import { decimals, formatted } from '../../common/theme';
import { markVoid, type WorkingSheet } from '../../common/working-sheet';
import type { Book } from '../../model/book';
import { f, span } from '../../model/formula';
import type { Formula, Ref } from '../../model/model';
import type { CellRef } from '../../model/sheet';
import { FIT_PREFIX, type RecordColumns } from './records';

/** The residual is rounded to this many decimals, and is then 0 while the estimates fit the records. */
const RESIDUAL_DECIMALS = 8;

export interface Bounds extends Record<'first' | 'second' | 'determinant' | 'quantile', Ref> {
  readonly logErrors: Record<'shape' | 'scale', Ref>;
  /** Whether the inputs are sound and the estimates are theirs. */
  readonly isFresh: Formula;
  /** The formula while that is so, and a dash otherwise. */
  readonly whileFresh: (formula: Formula) => Formula;
}

export function addBoundsSheet(
  book: Book,
  { fit }: FitStudy,
  { count, failed, z, entryZ, hazard, entryHazard }: RecordColumns,
  { working, guard, failures, shape }: { working: WorkingSheet; guard: Guard; failures: Ref; shape: Ref },
): Bounds {
  const text = fitText[book.lang];
  const sheet = book.addSheet(text.sheets.working, [38, 8, 18, 0.5, 32]);
  const add = (terms: FigureTerms, value: number, formula?: Formula, name?: string): CellRef<number> =>
    addFigure(sheet, terms, {
      value,
      formula,
      symbol: working.nameFor(terms.symbol),
      style: formatted(decimals(RESIDUAL_DECIMALS)),
      name,
    });
  const { information, logErrors } = fit;
  addTitle(sheet, text.workingTitle);
  addRemark(sheet, text.workingHint);
  const total = add(
    { name: text.sum, symbol: 'S_{0}', how: 'Σ k·e^{z}' },
    fit.failures,
    f`SUMPRODUCT(${count}*(${hazard}-${entryHazard}))`,
  );
  const first = add(
    { name: text.sum, symbol: 'S_{1}', how: 'Σ k·z·e^{z}' },
    information.first,
    f`SUMPRODUCT(${count}*(${z}*${hazard}-${entryZ}*${entryHazard}))`,
  );
  const second = add(
    { name: text.sum, symbol: 'S_{2}', how: 'Σ k·z^{2}·e^{z}' },
    information.second,
    f`SUMPRODUCT(${count}*(${z}^2*${hazard}-${entryZ}^2*${entryHazard}))`,
  );
  const overFailures = add(
    { name: text.failureSum, symbol: 'Z', how: 'Σ k·z' },
    information.first - fit.failures,
    f`SUMPRODUCT((${failed}=${YES})*${count}*${z})`,
  );
  const misfit = f`ABS(${total}-${failures})+ABS(${first}-${overFailures}-${failures})`;
  markVoid(sheet, span(total, overFailures), guard);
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
  const errors = {
    shape: add(
      { name: `${text.logError} ln α`, how: '√(r / Δ)' },
      logErrors.shape,
      whileFresh(f`SQRT(${failures}/${determinant})`),
    ),
    scale: add(
      { name: `${text.logError} ln η`, how: '√((r + S_{2}) / Δ) / α' },
      logErrors.scale,
      whileFresh(f`SQRT((${failures}+${second})/${determinant})/${shape}`),
    ),
  };
  const quantile = add({ name: text.quantile, symbol: 'u' }, Z_95);
  return { first, second, determinant, quantile, logErrors: errors, isFresh, whileFresh };
}
