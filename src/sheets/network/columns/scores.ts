/** From a row's facts to B_св and the score after overhaul. */
import type { Profile, Question } from '../../../core/condition/profile';
import { factorScore } from '../../../core/condition/score';
import { itemAt } from '../../../core/lists';
import { groupName, OVERRIDE_SYMBOLS } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { compared, MATCHES, SCORE, severestCoefficient } from '../../condition/calls';
import { YES } from '../../common/inputs';
import { f, join, rowOf, span, type Formula } from '../../model/formula';
import type { Ref } from '../../model/model';
import { questionName } from '../tables/reference';
import type { FactorCells, GroupCells } from '../tables/scores';
import { computed, LOOKS, type Column, type Entry, type RowCells, type Setup } from './column';
import { SCORE_KEYS } from './inputs';

export const computedKey = (key: (typeof SCORE_KEYS)[number]): string => `computed.${key}`;

/** The row's counts of matches, one for each combination of its profile. */
export const matchCounts = (row: RowCells): Ref =>
  span(row.cell('matches.0'), row.cell(`matches.${row.profile.coefficients.length - 1}`));

/** As many columns as the profile that needs most. They carry its own names when there is only one profile. */
function numbered(
  { shape }: Setup,
  itemsOf: (profile: Profile) => readonly unknown[],
  column: (index: number, only?: Profile) => Column,
): Column[] {
  const lists = shape.scoring.map(itemsOf);
  const length = Math.max(0, ...lists.map((items) => items.length));
  return Array.from({ length }, (_, index) => column(index, lists.length === 1 ? shape.scoring[0] : undefined));
}

function scoreFormula(cells: FactorCells, row: RowCells): Formula {
  const { key } = cells.factor;
  if (cells.type === 'answer') return f`IF(${row.isYes(key)},${cells.yes},${cells.no})`;
  const score = SCORE(key, compared(row.input(key)), cells.bands);
  const { unless } = cells.factor;
  return unless && cells.unless ? f`IF(${row.isYes(unless.key)},${cells.unless},${score})` : score;
}

function groupColumns(setup: Setup): Column[] {
  const text = registerSheetText[setup.lang];
  return numbered(
    setup,
    (profile) => profile.groups,
    (index, only) =>
      computed(
        `group.${index}`,
        text.groupScore(only ? groupName(itemAt(only.groups, index), setup.lang) : text.group(index + 1)),
        { ...LOOKS.score, width: 17, isPlain: true },
        ({ assessment: { profile, facts, computed } }) =>
          (computed &&
            profile.groups[index]?.factors.reduce(
              (sum, factor) => sum + factor.weight * factorScore(factor, facts),
              0,
            )) ??
          null,
        (row) => {
          const terms = row.scores?.groups[index]?.factors.map((cells) => f`${cells.beta}*${scoreFormula(cells, row)}`);
          return terms && join('+', terms);
        },
      ),
  );
}

function answerFormula({ key, test, fallback, or }: Question, threshold: Ref | undefined, row: RowCells): Formula {
  const given = row.input(key);
  const value = fallback === undefined ? given : f`IF(ISBLANK(${given}),${row.input(fallback)},${given})`;
  const rounded = compared(value);
  const comparison = threshold && (test?.is === 'above' ? f`${rounded}>${threshold}` : f`${rounded}<${threshold}`);
  const own = comparison ?? row.isYes(key);
  return f`IF(${or === undefined ? own : f`OR(${own},${row.isYes(or)})`},1,0)`;
}

function jointColumns(setup: Setup): Column[] {
  const text = registerSheetText[setup.lang];
  const answers = numbered(
    setup,
    (profile) => profile.questions,
    (index, only) =>
      computed(
        `answer.${index}`,
        only ? questionName(only, index, setup.lang) : text.answer(index + 1),
        { ...LOOKS.flag, width: 15, isPlain: true },
        ({ assessment }) => {
          const answer = assessment.computed?.joint.answers[index];
          return answer === undefined ? null : Number(answer);
        },
        (row) => {
          const question = row.profile.questions[index];
          return row.reference && question && answerFormula(question, row.reference.thresholds[index], row);
        },
      ),
  );
  const matches = numbered(
    setup,
    (profile) => profile.coefficients,
    (index) =>
      computed(
        `matches.${index}`,
        text.matches(index + 1),
        { ...LOOKS.flag, width: 13 },
        ({ result }) => result.matches?.[index] ?? null,
        ({ reference, profile, cell }) => {
          if (!reference || index >= profile.coefficients.length) return undefined;
          const own = span(cell('answer.0'), cell(`answer.${profile.questions.length - 1}`));
          // GASRISK.MATCHES takes a combination as a column, and here they lie in rows.
          return MATCHES(own, rowOf(reference.answers, index)).native;
        },
      ),
  );
  return [...answers, ...matches];
}

/** Σ α·(Σ β·b) over the groups that pass the test. */
function weighted(row: RowCells, test: (cells: GroupCells) => boolean): Formula | undefined {
  const terms = row.scores?.groups.flatMap((cells, index) =>
    test(cells) ? [f`${cells.alpha}*${row.cell(`group.${index}`)}`] : [],
  );
  return terms && join('+', terms.length > 0 ? terms : [0]);
}

function totalColumns({ lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const formulas: Record<(typeof SCORE_KEYS)[number], (row: RowCells) => Formula | undefined> = {
    bgp: (row) => weighted(row, () => true),
    ksv: (row) => row.reference && severestCoefficient(matchCounts(row), row.reference.coefficients),
    bgpAfter: (row) => weighted(row, ({ group }) => group.keptAfterOverhaul),
  };
  const published = (key: 'published' | 'publishedAfter', whole: 'bgp' | 'bgpAfter'): Column =>
    computed(
      key,
      text.published(OVERRIDE_SYMBOLS[whole]),
      { ...LOOKS.score, width: 13 },
      ({ assessment }) => assessment.computed?.score[key] ?? null,
      (row) => {
        const sum = weighted(row, ({ group }) => !group.assumed && (whole === 'bgp' || group.keptAfterOverhaul));
        return sum && row.scores && f`IF(${row.scores.complete}=${YES},${row.cell(computedKey(whole))},${sum})`;
      },
    );
  const value = (key: (typeof SCORE_KEYS)[number]) => (entry: Entry) => entry.assessment.computed?.[key] ?? null;
  return [
    ...SCORE_KEYS.map((key) =>
      computed(computedKey(key), text.computed(OVERRIDE_SYMBOLS[key]), LOOKS.score, value(key), formulas[key]),
    ),
    published('published', 'bgp'),
    published('publishedAfter', 'bgpAfter'),
  ];
}

/** The commission's value where there is one, and `own` otherwise. */
export const unlessOverridden = (key: string, own: Formula, row: RowCells): Formula =>
  f`IF(ISBLANK(${row.input(key)}),${own},${row.input(key)})`;

export function scoreColumns(setup: Setup): Column[] {
  const inForce = SCORE_KEYS.map((key) =>
    computed(
      key,
      OVERRIDE_SYMBOLS[key],
      LOOKS.score,
      ({ result }) => result[key],
      (row) => (row.scores ? unlessOverridden(key, row.cell(computedKey(key)), row) : row.input(key)),
    ),
  );
  const bsv = computed(
    'bsv',
    registerSheetText[setup.lang].bsv,
    LOOKS.score,
    ({ assessment }) => assessment.outcome.bsv,
    ({ cell }) => f`${cell('bgp')}*${cell('ksv')}`,
  );
  return [...groupColumns(setup), ...jointColumns(setup), ...totalColumns(setup), ...inForce, bsv];
}
