/** Each answer turned round and each count moved into each band, one at a time. Mirrors `singleChangesOf`. */
import { singleChangesOf, type SingleChange } from '../../core/condition/explanation';
import { factTerms } from '../../i18n/condition/terms';
import { effectText, whyText } from '../../i18n/condition/why';
import type { Appendix } from '../appendix';
import { severestCoefficient } from '../condition/calls';
import { TABLE_TEXT, type FactSource } from '../appendix/factor-rows';
import { factCell } from '../appendix/inputs-sheet';
import { overridable, type GroupCells } from '../appendix/score-sheet';
import { RATIO_FORMAT } from '../appendix/verdict';
import { addHeading, header } from '../common/blocks';
import { NO, YES, yesNo } from '../common/inputs';
import { COLORS, decimals, STYLES } from '../common/theme';
import { eachRow, f, join, spanAll, type Formula } from '../model/formula';
import type { CellSpec, Sheet } from '../model/sheet';
import { addLabelledRow } from './breakdown';
import { trialRatio, trialState } from './trial';

type Tables = Required<Appendix>;

const STATE_TITLE = 6;

export function addSingleChanges(sheet: Sheet, appendix: Tables): void {
  const { assessment, lang } = appendix.context;
  const text = whyText[lang];
  const changes = singleChangesOf(assessment);
  if (changes.length === 0) return;
  addHeading(sheet, text.changes);
  sheet.addRow(...text.changeColumns.map((title, index) => header(title, { columns: index === STATE_TITLE ? 2 : 1 })));
  const first = sheet.nextRow;
  changes.forEach((change, index) => {
    const band = index - changes.findIndex(({ spec }) => spec === change.spec);
    addChange(sheet, appendix, change, triedValue(appendix, change, band));
  });
  sheet.highlights.push({
    area: sheet.at(first, 0, changes.length, sheet.printedColumns),
    when: f`${eachRow(sheet.at(first, sheet.printedColumns - 1))}<>""`,
    style: { fill: COLORS.assumed },
  });
}

function triedValue({ inputs, table }: Tables, { spec }: SingleChange, band: number): Formula {
  if (spec.type === 'answer') return f`IF(${factCell(inputs, spec.key)}=${YES},${NO},${YES})`;
  const edge = table.groups.flatMap(({ factors }) => factors).find(({ factor }) => factor.key === spec.key)?.edges[
    band - 1
  ];
  return edge ? f`INT(${edge})+1` : f`0`;
}

/** The sum of these groups with the factors that read `key` scored again. */
function scoreWith(sum: Formula, groups: readonly GroupCells[], key: string, facts: FactSource): Formula {
  const shifts = groups.flatMap(({ alpha, factors }) =>
    factors
      .filter(({ factor }) => factor.key === key || (factor.type === 'banded' && factor.unless?.key === key))
      .map(({ beta, score, scoreOn }) => f`${alpha}*${beta}*(${scoreOn(facts)}-${score})`),
  );
  // Binary residue could leave a true 0 just below it, which OMEGA would refuse.
  return shifts.length > 0 ? f`MAX(${join('+', [sum, ...shifts])},0)` : sum;
}

function ksvWith({ joint }: Tables, key: string, facts: FactSource): Formula {
  const shifts = joint.questions
    .filter(({ question }) => question.key === key || question.or === key)
    .map(({ reference, answer, answerOn }) => f`(${reference}=${answerOn(facts)})-(${reference}=${answer})`);
  return severestCoefficient(f`(${join('+', [joint.counts, ...shifts])})`, spanAll(joint.coefficients));
}

function addChange(
  sheet: Sheet,
  appendix: Tables,
  { spec, from, to, outcome, effect }: SingleChange,
  tried: Formula,
): void {
  const { context, inputs, table, verdict } = appendix;
  const { lang, guard } = context;
  const { key } = spec;
  const row = addLabelledRow(sheet, appendix, factTerms(spec, lang).short);
  const factValue = (value: number | boolean, formula: Formula): CellSpec<number | string> => ({
    value: typeof value === 'boolean' ? yesNo(value) : value,
    formula: guard.result(formula),
    style: { ...STYLES.number, size: 9 },
  });
  const now = row.put(factValue(from, factCell(inputs, key)));
  const changed = row.put(factValue(to, tried));
  const facts: FactSource = (wanted) => (wanted === key ? changed : factCell(inputs, wanted));

  const kept = table.groups.filter(({ group }) => group.keptAfterOverhaul);
  const bgp = row.compute(
    outcome.bgp,
    overridable(inputs.overrides.bgp, scoreWith(table.bgp, table.groups, key, facts)),
    decimals(3),
  );
  const ksv = row.compute(outcome.ksv, overridable(inputs.overrides.ksv, ksvWith(appendix, key, facts)), '0.0##');
  const after = scoreWith(table.bgpAfter, kept, key, facts);
  const bgpAfter = after === table.bgpAfter ? undefined : overridable(inputs.overrides.bgpAfter, after);
  const ratio = row.compute(outcome.ratio, trialRatio(appendix, { bsv: f`${bgp}*${ksv}`, bgpAfter }), RATIO_FORMAT);
  const state = row.put(trialState(appendix, outcome, ratio));

  const words = effectText[lang];
  const isWorsening = spec.type === 'answer' ? f`${now}=${yesNo(spec.favourable)}` : f`${changed}>${now}`;
  const isMoreSevere = f`MATCH(${state},${verdict.names},0)>MATCH(${verdict.state},${verdict.names},0)`;
  const wording = f`IF(${isMoreSevere},IF(${isWorsening},${words.worse},${words.backfires}),IF(${isWorsening},${words.paradox},${words.better}))`;
  row.put({
    value: words[effect],
    formula: guard.note(f`IF(${state}=${verdict.state},"",${wording})`),
    style: { ...TABLE_TEXT, size: 8 },
    roomFor: words.paradox,
  });
}
