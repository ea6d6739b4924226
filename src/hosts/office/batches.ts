/** Changes to the workbook, joined into few actions and sent in requests that Excel accepts. */
import { groupBy } from '../../core/lists';
import type { Work } from '../../core/work';
import type { Finish } from '../../i18n/office/excel';
import type { Area } from '../../sheets/model/model';
import { continueInExcel, ExcelError } from './excel';

/** A merged cell is sliced into rows so that it joins its neighbours; a long table's column is not. */
const MAX_SLICED_ROWS = 50;

function joinAlong(areas: readonly Area[], start: 'row' | 'column', size: 'rows' | 'columns'): Area[] {
  const [otherStart, otherSize] = start === 'row' ? (['column', 'columns'] as const) : (['row', 'rows'] as const);
  const sorted = [...areas].sort(
    (a, b) => a[otherStart] - b[otherStart] || a[otherSize] - b[otherSize] || a[start] - b[start],
  );
  const joined: Area[] = [];
  for (const area of sorted) {
    const last = joined[joined.length - 1];
    const isInLine = last?.[otherStart] === area[otherStart] && last[otherSize] === area[otherSize];
    if (isInLine && last[start] + last[size] === area[start]) {
      joined[joined.length - 1] = { ...last, [size]: last[size] + area[size] };
    } else {
      joined.push(area);
    }
  }
  return joined;
}

/** The same cells in few rectangles, since each rectangle costs calls to Excel. */
function joinAreas(areas: readonly Area[]): Area[] {
  const byRows = areas.flatMap((area) =>
    area.rows > MAX_SLICED_ROWS
      ? [area]
      : Array.from({ length: area.rows }, (_, index) => ({ ...area, row: area.row + index, rows: 1 })),
  );
  return joinAlong(joinAlong(byRows, 'column', 'columns'), 'row', 'rows');
}

/** The rectangles that share each value. Areas without a value are left out. */
export function rectanglesBy<Item extends Area, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value | undefined,
): { area: Area; value: Value }[] {
  return [...groupBy(items, valueOf)].flatMap(([value, own]) => {
    const areas = own.map(({ row, column, rows, columns }) => ({ row, column, rows, columns }));
    return value === undefined ? [] : joinAreas(areas).map((area) => ({ area, value }));
  });
}

/** Excel on the web refuses a request over 5 MB. This leaves room for the protocol, and keeps each request short. */
const BATCH_BYTES = 3_000_000;
/** About what Office.js sends to find a range and set a property of it. */
const ACTION_BYTES = 400;
const TRACE_BYTES = 70;
/** Each refusal costs a request, so a finish that keeps being refused is given up. */
const MAX_REFUSALS = 20;

/** Changes that are sent together. */
export interface Step {
  /** Its share of a request. */
  readonly bytes: number;
  /** How far it moves the progress. */
  readonly rows?: number;
  /** What it adds to the look of the sheets. Excel may refuse such a step, and the work goes on. */
  readonly finish?: Finish;
  queue(workbook: Excel.Workbook): void;
}

/** A step on one sheet, which is known by its id or name. */
export type SheetStep = Omit<Step, 'queue'> & { queue(sheet: Excel.Worksheet): void };

export const bytesOfActions = (count: number): number => count * ACTION_BYTES;
export const bytesOfData = (data: unknown): number => new TextEncoder().encode(JSON.stringify(data)).length;

export function* onSheet(key: string, steps: Iterable<SheetStep>): Generator<Step> {
  const sheets = new WeakMap<Excel.Workbook, Excel.Worksheet>();
  const sheetIn = (workbook: Excel.Workbook): Excel.Worksheet => {
    const sheet = sheets.get(workbook) ?? workbook.worksheets.getItem(key);
    sheets.set(workbook, sheet);
    return sheet;
  };
  for (const step of steps) yield { ...step, queue: (workbook) => step.queue(sheetIn(workbook)) };
}

/** Only saves time, so its refusal is not worth a word. */
const STILL_SCREEN: Step = { bytes: 0, queue: ({ application }) => application.suspendScreenUpdatingUntilNextSync() };

/**
 * Sends one request. Excel stops at the first action that it refuses and keeps what came before; the traces that it
 * passed tell at which step. Returns that step, if it can be done without.
 */
async function refusedAmong(steps: readonly Step[]): Promise<Step | undefined> {
  try {
    await continueInExcel(async (context) => {
      for (const step of steps) {
        context.trace('step');
        step.queue(context.workbook);
      }
      context.trace('end');
      await context.sync();
    });
    return undefined;
  } catch (error) {
    const step = error instanceof ExcelError ? steps[(error.reported.traceMessages?.length ?? 0) - 1] : undefined;
    if (step?.finish || step === STILL_SCREEN) return step;
    throw error;
  }
}

/** Sends the batch, going on past each refused step, which is added to `refused`. */
async function sendBatch(batch: readonly Step[], refused: Step[]): Promise<void> {
  const isGivenUp = (step: Step): boolean =>
    !!step.finish && refused.filter(({ finish }) => finish === step.finish).length >= MAX_REFUSALS;
  for (let rest = batch; rest.length > 0;) {
    const steps = [
      ...(refused.includes(STILL_SCREEN) ? [] : [STILL_SCREEN]),
      ...rest.filter((step) => !isGivenUp(step)),
    ];
    const step = await refusedAmong(steps);
    if (!step) return;
    refused.push(step);
    rest = steps.slice(steps.indexOf(step) + 1);
  }
}

/**
 * Sends the steps in order, in as few requests as fit, and returns the finishes that Excel refused. Steps are made on
 * demand, so a long table is never held whole.
 */
export async function sendSteps(steps: Iterable<Step>, work: Work, totalRows?: number): Promise<Finish[]> {
  const refused: Step[] = [];
  let batch: Step[] = [];
  let bytes = 0;
  let doneRows = 0;
  const send = async (): Promise<void> => {
    await work.step(doneRows, totalRows);
    await sendBatch(batch, refused);
    for (const { rows = 0 } of batch) doneRows += rows;
    [batch, bytes] = [[], 0];
  };
  for (const step of steps) {
    if (batch.length > 0 && bytes + step.bytes > BATCH_BYTES) await send();
    batch.push(step);
    bytes += step.bytes + TRACE_BYTES;
  }
  if (batch.length > 0) await send();
  await work.step(doneRows, totalRows);
  return [...new Set(refused.flatMap(({ finish }) => finish ?? []))];
}

/** A finish of a few actions on a sheet. */
export function finishing(finish: Finish, actions: number, queue: SheetStep['queue']): SheetStep {
  return { finish, bytes: bytesOfActions(actions), queue };
}
