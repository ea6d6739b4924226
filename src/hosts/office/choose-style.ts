import { countBookCalls } from '../../sheets/model/book';
import type { BookModel } from '../../sheets/model/model';
import { functionsRunHere } from './functions-probe';

/** Excel has hung on tens of thousands of custom function calls (OfficeDev/office-js#901). */
export const MAX_ADDIN_CALLS = 5000;

export type NativeReason = 'too-many-calls' | 'no-functions';

/** Why a book in the `addin` style must be built again as `native` for this workbook, if it must. */
export async function reasonForNative(book: BookModel): Promise<NativeReason | undefined> {
  const calls = book.style === 'addin' ? countBookCalls(book) : 0;
  if (calls > MAX_ADDIN_CALLS) return 'too-many-calls';
  return calls > 0 && !(await functionsRunHere()) ? 'no-functions' : undefined;
}
