/** MATCHES and KSV. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { chooseColumn, countMatches } from '../../core/condition/joint-influence';
import type { Question } from '../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { checkAscending } from '../../core/limits';
import { itemAt } from '../../core/lists';
import { scoreHelp } from '../../i18n/condition/functions/score';
import { readYesNo } from '../../input/cells';
import * as arg from '../arguments';
import { defineFunction, type Grid } from '../define';
import { itemName } from '../given';

type Reference = readonly Pick<Question, 'reference'>[];

function readReference(name: string, rows: Grid): Reference {
  arg.checkWidth(name, rows, itemAt(rows, 0).length);
  return rows.map((cells, row) => ({
    reference: cells.map((cell, column) => readYesNo(itemName(name, row, column), cell)),
  }));
}

const args = { answers: arg.list(arg.yesNo), reference: arg.optional(arg.range(readReference), STEEL.questions) };
const exampleArgs = { answers: [[1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 1, 1]] };

function matchesOf(answers: readonly boolean[], reference: Reference): number[] {
  arg.checkCount('answers', answers.length, reference.length);
  return countMatches(answers, reference);
}

const MATCHES = defineFunction({
  id: 'MATCHES',
  help: scoreHelp,
  args,
  returns: 'matrix',
  example: { args: exampleArgs, result: [[11, 8, 10, 6, 11, 6]] },
  run: ({ answers, reference }) => [matchesOf(answers, reference)],
});

const KSV = defineFunction({
  id: 'KSV',
  help: scoreHelp,
  args: { ...args, coefficients: arg.optional(arg.list(arg.number(OVERRIDE_LIMITS.ksv)), [...STEEL.coefficients]) },
  returns: 'number',
  example: { args: exampleArgs, result: 8.5 },
  run: ({ answers, reference, coefficients }) => {
    const matches = matchesOf(answers, reference);
    arg.checkCount('coefficients', coefficients.length, matches.length);
    checkAscending('coefficients', coefficients);
    return itemAt(coefficients, chooseColumn(matches).column);
  },
});

export const jointInfluenceFunctions = [MATCHES, KSV];
