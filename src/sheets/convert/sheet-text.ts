/** A sheet as it stands in the user's workbook, and the GASRISK calls in its formulas. */
import { source, type Formula } from '../model/formula';
import type { Area } from '../model/model';
import { addressOf, NAMESPACE } from '../model/render';
import { contains, tokensOf, type Token } from './formula-text';

export interface TextCell {
  readonly value: string | number | boolean;
  readonly isError: boolean;
  /** In English syntax, with its `=`. */
  readonly formula?: string;
}

/** A sheet as it now stands in the user's workbook. */
export interface SheetText {
  readonly name: string;
  /** Where `cells` lie; none on an empty sheet. */
  readonly area?: Area;
  readonly cells: readonly (readonly TextCell[])[];
  /** The cells in which a build wrote GASRISK calls. */
  readonly built: readonly Area[];
}

export interface CellPlace {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export const placeText = (place: CellPlace): string => `${place.sheet}!${addressOf({ ...place, rows: 1, columns: 1 })}`;

export function cellAt({ area, cells }: SheetText, row: number, column: number): TextCell | undefined {
  return area && cells[row - area.row]?.[column - area.column];
}

/** Some hosts give an error's code in the user's language. */
export const isUnknownName = (value: unknown): boolean => value === '#NAME?' || value === '#ИМЯ?';

/** Whether the cell still waits for a function's result. */
export const isPending = (value: unknown): boolean =>
  typeof value === 'string' && /^#(BUSY!|GETTING_DATA|ЗАНЯТО!|ОЖИДАНИЕ_ДАННЫХ)$/.test(value);

/** Until the add-in has loaded, Excel shows `GASRISK.WEIBULL.P` as `_xldudf_GASRISK_WEIBULL_P`. */
const CALL = new RegExp(String.raw`^(?:_xldudf_${NAMESPACE}[._]|${NAMESPACE}\.)([\w.]+)\($`, 'i');
const MENTION = new RegExp(NAMESPACE, 'i');

function idOf({ kind, text }: Token): string | undefined {
  return kind === 'function' ? CALL.exec(text)?.[1]?.toUpperCase().replace(/_/g, '.') : undefined;
}

/** The ids of the functions that the formula calls. */
function callsIn(formula: string): string[] {
  return MENTION.test(formula) ? tokensOf(formula).flatMap((token) => idOf(token) ?? []) : [];
}

export interface CallCell extends CellPlace, Required<TextCell> {
  readonly ids: readonly string[];
  /** A build wrote a call in this cell. */
  readonly isOurs: boolean;
}

/** Column by column, so that neighbours in a table's column follow one another. */
export function callCells({ name, area, cells, built }: SheetText): CallCell[] {
  const calls: CallCell[] = [];
  for (let across = 0; area && across < area.columns; across++) {
    for (const [down, line] of cells.entries()) {
      const cell = line[across];
      if (cell?.formula === undefined) continue;
      const [place, ids] = [{ sheet: name, row: area.row + down, column: area.column + across }, callsIn(cell.formula)];
      if (ids.length > 0)
        calls.push({
          ...cell,
          ...place,
          formula: cell.formula,
          ids,
          isOurs: built.some((own) => contains(own, place)),
        });
    }
  }
  return calls;
}

/** The formula with its calls spelt as one types them. */
export function retyped(formula: string): string {
  return tokensOf(formula)
    .map((token) => (idOf(token) ? `${NAMESPACE}.${idOf(token)}(` : token.text))
    .join('');
}

/** The formula as a tree of text and of what `replace` gives for each call, the innermost first. */
export function replaceCalls(formula: string, replace: (id: string, args: Formula[]) => Formula): Formula {
  const tokens = tokensOf(formula);
  let position = 0;
  const endsArgument = ({ kind, text }: Token): boolean => kind === 'sign' && (text === ',' || text === ')');

  function readArguments(): Formula[] {
    const args = [readPart(true)];
    while (tokens[position++]?.text === ',') args.push(readPart(true));
    return args;
  }

  function readPart(isArgument: boolean): Formula {
    const parts: Formula[] = [];
    let [text, depth] = ['', 0];
    for (let token; (token = tokens[position]) && !(isArgument && depth === 0 && endsArgument(token));) {
      position++;
      const id = idOf(token);
      if (id === undefined) {
        if (token.kind === 'function' || (token.kind === 'sign' && '({'.includes(token.text))) depth++;
        else if (token.kind === 'sign' && ')}'.includes(token.text)) depth--;
        text += token.text;
      } else {
        // `@` asks for one value of an array. The native forms give one anyway, and Excel 2016 does not know the sign.
        parts.push(source(text.replace(/@$/, '')), replace(id, readArguments()));
        text = '';
      }
    }
    const filled = [...parts, source(parts.length > 0 ? text : text.trim())].filter(
      (part) => part.kind !== 'source' || part.text !== '',
    );
    return filled.length > 1 ? { kind: 'sequence', parts: filled } : (filled[0] ?? source(''));
  }

  return readPart(false);
}
