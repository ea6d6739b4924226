/**
 * The integrals have no form in built-in functions, and the map is a picture, so neither can follow its inputs. Each
 * input is therefore kept as it was, beside a live comparison. For the integrals the copy is a call of KEEP: it follows
 * the input for as long as they do, and is fixed when they are, whether by the `native` style or by conversion.
 */
import { sheetText } from '../../i18n/common/sheet';
import type { Lang } from '../../i18n/language';
import { studySheetText } from '../../i18n/trunk/sheets';
import { addHeaderRow, addHeading, caption } from '../common/blocks';
import { NO_RESULT, type Guard } from '../common/inputs';
import { phrase } from '../common/live-text';
import { STYLES } from '../common/theme';
import { call, f } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { Sheet } from '../model/sheet';
import { addRepeat, styleFor, type Repeated } from './argument-table';
import { TRUNK_PREFIX } from './cells';

/** Spreadsheets differ in the last digits of a computed rate. */
const SAME_WITHIN = 1e-9;
const COLUMNS = { key: 0, kept: 2, changed: 3, mapped: 4, mapChanged: 5 } as const;

/** A guard that also holds results back while they are stale. */
export interface Gate extends Pick<Guard, 'result' | 'verdict' | 'note'> {
  /** True while the map no longer shows the inputs. */
  readonly isMapStale: Formula;
  /** The same, leaving out the last of the watched values: the studied casing, which a plan does not depend on. */
  readonly isPlanStale: Formula;
}

export function addStalenessCheck(
  sheet: Sheet,
  watched: Readonly<Record<string, Repeated<number>>>,
  guard: Guard,
  lang: Lang,
): Gate {
  const text = studySheetText[lang];
  addHeading(sheet, text.watched);
  addHeaderRow(sheet, [
    sheetText[lang].parameter,
    text.now,
    text.atCalculation,
    text.changed,
    text.atMap,
    text.changed,
  ]);
  const top = sheet.nextRow;
  for (const [key, from] of Object.entries(watched)) {
    const now = addRepeat(sheet, key, from);
    const putCopy = (column: number, formula?: Formula): void => {
      const copy = sheet.put(now.row, column, { value: now.value, formula, style: styleFor(now.value) });
      const differs = f`IF(ABS(${now}-${copy})>ABS(${copy})*${SAME_WITHIN},1,0)`;
      sheet.put(now.row, column + 1, { value: 0, formula: guard.result(differs), style: STYLES.number });
    };
    putCopy(COLUMNS.kept, guard.result(call('KEEP', [now])));
    putCopy(COLUMNS.mapped);
  }
  const count = sheet.nextRow - top;
  const columnAt = (column: number): Ref => sheet.at(top, column, count);
  const [{ row }] = sheet.addRow(caption(text.changedCount, STYLES.label, { columns: COLUMNS.changed }));
  const putCount = (column: number, name: string): Ref =>
    sheet.put(row, column, { value: 0, formula: f`SUM(${columnAt(column)})`, style: STYLES.result, name });
  const stale = putCount(COLUMNS.changed, `${TRUNK_PREFIX}stale`);
  const mapStale = putCount(COLUMNS.mapChanged, `${TRUNK_PREFIX}mapStale`);

  const firstChanged = f`INDEX(${columnAt(COLUMNS.key)},MATCH(1,${columnAt(COLUMNS.changed)},0))`;
  const message = phrase(text.stale, { value: '', formula: firstChanged }).formula;
  const unlessStale = (formula: Formula, otherwise: Formula | string): Formula =>
    f`IF(${stale}=0,${formula},${otherwise})`;
  return {
    result: (formula) => guard.result(unlessStale(formula, NO_RESULT)),
    verdict: (formula) => guard.verdict(unlessStale(formula, message)),
    note: (formula) => guard.note(unlessStale(formula, '')),
    isMapStale: f`${mapStale}>0`,
    isPlanStale: f`${mapStale}>${sheet.at(row - 1, COLUMNS.mapChanged)}`,
  };
}
