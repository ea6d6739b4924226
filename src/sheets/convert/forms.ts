/** The native form of each call that our sheets make: the same forms from which the `native` style is built. */
import { symbolName } from '../../i18n/condition/parameters';
import { LANGS } from '../../i18n/language';
import { atLevel, bandScore, compared, CONDITION_CALLS, severestCoefficient, sumOfGroups } from '../condition/calls';
import { LEAKS } from '../forecast/calls';
import { LIFE_CALLS } from '../life/calls';
import { source, type CallForm, type Formula } from '../model/formula';
import type { Area } from '../model/model';
import { Sheet } from '../model/sheet';
import { OVERHAUL_CALLS } from '../overhaul/calls';
import { TRUNK_CALLS } from '../trunk/calls';
import { absoluteAddress, parseArea, tokensOf } from './formula-text';
import { cellAt, type SheetText } from './sheet-text';

const FORMS: readonly CallForm[] = [...CONDITION_CALLS, LEAKS, ...LIFE_CALLS, ...OVERHAUL_CALLS, ...TRUNK_CALLS];

/** Searches, fits and integrals, which built-in functions cannot do in one cell. */
export const WITHOUT_NATIVE_FORM: ReadonlySet<string> = new Set([
  'WEIBULL.FIT',
  'OVERHAUL.SHARE',
  'RISK',
  'RISK.CASINGS',
  'CASING',
  'CASING.ALL',
  'SETBACK',
  'KEEP',
]);

const textOf = (arg: Formula | undefined): string => (arg?.kind === 'source' ? arg.text : '');
const rowsOf = ({ row, rows }: Area): number[] => Array.from({ length: rows }, (_, index) => row + index);

const PUBLIC_NAME = /^GR[NT]?_/i;
const ROUNDED = /^ROUND\([^()]+\)$/;
const ANY_CELL = new Sheet('', []).at(0, 0);

/** A lone reference becomes a handle that is shown by that text, so that a form puts no brackets round it. */
function asHandle(arg: Formula): Formula {
  const [first, second] = tokensOf(textOf(arg));
  return first?.kind === 'reference' && !second ? { ...ANY_CELL, name: first.text } : arg;
}

/** Each filled α starts a group, which ends where the next one starts. */
function sumOfGroupsOn(sheet: SheetText, args: readonly Formula[]): Formula | undefined {
  const [alphas, betas, scores] = args.map((arg) => parseArea(textOf(arg)));
  if (!alphas || !betas || !scores) return undefined;
  if ([betas, scores].some(({ row, rows }) => row !== alphas.row || rows !== alphas.rows)) return undefined;
  const starts = rowsOf(alphas).filter((row) => (cellAt(sheet, row, alphas.column)?.value ?? '') !== '');
  const groups = starts.map((row, index) => {
    const rows = (starts[index + 1] ?? alphas.row + alphas.rows) - row;
    const part = (area: Area, count: number): Formula => source(absoluteAddress({ ...area, row, rows: count }));
    return { alpha: part(alphas, 1), betas: part(betas, rows), scores: part(scores, rows) };
  });
  return sumOfGroups(groups);
}

/** The counts stand under the coefficients, in the first row whose formulas read the answers. */
function severestCoefficientOn(sheet: SheetText, [answers, , coefficients]: readonly Formula[]): Formula | undefined {
  const area = parseArea(textOf(coefficients));
  if (!area || !coefficients || !sheet.area || !parseArea(textOf(answers))) return undefined;
  const readsAnswers = (row: number, column: number): boolean =>
    cellAt(sheet, row, column)?.formula?.includes(textOf(answers)) ?? false;
  const row = rowsOf(sheet.area).find(
    (index) =>
      index > area.row && readsAnswers(index, area.column) && readsAnswers(index, area.column + area.columns - 1),
  );
  return row === undefined ? undefined : severestCoefficient(source(absoluteAddress({ ...area, row })), coefficients);
}

/** A symbol stands for a value that was rounded where it entered; any other value is rounded here, as SCORE does. */
function bandScoreOf([, value, bands]: readonly Formula[]): Formula | undefined {
  const sheet = textOf(bands).slice(0, textOf(bands).lastIndexOf('!') + 1);
  const area = parseArea(textOf(bands).slice(sheet.length));
  if (!value || area?.columns !== 2) return undefined;
  const column = (index: number, rows: number): Formula =>
    source(sheet + absoluteAddress({ ...area, column: area.column + index, rows, columns: 1 }));
  const [first, second] = tokensOf(textOf(value));
  const isRounded = second ? ROUNDED.test(textOf(value)) : first?.kind === 'name' && !PUBLIC_NAME.test(first.text);
  const edges = area.rows > 1 ? column(0, area.rows - 1) : undefined;
  return bandScore(isRounded ? value : compared(value), column(1, area.rows), edges);
}

/** In an appendix, whose R_тс has its symbol, the state's number has a cell of its own, named with the same suffix. */
function lookedUp(id: string, [rtc, , code, , texts]: readonly Formula[]): Formula | undefined {
  const lang = LANGS.find((candidate) => textOf(code) === `"${candidate}"`);
  const [, symbol, suffix = ''] = /^(.*?)(_\d+)?$/.exec(textOf(rtc)) ?? [];
  if (!lang || symbol !== symbolName('rtc', 'steel', lang)) return undefined;
  const named = (key: 'level' | 'states'): Formula => source(symbolName(key, 'steel', lang) + suffix);
  const list = id === 'STATE' ? named('states') : id === 'DECISION' ? texts : undefined;
  return list && atLevel(list, named('level'));
}

/** These forms depend on the cells around the call, and so can be trusted only while those are sound. */
export const FORMS_OF_THE_SHEET = new Map([
  ['BGP', sumOfGroupsOn],
  ['KSV', severestCoefficientOn],
]);
const THEIR_ARITY = 3;

/** Undefined for a call that is not as our sheets write it. */
export function nativeFormOf(id: string, args: readonly Formula[], sheet: SheetText): Formula | undefined {
  if (args.some((arg) => arg.kind === 'source' && arg.text === '')) return undefined;
  const form = FORMS.find((candidate) => candidate.id === id && candidate.arity === args.length);
  if (form) return lookedUp(id, args) ?? form(...args.map(asHandle)).native;
  if (args.length !== THEIR_ARITY) return undefined;
  return id === 'SCORE' ? bandScoreOf(args) : FORMS_OF_THE_SHEET.get(id)?.(sheet, args);
}
