/** From a row's facts to B_гп, k_св and the score after overhaul. */
import type { BandedFactor, Profile, Question } from '../../../core/condition/profile';
import { sumOfFactors } from '../../../core/condition/score';
import { OVERRIDE_KEYS, type OverrideKey } from '../../../core/condition/section';
import { itemAt, oncePer, sum } from '../../../core/lists';
import { factTerms, groupName, OVERRIDE_SYMBOLS } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { questionName } from '../../../i18n/network/tables';
import { workingSheetText } from '../../../i18n/network/working-sheet';
import { YES } from '../../common/inputs';
import { answerIsYes, factorScore, inForce, weightedSum } from '../../condition/score';
import { bracketed, columnOf, f, join, rowOf, span, spanAll, type Formula } from '../../model/formula';
import type { Ref } from '../../model/model';
import type { GroupCells } from '../../settings/profile';
import { answerKeys, ENDLESS, LOOKS, step, type Column, type RowCells, type Setup } from './column';
import { SCORE_KEYS } from './inputs';
import { lowered, raised, type Figure } from './working-sheet';

const groupKey = (index: number): string => `group.${index}`;
const matchesKey = (index: number): string => `matches.${index}`;

/** A row's counts of matches and their coefficients. The severest comes first, so that MATCH finds it in a tie. */
export const matchesOf = oncePer(({ cell, profile, reference, setup }: RowCells) => {
  if (!reference) return undefined;
  const figures = profile.coefficients.map((value, index) => ({
    value,
    formula: columnOf(reference.coefficients, index),
  }));
  return {
    counts: span(cell(matchesKey(figures.length - 1)), cell(matchesKey(0))),
    coefficients: setup.working.addFigures(workingSheetText[setup.lang].coefficients, ...figures.reverse()),
  };
});

/** What the answer to one fact adds to a sum. */
type Points = { readonly key: string } & Record<'yes' | 'no', Figure>;

const gainOf = ({ yes, no }: Points): Figure => ({
  value: yes.value - no.value,
  formula: f`${yes.formula}-${bracketed(no.formula)}`,
});

/**
 * The points that a row's answers give: those of a no to each, and what each yes adds. They are laid out on the working
 * sheet as the answers are in the register, since a spreadsheet pays for each single cell that each row refers to.
 */
function sumOfPoints(row: RowCells, label: string, points: readonly Points[], ofInputs = points): Formula[] {
  const { shape, working, lang } = row.setup;
  const text = workingSheetText[lang];
  if (points.length === 0) return [];
  const total = (figures: readonly Figure[]): Figure => ({
    value: sum(figures.map(({ value }) => value)),
    formula: join(
      '+',
      figures.map(({ formula }) => formula),
    ),
  });
  const ifNo = working.addFigures(text.ifNo(label), total(points.map(({ no }) => no)));
  if (ofInputs.length === 0) return [ifNo];
  const isRead = answerKeys(shape).map((key) => ofInputs.some((own) => own.key === key));
  const keys = answerKeys(shape).slice(isRead.indexOf(true), isRead.lastIndexOf(true) + 1);
  const answers = spanAll(keys.map((key) => row.input(key)));
  const gains = keys.map((key) => total(ofInputs.filter((own) => own.key === key).map(gainOf)));
  // The star takes in an unknown answer that is assumed to be yes.
  const yes = shape.hasUnknown ? `*${YES}` : YES;
  return [ifNo, f`SUMIF(${answers},${yes},${working.addFigures(text.gains(label), ...gains)})`];
}

/** As many columns as the profile that needs most. They carry its own names when there is only one profile. */
function numbered(
  { shape: { scoring } }: Setup,
  listOf: (profile: Profile) => readonly unknown[],
  column: (index: number, only?: Profile) => Column,
): Column[] {
  const length = Math.max(0, ...scoring.map((profile) => listOf(profile).length));
  return Array.from({ length }, (_, index) => column(index, scoring.length === 1 ? scoring[0] : undefined));
}

/** LOOKUP takes an edge as the start of its band, and ours end theirs. So both the value and the edges change sign. */
function bandOf(row: RowCells, factor: BandedFactor, bands: Ref): Formula {
  const { working, lang } = row.setup;
  const [edges, scores] = workingSheetText[lang].bands(factTerms(factor, lang).short).map((label, column) => {
    const figures = factor.bands.map(({ upTo, score }, index) => {
      const formula = columnOf(rowOf(bands, index), column);
      if (column > 0) return { value: score, formula };
      return upTo === null ? { value: -ENDLESS } : lowered(-upTo, f`-${formula}`);
    });
    return working.addFigures(label, ...figures.reverse());
  }) as [Ref, Ref];
  return f`LOOKUP(-${row.input(factor.key)},${edges},${scores})`;
}

function groupSum(row: RowCells, { group, factors }: GroupCells): Formula {
  const banded = factors.flatMap((cells) =>
    cells.type === 'banded' ? f`${cells.beta}*${factorScore(cells, row, bandOf(row, cells.factor, cells.bands))}` : [],
  );
  const points = factors.flatMap((cells): Points | [] => {
    if (cells.type !== 'answer') return [];
    const { factor, beta } = cells;
    const of = (answer: 'yes' | 'no'): Figure => ({
      value: factor.weight * factor[answer],
      formula: f`${beta}*${cells[answer]}`,
    });
    return { key: factor.key, yes: of('yes'), no: of('no') };
  });
  return join('+', [...banded, ...sumOfPoints(row, groupName(group, row.setup.lang), points)]);
}

