/** The lines that tell when the sheets of fixed values no longer match the register. */
import { networkText } from '../../i18n/network/report';
import { ORDER } from '../../input/saved/keys';
import { addLiveLine } from '../common/blocks';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { COLORS, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { inputKey } from './columns/column';
import type { RegisterRanges } from './register';

/** The summary's line, which the other sheets repeat; absent in a workbook without formulas. */
export type Staleness = { readonly line: Ref; readonly fresh: string; readonly longest: string } | undefined;

interface Built {
  readonly register: RegisterRanges;
  /** Assessed or not. */
  readonly rowCount: number;
  readonly budget: CellRef<number | null>;
}

/** So many rows under the register are watched. Rows that are added at its end fill these first. */
const WATCHED_ROWS = 1000;

/** From the headings down, so that a row put in above the first falls inside it too. */
const watched = (range: Ref): Ref => ({ ...range, row: range.row - 1, rows: 1 + range.rows + WATCHED_ROWS });

/**
 * Every row was built with its own number in the register's order. So a row without one was typed in, a number too many
 * came with a copied row, and a number too few went with a deleted one. Their sum shows where the last two cancel out.
 */
function rowChanges({ register, rowCount }: Built): Record<'typed' | 'numbered' | 'swapped', Formula> {
  const [order, id, length] = [ORDER, inputKey('id'), inputKey('length')].map((key) => watched(register(key))) as [
    Ref,
    Ref,
    Ref,
  ];
  return {
    typed: f`IFERROR(SUMPRODUCT((${order}="")*(1-(${id}="")*(${length}=""))),1)`,
    numbered: f`COUNT(${order})-${rowCount}`,
    swapped: f`IF(AND(COUNT(${order})=${rowCount},SUM(${order})<>${(rowCount * (rowCount + 1)) / 2}),1,0)`,
  };
}

function addLine(sheet: Sheet, line: LiveText, { fresh, longest }: Omit<NonNullable<Staleness>, 'line'>): Ref {
  const cell = addLiveLine(sheet, line, { style: STYLES.remark, roomFor: longest });
  sheet.highlights.push({
    area: cell,
    when: f`${cell}<>${fresh}`,
    style: { color: COLORS.error, fill: COLORS.errorFill },
  });
  return cell;
}

/** The steps stand in the columns that the sheet does not print. */
export function addStaleness(sheet: Sheet, { style, lang }: Book, built: Built): Staleness {
  if (style === 'values') return undefined;
  const text = networkText[lang];
  const { register, budget } = built;
  let row = 0;
  const step = <V extends number | string>(label: string, value: V, formula: Formula): Ref =>
    sheet.putRow(row++, sheet.printedColumns + 1, [
      { value: label, style: STYLES.listItem },
      { value, formula, style: STYLES.listItem },
    ])[1];
  const { typed, numbered, swapped } = rowChanges(built);
  const added = step(text.since.added, 0, f`${typed}+MAX(0,${numbered})+${swapped}`);
  const deleted = step(text.since.deleted, 0, f`MAX(0,-(${numbered}))+${swapped}`);
  const changed = step(text.since.changed, 0, f`SUM(${register('changed')})`);
  const isSameBudget =
    budget.value === null ? f`ISBLANK(${budget})` : f`IFERROR(ABS(${budget}-${budget.value})<0.005,FALSE)`;

  const count = (cell: Ref): LiveText => numberText(cell, 0, 0, lang);
  const rows = phrase(text.rowsMoved, count(added), count(deleted));
  const results = phrase(text.stale, count(changed));
  const messages = [
    step(text.since.message, '', f`IF(${added}+${deleted}>0,${rows.formula}&" ","")`),
    step(text.since.message, '', f`IF(${changed}>0,${results.formula}&" ","")`),
    step(text.since.message, '', f`IF(${isSameBudget},"",${text.budgetMoved})`),
  ] as const;
  const all = f`${messages[0]}&${messages[1]}&${messages[2]}`;
  const texts = { fresh: text.fresh, longest: `${rows.value} ${results.value}` };
  const line = addLine(sheet, { value: text.fresh, formula: f`IF(${all}="",${text.fresh},TRIM(${all}))` }, texts);
  return { line, ...texts };
}

export function repeatStaleness(sheet: Sheet, staleness: Staleness): void {
  if (staleness) addLine(sheet, { value: staleness.fresh, formula: staleness.line }, staleness);
}
