/** The network workbook holds the whole study, so two studies are the same where their workbooks are. */
import fs from 'node:fs';
import path from 'node:path';
import { button, fill, loadParameters, loadRegister, panes } from '../pane/actions';
import { SAMPLE_ARGS } from '../records/sample';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';
import { describeWith } from '../support/programs';

const SAVED = path.join(ROOT, 'test/fixtures/format-2/network.xlsx');
const FILES = SAMPLE_ARGS.filter((arg) => !arg.startsWith('--'));
const newFolder = scratchFolders();

function cellsOf(bytes: Uint8Array) {
  const book = readSaved(bytes);
  // Node and Chromium differ in the last digit of a power.
  const rounded = (cell) => (typeof cell === 'number' ? Number(cell.toPrecision(10)) : cell);
  return Object.fromEntries(book.sheetNames.map((sheet) => [sheet, book.rows(sheet).map((row) => row.map(rounded))]));
}

describeWith(['chromium'], 'the same sources give the same study in the pane and in the command', () => {
  const open = panes();

  test.each([
    ['four files and own prices', FILES, { damage: 4e7 }, []],
    ['four files and an earlier workbook, with its own prices', [...FILES, SAVED], undefined, ['Изменения']],
    ['a saved workbook alone', [SAVED], undefined, ['Изменения']],
  ])('%s', async (_, files, steel, further) => {
    const [out, params] = ['book.xlsx', 'params.json'].map((name) => path.join(newFolder(), name));
    const events = { утечка: 'skp', 'замена ковера': 'other' };
    fs.writeFileSync(params, JSON.stringify({ version: 2, events, steel }));
    await gasrisk(['assess', ...files, '--params', params, '--as-of', '2031-06-01', '--out', out]);

    const pane = await open({ host: 'browser', hash: '#settings' });
    await fill(pane.page, { asOf: '01.06.2031' });
    await pane.page.keyboard.press('Tab');
    await loadParameters(pane.page, params);
    await loadRegister(pane.page, files);
    const { bytes } = await pane.download(() => button(pane.page, 'Скачать книгу сети').click());

    const ofCommand = cellsOf(fs.readFileSync(out));
    expect(Object.keys(ofCommand)).toEqual(expect.arrayContaining(['Реестр', 'Журнал', ...further]));
    expect(cellsOf(bytes)).toEqual(ofCommand);
  });
});
