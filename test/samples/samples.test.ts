/**
 * What the command gives for every sample, against the record of what it gave. It shows that a change of structure has
 * changed nothing else; other suites show that the figures are right. `RECORD=1` writes the record again.
 */
import fs from 'node:fs';
import path from 'node:path';
import { documentText } from '../hosts/docx/document-text';
import { ROOT } from '../support/built';
import { gasrisk, scratchFolders } from '../support/cli';
import { readSaved } from '../support/libreoffice';

const RECORDED = path.join(__dirname, 'recorded');
const DATE = '--as-of 2026-06-01';
const WITH_LOG = `company/register.csv --log company/log.csv --surveys company/surveys.csv ${DATE}`;
const COMPANY = `${WITH_LOG} --acts company/acts.csv`;

const SAMPLES = {
  example: 'example',
  template: `template ${DATE}`,
  register: `assess register.csv --budget 6000000 ${DATE}`,
  'register-as-typed': `assess register-as-typed.csv --lang en ${DATE}`,
  company: `assess ${COMPANY}`,
  'next-year': 'assess format-2-network.xlsx --as-of 2031-06-01',
  appendix: `appendix ${COMPANY} --id ГП-096 --why`,
  acts: `acts ${COMPANY} --id ГП-096,ГП-001`,
  programme: `programme ${COMPANY} --budgets 3000000,3000000,4000000 --inflation 0.05 --assessments 15`,
  forecast: `forecast ${WITH_LOG}`,
  'life-sections': `life life-sections.csv ${DATE}`,
  'life-failures': `life life-failures.csv ${DATE}`,
  overhaul: `overhaul --share 0.1 ${DATE}`,
  trunk: `trunk --buildings trunk-buildings.csv ${DATE}`,
  casing: `casing --distance 100 --lang en ${DATE}`,
  audit: 'audit format-2-appendix.xlsx',
};

/** The last digits may differ between processors. */
const rounded = (_: string, value: unknown) => (typeof value === 'number' ? Number(value.toPrecision(10)) : value);
const oneLine = (value: unknown) => JSON.stringify(value, rounded);
/** Progress shows only on a slow machine. */
const withoutProgress = (text: string) => text.replace(/^.*: \d[\d\s,]*?( (из|of) \d[\d\s,]*?)?\n/gm, '');

function jsonLines(json: object): string[] {
  return Object.entries(json).flatMap(([key, value]) =>
    Array.isArray(value) ? [`${key}:`, ...value.map((item) => `  ${oneLine(item)}`)] : `${key}: ${oneLine(value)}`,
  );
}

function fileLines(file: string): string[] {
  if (file.endsWith('.docx')) return [documentText(fs.readFileSync(file))];
  const book = readSaved(fs.readFileSync(file));
  return book.sheetNames.flatMap((sheet) => [
    `--- ${sheet}`,
    ...book.rows(sheet).flatMap((cells, row) => {
      const line = cells.map((cell) => (cell === null ? '' : oneLine(cell))).join('|');
      return /[^|]/.test(line) ? `${row + 1}: ${line.replace(/\|+$/, '')}` : [];
    }),
  ]);
}

const folder = scratchFolders();

async function outputOf(command: string): Promise<string[]> {
  const cwd = folder();
  fs.cpSync(path.join(ROOT, 'examples'), cwd, { recursive: true });
  for (const name of ['network.xlsx', 'appendix.xlsx']) {
    fs.copyFileSync(path.join(ROOT, 'test/fixtures/format-2', name), path.join(cwd, `format-2-${name}`));
  }
  const args = command.split(' ');
  const [name] = args;
  const out = name === 'audit' ? [] : ['--out', name === 'acts' ? 'out' : 'out/book.xlsx'];
  const text = await gasrisk([...args, ...out], { cwd });
  const json =
    name !== 'template' &&
    (await gasrisk([...args, '--json', ...(name === 'acts' ? ['--out', 'again'] : [])], { cwd }));
  const written = out.length > 0 ? fs.readdirSync(path.join(cwd, 'out')).sort() : [];
  return [
    `=== gasrisk ${command}: exit code ${text.status}`,
    text.stdout,
    '=== standard error',
    withoutProgress(text.stderr).replaceAll(path.sep, '/'),
    ...(json ? ['=== JSON', ...jsonLines(json.json())] : []),
    ...written.flatMap((file) => [`=== ${file}`, ...fileLines(path.join(cwd, 'out', file))]),
  ];
}

test.each(Object.entries(SAMPLES))('%s gives what is recorded', async (name, command) => {
  const file = path.join(RECORDED, `${name}.txt`);
  const output = `${(await outputOf(command)).join('\n')}\n`;
  if (process.env.RECORD) fs.writeFileSync(file, output);
  const [found, recorded] = [output, fs.readFileSync(file, 'utf8')].map((text) => text.split('\n'));
  // Jest takes minutes to lay out the difference of two long texts.
  const first = found.findIndex((line, index) => line !== recorded[index]);
  if (first >= 0) expect(found.slice(first, first + 3)).toEqual(recorded.slice(first, first + 3));
  expect(found).toHaveLength(recorded.length);
});
