import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { builtDist } from '../support/built';
import { readSaved } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { button, expectSampleTotals, loadRegister, panes, REGISTER_AS_TYPED } from './actions';

describeWith(['chromium'], 'the offline page', () => {
  const open = panes();
  let folder: string;
  beforeAll(() => void (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gasrisk-offline-'))));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

  test('alone on a disk, with the network off, it assesses the sample register and saves its workbook', async () => {
    const file = path.join(folder, 'GASRISK.html');
    fs.copyFileSync(path.join(builtDist('taskpane'), 'gasrisk-offline.html'), file);
    const url = pathToFileURL(file).href;
    const pane = await open({ host: 'browser', url });
    const { page } = pane;
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.context().setOffline(true);
    await page.reload();

    await loadRegister(page, REGISTER_AS_TYPED);
    await expectSampleTotals(page);
    const { name, bytes } = await pane.download(() => button(page, 'Скачать книгу сети').click());
    const book = readSaved(bytes);
    expect(book.rows('Сводка').flat()).toContainEqual(expect.closeTo(23554400.65, 2));
    expect(
      book
        .rows('Реестр')
        .flat()
        .filter((cell) => /^ГП-\d+$/.test(String(cell))),
    ).toHaveLength(40);

    await loadRegister(page, { name, mimeType: 'application/octet-stream', buffer: bytes });
    expect(await page.locator('#page-network .field[role=group]').first().innerText()).toContain(name);
    await expectSampleTotals(page);
    expect(requests.filter((address) => !address.startsWith('blob:'))).toEqual([url]);
  });
});
