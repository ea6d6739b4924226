/** Finds the GASRISK calls in a formula's text, and leaves every other character as it is. */
import { source, type Formula } from '../model/formula';
import { NAMESPACE } from '../model/render';
import { contains } from './references';
import { formulaCells, type CellPlace, type SheetText, type TextCell } from './sheet-text';
import { tokensOf, type Token } from './tokens';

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

export function callCells(sheet: SheetText): CallCell[] {
  return [...formulaCells(sheet)].flatMap((cell) => {
    const ids = callsIn(cell.formula);
    return ids.length > 0 ? [{ ...cell, ids, isOurs: sheet.built.some((area) => contains(area, cell)) }] : [];
  });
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
