/** Finds a section's conclusion: the Act by its items, and any state or ratio that stands outside it. */
import { keyed, type Keyed, type Table } from '../cells';
import { numberAt } from '../figure';
import { symbolOf, scaleOf, guessFactKey, stateOfText } from '../vocabulary';
import { findText, rowsFrom, spotAt, spotsInRow, spotsRightOf, textAt, type Spot, type AuditSheet } from '../workbook';

const MATERIAL = /^(\d\.? )?материал (газопровода|труб)|^pipeline material/;
const ROWS_ABOVE = 5;
const ROWS_BELOW = 16;
/** How far right of its labels the Act may reach. */
const MAX_COLUMNS = 14;

const RESULTS: Readonly<Record<string, string>> = {
  'p av tc': 'pavTc',
  'p av pr': 'pavPr',
  'R tc': 'rtc',
  'R pr': 'rpr',
};
const FACTS: readonly string[] = ['length', 'diameter', 'wall', 'pressure'];
const RATIO = /^(отношение рисков|risk ratio)/;

export function findActs(sheet: AuditSheet): Table[] {
  return findText(sheet, MATERIAL).flatMap((at) => {
    const inAct = ({ column }: Spot): boolean => column < at.column + MAX_COLUMNS;
    const spotsIn = (first: number, count: number): Spot[] =>
      rowsFrom(first, count).flatMap((row) => spotsInRow(sheet, row, Math.max(at.column - 1, 0)).filter(inAct));
    const below = spotsIn(at.row + 1, ROWS_BELOW);
    const cells = new Map([...readFacts(spotsIn(at.row - ROWS_ABOVE, ROWS_ABOVE + 1)), ...readResults(below)]);
    if (cells.size === 0) return [];

    const notes = below.find((spot) => /^(примечания|notes)$/.test(textAt(spot)));
    const state = below.find((spot) => spot.row < (notes?.row ?? Infinity) && namesOneState(spot));
    if (state) cells.set('state', state);
    return { kind: 'act', at, cells: [...cells].flatMap(([key, spot]) => keyed(spot, ['act', key])) };
  });
}

/** The first number on the label's right, or else the place where it is missing. `label` may state its unit. */
function valueBeside(spot: Spot, quantity: string, label: string): Spot {
  const others = spotsRightOf(spot).filter(({ cell }) => symbolOf(String(cell?.value)) === undefined);
  const number = others.find((other) => numberAt(other) !== undefined || other.cell?.formula !== undefined);
  const last = spotsRightOf(spot).pop() ?? spot;
  const value = number ?? others[0] ?? spotAt(spot.sheet, spot.row, last.column + 1);
  return { ...value, scale: scaleOf(quantity, textAt(value), label) };
}

function readFacts(spots: readonly Spot[]): Map<string, Spot> {
  const facts = new Map<string, Spot>();
  // A table that stands beside or above the Act names the same facts, so the Act's own are the leftmost and lowest.
  for (const spot of [...spots].sort((a, b) => a.column - b.column || b.row - a.row)) {
    const key = guessFactKey(textAt(spot)) ?? '';
    if (!FACTS.includes(key) || facts.has(key)) continue;
    // The row may go on with another fact, whose number is not this one's.
    const next = spotsRightOf(spot).find((other) => FACTS.includes(guessFactKey(textAt(other)) ?? ''));
    const value = valueBeside(spot, key, textAt(spot));
    const isOwn = !next || value.column < next.column;
    facts.set(key, isOwn ? value : spotAt(spot.sheet, spot.row, spot.column + 1));
  }
  return facts;
}

