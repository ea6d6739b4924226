/** Points out rows that are read as steel underground, though a column that gives no kind says otherwise. */
import { quoteValue } from '../i18n/format';
import { reportText } from '../i18n/input/report';
import { isBlank } from './cells';
import { textOf, type GridCell } from './grid';
import { KIND_WORDS } from './section-headings';
import { saysNone, wordOf } from './table/answers';
import type { LooseColumn } from './table/layout';
import { nameOf } from './table/layout-findings';
import type { TableInfo, TableRow } from './table/row';
import { RowList } from './table/row-list';

const ANY_KIND = new RegExp(Object.values(KIND_WORDS).join('|'), 'i');
/** A steel pipe's coating or casing is often polyethylene. */
const NOT_THE_PIPE = /изол|покрыт|футляр|кожух|лент[аыо]|coating|casing/i;

interface Watched {
  readonly column: LooseColumn;
  readonly isHint: (cell: GridCell) => boolean;
  readonly rows: RowList;
}

/** The words for the other kinds that no column of the table is there to settle. */
function unsettledWords({ sources }: TableInfo): RegExp | undefined {
  const isSettled = (key: string): boolean => {
    const context = sources.get(key)?.own?.context;
    return context !== undefined && !context.rule?.loose;
  };
  const words = [isSettled('material') ? [] : KIND_WORDS.pe, isSettled('laying') ? [] : KIND_WORDS.above].flat();
  return words.length > 0 ? new RegExp(words.join('|'), 'i') : undefined;
}

/** Under a heading such as "Надземный" or "в т. ч. ПЭ, км", anything but a no. */
function isTicked(cell: GridCell): boolean {
  if (typeof cell !== 'string') return Boolean(cell);
  return !isBlank(cell) && !/^[0.,]+$/.test(cell) && !saysNone(wordOf(cell));
}

function watch(column: LooseColumn, words: RegExp): Watched[] {
  const { heading, texts } = column;
  if (NOT_THE_PIPE.test(heading)) return [];
  const rows = new RowList();
  if (texts.some((text) => ANY_KIND.test(text))) {
    const isHint = (cell: GridCell): boolean =>
      typeof cell === 'string' && words.test(cell) && !NOT_THE_PIPE.test(cell);
    return [{ column, rows, isHint }];
  }
  return words.test(column.ownHeading) ? [{ column, rows, isHint: isTicked }] : [];
}

export class KindHints {
  /** Chosen by the table's first rows, so that most tables have none and their rows cost nothing. */
  private readonly watched: readonly Watched[];

  constructor(table: TableInfo) {
    const words = unsettledWords(table);
    this.watched = words ? table.looseColumns.flatMap((column) => watch(column, words)) : [];
  }

  /** For a row that was read as steel underground. */
  check(row: TableRow): void {
    for (const { column, isHint, rows } of this.watched) {
      const cell = row.cellAt(column.index);
      if (!isHint(cell)) continue;
      if (rows.isEmpty) {
        row.table.warn((lang) =>
          reportText[lang].kindHint(nameOf(column, lang), quoteValue(textOf(cell), lang), rows.describe(lang)),
        );
      }
      rows.add(row.row);
    }
  }
}
