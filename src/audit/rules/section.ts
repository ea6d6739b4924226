/** All the checks of one section's tables, from the scores down to the Act. */
import { KSV_AFTER_OVERHAUL } from '../../core/condition/profile';
import { numberAt } from '../figure';
import type { FigureRow, FigureTable } from '../find/figure-tables';
import type { Judge } from '../ledger';
import { checkConclusion } from './conclusion';
import { checkJointConstants, checkOwnParameters, checkScoreConstants } from './constants';
import { checkProbabilityRow, checkRiskRow, figuresOf, type Figures } from './figures';
import { checkFormulas } from './formulas';
import { checkGivens } from './givens';
import { checkJoint } from './joint';
import { overrideSpot, type Scope } from './scope';
import { checkGroup, checkOverride, checkTotals, checkWeights, hasKnownTables, type ScoresByVariant } from './score';

const STANDARD_TABLES = ['score', 'joint', 'probability', 'running', 'overhauled', 'act'] as const;
const ROWS_FOR_ONE_SECTION = { probability: 2, running: 1, overhauled: 1 };

export function checkSection(scope: Scope): Judge {
  const { ledger } = scope;
  const { own, score, joint } = scope.tables;
  if (own) checkOwnParameters(scope, own);
  if (score && hasKnownTables(scope)) checkScoreConstants(scope, score);
  if (joint && hasKnownTables(scope)) checkJointConstants(scope, joint);
  if (score) checkWeights(scope, score);
  // Our sheets give no figures while an input is wrong, and say themselves which it is.
  const isVoid = own && Number(numberAt(own.at)) > 0;
  if (isVoid) ledger.gap('wrong-input', own.at);
  const judge = isVoid ? () => [] : checkFigures(scope);
  if (own) checkFormulas(ledger, own);
  return judge;
}

function checkFigures(scope: Scope): Judge {
  const { tables, ledger } = scope;
  // A section of ours that brings its own k_св is built without a joint-influence table.
  const needed = STANDARD_TABLES.filter((kind) => kind !== 'joint' || !overrideSpot(tables, 'ksv'));
  for (const kind of needed) if (!tables[kind]) ledger.gap(`no-${kind}`);

  const [probability, running, overhauled] = [tables.probability, tables.running, tables.overhauled].map((table) =>
    linkedRows(scope, table),
  );
  const rows = [probability?.[0], probability?.[1], running?.[0], overhauled?.[0]];
  checkGivens(
    scope,
    rows.filter((row) => row !== undefined),
  );
  const [tc = {}, pr = {}, rtc = {}, rpr = {}] = rows.map((row) => row && figuresOf(scope, row));

  const scores = checkScores(scope, { running: { ...rtc, ...tc }, overhauled: { ...rpr, ...pr } });
  checkProbabilityRow(scope, tc, scores.running);
  checkProbabilityRow(scope, pr, scores.overhauled);
  const givens = { ...tc, ...rpr, ...rtc };
  checkRiskRow(scope, 'running', rtc, givens, { ...tc, ...scores.running });
  const isOverridden = checkOverride(scope, 'bgpAfterRepairs', rpr.bgp);
  checkRiskRow(scope, 'overhauled', rpr, givens, {
    ...pr,
    ...scores.overhauled,
    ...(isOverridden && { bgp: undefined }),
  });
  checkUnlinkedRows(scope);

  return checkConclusion(scope, {
    pavTc: tc.pav ?? rtc.pav,
    pavPr: pr.pav ?? rpr.pav,
    rtc: rtc.risk,
    rpr: rpr.risk,
  });
}

/** The scores from which the other tables follow: the score table's, or else those of the first table that has them. */
function checkScores(scope: Scope, elsewhere: ScoresByVariant): ScoresByVariant {
  const { score } = scope.tables;
  const factors = score?.groups.flatMap((group) => checkGroup(scope, group)) ?? [];
  const checkKsv = checkJoint(scope, factors);
  if (score?.totals.bgp) return checkTotals(scope, score, factors, checkKsv, elsewhere);
  if (score) scope.ledger.gap('no-figures', score.at);
  checkKsv(elsewhere.running.ksv);
  scope.ledger.check('ksv-after', elsewhere.overhauled.ksv, [], () => KSV_AFTER_OVERHAUL);
  const pick = ({ bgp, ksv, bsv }: Figures): Figures => ({ bgp, ksv, bsv });
  return { running: pick(elsewhere.running), overhauled: pick(elsewhere.overhauled) };
}

const holdsManySections = ({ kind, rows }: FigureTable): boolean => rows.length > ROWS_FOR_ONE_SECTION[kind];

/** The rows that describe this section, noting what of the table was not understood. */
function linkedRows({ ledger }: Scope, table?: FigureTable): readonly FigureRow[] {
  if (!table) return [];
  if (table.unknown.length > 0) ledger.gap('unknown-heading', ...table.unknown);
  if (table.misplaced.length > 0) ledger.gap('misplaced-heading', ...table.misplaced);
  const [first] = table.rows;
  if (!first || !(table.kind === 'probability' ? first.pav : first.risk)) ledger.gap('no-figures', table.at);
  return holdsManySections(table) ? [] : table.rows;
}

/** A table with a row for each of many sections is checked row by row, against nothing outside the row. */
function checkUnlinkedRows(scope: Scope): void {
  const { probability, running, overhauled } = scope.tables;
  for (const table of [probability, running, overhauled]) {
    if (!table || !holdsManySections(table)) continue;
    scope.ledger.gap('many-rows', table.at);
    for (const row of table.rows) {
      if (table.kind === 'probability') checkProbabilityRow(scope, figuresOf(scope, row), {});
      else checkRiskRow(scope, table.kind, figuresOf(scope, row), {}, {});
    }
  }
}
