import { Cancelled } from '../../src/core/work';
import { MAX_ADDIN_CALLS, reasonForNative } from '../../src/hosts/office/choose-style';
import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { sampleBook } from '../hosts/xlsx/sample-book';
import { openExcel } from '../support/excel';
import type { HostOptions, HostWorkbook } from '../support/excel/workbook';
import { addUsersData, refusalOf, tableBook } from './books';

async function usersWorkbook(options: HostOptions = {}) {
  const workbook = await openExcel(options);
  addUsersData(workbook);
  return { workbook, before: workbook.snapshot() };
}

const OBSTACLES: [HostOptions, RegExp][] = [
  [{ protectedStructure: true }, /^Структура книги защищена/],
  [{ readOnly: true }, /^Книга открыта только для чтения/],
  [{ editing: true }, /^Идёт правка ячейки/],
  [{ apiMinor: 8 }, /ExcelApi 1\.9/],
];

describe('a build that cannot finish leaves the workbook as it was', () => {
  const { book } = sampleBook();

  test.each([...OBSTACLES, [{ precisionAsDisplayed: true }, /Задать указанную точность/]] as typeof OBSTACLES)(
    '%j',
    async (options, message) => {
      const { workbook, before } = await usersWorkbook(options);
      expect(await refusalOf(addBookToWorkbook(book))).toMatch(message);
      expect(workbook.snapshot()).toEqual(before);
    },
  );

  test('whichever action Excel fails at, unless only looks are lost', async () => {
    const contentsOf = (workbook: HostWorkbook) => [
      workbook.snapshot().names,
      workbook.snapshot().sheets.map(({ name, cells }) => [name, cells]),
      workbook.sheets.map(({ formats }) => formats.filter(({ key }) => key === 'numberFormat')),
    ];
    const { workbook: whole } = await usersWorkbook();
    await addBookToWorkbook(book);
    const [checks, total] = [whole.requests[0].actions, whole.actionCount];
    // Every action while the sheets and names are being made, and a sample of the rest.
    for (let failAtAction = checks + 1; failAtAction <= total; failAtAction += failAtAction < 60 ? 1 : 23) {
      const { workbook, before } = await usersWorkbook({ failAtAction });
      const refusal = await refusalOf(addBookToWorkbook(book));
      if (refusal === 'no refusal') expect(contentsOf(workbook)).toEqual(contentsOf(whole));
      else {
        expect(refusal).toMatch(/GeneralException.*В книгу ничего не добавлено/);
        expect(workbook.snapshot()).toEqual(before);
      }
    }
  });

  test('when it is cancelled between two chunks', async () => {
    const { workbook, before } = await usersWorkbook();
    const step = async (done: number) => {
      if (done > 0) throw new Cancelled();
    };
    await expect(
      addBookToWorkbook(
        tableBook(5000, () => 'ж'.repeat(400)),
        { step },
      ),
    ).rejects.toBeInstanceOf(Cancelled);
    expect(workbook.snapshot()).toEqual(before);
  });

  test('and keeps a sheet and a name that someone else took meanwhile', async () => {
    const { workbook } = await usersWorkbook();
    workbook.options.beforeRequest = (request) => {
      if (request !== 3) return;
      workbook.addSheet('Таблица', [['чужое']]);
      workbook.names.push({ name: 'GR_rate', formula: "'Таблица'!$A$1" });
    };
    expect(await refusalOf(addBookToWorkbook(book))).toMatch(/ItemAlreadyExists/);
    expect(workbook.sheetNames).toEqual(['Лист1', 'АКТ', 'Таблица']);
    expect(workbook.get('GR_rate')).toBe('чужое');
  });
});

test('sheets that cannot be removed are named', async () => {
  const { workbook } = await usersWorkbook({ refuses: ['Range.formulas'] });
  workbook.options.beforeRequest = (request) => void (workbook.options.protectedStructure = request > 3);
  expect(await refusalOf(addBookToWorkbook(sampleBook().book))).toMatch(/удалите их вручную: .*Таблица, Графики/);
});

test('an edit that starts in mid-build only delays it', async () => {
  const { workbook } = await usersWorkbook();
  workbook.options.beforeRequest = (request) => {
    workbook.options.editing = request === 3;
    setTimeout(() => (workbook.options.editing = false), 50);
  };
  await addBookToWorkbook(sampleBook().book);
  expect(workbook.get('GR_total')).toBe(15_483);
});

// A probe that succeeds is remembered, so those that must fail come first.
describe('choosing the style', () => {
  const withCalls = (count: number) => tableBook(count, () => 1, 'addin');

  test.each(OBSTACLES)('%j is explained', async (options, message) => {
    const { workbook, before } = await usersWorkbook(options);
    expect(await refusalOf(reasonForNative(withCalls(1)))).toMatch(message);
    expect(workbook.snapshot()).toEqual(before);
  });

  test.each([1, 4, 8, 10, 13])('a failure at action %i leaves no scratch sheet', async (failAtAction) => {
    const { workbook, before } = await usersWorkbook({ failAtAction });
    expect(await refusalOf(reasonForNative(withCalls(1)))).toMatch(/GeneralException/);
    expect(workbook.snapshot()).toEqual(before);
  });

  test.each(['absent', 'busy'] as const)('functions that are %s are found out (office-js#884)', async (functions) => {
    const { workbook, before } = await usersWorkbook({ functions });
    // Busy functions stay busy, so the seconds between the probes need not pass.
    const after = setTimeout;
    const timers = jest.spyOn(globalThis, 'setTimeout').mockImplementation((action) => after(action));
    expect(await reasonForNative(withCalls(1)).finally(() => timers.mockRestore())).toBe('no-functions');
    expect(workbook.snapshot()).toEqual(before);
  });

  test('5 000 calls are allowed, and no more (office-js#901)', async () => {
    const { workbook, before } = await usersWorkbook();
    expect(MAX_ADDIN_CALLS).toBe(5000);
    expect(await reasonForNative(withCalls(5001))).toBe('too-many-calls');
    expect(await reasonForNative(withCalls(5000))).toBeUndefined();
    expect(await reasonForNative(withCalls(5000))).toBeUndefined();
    expect(workbook.syncs).toBe(2);
    expect(workbook.snapshot()).toEqual(before);
  });
});
