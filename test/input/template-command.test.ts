import fs from 'node:fs';
import path from 'node:path';
import { gasrisk, scratchFolders } from '../support/cli';
import { editCells } from '../support/libreoffice';
import { MADE_UP_JSON } from '../support/made-up-profiles';

const newFolder = scratchFolders();

test('a template made from JSON, once filled in, is both the register and the parameter file', async () => {
  const cwd = newFolder();
  const file = path.join(cwd, 'gasrisk-template.xlsx');
  fs.writeFileSync(path.join(cwd, 'p.json'), JSON.stringify(MADE_UP_JSON));
  expect((await gasrisk(['template', '--params', 'p.json'], { cwd })).status).toBe(0);
  expect((await gasrisk(['template'], { cwd })).status).toBe(2);

  const row = { A: 'ПЭ-1', D: 'полиэтиленовый', E: 1990, G: 1.5, N: 'да', Z: 2, AA: 'нет' };
  const edits = Object.fromEntries(Object.entries(row).map(([column, value]) => [`Реестр!${column}5`, value]));
  fs.writeFileSync(file, editCells(fs.readFileSync(file), edits));
  const { status, json } = await gasrisk(['assess', file, '--params', file, '--json'], { cwd });
  expect(status).toBe(0);
  expect(json().sections).toMatchObject([
    { id: 'ПЭ-1', row: 5, kind: 'pe', bgp: expect.closeTo(6.2, 9), ksv: 9, due: '2030-01-01' },
  ]);
});
