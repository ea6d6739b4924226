/** The lines that tell when the sheets of fixed values no longer match the register. */
import type { Lang } from '../../i18n/language';
import { networkText } from '../../i18n/network/report';
import { ORDER } from '../../input/saved/keys';
import { addLiveLine } from '../common/blocks';
import { COLORS, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { inputKey } from './columns/column';
import type { RegisterRanges } from './register';

/** The summary's line, which the other sheets repeat; absent in a workbook without formulas. */
export type Staleness = Ref | undefined;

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

export function addStalenessLine(sheet: Sheet, formula: Formula, lang: Lang): Ref {
  const { fresh, stale } = networkText[lang];
  const cell = addLiveLine(sheet, { value: fresh, formula }, { style: STYLES.remark, roomFor: stale });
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
  const step = (label: string, formula: Formula): Ref =>
    sheet.putRow(row++, sheet.printedColumns + 1, [
      { value: label, style: STYLES.listItem },
      { value: 0, formula, style: STYLES.listItem },
    ])[1];
  const { typed, numbered, swapped } = rowChanges(built);
  const added = step(text.since.added, f`${typed}+MAX(0,${numbered})+${swapped}`);
  const deleted = step(text.since.deleted, f`MAX(0,-(${numbered}))+${swapped}`);
  const changed = step(text.since.changed, f`SUM(${register('changed')})`);
  const isSameBudget =
    budget.value === null ? f`ISBLANK(${budget})` : f`IFERROR(ABS(${budget}-${budget.value})<0.005,FALSE)`;

  const otherwise = f`IF(${isSameBudget},${text.fresh},${text.budgetMoved})`;
  const formula = f`IF(${added}+${deleted}>0,${text.rowsMoved},IF(${changed}>0,${text.stale},${otherwise}))`;
  return addStalenessLine(sheet, formula, lang);
}
