/** A workbook as the audit sees it, whether it came from a file or is open in Excel. */
import type { GridInfo } from '../input/grid';

export interface AuditCell {
  /** An error cell holds its text, such as `#NAME?`, and has `isError`. A formula that was never calculated has `null`. */
  readonly value: string | number | boolean | null;
  readonly isError?: boolean;
  /** In English syntax, without the leading `=`. */
  readonly formula?: string;
  /** A US format code. */
  readonly numberFormat?: string;
}

export interface AuditSheet extends Pick<GridInfo, 'names'> {
  readonly name: string;
  /** By row and column from A1; empty cells and rows may be holes. A merged cell has its value in its first cell. */
  readonly rows: readonly (readonly (AuditCell | undefined)[] | undefined)[];
  /** The sheet was too large to read, and `rows` is empty. */
  readonly unread?: boolean;
}

export interface AuditWorkbook {
  readonly sheets: readonly AuditSheet[];
}