/** A result is known by its symbol, or, where the symbol was a picture, by the wording of its item and line. */
function readResults(spots: readonly Spot[]): Map<string, Spot> {
  const results = new Map<string, Spot>();
  let item: 'pav' | 'r' | undefined;
  let heading = '';
  for (const spot of spots) {
    const text = textAt(spot);
    if (/вероятность аварии/.test(text)) item = 'pav';
    if (/риск отказов/.test(text)) [item, heading] = ['r', text];
    const byWording = item && /^при (продолжении|возобновлении)/.exec(text)?.[1];
    const [running, overhauled] = item === 'pav' ? ['pavTc', 'pavPr'] : ['rtc', 'rpr'];
    const bySymbol = text ? RESULTS[symbolOf(String(spot.cell?.value)) ?? ''] : undefined;
    const key = RATIO.test(text)
      ? 'ratio'
      : (bySymbol ?? (byWording && (byWording === 'продолжении' ? running : overhauled)));
    if (!key || results.has(key)) continue;
    const labels = spots.filter(({ row }) => row === spot.row).map(textAt);
    results.set(key, valueBeside(spot, key, key === 'rtc' || key === 'rpr' ? [heading, ...labels].join(' ') : ''));
  }
  return results;
}

const RATIO_LABEL = /^((со)?отношение( рисков)?,? ?)?(r ?(тс|tc) ?\/ ?r ?пр)? ?[:=]?$/;
const CONCLUSION = /^(\d\.? )?(вывод|заключение|итог|результат)/;
const STATE_LABEL = /^(\d\.? )?(оценка )?(тех\S+ )?состояни[ея]( газопровода| участка)? ?([:–—-].*)?$/;
const BARE_STATE = /^(част\S+[ -]?)?(не[ -]?)?(работоспособ|предельн)\S+( состояние)?\.?$/;

const RANGE_OF_RATIOS = /[<>≤≥]|^(менее|от|до|свыше|более) \d/;

function textOnLeft({ sheet, row, column }: Spot): string {
  const before = spotsInRow(sheet, row).filter((spot) => spot.column < column);
  return before.map(textAt).pop() ?? '';
}

/** The cell names a state, and is not one line of the standard's table of states or of a list of sections. */
function namesOneState(spot: Spot): boolean {
  const { sheet, row, column } = spot;
  const isBare = (down: number, right: number): boolean =>
    BARE_STATE.test(textAt(spotAt(sheet, row + down, column + right)));
  const isListed =
    isBare(0, 0) &&
    (RANGE_OF_RATIOS.test(textOnLeft(spot)) || [-1, 1].some((step) => isBare(step, 0) || isBare(0, step)));
  return stateOfText(textAt(spot)) !== undefined && !isListed;
}

const isLabel = (text: string): boolean => CONCLUSION.test(text) || STATE_LABEL.test(text);

/** It says that it is the conclusion, or a label on its left does. Near the tables it may have one above, or none. */
function isConclusion(spot: Spot, isNearTables: boolean): boolean {
  const { sheet, row, column } = spot;
  const left = textOnLeft(spot);
  const above = textAt(spotAt(sheet, row - 1, column));
  if (isLabel(textAt(spot)) || isLabel(left)) return true;
  return isNearTables && (isLabel(above) || (BARE_STATE.test(textAt(spot)) && left === '' && above === ''));
}

/** The states and ratios of risks that a sheet gives anywhere, such as under the risk table. */
export function findStatements(sheet: AuditSheet, hasTables: boolean): Keyed[] {
  const states = findText(sheet, /работоспособ|предельн/).filter(
    (spot) => namesOneState(spot) && isConclusion(spot, hasTables),
  );
  const ratios = findText(sheet, /рисков|\//)
    .filter((label) => RATIO_LABEL.test(textAt(label)))
    .flatMap((label) => {
      const isNumber = (spot?: Spot): spot is Spot => numberAt(spot) !== undefined;
      const [right] = spotsRightOf(label);
      const under = (rows: number): Spot => spotAt(sheet, label.row + rows, label.column);
      if (isNumber(right)) return [right];
      return hasTables && isNumber(under(1)) && !isNumber(under(2)) ? [under(1)] : [];
    });
  return [...states, ...ratios].flatMap((at) => keyed(at, ['summary', states.includes(at) ? 'state' : 'ratio']));
}
