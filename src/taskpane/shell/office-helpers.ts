/** The only file that uses office-js-helpers, which is archived: replacing the package means rewriting just this. */
import { HostType, Storage, Utilities } from '@microsoft/office-js-helpers';

const CONTAINER = 'gasrisk';

export function isExcel(): boolean {
  return Utilities.host === HostType.EXCEL;
}

/** Throws where the browser blocks storage. */
export function readStored(key: string): unknown {
  return new Storage<unknown>(CONTAINER).get(key) ?? undefined;
}

/** Throws where storage is blocked or full. */
export function writeStored(key: string, value: unknown): void {
  new Storage<unknown>(CONTAINER).set(key, value);
}
