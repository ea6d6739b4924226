/** A synthetic branch of 300 pipelines in five files, with the right counts from its generator. */
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/built';
import { MADE_UP_NORMS } from './support';

export const BRANCH_DATE = '2026-12-31';
export const branchFile = (name: string) => path.join(ROOT, 'test/fixtures/branch', name);
export const BRANCH_FILES = ['passports', 'assets', 'calls', 'protection', 'surveys'].map((name) =>
  branchFile(`${name}.xlsx`),
);

export const EXPECTED = fs
  .readFileSync(branchFile('expected.csv'), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(','))
  .map(([id, length, skp, skpGrowth, pip, pipGrowth]) => ({
    ...{ id, length: Number(length), skp: Number(skp), pip: Number(pip) },
    ...{ skpGrowth: skpGrowth === 'yes', pipGrowth: pipGrowth === 'yes' },
  }));

/** Of sections as JSON gives them, in the form of `EXPECTED`. */
export const countsOf = (sections) =>
  sections.map(({ id, facts: { length, skp, pip, skpGrowth, pipGrowth } }) => {
    return { id, length: Number(length.toFixed(4)), skp, pip, skpGrowth, pipGrowth };
  });

/** What the branch's engineer would answer. */
export function answerTo({ kind, sample, sheet, file }): string | number {
  const answers = {
    sheet: file === 'assets.xlsx' ? 'ignore' : file === 'protection.xlsx' ? 'surveys' : 'log',
    column: /инв\. №/.test(sample) ? 'id' : /мест повреждения/.test(sample) ? 'count' : 'ignore',
    value: sample === 'date' ? BRANCH_DATE : sheet === 'КПО' ? 'pip' : 'overhaul',
    wording: /свищ(?!а)/i.test(sample) ? 'skp' : 'other',
    norm: MADE_UP_NORMS[sample],
    silence: 'complete',
  };
  if (answers[kind] === undefined) throw new Error(`An unexpected question: ${kind}, ${sample}`);
  return answers[kind];
}
