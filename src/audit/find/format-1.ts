/**
 * An appendix of format 1 has defined names and no keys. Its tables are found as anyone's are, and the cells that only
 * we have by their places, which can no longer change.
 */
import { STEEL } from '../../core/condition/built-in-profiles';
import { OVERRIDE_KEYS } from '../../core/condition/section';
import { Cells, cellsOf, FIGURE_ROWS, idOf, keyed, lastPart, TABLE_KINDS, type Keyed } from '../cells';
import { numberAt } from '../figure';
import { answerOfLabel, guessFactKey, type FactFinder } from '../vocabulary';
import { findText, isFilled, rowsFrom, spotAt, spotsRightOf, textAt, type Spot, type AuditSheet } from '../workbook';
import { copyNumberOf, findTables } from './tables';

const moved = (spot: Spot | undefined, down: number, right = 0): Spot | undefined =>
  spot && spotAt(spot.sheet, spot.row + down, spot.column + right);

/** The roles of the cells that were written with formulas. */
const COMPUTED = [
  'score',
  'kept',
  'running',
  'overhauled',
  'answer',
  'matches',
  'chosen',
  ...FIGURE_ROWS,
  'act',
  'summary',
];

export function readFormat1(names: Cells, all: readonly AuditSheet[]): Keyed[] {
  const named = (name: string): Spot | undefined => names.one('named', name);
  const [due, override, scores] = [named('due'), named('bgpOverride'), named('bgp')?.sheet];
  const facts = names.list.filter(
    ({ sheet, row }) => sheet === due?.sheet && row > due.row && row < Number(override?.row),
  );
  const labels = facts.map((fact) => ({ key: idOf(fact), label: textAt(spotAt(fact.sheet, fact.row, 0)) }));
  labels.sort((a, b) => b.label.length - a.label.length);
  // While an input is wrong a question shows a dash, so its answer's formula is asked first.
  const findFact: FactFinder = (text, answer) =>
    /GR_([^_,()=<>]+)/.exec(formulaOf(answer))?.[1] ??
    labels.find(({ label }) => text.replace(/^– /, '').startsWith(label))?.key ??
    (text.startsWith('–') ? guessFactKey(text) : undefined);

  // The joint-influence sheet has no defined name. It is known by its own name, or follows the scores.
  const isJoint = (sheet: AuditSheet): boolean =>
    /^(Совместное влияние|Joint influence)/.test(sheet.name) && copyNumberOf(sheet) === copyNumberOf(scores);
  const jointSheet = all.find(isJoint) ?? all.find((_, index) => index > 0 && all[index - 1] === scores);
  const sheets = all.filter((sheet) => sheet === jointSheet || names.list.some((at) => at.sheet === sheet));
  const tables = findTables(sheets, findFact);
  const found = new Cells(cellsOf(TABLE_KINDS.flatMap((kind) => tables.find((table) => table.kind === kind) ?? [])));
  const cells = [
    ...facts.flatMap((fact) => keyed(fact, ['fact', idOf(fact)])),
    ...keyed(moved(named('errors'), -2), ['summary', 'state']),
    ...keyed(moved(named('errors'), -1), ['summary', 'ratio']),
    ...found.list.flatMap((cell) => completed(cell, found, findFact)),
  ];
  const hadFormula = ({ key }: Keyed): boolean => COMPUTED.includes(key[0] ?? '') && key.join() !== 'overhauled,ksv';
  return [
    ...cells.map((cell) => ({ ...cell, hadFormula: hadFormula(cell) })),
    ...aroundTables(named, found).flatMap((spot) => (spot ? { ...spot, key: [], hadFormula: true } : [])),
  ];
}

const formulaOf = (spot?: Spot): string => spot?.cell?.formula?.replace(/GR_errors/g, '') ?? '';

/** A cell that any table may have, under the key that it has in ours, with the cells that stand beside it there. */
function completed(cell: Keyed, found: Cells, findFact: FactFinder): Keyed[] {
  const [[role, id = ''], { label = '' }] = [cell.key, cell];
  if (role === 'band') {
    const bands = found.all('band', id);
    const [index, edges] = [
      bands.indexOf(cell),
      bands.map((band) => moved(band, 0, -1)).filter((edge) => edge && isFilled(edge)),
    ];
    if (edges.length === 0) return keyed(cell, [answerOfLabel(label) ? 'yes' : 'no', id, id]);
    if (index >= edges.length) return keyed(cell, ['yes', id, findFact(label) ?? '']);
    return [...keyed(cell, ['band', id, index]), ...keyed(edges.slice(0, -1)[index], ['edge', id, index])];
  }
  if (role === 'answer') {
    const { or = '', fallback = '', test } = STEEL.questions.find(({ key }) => key === id) ?? {};
    const threshold = [moved(cell, 0, 1)].find((spot) => numberAt(spot) !== undefined);
    const isBelow =
      /<|(менее|under) \d/.test(formulaOf(cell) || label) ||
      (test?.is === 'below' && !/\d/.test(label) && !formulaOf(cell));
    return [...keyed(cell, ['answer', id, or, fallback]), ...keyed(threshold, [isBelow ? 'below' : 'above', id])];
  }
  if (role === 'after') return keyed(cell, [isKept(id, found) ? 'kept' : 'cleared', id]);
  if (role === 'matches' && id === '0') return [cell, ...keyed(moved(cell, 1), ['chosen'])];
  if ((role === 'running' || role === 'overhauled') && id === 'bgp' && found.one('table', 'joint'))
    return [cell, ...keyed(moved(cell, -1), [role, 'sum'])];
  if (role === 'act' && id === 'ratio') return [cell, ...keyed(moved(cell, 1), ['act', 'state'])];
  return role === 'act' && id === 'state' ? [] : [cell];
}

/** The factor's group counts after overhaul if most of its cells say so. */
function isKept(factor: string, found: Cells): boolean {
  const ids = found.all('beta', factor).flatMap((beta) => found.factorsOf(lastPart(beta)));
  const votes = ids.flatMap((id) => {
    const { formula, value } = found.one('after', id)?.cell ?? {};
    if (formula !== undefined) return true;
    return found.one('score', id)?.cell?.value === 0 ? [] : Number(value ?? 0) !== 0;
  });
  return votes.length > 0 && votes.filter(Boolean).length * 2 >= votes.length;
}

/** The named results, the scores beside their overrides, the copies of α, the other readings, the notes and the Act's end. */
function aroundTables(named: (name: string) => Spot | undefined, found: Cells): (Spot | undefined)[] {
  const [decision, range, years, joint] = [
    named('decision'),
    named('stateMin'),
    named('years'),
    found.one('table', 'joint'),
  ];
  const labelsFrom = (spot: Spot | undefined): Spot[] => {
    const labels = spot ? rowsFrom(spot.row, spot.sheet.rows.length).map((row) => spotAt(spot.sheet, row, 0)) : [];
    const end = labels.findIndex((label) => !isFilled(label));
    return labels.slice(0, end);
  };
  return [
    ...['errors', 'due', 'ratio', 'state', 'decision', 'notes'].map(named),
    ...OVERRIDE_KEYS.map((key) => joint && moved(named(`${key}Override`), 0, 1)),
    ...(years ? findText(years.sheet, /^α$/).map((symbol) => moved(symbol, 0, 1)) : []),
    ...labelsFrom(joint ? moved(decision, 4) : range).flatMap(spotsRightOf),
    ...labelsFrom(moved(range, 3)).map((label) => moved(label, 0, decision?.column)),
    ...[2, 3].map((down) => moved(found.one('act', 'ratio'), down)),
  ];
}
