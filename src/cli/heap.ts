import { setFlagsFromString } from 'node:v8';

/** Streamed rows are garbage at once, and by default V8 lets its heap grow up to fourfold before collecting them. */
export function collectGarbageSooner(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
