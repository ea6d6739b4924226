import type { RecordStorage } from '../../src/taskpane/state/store';
import { WorkbookStorage } from '../../src/taskpane/state/workbook-storage';

const form = (value: unknown) => ({ version: 1, value });
/** A Russian letter takes two bytes. */
const formOf = (bytes: number) => form('я'.repeat(bytes / 2));

const clock = { now: 0, lastId: 0, timers: new Map<number, { at: number; run: () => void }>() };
const timers = {
  setTimeout(run: () => void, ms: number) {
    clock.timers.set(++clock.lastId, { at: clock.now + ms, run });
    return clock.lastId;
  },
  clearTimeout: (id: number) => clock.timers.delete(id),
};

/** Moves the window's clock on, 100 ms at a time. */
async function wait(ms: number) {
  for (const end = clock.now + ms; ; clock.now += 100) {
    for (const [id, { at, run }] of clock.timers) if (at <= clock.now && clock.timers.delete(id)) run();
    await new Promise(setImmediate);
    if (clock.now >= end) return;
  }
}

function workbookWith(records: Record<string, unknown> = {}) {
  const texts = new Map(Object.entries(records).map(([key, record]) => [key, JSON.stringify(record)]));
  const book = {
    texts,
    readOnly: false,
    written: [] as string[],
    record: (key: string) => JSON.parse(texts.get(key) ?? 'null'),
    bytes: () => Buffer.byteLength([...texts].flat().join('')),
    readWork: async () => ({ texts: new Map(texts), readOnly: book.readOnly }),
    async keepWork(key: string, text: string | undefined) {
      if (book.readOnly) throw new Error('read-only');
      book.written.push(key);
      if (text === undefined) texts.delete(key);
      else texts.set(key, text);
    },
  };
  return book;
}

let disk: { texts: Map<string, string>; full: boolean };
const computer: RecordStorage = {
  read: (key) => JSON.parse(disk.texts.get(key) ?? 'null') ?? undefined,
  write(key, record) {
    if (record === undefined) disk.texts.delete(key);
    else if (disk.full) throw new Error('full');
    else disk.texts.set(key, JSON.stringify(record));
  },
  keys: () => [...disk.texts.keys()],
  watch: () => undefined,
};

/** Any earlier pane is closed without warning: its timers and its window are gone. */
async function openBeside(book: ReturnType<typeof workbookWith>) {
  clock.timers.clear();
  Object.assign(globalThis, { window: Object.assign(new EventTarget(), timers) });
  const storage = new WorkbookStorage(book, computer);
  await storage.exchange();
  return storage;
}

const { BroadcastChannel } = globalThis;
beforeEach(() => {
  disk = { texts: new Map(), full: false };
  Object.assign(globalThis, { BroadcastChannel: undefined });
});
afterAll(() => {
  Object.assign(globalThis, { BroadcastChannel, window: undefined });
});

test('steady typing is written once, after a pause, or as soon as the user leaves the pane', async () => {
  const book = workbookWith();
  const storage = await openBeside(book);
  for (const typed of ['Г', 'ГП', 'ГП-', 'ГП-1']) {
    storage.write('section', form(typed));
    window.dispatchEvent(new Event('focus'));
    await wait(900);
  }
  expect(book.written).toEqual(['id']);
  await wait(100);
  expect([book.written, book.record('section'), disk.texts.size]).toEqual([['id', 'section'], form('ГП-1'), 0]);

  for (const event of ['blur', 'visibilitychange']) {
    storage.write('section', form(event));
    window.dispatchEvent(new Event(event));
    await wait(0);
    expect(book.record('section')).toEqual(form(event));
  }
});

test('a write that waits for a cell’s edit to end does not overwrite a later one', async () => {
  const book = workbookWith({ section: form(0) });
  const { keepWork } = book;
  book.keepWork = async (key, text) => {
    if (text === JSON.stringify(form(1))) await new Promise<void>((resolve) => timers.setTimeout(resolve, 5000));
    return keepWork(key, text);
  };
  const storage = await openBeside(book);
  storage.write('section', form(1));
  await wait(1000);
  storage.write('section', form(2));
  await wait(10_000);
  expect([book.written, book.record('section')]).toEqual([['id', 'section', 'section'], form(2)]);
});

test('opening a workbook, and storing what it already has, write nothing', async () => {
  const book = workbookWith({ section: form('ГП-1') });
  (await openBeside(book)).write('section', form('ГП-1'));
  await wait(60_000);
  expect(book.written).toEqual([]);
});

test('what was typed just before closing comes back beside that workbook alone, with a colleague’s change', async () => {
  const book = workbookWith({ section: form({ id: 'ГП-1' }) });
  (await openBeside(book)).write('section', form({ id: 'ГП-2' }));
  await wait(100);
  expect((await openBeside(workbookWith())).keys()).toEqual([]);
  book.texts.set('section', JSON.stringify(form({ id: 'ГП-1', place: 'за рекой' })));
  const both = form({ id: 'ГП-2', place: 'за рекой' });
  expect([(await openBeside(book)).read('section'), book.record('section'), disk.texts.size]).toEqual([both, both, 0]);
});

test('beyond 1 MB in all, a form stays on the computer, holds up no other, and goes in once there is room', async () => {
  const book = workbookWith({ buildings: formOf(600_000), marks: form('прежние') });
  const closed = await openBeside(book);
  closed.write('marks', formOf(450_000));
  closed.write('section', form('ГП-1'));
  await wait(1000);
  expect(closed.faults).toEqual(['tooLarge']);
  expect([book.record('marks'), book.record('section')]).toEqual([form('прежние'), form('ГП-1')]);

  const storage = await openBeside(book);
  expect([storage.faults, storage.read('marks')]).toEqual([['tooLarge'], formOf(450_000)]);
  storage.write('buildings', formOf(540_000));
  await wait(1000);
  expect([storage.faults, book.record('marks'), disk.texts.size]).toEqual([[], formOf(450_000), 0]);
  expect(book.bytes()).toBeLessThanOrEqual(1_000_000);
});

test('a workbook that already holds more opens whole and may shrink; a full computer is said so too', async () => {
  const book = workbookWith({ a: formOf(490_000), b: formOf(490_000), c: formOf(490_000) });
  const storage = await openBeside(book);
  expect([storage.faults, storage.keys()]).toEqual([[], ['a', 'b', 'c']]);
  disk.full = true;
  storage.write('a', formOf(400_000));
  storage.write('d', form('новое'));
  await wait(1000);
  expect([book.record('a'), book.record('d'), storage.faults]).toEqual([formOf(400_000), null, ['tooLarge', 'full']]);
});

test('what is tried out in a read-only copy of a workbook never reaches the original', async () => {
  const book = workbookWith();
  (await openBeside(book)).write('budget', form(1));
  await wait(1000);
  const copy = Object.assign(workbookWith(), { readOnly: true });
  book.texts.forEach((text, key) => copy.texts.set(key, text));
  const storage = await openBeside(copy);
  storage.write('budget', form(2));
  await wait(1000);
  expect(storage.faults).toEqual(['refused']);
  expect((await openBeside(book)).read('budget')).toEqual(form(1));
});
