/** A section's kind, which a register may give in one column, in two, or only in a caption. */
import type { Kind } from '../core/condition/profile';
import { keysOf } from '../core/lists';
import { fold } from './cells';
import { KIND_WORDS } from './section-headings';
import { faulty } from './table/meaning';
import type { TableRow } from './table/row';

export interface CaptionKind {
  readonly kind: Kind;
  readonly caption: string;
}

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
export function captionKind(captions: readonly string[]): CaptionKind | undefined {
  return captions.flatMap((caption) => {
    const kind = kindInCaption(caption);
    return kind ? { kind, caption } : [];
  })[0];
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
