import { setFlagsFromString } from 'node:v8';

/** By how many percent the heap may grow between two collections. Less saves memory and costs time. */
const GROWTH = { writingWorkbook: 30, readingLog: 120 };

/** Streamed rows are garbage at once, and by default V8 lets its heap grow up to fourfold before collecting them. */
export function collectGarbageSooner(job: keyof typeof GROWTH): void {
  setFlagsFromString(`--heap-growing-percent=${GROWTH[job]}`);
}
