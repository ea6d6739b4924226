import type { Work } from '../../core/work';
import { continueInExcel } from './excel';

/** Excel on the web refuses a request over 5 MB. This leaves room for the protocol, and keeps each request short. */
const BATCH_BYTES = 3_000_000;
/** About what Office.js sends to find a range and set a property of it. */
const ACTION_BYTES = 400;

/** Changes that are sent together. */
export interface Step {
  /** Its share of a request. */
  readonly bytes: number;
  /** How far it moves the progress. */
  readonly rows?: number;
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

/** Sends the steps in order, in as few requests as fit. Steps are made on demand, so a long table is never held whole. */
export async function sendSteps(steps: Iterable<Step>, work: Work, totalRows?: number): Promise<void> {
  let batch: Step[] = [];
  let bytes = 0;
  let doneRows = 0;
  const send = async (): Promise<void> => {
    await work.step(doneRows, totalRows);
    await continueInExcel(async (context) => {
      context.application.suspendScreenUpdatingUntilNextSync();
      for (const step of batch) step.queue(context.workbook);
      await context.sync();
    });
    for (const { rows = 0 } of batch) doneRows += rows;
    [batch, bytes] = [[], 0];
  };
  for (const step of steps) {
    if (batch.length > 0 && bytes + step.bytes > BATCH_BYTES) await send();
    batch.push(step);
    bytes += step.bytes;
  }
  if (batch.length > 0) await send();
  await work.step(doneRows, totalRows);
}
