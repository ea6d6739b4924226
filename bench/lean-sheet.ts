/**
 * The benchmark's peer: the sheet that an engineer would write for a clean register of steel sections. A row has 18 numbers
 * and 38 plain formulas, with the constants typed in and no checks, notes or stored results. It shares nothing with the product.
 */
import ExcelJS from 'exceljs';
import type { NetworkRow } from '../src/core/network/network';

type Rows = (string | number)[][];

const MATRIX =
  '001011 001011 011101 000111 000111 011011 011111 000111 101010 111000 110010 111110 001111 000011 000001 011111 001111'.split(
    ' ',
  );
const INPUTS =
  'length diameter wall pressure stray corrosive builtUp crossings adhesionOk resistanceOk protectionOk toughnessOk zoneViolations skp skpGrowth pip pipGrowth water'.split(
    ' ',
  );

/** From column S on; # is the row. */
const FORMULAS = [
  'IF(A#<=0.1,1,IF(A#<=0.5,2,IF(A#<=1,3,IF(A#<=2,5,10))))',
  'IF(B#<=100,1,IF(B#<=350,5,10))',
  'IF(C#<=4,10,IF(C#<=10,5,1))',
  'IF(D#<=0.005,1,IF(D#<=0.3,3,IF(D#<=0.6,6,IF(D#<=1.2,9,10))))',
  'IF(N#=0,0,IF(N#<=2,2,IF(N#<=5,5,IF(N#<=10,9,10))))',
  'IF(R#=1,10,IF(P#=0,0,IF(P#<=20,2,IF(P#<=80,6,10))))',
  '0.014*(0.106*S#+0.171*T#+0.276*U#+0.447*V#)+0.0225*2.5*SUM(E#:H#)',
  'Y#+0.1325*2*(4-SUM(I#:L#)+M#)+0.831*(0.737*W#+1.89*O#+0.042*X#+0.32*Q#)',
  ...['A#>1', 'B#>100', 'C#<4', 'D#>0.3'].map((test) => `IF(${test},1,0)`),
  ...[...'EFGHIJKLM'].map((column) => `${column}#`),
  ...['IF(N#>0,1,0)', 'O#', 'IF(P#+R#>0,1,0)', 'Q#'],
  ...[2, 3, 4, 5, 6, 7].map((row) => `SUMPRODUCT(--(AA#:AQ#=T!$A$${row}:$Q$${row}))`),
  'INDEX(T!$A$8:$F$8,MATCH(MAX(AR#:AW#),AR#:AW#,0))',
  'Z#*AX#',
  ...['AY', 'Y'].map((score) => `(1-EXP(-(0.00228*${score}#/0.4110837+0.0024)*A#*5))*0.05*0.05*0.05`),
  'A#*5*(4647*0.00228+4319*0.485)*AY#/0.4110837+9000000*AZ#',
  'A#*(30000+1297000*0.5+1513408+5*(4647*0.00228+4319*0.485)*Y#/0.4110837)+9000000*BA#',
  'IF(BB#<0.2*BC#,1,IF(BB#<0.8*BC#,2,IF(BB#<=BC#,3,4)))',
];

/** Where a row has its results, from 0. The state is its number, from 1. */
export const LEAN_COLUMNS = { pavTc: 51, rtc: 53, rpr: 54, state: 55 } as const;

/** The first cell of T holds Σ R_тс. */
export function leanSheets(rows: readonly NetworkRow[]): Record<'T' | 'S', Rows> {
  const combinations = [5, 4, 3, 2, 1, 0].map((column) => MATRIX.map((answers) => Number(answers[column])));
  return {
    T: [['=SUM(S!BB:BB)'], ...combinations, [10, 8.5, 7, 5, 3, 1]],
    S: rows.map(({ section }, index) => [
      ...INPUTS.map((key) => Number(section.facts[key])),
      ...FORMULAS.map((formula) => `=${formula.replaceAll('#', String(index + 1))}`),
    ]),
  };
}

export async function writeLeanSheet(rows: readonly NetworkRow[], filename: string): Promise<void> {
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename });
  for (const [name, cells] of Object.entries(leanSheets(rows))) {
    const sheet = book.addWorksheet(name);
    for (const row of cells)
      sheet.addRow(row.map((cell) => (typeof cell === 'string' ? { formula: cell.slice(1) } : cell))).commit();
    sheet.commit();
  }
  await book.commit();
}
