/** Formula text, in English syntax, cut into pieces. The pieces joined give the text back, whatever it holds. */

export type TokenKind = 'text' | 'space' | 'function' | 'reference' | 'error' | 'number' | 'name' | 'sign';

export interface Token {
  readonly kind: TokenKind;
  /** A function's token includes its opening bracket. */
  readonly text: string;
}

const WORD = String.raw`[\p{L}_\\][\p{L}\p{N}_.]*`;
const SHEET = String.raw`(?:'(?:[^']|'')+'|(?:\[[^\]]*\])?[\p{L}\p{N}_.]+)!`;
const COLUMN = String.raw`\$?[A-Za-z]{1,3}`;
const ROW = String.raw`\$?\d+`;
const AREA = `(?:${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})`;
/** A table's column, `[Length]` or `[[#This Row],[Length]]`, in which an apostrophe escapes the next character. */
const IN_BRACKETS = String.raw`(?:'.|[^'\[\]])`;
const TABLE_PART = String.raw`\[(?:${IN_BRACKETS}|\[${IN_BRACKETS}*\])*\]`;

const PATTERNS = (
  [
    ['text', '"(?:[^"]|"")*"'],
    ['space', String.raw`\s+`],
    ['function', String.raw`(?:${SHEET})?${WORD}\(`],
    ['error', String.raw`(?:${SHEET})?#(?:N/A|[A-Z][A-Z/0]*[!?])`],
    ['reference', String.raw`(?:${SHEET})?${AREA}(?![\p{L}\p{N}_.!])`],
    ['name', `(?:${SHEET})?${WORD}(?:${TABLE_PART})?|${TABLE_PART}`],
    ['number', String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`],
    ['sign', '<=|>=|<>|[^]'],
  ] as const
).map(([kind, pattern]) => ({ kind, pattern: new RegExp(pattern, 'uy') }));

export function tokensOf(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; position < formula.length;) {
    for (const { kind, pattern } of PATTERNS) {
      pattern.lastIndex = position;
      const text = pattern.exec(formula)?.[0];
      if (text === undefined) continue;
      tokens.push({ kind, text });
      position += text.length;
      break;
    }
  }
  return tokens;
}
