/** Finds a sheet that carries on another's table without its header, whose rows would otherwise go missing. */
import type { Message } from '../../i18n/language';
import { quoteValue } from '../../i18n/format';
import { tableText } from '../../i18n/input/table';
import type { Cells } from '../grid';
import type { SheetReading } from './sheet-reader';

/** Fewer columns could fit by chance. */
const MIN_FITTING_COLUMNS = 5;

function fits({ readers }: SheetReading<unknown>, cells: Cells): boolean {
  const required = readers.filter(({ context }) => context.spec.required);
  const fitting = required.filter((reader) => reader.peek(cells[reader.index]).value !== undefined);
  return fitting.length >= Math.max(MIN_FITTING_COLUMNS, required.length - 1);
}

/** Why `sheet`, in which no table was found, must not be passed over; undefined if it may be. */
export function lostHeader(sheet: SheetReading<unknown>, all: readonly SheetReading<unknown>[]): Message | undefined {
  const begun = all.find((other) => !other.report.failure && sheet.unreadRows.some((cells) => fits(other, cells)));
  return begun && ((lang) => tableText[lang].continues(quoteValue(begun.report.sheet, lang)));
}
