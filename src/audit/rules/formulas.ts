/** In a live workbook of ours, every computed cell must still hold its formula. */
import type { TableSet } from '../find';
import { isFilled, type Spot } from '../spot';
import type { Scope } from './scope';
import { keepsScores } from './score';

function computedCells({
  inputs,
  score,
  joint,
  probability,
  running,
  overhauled,
  verdict,
  act,
}: TableSet): (Spot | undefined)[] {
  const { sum, bgp, ksv, bsv } = score?.totals ?? {};
  return [
    ...(inputs?.summary ?? []),
    ...(score?.groups ?? []).flatMap((group) => {
      const isKept = keepsScores(group);
      return group.factors.flatMap((factor) => (isKept ? [factor.running, factor.overhauled] : [factor.running]));
    }),
    ...[sum, bgp, bsv].flatMap((pair) => [pair?.running, pair?.overhauled]),
    ksv?.running,
    ...(joint ? [...joint.questions.map(({ answer }) => answer), ...(joint.counts ?? []), joint.chosen] : []),
    ...[probability, running, overhauled].flatMap((table) => table?.rows.flatMap((row) => Object.values(row)) ?? []),
    ...(verdict ? [verdict.ratio, verdict.state, ...verdict.rest] : []),
    ...(act ? [...act.facts.values(), ...Object.values(act.results), act.state, ...act.wording] : []),
  ];
}

export function checkFormulas({ tables, ledger, isOurs }: Scope): void {
  if (!isOurs) return;
  const cells = computedCells(tables).filter((spot) => spot !== undefined);
  const typed = cells.filter(({ cell }) => cell?.formula === undefined);
  // A workbook in the `values` style never had formulas.
  if (typed.length > cells.length / 2) {
    if (tables.verdict) ledger.gap('readings-fixed', tables.verdict.at);
    return;
  }
  // A formula that gives no text is read from an .ods file as an empty cell, just like a note that was wiped.
  const notes = [...(tables.verdict?.rest ?? []), ...(tables.act?.wording ?? [])];
  const keepsEmptyFormulas = notes.some(({ cell }) => cell?.formula !== undefined && !cell.value);
  for (const spot of typed) {
    if (!keepsEmptyFormulas && !isFilled(spot) && notes.includes(spot)) ledger.gap('empty-notes', spot);
    else ledger.typedOver(spot);
  }
}
