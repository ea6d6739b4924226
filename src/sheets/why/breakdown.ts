/** The margins to the thresholds, the state under each k_св, and each factor's share of the score. */
import { marginsOf, outcomesByKsv, sharesOf } from '../../core/condition/explanation';
import { STATES } from '../../core/condition/state';
import { itemAt } from '../../core/lists';
import { columnName, factTerms, stateNames } from '../../i18n/condition/terms';
import { whyText } from '../../i18n/condition/why';
import type { Appendix } from '../appendix';
import { TABLE_TEXT } from '../appendix/factor-rows';
import { FigureRow } from '../appendix/figure-row';
import { factCell } from '../appendix/inputs-sheet';
import { RATIO_FORMAT } from '../appendix/verdict';
import { addHeaderRow, addHeading, header } from '../common/blocks';
import { COLORS, decimals, FORMATS, STYLES } from '../common/theme';
import { eachRow, f } from '../model/formula';
import type { Sheet } from '../model/sheet';
import { trialRatio, trialState } from './trial';

export function addLabelledRow(sheet: Sheet, { context }: Appendix, label: string): FigureRow {
  return new FigureRow(sheet, context, sheet.addRow({ value: label, style: TABLE_TEXT })[0].row, 1);
}

export function addMargins(sheet: Sheet, appendix: Appendix): void {
  const { context, parameters, risk } = appendix;
  const text = whyText[context.lang];
  const { ratioPartly, ratioInoperable, ratioLimit } = parameters.values;
  addHeading(sheet, text.margins);
  sheet.addRow(...text.marginColumns.map((title, index) => header(title, { columns: index < 2 ? 1 : 2 })));
  marginsOf(context.assessment).forEach(({ roubles, share }, index) => {
    const row = addLabelledRow(sheet, appendix, stateNames[context.lang][itemAt(STATES, index + 1)]);
    const threshold = row.repeat(itemAt([ratioPartly, ratioInoperable, ratioLimit], index), '0.0##');
    row.compute(share, f`${row.ahead(2)}/${risk.rtc}`, `+${FORMATS.percent};-${FORMATS.percent}`, 2);
    row.compute(roubles, f`${threshold}*${risk.rpr}-${risk.rtc}`, `+${FORMATS.whole};-${FORMATS.whole}`, 2);
  });
}

export function addStatesByKsv(sheet: Sheet, appendix: Required<Appendix>): void {
  const { context, joint, totals } = appendix;
  const text = whyText[context.lang];
  addHeading(sheet, text.byKsv);
  sheet.addRow(...text.ksvColumns.map((title) => header(title)), header(text.state, { columns: 3 }));
  const first = sheet.nextRow;
  outcomesByKsv(context.assessment).forEach((outcome, index, all) => {
    const row = addLabelledRow(sheet, appendix, columnName(index, all.length, context.lang));
    const ksv = row.repeat(itemAt(joint.coefficients, index), '0.0##');
    const ratio = row.compute(outcome.ratio, trialRatio(appendix, { bsv: f`${totals.bgp}*${ksv}` }), RATIO_FORMAT);
    row.put({ ...trialState(appendix, outcome, ratio), columns: 3 });
  });
  sheet.highlights.push({
    area: sheet.at(first, 0, joint.coefficients.length, 6),
    when: f`${eachRow(sheet.at(first, 1))}=${totals.ksv}`,
    style: { fill: COLORS.match },
  });
}

export function addShares(sheet: Sheet, appendix: Required<Appendix>): void {
  const { context, table, inputs } = appendix;
  const text = whyText[context.lang];
  const cells = table.groups.flatMap(({ alpha, factors }) => factors.map((factor) => ({ ...factor, alpha })));
  addHeading(sheet, text.shares);
  addHeaderRow(sheet, text.shareColumns);
  sharesOf(context.assessment).forEach(({ factor, contribution, share }, index) => {
    const { alpha, beta, score } = itemAt(cells, index);
    const row = addLabelledRow(sheet, appendix, factTerms(factor, context.lang).short);
    const fact = factCell(inputs, factor.key);
    row.put({ value: fact.value, formula: context.guard.result(fact), style: { ...STYLES.number, size: 9 } });
    const part = row.compute(contribution, f`${alpha}*${beta}*${row.repeat(score, 'General')}`, decimals(4));
    row.compute(share, f`IF(${table.bgp}>0,${part}/${table.bgp},0)`, FORMATS.percent);
  });
}
