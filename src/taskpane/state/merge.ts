/** Combining two windows' changes to plain data. */
import { isRecord } from '../../core/lists';

type Fields = Readonly<Record<string, unknown>>;

/** A key may be the user's text, such as "constructor". */
const fieldOf = (fields: Fields, key: string): unknown =>
  Object.prototype.hasOwnProperty.call(fields, key) ? fields[key] : undefined;

const keysOfBoth = (a: Fields, b: Fields): string[] => [...new Set([...Object.keys(a), ...Object.keys(b)])];

/** As in JSON, a field that is undefined is the same as none. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  return isRecord(a) && isRecord(b) && keysOfBoth(a, b).every((key) => isSame(fieldOf(a, key), fieldOf(b, key)));
}

function mergeLists(base: readonly unknown[], mine: readonly unknown[], theirs: readonly unknown[]): unknown[] {
  const [myTail, theirTail] = [mine.slice(base.length), theirs.slice(base.length)];
  const added = [...theirTail, ...(isSame(myTail, theirTail) ? [] : myTail)];
  return [...base.map((item, index) => merge(item, mine[index], theirs[index])), ...added];
}

/**
 * `mine` and `theirs` both grew out of `base`. The result has the changes of both, field by field, and mine where both
 * changed one field. Parts of `mine` that come out the same keep their identity, so results cached by them stay.
 */
export function merge<Value>(base: Value, mine: Value, theirs: Value): Value {
  if (isSame(mine, theirs) || isSame(base, theirs)) return mine;
  if (isRecord(mine) && isRecord(theirs)) {
    const before = isRecord(base) ? base : {};
    const fields = keysOfBoth(theirs, mine).map(
      (key) => [key, merge(fieldOf(before, key), fieldOf(mine, key), fieldOf(theirs, key))] as const,
    );
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as Value;
  }
  if (isSame(base, mine)) return theirs;
  const areLists = Array.isArray(base) && Array.isArray(mine) && Array.isArray(theirs);
  // Once an item has been removed, a place in the list no longer tells which item it is.
  return areLists && Math.min(mine.length, theirs.length) >= base.length
    ? (mergeLists(base, mine, theirs) as Value)
    : mine;
}
