/** Finds a state or a ratio of risks that a workbook gives outside its Act, such as under the risk table. */
import { numberAt } from '../figure';
import { findText, spotAt, spotsInRow, spotsRightOf, textAt, type Spot } from '../spot';
import { stateOfText } from '../vocabulary';
import type { AuditSheet } from '../workbook';
import { tablesOf, type TableSet } from './table-set';

export interface Statement {
  readonly at: Spot;
  readonly state?: Spot;
  readonly ratio?: Spot;
}

const RATIO = /^((со)?отношение( рисков)?,? ?)?(r ?(тс|tc) ?\/ ?r ?пр)? ?[:=]?$/;
const CONCLUSION = /^(\d\.? )?(вывод|заключение|итог|результат)/;
const STATE_LABEL = /^(\d\.? )?(оценка )?(тех\S+ )?состояни[ея]( газопровода| участка)? ?([:–—-].*)?$/;
const BARE_STATE = /^(част\S+[ -]?)?(не[ -]?)?(работоспособ|предельн)\S+( состояние)?\.?$/;

const RANGE_OF_RATIOS = /[<>≤≥]|^(менее|от|до|свыше|более) \d/;

function textOnLeft({ sheet, row, column }: Spot): string {
  const before = spotsInRow(sheet, row).filter((spot) => spot.column < column);
  return before.map(textAt).pop() ?? '';
}

/** The cell names a state, and is not one line of the standard's table of states or of a list of sections. */
export function namesOneState(spot: Spot): boolean {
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

export function findStatements(sheet: AuditSheet, hasTables: boolean): Statement[] {
  const states = findText(sheet, /работоспособ|предельн/).filter(
    (spot) => namesOneState(spot) && isConclusion(spot, hasTables),
  );
  const ratios = findText(sheet, /рисков|\//)
    .filter((label) => RATIO.test(textAt(label)))
    .flatMap((label) => {
      const isNumber = (spot?: Spot): spot is Spot => spot !== undefined && numberAt(spot) !== undefined;
      const [right] = spotsRightOf(label);
      const under = (rows: number): Spot => spotAt(sheet, label.row + rows, label.column);
      if (isNumber(right)) return [right];
      return hasTables && isNumber(under(1)) && !isNumber(under(2)) ? [under(1)] : [];
    });
  return [...states.map((at) => ({ at, state: at })), ...ratios.map((at) => ({ at, ratio: at }))];
}

/** With several sections, a statement belongs to the table that last begins above it and not on its right. */
function ownerOf({ at }: Statement, sets: readonly TableSet[]): TableSet | undefined {
  if (sets.length === 1) return sets[0];
  const starts = sets.flatMap((set) => tablesOf(set).map((table) => ({ set, ...table.at })));
  const above = starts.filter(({ sheet, row }) => sheet === at.sheet && row <= at.row);
  const onLeft = above.filter(({ column }) => column <= at.column);
  return (onLeft.length > 0 ? onLeft : above).sort((a, b) => b.row - a.row || b.column - a.column)[0]?.set;
}

/** The statements about this section that no Act has. Our own sheets are read by their keys instead. */
export function statementsOf(tables: TableSet, sets: readonly TableSet[], all: readonly Statement[]): Statement[] {
  if (tables.own) return [];
  const inActs = new Set(sets.flatMap(({ act }) => [act?.state?.cell, act?.results.ratio?.cell]));
  return all.filter((statement) => !inActs.has(statement.at.cell) && ownerOf(statement, sets) === tables);
}
