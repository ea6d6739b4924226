import fc from 'fast-check';
import * as v from 'valibot';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { StoredValue, plainFormat, type RecordStorage } from '../../src/taskpane/state/store';
import { merge } from '../../src/taskpane/state/merge';
import { withTyped, type Typing } from '../../src/taskpane/state/typing';

describe('merging two windows’ changes', () => {
  test('keeps every change to a different field, and mine where both changed one', () => {
    const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'constructor'), fc.nat(), { noNullPrototype: true });
    fc.assert(
      fc.property(fields, fields, fields, (base, mine, theirs) => {
        const changed = Object.entries(mine).filter(([key, value]) => base[key] !== value);
        const expected = { ...base, ...theirs, ...Object.fromEntries(changed) };
        expect(Object.entries(merge(base, { ...base, ...mine }, { ...base, ...theirs })).sort()).toEqual(
          Object.entries(expected).sort(),
        );
      }),
    );
  });

  test('keeps an edited item beside an added one, and a removal beside an edit of another field', () => {
    expect(merge([{ x: 1 }], [{ x: 2 }], [{ x: 1 }, { x: 7 }])).toEqual([{ x: 2 }, { x: 7 }]);
    expect(merge<object>({ a: 1, b: 1 }, { b: 1 }, { a: 1, b: 2 })).toEqual({ b: 2 });
  });

  test('leaves an unchanged part the same object', () => {
    const mine = { profiles: { cost: 1 }, name: 'а' };
    expect(merge(mine, mine, { profiles: { cost: 1 }, name: 'б' }).profiles).toBe(mine.profiles);
  });
});

describe('a kept value, where no window is told of another’s changes', () => {
  const FORMAT = plainFormat('form', v.record(v.string(), v.string()), {});
  function windows() {
    const disk = { texts: new Map<string, string>(), full: false };
    const storage: RecordStorage = {
      read: (key) => JSON.parse(disk.texts.get(key) ?? 'null') ?? undefined,
      write: (key, record) => {
        if (disk.full) throw new Error('full');
        disk.texts.set(key, JSON.stringify(record));
      },
      keys: () => [...disk.texts.keys()],
      watch: () => undefined,
    };
    return { disk, open: () => new StoredValue(storage, FORMAT, () => undefined) };
  }

  test('what did not fit is stored with the next change, beside the other window’s', () => {
    const { disk, open } = windows();
    const [first, second] = [open(), open()];
    disk.full = true;
    first.change((form) => ({ ...form, a: '1' }));
    expect(first.fault).toBe('full');
    disk.full = false;
    second.change((form) => ({ ...form, b: '2' }));
    first.change((form) => ({ ...form, c: '3' }));
    expect([first.fault, open().value]).toEqual([undefined, { a: '1', b: '2', c: '3' }]);
  });

  test('a newer record that turns up while the pane is open is not written over', () => {
    const { disk, open } = windows();
    const kept = open();
    disk.texts.set('form', '{"version":2}');
    kept.change(() => ({ a: '1' }));
    expect([kept.fault, kept.value, disk.texts.get('form')]).toEqual(['newer', { a: '1' }, '{"version":2}']);
  });
});

test('thresholds typed out of order wait for each other, and are taken together', () => {
  const thresholds = ({ settings }: Typing) => {
    const { ratioInoperable, ratioLimit } = settings.profiles.steel.parameters;
    return [ratioInoperable, ratioLimit];
  };
  const first = withTyped({ settings: DEFAULT_SETTINGS, wrong: {} }, 'steel', 'ratioInoperable', '1,1', undefined);
  expect([thresholds(first), first.wrong]).toEqual([[0.8, 1], { steel: { ratioInoperable: '1,1' } }]);
  const second = withTyped(first, 'steel', 'ratioLimit', '1,5', undefined);
  expect([thresholds(second), second.wrong]).toEqual([[1.1, 1.5], {}]);
});
