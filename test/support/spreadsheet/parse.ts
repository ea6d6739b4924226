import { parseArea, tokensOf } from '../../../src/sheets/convert/formula-text';
import { splitSheet } from './references';
import type { Area } from '../../../src/sheets/model/model';
import { CellError, type Scalar } from './values';

export type Node =
  | { kind: 'constant'; value: Scalar }
  | { kind: 'array'; rows: Node[][] }
  | { kind: 'reference'; sheet?: string; area: Area }
  | { kind: 'name'; name: string }
  | { kind: 'operator'; sign: string; args: Node[] }
  | { kind: 'call'; name: string; args: Node[] };

const LIMITS = { length: 8192, text: 255, nesting: 64, args: 255 };
/** From the loosest to the tightest. A minus sign binds tighter than all but the colon. */
const LEVELS = [['=', '<>', '<', '>', '<=', '>='], ['&'], ['+', '-'], ['*', '/'], ['^']];

/** Parses a formula without its `=`. Throws a SyntaxError where Excel would refuse it, its limits included. */
export function parseFormula(formula: string): Node {
  const tokens = tokensOf(formula).filter(({ kind }) => kind !== 'space');
  let position = 0;
  let nesting = 0;
  const refuse = (why: string): never => {
    throw new SyntaxError(`${why} in =${formula.slice(0, 300)}`);
  };
  const sees = (...signs: string[]) => tokens[position]?.kind === 'sign' && signs.includes(tokens[position].text);
  const take = (...signs: string[]) => (sees(...signs) ? tokens[position++].text : undefined);
  const closed = <Result>(result: Result, sign: string) => (take(sign) ? result : refuse(`No ${sign}`));
  const listOf = <Item>(separator: string, item: () => Item) => {
    const items = [item()];
    while (take(separator)) items.push(item());
    return items;
  };
  const chain = (signs: string[], operand: () => Node) => {
    let left = operand();
    for (let sign; (sign = take(...signs));) left = { kind: 'operator', sign, args: [left, operand()] };
    return left;
  };
  const expression = (level = 0): Node => (LEVELS[level] ? chain(LEVELS[level], () => expression(level + 1)) : unary());

  function unary(): Node {
    const sign = take('-', '+');
    if (sign) return sign === '+' ? unary() : { kind: 'operator', sign: 'negate', args: [unary()] };
    const operand = chain([':'], primary);
    return take('%') ? { kind: 'operator', sign: '%', args: [operand] } : operand;
  }

  function call(name: string): Node {
    if (++nesting > LIMITS.nesting) refuse('Functions nested too deep');
    const args = sees(')') ? [] : listOf<Node>(',', () => (sees(',', ')') ? constant(null) : expression()));
    if (args.length > LIMITS.args) refuse('Too many arguments');
    nesting--;
    return closed({ kind: 'call', name, args }, ')');
  }

  function primary(): Node {
    if (take('(')) return closed(expression(), ')');
    if (take('{')) return closed({ kind: 'array', rows: listOf(';', () => listOf(',', unary)) }, '}');
    const { kind, text } = tokens[position++] ?? refuse('An early end');
    if (kind === 'number') return constant(Number(text));
    if (kind === 'error') return constant(new CellError(text.slice(text.lastIndexOf('#'))));
    if (kind === 'function') return call(text.slice(0, -1).toUpperCase());
    if (kind === 'name') return /^(true|false)$/i.test(text) ? constant(/^t/i.test(text)) : { kind, name: text };
    if (kind === 'text') {
      const value = text.slice(1, -1).replace(/""/g, '"');
      return value.length > LIMITS.text ? refuse('A text constant too long') : constant(value);
    }
    const [sheet, address] = splitSheet(text);
    const area = kind === 'reference' ? parseArea(address) : undefined;
    return area ? { kind: 'reference', sheet, area } : refuse(`An unexpected ${text}`);
  }

  if (formula.length >= LIMITS.length) refuse('Too many characters');
  const node = expression();
  return position < tokens.length ? refuse(`An unexpected ${tokens[position].text}`) : node;
}

const constant = (value: Scalar): Node => ({ kind: 'constant', value });
