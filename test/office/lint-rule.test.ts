import { execFileSync } from 'node:child_process';

const PAGE = 'src/taskpane/pages/life/sample.ts';
const COMPONENT = 'src/taskpane/components/sample.ts';
const CASES: [file: string, code: string, refused: boolean][] = [
  [PAGE, "export { readSheet } from '../../../hosts/office/read-grid';", true],
  [PAGE, "export const reader = import('../../../hosts/office/read-grid');", true],
  [PAGE, "export { OFFICE } from '../../workbook/office';", true],
  [PAGE, "export { useHost } from '../../shell/host';", true],
  [PAGE, 'export const run = Excel.run;', true],
  [PAGE, 'export const office = window.Office;', true],
  [COMPONENT, "export { isExcel } from '../shell/office-helpers';", true],
  [COMPONENT, "export { download } from '../workbook/download';", true],
  [COMPONENT, 'export const host = document.documentElement.dataset.host;', true],
  [COMPONENT, 'export const agent = navigator.userAgent;', true],
  [COMPONENT, "export { main } from '../../cli/main';", true],
  ['src/taskpane/sample.ts', "export { readSheet } from '../hosts/office/read-grid';", true],
  [COMPONENT, "export { fileOptions } from '../workbook';", false],
  [PAGE, "export { blobSource } from '../../../hosts/files/source';", false],
  ['src/taskpane/workbook/sample.ts', "export { readSheet } from '../../hosts/office/read-grid';", false],
  ['src/taskpane/workbook/sample.ts', 'export const run = Excel.run;', false],
];

/** In a process of its own, since ESLint loads its configuration with `import()`, which Jest does not allow. */
const LINT = `
  const eslint = new (require('eslint').ESLint)();
  const rulesBroken = async ([filePath, code]) =>
    (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);
  Promise.all(JSON.parse(process.argv[1]).map(rulesBroken)).then((all) => console.log(JSON.stringify(all)));`;

test('the lint keeps pages and components from reaching Office or asking which host they are in', () => {
  const broken = JSON.parse(execFileSync(process.execPath, ['-e', LINT, JSON.stringify(CASES)], { encoding: 'utf8' }));
  expect(CASES.map(([, code], index) => [code, broken[index]])).toEqual(
    CASES.map(([, code, refused]) => [code, refused ? [expect.stringMatching(/^no-restricted-/)] : []]),
  );
});
