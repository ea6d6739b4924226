/** The only file that uses office-js-helpers, which is archived: replacing the package means rewriting just this. */
import { HostType, Storage, Utilities } from '@microsoft/office-js-helpers';
import type { RecordStorage } from '../state/store';
import { hostInAddress } from '../workbook/browser';

const CONTAINER = 'gasrisk';
const LAST_PARTITION = 'partition';
/** Inside a partition, this before a key names the record that was stored without one. */
const OUTSIDE = 'unpartitioned/';

export function isExcel(): boolean {
  return Utilities.host === HostType.EXCEL;
}

const container = (name = CONTAINER): Storage<unknown> => new Storage<unknown>(name);

// The helper turns text that looks like a moment into a Date, and this turns it back.
const readFrom = (from: Storage<unknown>, key: string): unknown =>
  JSON.parse(JSON.stringify(from.get(key) ?? null)) ?? undefined;

const keysIn = (of: Storage<unknown>): string[] => of.keys().map((key) => key.slice(`@${of.container}/`.length));

/**
 * The container of Office's partition; only Excel on the web has one. The pane opens without a slow Office.js, and
 * then goes by the partition in which it last stored.
 */
function partition(): Storage<unknown> | undefined {
  const told = typeof Office === 'undefined' ? undefined : Office.context?.partitionKey;
  // The helper makes a regular expression of the name.
  if (told) return container(`${CONTAINER}.${told.replace(/[^\w-]/g, (sign) => `%${sign.charCodeAt(0)}`)}`);
  const last = hostInAddress() && readFrom(container(), LAST_PARTITION);
  return last ? container(String(last)) : undefined;
}

/** The browser's storage. A record stored without a partition is read until the partition has its own. */
export const COMPUTER_STORAGE: RecordStorage = {
  read(key) {
    const own = partition();
    return (own && readFrom(own, key)) ?? readFrom(container(), key.replace(OUTSIDE, ''));
  },
  write(key, record) {
    const own = key.startsWith(OUTSIDE) ? undefined : partition();
    const [target, name] = [own ?? container(), key.replace(OUTSIDE, '')];
    if (record === undefined) return void target.delete(name);
    if (own) container().set(LAST_PARTITION, own.container);
    target.set(name, record);
  },
  keys() {
    const [own, outside] = [partition(), keysIn(container())];
    return own ? [...keysIn(own), ...outside.map((key) => OUTSIDE + key)] : outside;
  },
  // Not every web view tells of another window's changes, so they are also sought on focus.
  watch(listener) {
    for (const event of ['storage', 'focus']) window.addEventListener(event, listener);
  },
};
