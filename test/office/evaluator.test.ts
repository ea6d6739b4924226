import { CellError } from '../support/spreadsheet';
import { Spreadsheet, Tab } from '../support/spreadsheet/spreadsheet';

/** A1:A4 hold 3, "да", nothing and 5; B1:B4 hold 1 to 4. */
function calculate(formula: string, options = {}) {
  const spreadsheet = new Spreadsheet(options);
  spreadsheet.sheets.push(new Tab('Лист 1'));
  [3, 'да', null, 5].forEach((value, row) =>
    spreadsheet.set(`Лист 1!A${row + 1}`, value).set(`Лист 1!B${row + 1}`, row + 1),
  );
  spreadsheet.names.push({ name: 'GR_x', formula: "'Лист 1'!$A$4" });
  return spreadsheet.set('Лист 1!Z9', { formula }).get('Лист 1!Z9');
}

describe("the tests' formula evaluator", () => {
  test.each([
    ['-2^2', 4],
    ['2^3^2', 64],
    ['1+2*3&"x"', '7x'],
    ['0.1+0.2=0.3', true],
    ['A2="ДА"', true],
    ['A2>1E+99', true],
    ['A3=""', true],
    ['A3', 0],
    ["gr_X*'Лист 1'!$A$1", 15],
    ['ROUND(2.675,2)', 2.68],
    ['ROUND(-2.5,0)', -3],
    ['SUMPRODUCT(--(LEN(A1:A4)>0))', 3],
    ['SUMPRODUCT(A1:A4,B1:B4)', 23],
    ['SUMPRODUCT(MAX((B1:B4<3)*B1:B4))', 2],
    ['SUMPRODUCT(ABS(B1:B4-2))', 4],
    ['SUMPRODUCT(SMALL(B1:B4*B1:B4,2))', 4],
    ['MAX(INDEX(ABS(B1:B4-4),0))', 3],
    ['LOOKUP(2,1/(B1:B4<3),B1:B4)', 2],
    ['MATCH("?*",A1:A4,0)', 2],
    ['MATCH(2.5,B1:B4)', 2],
    ['SUM(B1:INDEX(B1:B4,3))', 6],
    ['SUM(INDEX(A1:B4,0,2))', 10],
    ['SUMIFS(B1:B4,A1:A4,">=3")', 5],
    ['IF(TRUE,1,1/0)', 1],
    ['IFERROR(A2+1,"x")', 'x'],
    ['EDATE(DATE(2016,2,29),12)', 42794],
    ['ROW(A3)&","&ROW()', '3,9'],
    ['1/A3', new CellError('#DIV/0!')],
    ['ISNUMBER(LN(0))', false],
    ['GR_missing', new CellError('#NAME?')],
  ])('=%s', (formula, expected) => expect(calculate(formula)).toEqual(expected));

  test('counts dates from 1904 when told to', () => expect(calculate('DATE(1904,1,2)', { date1904: true })).toBe(1));

  test.each([
    ['SUM(B1:B4*2)', /takes one value/],
    ['SUMPRODUCT(MAX(ABS(B1:B4)))', /takes one value/],
    ['SUMPRODUCT(MAX(B1:B4*ISNUMBER(A1:A4)))', /takes one value/],
    ['SUMPRODUCT(LARGE(B1:B4*NOT(B1:B4>1),1))', /takes one value/],
    ['SUMPRODUCT(MIN(ROW(B1:B4)))', /takes one value/],
    ['SUM(ABS(B1:B4))', /takes one value/],
    ['MAX(B1:B4-B1:B4)', /takes one value/],
    ['MATCH(9,B1:B4*B1:B4,0)', /takes one value/],
    ['SUMPRODUCT(IF(B1:B4>1,1,0))', /takes one value/],
    ['XLOOKUP(1,B1:B4,A1:A4)', /XLOOKUP/],
    ['Z9+1', /circular/],
    ['SUM(1;2)', /No \)/],
    [`"${'x'.repeat(256)}"`, /too long/],
  ])('refuses what Excel 2016 would not calculate as meant: %#', (formula, message) => {
    expect(() => calculate(formula)).toThrow(message);
  });
});