function groupColumns(setup: Setup): Column[] {
  const text = registerSheetText[setup.lang];
  return numbered(
    setup,
    ({ groups }) => groups,
    (index, only) => ({
      ...LOOKS.score,
      key: groupKey(index),
      heading: text.groupScore(only ? groupName(itemAt(only.groups, index), setup.lang) : text.group(index + 1)),
      width: 17,
      isPlain: true,
      value: ({ assessment: { profile, facts, computed } }) => {
        const group = computed && profile.groups[index];
        return group ? sumOfFactors(group, facts) : null;
      },
      formula: (row) => row.scores?.groups[index] && groupSum(row, row.scores.groups[index]),
    }),
  );
}

/** It asks for an input as it stands, and so needs no column. */
const isInput = ({ test, or }: Question): boolean => !test && or === undefined;

/** The places of the other questions. */
const computedIn = oncePer(({ questions }: Profile) => questions.flatMap((own, place) => (isInput(own) ? [] : place)));

/** A key names its question, unless the column serves several profiles. */
function answerKey({ shape: { scoring } }: Setup, index: number): string {
  return scoring.length === 1 ? `answer.${computedIn(itemAt(scoring, 0))[index]}` : `compared.${index}`;
}

/** Undefined for a question that compares no number. */
function thresholdOf({ profile, reference, setup: { working, lang } }: RowCells, place: number): Ref | undefined {
  const [{ test }, formula] = [itemAt(profile.questions, place), reference?.thresholds[place]];
  if (!test || !formula) return undefined;
  const threshold = (test.is === 'above' ? raised : lowered)(test.threshold, formula);
  return working.addFigures(workingSheetText[lang].threshold(questionName(profile, place, lang)), threshold);
}

function answerColumns(setup: Setup): Column[] {
  const { lang } = setup;
  return numbered(setup, computedIn, (index, only) => ({
    ...LOOKS.flag,
    key: answerKey(setup, index),
    heading: only
      ? questionName(only, itemAt(computedIn(only), index), lang)
      : registerSheetText[lang].answer(index + 1),
    width: 15,
    isPlain: true,
    value: ({ assessment: { profile, computed } }) => {
      const answer = computed?.joint.answers[computedIn(profile)[index] ?? -1];
      return answer === undefined ? null : Number(answer);
    },
    formula: (row) => {
      const place = computedIn(row.profile)[index] ?? -1;
      const question = row.profile.questions[place];
      return row.reference && question && f`1*${bracketed(answerIsYes(question, thresholdOf(row, place), row))}`;
    },
  }));
}

/** `combination` is the row of its answers, as 1 and 0. */
function countMatches(row: RowCells, index: number, combination: Ref): Formula {
  const { profile, setup, cell } = row;
  const label = registerSheetText[setup.lang].matches(index + 1);
  const pointsOf = ({ key, reference }: Question, place: number): Points => {
    const [value, formula] = [Number(reference[index]), columnOf(combination, place)];
    return { key, yes: { value, formula }, no: { value: 1 - value, formula: f`1-${formula}` } };
  };
  const [points, places] = [profile.questions.map(pointsOf), computedIn(profile)];
  const terms = sumOfPoints(
    row,
    label,
    points,
    points.filter((_, place) => !places.includes(place)),
  );
  if (places.length === 0) return join('+', terms);
  const answers = span(cell(answerKey(setup, 0)), cell(answerKey(setup, places.length - 1)));
  const gains = setup.working.addFigures(
    workingSheetText[setup.lang].gains(label),
    ...places.map((place) => gainOf(itemAt(points, place))),
  );
  return join('+', [...terms, f`SUMIF(${answers},1,${gains})`]);
}

function matchColumns(setup: Setup): Column[] {
  return numbered(
    setup,
    ({ coefficients }) => coefficients,
    (index) => ({
      ...LOOKS.flag,
      key: matchesKey(index),
      heading: registerSheetText[setup.lang].matches(index + 1),
      width: 13,
      value: ({ result }) => result.matches?.[index] ?? null,
      formula: (row) =>
        row.reference && index < row.profile.coefficients.length
          ? countMatches(row, index, rowOf(row.reference.answers, index))
          : undefined,
    }),
  );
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
  ksv: (row) => {
    const { counts, coefficients } = matchesOf(row) ?? {};
    // Gnumeric takes a lone index of INDEX for a row's number.
    return counts && coefficients && f`INDEX(${coefficients},1,MATCH(MAX(${counts}),${counts},0))`;
  },
  bgpAfter: (row) => overGroups(row, ({ group }) => group.keptAfterOverhaul),
  bgpAfterRepairs: (row) => row.cell('bgpAfter'),
};

export function scoreColumns(setup: Setup): Column[] {
  const scores = (setup.shape.hasRepairsScore ? OVERRIDE_KEYS : SCORE_KEYS).map((key) =>
    step(
      key,
      OVERRIDE_SYMBOLS[key],
      LOOKS.score,
      ({ assessment }) => assessment.outcome[key],
      (row) => inForce(row.input(key), BY_TABLES[key](row)),
    ),
  );
  return [...answerColumns(setup), ...matchColumns(setup).reverse(), ...groupColumns(setup), ...scores];
}
