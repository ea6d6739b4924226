/** The cell under the cursor as a step of its section's calculation, and every step's cells held against the method. */
import { appendixSection, type SectionInCells, type StepCell } from '../../../audit/appendix-section';
import { auditWorkbook } from '../../../audit/audit';
import { answerAt, numberAt } from '../../../audit/figure';
import { findOwnSets, pipelineOf } from '../../../audit/find/own-sheets';
import type { Finding } from '../../../audit/findings';
import { overlap } from '../../../audit/ledger';
import { stateOfText } from '../../../audit/vocabulary';
import { placeOf, spotAt, textAt, type Spot } from '../../../audit/workbook';
import { STATES } from '../../../core/condition/state';
import { fromSerial } from '../../../core/dates';
import type { Work } from '../../../core/work';
import { DAYS_TO_1904 } from '../../../input/grid';
import { NAME_PREFIX } from '../../../sheets/appendix/context';
import { workedCalculation, type WorkedStep } from '../../../sheets/worked';
import type { Pane } from '../../context';
import type { OpenWorkbook } from '../../workbook';
import type { SharedNetwork } from '../network/shared';
import { rowSection } from './row';

export interface Place {
  readonly spot: Spot;
  /** It holds another value than the method gives from the section's inputs. */
  readonly differs: boolean;
  /** What is wrong in this very cell. */
  readonly finding?: Finding;
}

export interface ExplainedCell extends Omit<SectionInCells, 'cells'> {
  readonly at: Spot;
  /** None for a cell that is no step. */
  readonly step?: string;
  /** By step; the first is the one to select. */
  readonly places: ReadonlyMap<string, readonly Place[]>;
  readonly inCells: ReadonlyMap<string, number>;
}

function holds(spot: Spot, value: WorkedStep['value']): boolean {
  const number = numberAt(spot);
  if (typeof value === 'boolean') return answerAt(spot) === value;
  if (typeof value === 'string') return (number ? STATES[number - 1] : stateOfText(textAt(spot))) === value;
  return value === undefined || overlap({ value: number ?? NaN, error: 0 }, { value, error: 0 });
}

function compared(at: Spot, { assessment, asOf, cells }: SectionInCells, findings: readonly Finding[]): ExplainedCell {
  const { all } = workedCalculation(assessment, 'ru', { asOf });
  const found = new Map(findings.map((finding) => [placeOf(finding.spot), finding]));
  const steps = new Map<string, string>();
  const [places, inCells] = [new Map<string, Place[]>(), new Map<string, number>()];
  cells.forEach(([name, spot, isBeside]: StepCell) => {
    const { key, value } = all.get(name) ?? {};
    if (key === undefined || !spot || steps.has(placeOf(spot))) return;
    steps.set(placeOf(spot), key);
    const [earlier = [], number, differs] = [places.get(key), numberAt(spot), !isBeside && !holds(spot, value)];
    if (differs && earlier.length === 0 && typeof value === 'number' && number !== undefined) inCells.set(key, number);
    places.set(key, [...earlier, { spot, differs, finding: found.get(placeOf(spot)) }]);
  });
  return { assessment, asOf, at, step: steps.get(placeOf(at)), places, inCells };
}

/** An appendix of format 1 has one sheet with no name of ours, and it is shorter than this. */
const SHORT_SHEET_ROWS = 100;

/** Reads the appendices, and of a long sheet only the rows around the cursor. It writes nothing. */
export async function explainCell(
  open: OpenWorkbook,
  pane: Pick<Pane, 'company' | 'asOf' | 'stores'>,
  work: Work,
  network: SharedNetwork,
): Promise<ExplainedCell> {
  const { sheet, row, column } = await open.selectedRow();
  const workbook = await open.readWorkbook(work, ({ name, area }, names) => {
    if (!area || area.rows <= SHORT_SHEET_ROWS || names.some((own) => own.startsWith(NAME_PREFIX))) return area;
    return name === sheet ? { ...area, row: Math.max(row - 2, 0), rows: 3 } : undefined;
  });
  const at = spotAt(workbook.sheets.find(({ name }) => name === sheet) ?? { name: sheet, rows: [] }, row - 1, column);
  const { cells, sheets = [] } = findOwnSets(workbook).find(({ sheets }) => sheets.includes(at.sheet)) ?? {};
  if (!cells) return compared(at, ...(await rowSection(at, [open, { ...pane, asBuilt: true }, work, network])));
  const { profiles } = pane.company.settings;
  const { date1904 } = await open.readSheet(cells.one('named', 'errors')?.sheet.name ?? sheet, work);
  const section = appendixSection(cells, profiles[pipelineOf(cells)], (spot) =>
    typeof spot?.cell?.value === 'number' ? fromSerial(spot.cell.value + (date1904 ? DAYS_TO_1904 : 0)) : undefined,
  );
  return compared(at, section, auditWorkbook({ sheets }, profiles).findings);
}
