/** From a row's facts to B_гп, k_св and the score after overhaul. */
import { sumOfFactors } from '../../../core/condition/score';
import { questionName } from '../../../i18n/network/tables';
import { forComparison } from '../../../core/limits';
import { factsOf, type FactSpec } from '../../../core/condition/facts';
import type { Profile } from '../../../core/condition/profile';
import { OVERRIDE_KEYS, type OverrideKey } from '../../../core/condition/section';
import { itemAt } from '../../../core/lists';
import { factTerms, groupName, OVERRIDE_SYMBOLS, withUnit } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { compared, MATCHES, severestCoefficient } from '../../condition/calls';
import { answerIsYes, factorScore, inForce, weightedSum, type FactCells } from '../../condition/score';
import { f, rowOf, span, type Formula } from '../../model/formula';
import type { Ref } from '../../model/model';
import type { GroupCells } from '../../settings/profile';
import { addAnswerGroups, questionOf } from './answer-groups';
import { LOOKS, roundedKey, step, type Column, type Look, type RowCells, type Setup } from './column';
import { SCORE_KEYS } from './inputs';
import type { WorkingSheet } from './working-sheet';

const FACT_LOOK: Look = { ...LOOKS.flag, width: 15, isPlain: true };

const groupKey = (index: number): string => `group.${index}`;
const answerKey = (index: number): string => `answer.${index}`;
const matchesKey = (index: number): string => `matches.${index}`;

/** The first `count` of some numbered columns. */
const firstOf = ({ cell }: RowCells, keyOf: (index: number) => string, count: number): Ref =>
  span(cell(keyOf(0)), cell(keyOf(count - 1)));

/** Each required measure as it is compared with the edges of bands and with thresholds. */
export function roundedColumns({ shape, lang }: Setup): Column[] {
  return shape.facts.flatMap((spec) => {
    const { key } = spec;
    const { short, unit } = factTerms(spec, lang);
    const isMeasured = (fact: FactSpec): boolean => fact.key === key && fact.type === 'measure' && fact.required;
    const profiles = shape.profiles.filter((profile) => factsOf(profile).some(isMeasured));
    if (profiles.length === 0) return [];
    return step(
      roundedKey(key),
      registerSheetText[lang].rounded(withUnit(short, unit)),
      FACT_LOOK,
      ({ assessment: { profile, facts } }) =>
        profiles.includes(profile) ? forComparison(Number(facts[key] ?? 0)) : null,
      (row) => (profiles.includes(row.profile) ? compared(row.input(key)) : undefined),
    );
  });
}

/** As many columns as the profile that needs most. They carry its own names when there is only one profile. */
function numbered(
  { shape: { scoring } }: Setup,
  list: 'groups' | 'questions' | 'coefficients',
  column: (index: number, only?: Profile) => Column,
): Column[] {
  const length = Math.max(0, ...scoring.map((profile) => profile[list].length));
  return Array.from({ length }, (_, index) => column(index, scoring.length === 1 ? scoring[0] : undefined));
}

/** The row's facts, with a yes read from the cell of the question that asks just that, where there is one. */
function factsByAnswers(row: RowCells): FactCells {
  const isYes = (key: string): Formula => {
    const index = questionOf(row.profile, key);
    return index < 0 ? row.isYes(key) : row.cell(answerKey(index));
  };
  return { number: (key) => row.number(key), isBlank: (key) => row.isBlank(key), isYes };
}

function groupColumns(setup: Setup, working: WorkingSheet): Column[] {
  const text = registerSheetText[setup.lang];
  const answerGroups = addAnswerGroups(setup, working);
  const sumOf = (group: GroupCells, row: RowCells): Formula =>
    answerGroups.get(group)?.((first, last) => span(row.cell(answerKey(first)), row.cell(answerKey(last)))) ??
    weightedSum(group.factors.map((cells) => [cells.beta, factorScore(cells, factsByAnswers(row))]));
  return numbered(setup, 'groups', (index, only) => ({
    ...LOOKS.score,
    key: groupKey(index),
    heading: text.groupScore(only ? groupName(itemAt(only.groups, index), setup.lang) : text.group(index + 1)),
    width: 17,
    isPlain: true,
    value: ({ assessment: { profile, facts, computed } }) => {
      const group = computed && profile.groups[index];
      return group ? sumOfFactors(group, facts) : null;
    },
    formula: (row) => row.scores?.groups[index] && sumOf(row.scores.groups[index], row),
  }));
}

function answerColumns(setup: Setup): Column[] {
  return numbered(setup, 'questions', (index, only) => ({
    ...FACT_LOOK,
    key: answerKey(index),
    heading: only ? questionName(only, index, setup.lang) : registerSheetText[setup.lang].answer(index + 1),
    value: ({ assessment }) => {
      const answer = assessment.computed?.joint.answers[index];
      return answer === undefined ? null : Number(answer);
    },
    formula: (row) => {
      const question = row.profile.questions[index];
      return row.reference && question && f`IF(${answerIsYes(question, row.reference.thresholds[index], row)},1,0)`;
    },
  }));
}

function matchColumns(setup: Setup): Column[] {
  return numbered(setup, 'coefficients', (index) => ({
    ...LOOKS.flag,
    key: matchesKey(index),
    heading: registerSheetText[setup.lang].matches(index + 1),
    width: 13,
    value: ({ result }) => result.matches?.[index] ?? null,
    formula: (row) => {
      const { reference, profile } = row;
      if (!reference || index >= profile.coefficients.length) return undefined;
      // GASRISK.MATCHES takes a combination as a column, and here they lie in rows.
      return MATCHES(firstOf(row, answerKey, profile.questions.length), rowOf(reference.answers, index)).native;
    },
  }));
}

/** Σ α·(Σ β·b) over the groups that pass the test. */
function overGroups({ scores, cell }: RowCells, test: (cells: GroupCells) => boolean): Formula | undefined {
  const terms = scores?.groups.flatMap((own, index) =>
    test(own) ? [[own.alpha, cell(groupKey(index))] as const] : [],
  );
  return terms && weightedSum(terms);
}

const BY_TABLES: Readonly<Record<OverrideKey, (row: RowCells) => Formula | undefined>> = {
  bgp: (row) => overGroups(row, () => true),
  ksv: (row) =>
    row.reference &&
    severestCoefficient(firstOf(row, matchesKey, row.profile.coefficients.length), row.reference.coefficients),
  bgpAfter: (row) => overGroups(row, ({ group }) => group.keptAfterOverhaul),
  bgpAfterRepairs: (row) => row.cell('bgpAfter'),
};

export function scoreColumns(setup: Setup, working: WorkingSheet): Column[] {
  const scores = (setup.shape.hasRepairsScore ? OVERRIDE_KEYS : SCORE_KEYS).map((key) =>
    step(
      key,
      OVERRIDE_SYMBOLS[key],
      LOOKS.score,
      ({ assessment }) => assessment.outcome[key],
      (row) => inForce(row.input(key), BY_TABLES[key](row)),
    ),
  );
  return [...answerColumns(setup), ...matchColumns(setup), ...groupColumns(setup, working), ...scores];
}
