/**
 * An appendix of format 1 has defined names and no keys. Its tables are found as anyone's are, and the cells that only
 * we have by their places, which can no longer change.
 */
import { STEEL } from '../../core/condition/built-in-profiles';
import { OVERRIDE_KEYS } from '../../core/condition/section';
import { numberAt } from '../figure';
import { findText, isFilled, rowsFrom, spotAt, spotsRightOf, textAt, type Spot, type AuditSheet } from '../workbook';
import { answerOfLabel, guessFactKey } from '../vocabulary';
import { setOf, type TableSet, type Layout, copyNumberOf, findTables } from './tables';
import type { FoundQuestion } from './joint-table';
import type { FoundGroup, Pair } from './score-table';

type Named = ReadonlyMap<string, Spot>;
type KeyOf = (label: string) => string | undefined;

const moved = (spot: Spot | undefined, down: number, right = 0): Spot | undefined =>
  spot && spotAt(spot.sheet, spot.row + down, spot.column + right);

export function readFormat1(named: Named, all: readonly AuditSheet[]): Layout {
  const [due, override, scores] = [named.get('due'), named.get('bgpOverride'), named.get('bgp')?.sheet];
  const isFact = ({ sheet, row }: Spot): boolean =>
    sheet === due?.sheet && row > due.row && row < Number(override?.row);
  const facts = new Map([...named].filter(([, spot]) => isFact(spot)));
  const labels = [...facts].map(([key, { sheet, row }]) => ({ key, label: textAt(spotAt(sheet, row, 0)) }));
  labels.sort((a, b) => b.label.length - a.label.length);
  const keyOf: KeyOf = (text) =>
    labels.find(({ label }) => text.replace(/^– /, '').startsWith(label))?.key ??
    (text.startsWith('–') ? guessFactKey(text) : undefined);

  // The joint-influence sheet has no defined name. It is known by its own name, or follows the scores.
  const isJoint = (sheet: AuditSheet): boolean =>
    /^(Совместное влияние|Joint influence)/.test(sheet.name) && copyNumberOf(sheet) === copyNumberOf(scores);
  const jointSheet = all.find(isJoint) ?? all.find((_, index) => index > 0 && all[index - 1] === scores);
  const sheets = all.filter((sheet) => sheet === jointSheet || [...named.values()].some((at) => at.sheet === sheet));
  const { score, joint, act, ...figures } = setOf(findTables(sheets).reverse());
  const { running, overhauled } = score?.totals.bgp ?? {};
  const tables: TableSet = {
    ...figures,
    score: score && {
      ...score,
      groups: score.groups.map((group) => groupOf(group, keyOf)),
      totals: { ...score.totals, sum: joint && { running: moved(running, -1), overhauled: moved(overhauled, -1) } },
    },
    joint: joint && {
      ...joint,
      questions: joint.questions.map((question) => questionOf(question, keyOf)),
      chosen: moved(joint.counts?.[0], 1),
    },
    act: act && { ...act, state: moved(act.results.ratio, 1) },
  };
  const [states = [], ratios = []] = [-2, -1].map((up) => [moved(named.get('errors'), up) ?? []].flat());
  const formulas = [...states, ...ratios, ...inTables(tables), ...aroundTables(named, tables)].filter((spot) => !!spot);
  return { sheets, tables, facts, ratios, states, formulas, constants: [], damaged: [] };
}

function groupOf({ alpha, factors }: FoundGroup, keyOf: KeyOf): FoundGroup {
  // The group counts after overhaul if most of its cells say so.
  const isKeptIn = ({ running, overhauled }: Pair): boolean[] => {
    if (overhauled?.cell?.formula !== undefined) return [true];
    return running?.cell?.value === 0 ? [] : [Number(overhauled?.cell?.value ?? 0) !== 0];
  };
  const votes = factors.flatMap(isKeptIn);
  const isKept = votes.length > 0 && votes.filter(Boolean).length * 2 >= votes.length;
  return {
    alpha,
    factors: factors.map((factor) => {
      const key = keyOf(factor.label);
      const edges = factor.bands.map(({ score }) => moved(score, 0, -1)).filter((edge) => edge && isFilled(edge));
      const bands = factor.bands.map(({ label, score }, index) => {
        if (index < edges.length) return { label, score, edge: index < edges.length - 1 ? edges[index] : undefined };
        const [fact = '', answer] = edges.length > 0 ? [keyOf(label), true] : [key, answerOfLabel(label) === true];
        return { label, score, when: { key: fact, answer } };
      });
      return { ...factor, key, bands, isKept };
    }),
  };
}

/** While an input is wrong the question shows a dash, so its answer's formula is asked first. */
function questionOf(question: FoundQuestion, keyOf: KeyOf): FoundQuestion {
  const { label, answer } = question;
  const formula = answer?.cell?.formula?.replace(/GR_errors/g, '') ?? '';
  const key = /GR_([^_,()=<>]+)/.exec(formula)?.[1] ?? keyOf(label);
  const { or, fallback } = STEEL.questions.find((published) => published.key === key) ?? {};
  const threshold = [moved(answer, 0, 1)].find((spot) => numberAt(spot) !== undefined);
  const isBelow = formula ? formula.includes('<') : /(менее|under) \d/.test(label);
  const isKnown = !threshold || formula || isBelow || /(свыше|over) \d|выявлены|found/.test(label);
  return { ...question, key, rule: isKnown ? { threshold, isBelow, or, fallback } : undefined };
}

function inTables({ score, joint, probability, running, overhauled, act }: TableSet): (Spot | undefined)[] {
  const { sum, bgp, ksv, bsv } = score?.totals ?? {};
  const factors = score?.groups.flatMap((group) => group.factors) ?? [];
  return [
    ...factors.flatMap((factor) => (factor.isKept ? [factor.running, factor.overhauled] : [factor.running])),
    ...[sum, bgp, bsv].flatMap((pair) => [pair?.running, pair?.overhauled]),
    ksv?.running,
    ...(joint ? [...joint.questions.map(({ answer }) => answer), ...(joint.counts ?? []), joint.chosen] : []),
    ...[probability, running, overhauled].flatMap((table) => table?.rows.flatMap((row) => Object.values(row)) ?? []),
    ...(act ? [...act.facts.values(), ...Object.values(act.results)] : []),
    ...[0, 1, 2].map((down) => moved(act?.state, down)),
  ];
}

/** The named results, the scores beside their overrides, the copies of α, the other readings and the notes. */
function aroundTables(named: Named, { joint }: TableSet): (Spot | undefined)[] {
  const [decision, range, years] = [named.get('decision'), named.get('stateMin'), named.get('years')];
  const labelsFrom = (spot: Spot | undefined): Spot[] => {
    const labels = spot ? rowsFrom(spot.row, spot.sheet.rows.length).map((row) => spotAt(spot.sheet, row, 0)) : [];
    const end = labels.findIndex((label) => !isFilled(label));
    return labels.slice(0, end);
  };
  return [
    ...['errors', 'due', 'ratio', 'state', 'decision', 'notes'].map((name) => named.get(name)),
    ...OVERRIDE_KEYS.map((key) => joint && moved(named.get(`${key}Override`), 0, 1)),
    ...(years ? findText(years.sheet, /^α$/).map((symbol) => moved(symbol, 0, 1)) : []),
    ...labelsFrom(joint ? moved(decision, 4) : range).flatMap(spotsRightOf),
    ...labelsFrom(moved(range, 3)).map((label) => moved(label, 0, decision?.column)),
  ];
}
