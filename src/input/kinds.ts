/** A section's kind, which a register may give in one column, in two, or only in a caption. */
import type { Kind } from '../core/condition/profile';
import { keysOf } from '../core/lists';
import { kindTerms } from '../i18n/condition/terms';
import { quoteValue } from '../i18n/format';
import { reportText } from '../i18n/input/report';
import { fold, isBlank } from './cells';
import { textOf, textsIn, type Cells, type GridCell } from './grid';
import { KIND_KEYS } from './saved/leftover-cells';
import { KIND_WORDS } from './section-headings';
import { saysNone, wordOf } from './table/answers';
import { nameOf } from './table/layout-findings';
import { faulty } from './table/meaning';
import type { Column } from './table/match-heading';
import type { TableInfo, TableRow } from './table/row';

const mentions = (text: string, words: keyof typeof KIND_WORDS): boolean => new RegExp(KIND_WORDS[words]).test(text);

const KIND_START = '(?=полиэт|п/?э(?![а-я])|пнд|надз|подз|стал)';
/** "кроме полиэтиленовых", "без учёта надземных": up to the end of the clause. */
const LEFT_OUT = new RegExp(
  `(?<![а-я])(?:кроме |(?:за )?исключ[а-я]+ |не включая |без учета |без ${KIND_START}|не ?${KIND_START}|except |excluding |other than |non-)[^().;:]*`,
  'g',
);
/** Kinds that are said of a part of the pipelines, or of something on them. */
const ASIDE =
  /(?<![а-я])(?:в том числе|в т\. ?ч\.?|включая|including) [^().;:]*|\S+ (?:изоляц|покрыти|футляр|вставк|переход|coating|casing)\S*/g;

/** The kind of "Полиэтиленовые газопроводы"; none for a caption that names several, or only a material. */
function kindInCaption(caption: string): Kind | undefined {
  const text = fold(caption).replace(ASIDE, ' ');
  return kindNamed(text.replace(LEFT_OUT, ' ')) ?? kindRemaining((text.match(LEFT_OUT) ?? []).join(' '));
}

/** "кроме стальных" leaves polyethylene, and "кроме подземных" what is above ground. */
function kindRemaining(leftOut: string): Kind | undefined {
  const named = keysOf(KIND_WORDS)
    .filter((words) => mentions(leftOut, words))
    .join();
  return named === 'steel' ? 'pe' : named === 'underground' ? 'above' : undefined;
}

function kindNamed(text: string): Kind | undefined {
  const [pe, above, underground, steel] = (['pe', 'above', 'underground', 'steel'] as const).map((w) =>
    mentions(text, w),
  );
  if (pe) return steel || above ? undefined : 'pe';
  if (above) return underground ? undefined : 'above';
  return steel && underground ? 'steel' : undefined;
}

/** The first caption that names a kind. */
export function captionKind(captions: readonly string[]): { kind?: Kind; caption: string } | undefined {
  return captions.map((caption) => ({ kind: kindInCaption(caption), caption })).find(({ kind }) => kind);
}

/** What the row's own cells say, if they settle it. Cells that contradict each other refuse the row. */
export function kindInRow(row: TableRow, fallback: Kind): Kind {
  const named = row.text('kind') as Kind | undefined;
  const [material, laying] = [row.text('material'), row.text('laying')];
  const isPe = material === undefined ? (named ?? fallback) === 'pe' : material === 'pe';
  const isAbove = laying === undefined ? (named ?? fallback) === 'above' && !isPe : laying === 'above';
  const kind = isPe ? 'pe' : isAbove ? 'above' : 'steel';
  // "сталь" or "подземный" under a heading of kind reads as `steel`, and the other columns may rightly refine it.
  if ((isPe && isAbove) || (named !== undefined && named !== 'steel' && named !== kind)) {
    const key = laying === undefined ? 'material' : 'laying';
    row.refuse(key, faulty('kindsDisagree', row.cell(key)).cause);
  }
  return kind;
}

// Points out rows that are read as steel underground, though a column that gives no kind says otherwise.

const ANY_KIND = new RegExp(Object.values(KIND_WORDS).join('|'), 'i');
/** A steel pipe's coating or casing is often polyethylene. */
const NOT_THE_PIPE = /изол|покрыт|футляр|кожух|лент[аыо]|coating|casing/i;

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

/** How the column's cells would name another kind, if they could. */
function hintIn(
  { heading, parts, index }: Column,
  sample: readonly Cells[],
  words: RegExp,
): ((cell: GridCell) => boolean) | undefined {
  if (NOT_THE_PIPE.test(heading)) return undefined;
  const namesKinds = textsIn(sample, index).some((text) => ANY_KIND.test(text));
  if (!namesKinds) return words.test(parts[parts.length - 1] ?? '') ? isTicked : undefined;
  return (cell) => typeof cell === 'string' && words.test(cell) && !NOT_THE_PIPE.test(cell);
}

/** For each row of a register's table, in order. `named` is what its groups and the table's captions say. */
export function kindReader(table: TableInfo): (row: TableRow, named: ReturnType<typeof captionKind>) => Kind {
  const [keys, words] = [KIND_KEYS.filter((key) => table.keys.has(key)), unsettledWords(table)];
  // Chosen by the table's first rows, so that most tables have none and their rows cost nothing.
  const watched = table.loose.flatMap((column) => {
    const isHint = words && hintIn(column, table.sample, words);
    return isHint ? { column, isHint } : [];
  });
  let previous: Kind = 'steel';
  return (row, named) => {
    const [fallback, above, number] = [named?.kind ?? 'steel', previous, row.row];
    if (fallback !== 'steel' && !table.keys.has('kind')) {
      row.warn(`caption ${named?.caption}`, (_, lang) =>
        reportText[lang].kindFromCaption(kindTerms[lang][fallback].name, quoteValue(named?.caption, lang)),
      );
    }
    const kind = (previous = keys.length > 0 ? kindInRow(row, fallback) : fallback);
    // A blank under a row of another kind may be a merged cell, which a CSV file and Excel's API do not show.
    if (above !== 'steel' && above !== kind && keys.some((key) => isBlank(row.cell(key)))) {
      row.warn('blank kind', (_, lang) =>
        reportText[lang].blankKind(number, kindTerms[lang][kind].name, kindTerms[lang][above].name),
      );
    }
    for (const { column, isHint } of watched) {
      const cell = row.cells[column.index];
      if (kind !== 'steel' || !isHint(cell)) continue;
      row.warn(`kind in ${column.letter}`, (rows, lang) =>
        reportText[lang].kindHint(nameOf(column, lang), quoteValue(textOf(cell), lang), rows),
      );
    }
    return kind;
  };
}
