import fs from 'node:fs';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { button, fill, goTo, panes, REGISTER, textOf, WORKED_SECTION } from '../pane/actions';
import { gasrisk, scratchFolders } from '../support/cli';
import { describeWith } from '../support/programs';

const documentOf = (bytes) => strFromU8(unzipSync(bytes)['word/document.xml']);
const scratch = scratchFolders();

test('appendix --steps writes the worked calculation, and keeps an earlier file', async () => {
  const cwd = scratch();
  const run = (file) => gasrisk(['appendix', REGISTER, '--id', 'ГП-037', '--json', '--steps', file], { cwd });
  expect((await run('steps.docx')).status).toBe(0);
  expect(documentOf(fs.readFileSync(path.join(cwd, 'steps.docx')))).toMatch(/ГП-037.*<m:oMath>/s);
  expect((await run('steps.docx')).status).toBe(2);
  expect((await run('steps.pdf')).stderr).toMatch('.docx');
});

describeWith(['chromium'], 'the worked calculation in the pane', () => {
  const open = panes();

  test('opens from a result, and is downloaded', async () => {
    const { page, download } = await open({ host: 'browser' });
    await fill(page, WORKED_SECTION);
    await goTo(page, 'section/steps');
    const step = page.locator('.step');
    expect(await textOf(step)).toMatch(/Частично неработоспособное 0,2 ≤ 0,67\d+ < 0,8/);
    await goTo(page, 'section/verdict');
    await button(page, '57,653').click();
    expect(await textOf(step)).toMatch(/^Балльная оценка с учётом совместного влияния.*= 6,7826\d* · 8,5/);
    await step.locator('.symbol').last().click();
    expect(await textOf(step.locator('h2'))).toBe('Коэффициент совместного влияния факторов');
    await button(page, 'Назад').click();
    expect(await textOf(step.locator('h2'))).toMatch(/^Балльная оценка с учётом/);
    const { name, bytes } = await download(() => button(page, 'Скачать расчёт (.docx)').click());
    expect(name).toMatch(/\.docx$/);
    expect(documentOf(bytes)).toMatch('<m:oMath>');
  });
});
