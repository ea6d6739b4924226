/** The only file that uses office-js-helpers, which is archived: replacing the package means rewriting just this. */
import { HostType, Storage, Utilities } from '@microsoft/office-js-helpers';

const CONTAINER = 'gasrisk';

export function isExcel(): boolean {
  return Utilities.host === HostType.EXCEL;
}

/** Throws where the browser blocks storage. */
export function readStored(key: string): unknown {
  // The helper turns text that looks like a moment into a Date, and this turns it back.
  return JSON.parse(JSON.stringify(new Storage<unknown>(CONTAINER).get(key) ?? null)) ?? undefined;
}

/** `undefined` removes the record. Throws where storage is blocked or full. */
export function writeStored(key: string, value: unknown): void {
  const storage = new Storage<unknown>(CONTAINER);
  if (value === undefined) storage.delete(key);
  else storage.set(key, value);
}

export function storedKeys(): string[] {
  return new Storage<unknown>(CONTAINER).keys().map((key) => key.slice(`@${CONTAINER}/`.length));
}
