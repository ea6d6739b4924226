import { readStored, storedKeys, writeStored } from '../shell/office-helpers';
import type { Shelf } from './kept';

/** The browser's storage. Not every web view tells of another window's changes, so they are also sought on focus. */
export const COMPUTER_SHELF: Shelf = {
  read: readStored,
  write: writeStored,
  keys: storedKeys,
  watch: (listener) => {
    for (const event of ['storage', 'focus']) window.addEventListener(event, listener);
  },
};
