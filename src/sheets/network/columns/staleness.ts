/** Tells when whatever was fixed at the build has gone stale, and when the formulas no longer give the method's state. */
import { STATES } from '../../../core/condition/state';
import { itemAt, sum } from '../../../core/lists';
import { NO_DATA, registerSheetText } from '../../../i18n/network/register';
import { columnOf, f, handlesIn, join, rowOf, spanAll, type Formula } from '../../model/formula';
import type { Value } from '../../model/model';
import { rangeOf } from './checks';
import { answersOf, isChoice, LOOKS, RowCells, step, type Column, type Entry, type Setup } from './column';
import { matchesOf } from './scores';
import { numberOf } from './working-sheet';

/** Checksums whose ratio rounds to 1 at this many decimals are the same, computed by another program. */
const SAME_DECIMALS = 11;

const FRESHNESS = 'freshness';
/** What that column holds. Records may find other rows once a row is `renamed`, so then no state is sure. */
export const CODES = { sure: 0, atLeast: 1, stale: 2, renamed: 3 } as const;

export interface Doubts {
  /** One of the codes, for what a row's records were read by. */
  readonly edited: (row: RowCells) => Formula;
  /** Each is TRUE where something milder is typed over what the log gives. */
  readonly milder: (row: RowCells) => Formula[];
}

const hasFreshness = ({ shape, bySection }: Setup): boolean => shape.hasUnknown || bySection !== undefined;

/** One of three formulas, by how far the row's state can be trusted. */
export function byFreshness(row: RowCells, cases: Record<'sure' | 'atLeast' | 'stale', Formula>): Formula {
  const { sure, atLeast, stale } = cases;
  const ofAll = row.setup.working.edits.records;
  if (!hasFreshness(row.setup)) return f`IF(${ofAll}=0,${sure},${stale})`;
  const code = row.cell(FRESHNESS);
  return f`IF(${ofAll}+${code}=0,${sure},IF(AND(${ofAll}=0,${code}=${CODES.atLeast}),${atLeast},${stale}))`;
}

/** Watches each cell outside the register that the formulas of a row read, and the mark of a complete profile. */
export function watchConstants({ scores, setup }: RowCells, formulas: readonly (Formula | undefined)[]): void {
  for (const range of [scores?.complete, ...formulas].flatMap(handlesIn).filter(({ followsRow }) => !followsRow)) {
    for (let index = 0; index < range.rows * range.columns; index++) {
      const cell = columnOf(rowOf(range, Math.floor(index / range.columns)), index % range.columns);
      setup.working.watchCell('constants', cell);
    }
  }
}

const isFreeText = ({ input }: Column): boolean => input?.allowed === undefined;

/**
 * Whether the row's inputs, its scores or the constants differ from the build. The checksum tells numbers, answers, other
 * texts and blanks apart, so that a wrong input changes it even where the scores stand still.
 */
export function changeColumns(inputs: readonly Column[], { shape, working, lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const answers = answersOf(shape);
  // No whole multiples of these add up to zero, so edits do not cancel each other.
  const weights = inputs.map((_, index) => Math.sqrt(index + Math.PI));
  const weightCells = working.named('weights', working.addSeries('weights', weights));
  const places = inputs.flatMap((input, index) => (isChoice(input) ? index : []));
  const choices = inputs.slice(Math.min(...places), Math.max(...places) + 1);
  const choiceWeights = spanAll(places.map((place) => columnOf(weightCells, place)));
  /** An answer counts as its place among the answers. */
  const termOf = (input: Column, weight: number, value: Value): number => {
    if (value === null || value === '') return 0;
    if (typeof value !== 'string') return weight * numberOf(value) + 1 / 7 + 1 / 11;
    const answer = choices.includes(input) ? answers.indexOf(value.toLowerCase()) + 1 : 0;
    return weight * answer + 1 / 11 + (isFreeText(input) ? value.length : 0);
  };
  const checksumOf = (entry: Entry): number => {
    const { bsv, bgpAfter } = entry.assessment.outcome;
    return (
      bsv + bgpAfter + sum(inputs.map((input, index) => termOf(input, itemAt(weights, index), input.value(entry))))
    );
  };
  const changed = (row: RowCells): Formula => {
    const [range, chosen] = [rangeOf(inputs, row), rangeOf(choices, row)];
    const checksum = join('+', [
      f`${row.cell('bgp')}*${row.cell('ksv')}+${row.cell('bgpAfter')}`,
      f`SUMPRODUCT(${range},${weightCells})+COUNT(${range})/7+COUNTA(${range})/11`,
      ...answers.map(
        (answer, index) => f`${index ? f`${index + 1}*` : f``}SUMIF(${chosen},${answer},${choiceWeights})`,
      ),
      ...inputs.filter(isFreeText).map(({ key }) => f`LEN(${row.cell(key)})`),
    ]);
    const isSame = f`ROUND(${row.cell('built.checksum')}/(${checksum}),${SAME_DECIMALS})=1`;
    return f`IFERROR(IF(AND(${working.edits.constants}=0,${row.input('kind')}=${row.profile.kind},${isSame}),0,1),1)`;
  };
  return [
    { key: 'built.checksum', heading: text.built(text.checksum), ...LOOKS.money, value: checksumOf },
    step('changed', text.changed, { ...LOOKS.flag, width: 13 }, () => 0, changed),
  ];
}

/**
 * Unknown answers were given the values that make the state worst. Once the scores move, other values may make it worse
 * still, which formulas cannot search for.
 */
export function freshnessColumns(setup: Setup, doubts?: Doubts): Column[] {
  const text = registerSheetText[setup.lang];
  const scoresOf = ({ result: { bgp, matches, notes }, assessment: { profile } }: Entry): Value => {
    const assumed = notes.flatMap((note) =>
      note.code === 'unknown-answers' ? Object.keys(note.settled?.assumed ?? {}) : [],
    );
    return matches
      ? bgp + sum(matches.map((count, index) => count * itemAt(profile.coefficients, index))) + assumed.length * Math.PI
      : null;
  };
  const code = (row: RowCells): Formula => {
    const matches = matchesOf(row);
    if (!matches || !setup.shape.hasUnknown) return f`${CODES.sure}`;
    const unknown = f`COUNTIF(${row.answers},${`${NO_DATA}*`})`;
    const scores = f`${row.cell('bgp')}+SUMPRODUCT(${matches.counts},${matches.coefficients})+${unknown}*PI()`;
    const hasMoved = f`ROUND(${scores}-${row.cell('built.scores')},9)<>0`;
    return f`IF(AND(${row.cell('level')}<${STATES.length},${unknown}>0,${hasMoved}),${CODES.atLeast},${CODES.sure})`;
  };
  const formula = (row: RowCells): Formula => {
    const milder = (doubts?.milder(row) ?? []).map((test) => f`${CODES.stale}*(${test})`);
    return f`IFERROR(MAX(${join(',', [...(doubts ? [row.cell('edited')] : []), ...milder, code(row)])}),${CODES.stale})`;
  };
  return [
    ...(setup.shape.hasUnknown ? [step('built.scores', text.built(text.scoresSum), LOOKS.score, scoresOf)] : []),
    ...(doubts ? [step('edited', text.edited, { ...LOOKS.flag, width: 26 }, () => CODES.sure, doubts.edited)] : []),
    ...(hasFreshness(setup)
      ? [step(FRESHNESS, text.freshness, { ...LOOKS.flag, width: 20 }, () => CODES.sure, formula)]
      : []),
  ];
}
