import { openExcel } from '../support/excel';
import { CellError } from '../support/spreadsheet';

type Action = (sheet: Excel.Worksheet, workbook: Excel.Workbook) => unknown;

/** The code of the error with which the host answers, or `done`. */
function attempt(action: Action) {
  const batch = async ({ workbook }: Excel.RequestContext) =>
    void action(workbook.worksheets.getActiveWorksheet(), workbook);
  return Excel.run(batch).then(
    () => 'done',
    (error) => error.code,
  );
}

describe('the test host is as strict as Excel', () => {
  test('it reads written strings as if they were typed', async () => {
    const workbook = await openExcel();
    const written = [
      '=1+1',
      '-5',
      '+2*3',
      '007',
      '1,234.5',
      '2016-01-12',
      '5%',
      'true',
      '#N/A',
      "'007",
      '12.01.2016',
      '',
    ];
    await attempt((sheet) => (sheet.getRange('A1:L1').values = [written]));
    expect(workbook.read(workbook.placeOf('Лист1!A1:L1'))).toEqual([
      [2, -5, 6, 7, 1234.5, 42381, 0.05, true, new CellError('#N/A'), '007', '12.01.2016', null],
    ]);
    expect(workbook.coerced).toEqual(written.slice(1, 9));
  });

  test.each<[string, Action, string]>([
    ['a sheet name with a colon', (_, { worksheets }) => worksheets.add('а:б'), 'InvalidArgument'],
    ['a sheet name of 32 letters', (_, { worksheets }) => worksheets.add('я'.repeat(32)), 'InvalidArgument'],
    ['a sheet name in another case', (_, { worksheets }) => worksheets.add('ЛИСТ1'), 'ItemAlreadyExists'],
    ['a name like a cell', (_, { names }) => names.add('DN100', '=Лист1!$A$1'), 'InvalidArgument'],
    ['an array of another shape', (sheet) => (sheet.getRange('A1:B1').values = [[1]]), 'InvalidArgument'],
    ['a formula in a local dialect', (sheet) => (sheet.getRange('A1').formulas = [['=SUM(1;2)']]), 'InvalidArgument'],
    ['a choice that the API lacks', (sheet) => (sheet.visibility = 'Gone' as any), 'InvalidArgument'],
    ['deleting the last sheet', (sheet) => sheet.delete(), 'InvalidOperation'],
    [
      'a request over 5 MB',
      (sheet) => (sheet.getRange('A1:A100').values = Array(100).fill(['ж'.repeat(30_000)])),
      'RequestPayloadSizeLimitExceeded',
    ],
  ])('it refuses %s', async (_, action, code) => {
    await openExcel();
    expect(await attempt(action)).toBe(code);
  });

  test('it refuses changes to a protected sheet and to a protected structure', async () => {
    const workbook = await openExcel({ protectedStructure: true });
    workbook.active.protected = true;
    expect(await attempt((sheet) => (sheet.getRange('A1').values = [[1]]))).toBe('AccessDenied');
    expect(await attempt((_, { worksheets }) => worksheets.add('Новый'))).toBe('AccessDenied');
  });

  test('it records members that it does not know or that are above ExcelApi 1.9', async () => {
    const workbook = await openExcel();
    await attempt((sheet) => sheet.getRange('A1').load('height'));
    await attempt((sheet) => sheet.getRanges('A1,B2'));
    expect(workbook.violations).toEqual([
      'Range.height is above ExcelApi 1.9',
      'The test host does not know Worksheet.getRanges',
    ]);
  });

  test('it keeps what a batch did before it failed', async () => {
    const workbook = await openExcel();
    await attempt((_, { worksheets }) => [worksheets.add('Первый'), worksheets.add('?')]);
    expect(workbook.sheetNames).toEqual(['Лист1', 'Первый']);
  });
});
