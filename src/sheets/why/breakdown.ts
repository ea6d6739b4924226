/** The margins to the thresholds, the state under each k_св, and each factor's share of the score. */
import { marginsOf, outcomesByKsv, sharesOf } from '../../core/condition/explanation';
import { itemAt } from '../../core/lists';
import { columnName, factTerms, stateNames } from '../../i18n/condition/terms';
import { whyText } from '../../i18n/condition/why';
import type { Appendix } from '../appendix';
import { cellOf, repeated, TABLE_TEXT } from '../appendix/context';
import { factCell } from '../appendix/inputs-sheet';
import { addLabelledRow, figure } from '../appendix/layout';
import { addTrial, addTrialHeader } from '../appendix/trials';
import { RATIO_FORMAT } from '../appendix/verdict';
import { addHeaderRow, addHeading, header } from '../common/blocks';
import { COLORS, decimals, FORMATS } from '../common/theme';
import { atLevel } from '../condition/calls';
import { eachRow, f } from '../model/formula';
import type { CellSpec, Sheet } from '../model/sheet';

/** A fact's name, which says that its value was assumed until one is typed in. */
export function factLabel(
  { context: { lang }, inputs }: Appendix,
  fact: { key: string; name?: string },
): CellSpec<string> {
  const [{ short }, isAssumed] = [factTerms(fact, lang), inputs.stillAssumed.get(fact.key)];
  const value = whyText[lang].assumedFact(short);
  return isAssumed ? { value, formula: f`IF(${isAssumed},${value},${short})` } : { value: short };
}

export function addMargins(sheet: Sheet, { context, verdict }: Appendix): void {
  const text = whyText[context.lang];
  const [rtc, rpr] = [cellOf(context, 'rtc'), cellOf(context, 'rpr')];
  addHeading(sheet, text.margins);
  sheet.addRow(...text.marginColumns.map((title, index) => header(title, { columns: index < 2 ? 1 : 2 })));
  marginsOf(context.assessment).forEach(({ state, roubles, share }, index) => {
    const beyond = atLevel(verdict.names, f`IF(${verdict.level}>${index + 1},${index + 1},${index + 2})`);
    const row = addLabelledRow(sheet, {
      value: stateNames[context.lang][state],
      formula: context.guard.result(beyond),
    });
    const threshold = row.repeat(itemAt(verdict.thresholds, index), '0.0##');
    row.compute(share, f`${threshold}*${rpr}/${rtc}-1`, `+${FORMATS.percent};-${FORMATS.percent}`, 2);
    row.compute(roubles, f`${threshold}*${rpr}-${rtc}`, `+${FORMATS.whole};-${FORMATS.whole}`, 2);
  });
}

export function addStatesByKsv(sheet: Sheet, appendix: Required<Appendix>): void {
  const { context, joint } = appendix;
  const text = whyText[context.lang];
  addHeading(sheet, text.byKsv);
  sheet.addRow(...text.ksvColumns.map((title) => header(title)), header(text.state, { columns: 3 }));
  const first = sheet.nextRow;
  addTrialHeader(context, text.byKsv);
  outcomesByKsv(context.assessment).forEach((outcome, index, all) => {
    const label = columnName(index, all.length, context.lang);
    const row = addLabelledRow(sheet, { value: label });
    const { at, state } = addTrial(appendix, label, outcome, {
      ksv: row.repeat(itemAt(joint.coefficients, index), '0.0##'),
    });
    row.repeat(at('ratio'), RATIO_FORMAT);
    row.put({ ...repeated(state, TABLE_TEXT), columns: 3 });
  });
  sheet.highlights.push({
    area: sheet.at(first, 0, joint.coefficients.length, 6),
    when: f`${eachRow(sheet.at(first, 1))}=${cellOf(context, 'ksv')}`,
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
    const row = addLabelledRow(sheet, factLabel(appendix, factor));
    row.put(repeated(factCell(inputs.entered, factor.key), figure('General')));
    const part = row.compute(contribution, f`${alpha}*${beta}*${row.repeat(score, 'General')}`, decimals(4));
    row.compute(share, f`IF(${table.bgp}>0,${part}/${table.bgp},0)`, FORMATS.percent);
  });
}
