/** Appendix 1 with one more sheet, which says why the section has its state. All of it follows the inputs. */
import type { Assessment } from '../../core/condition/assess';
import {
  DEFAULT_SWING,
  marginsOf,
  outcomesByKsv,
  sharesOf,
  tornadoOf,
  type Swing,
} from '../../core/condition/explanation';
import { itemAt } from '../../core/lists';
import { appendixText } from '../../i18n/appendix/book';
import { riskSheetText } from '../../i18n/appendix/risk';
import { parameterTerms } from '../../i18n/condition/parameters';
import { columnName, stateNames } from '../../i18n/condition/terms';
import { whyText } from '../../i18n/condition/why';
import { buildAppendix, type AppendixOptions } from '../appendix';
import { cellOf, factOf, named, repeated, TABLE_TEXT } from '../appendix/context';
import { addSheetTitle, figure } from '../appendix/layout';
import { addTrial, addTrialHeader, hasTables, trialCells, type Appendix } from '../appendix/trials';
import { colourByState, RATIO_FORMAT, thresholdCells } from '../appendix/verdict';
import { addHeaderRow, addHeading, addRemark, caption, header } from '../common/blocks';
import { Row } from '../common/rows';
import { COLORS, decimals, FORMATS, formatted, SERIES_COLORS, STYLES } from '../common/theme';
import { atLevel } from '../condition/calls';
import type { Book } from '../model/book';
import { eachRow, f } from '../model/formula';
import type { CellStyle } from '../model/model';
import type { Sheet } from '../model/sheet';
import { addSingleChanges, factLabel } from './single-changes';

const WIDTHS = [36, 10, 10, 11, 10, 11, 13, 12, 32];
const signed = (format: string): CellStyle => figure(`+${format};-${format};0`);

export function buildExplainedAppendix(assessment: Assessment, options: AppendixOptions): Book {
  return buildAppendix(assessment, options, addWhySheet);
}

function addWhySheet(appendix: Appendix): void {
  const { book, lang } = appendix;
  const text = whyText[lang];
  const sheet = book.addSheet(text.title, WIDTHS);

  addSheetTitle({ ...appendix, sheet }, text.title);
  const state = { ...repeated(named(appendix, 'state'), STYLES.result), columns: 5, roomFor: '\n' };
  colourByState(sheet, sheet.addRow(caption(riskSheetText[lang].state), state)[1], lang);
  const ratio = repeated(named(appendix, 'ratio'), formatted(RATIO_FORMAT));
  sheet.addRow(caption(riskSheetText[lang].ratio), { ...ratio, columns: 5 });
  addRemark(sheet, `${text.notesAt(appendixText[lang].sheets.risk)} ${text.overridden}`);

  addMargins(sheet, appendix);
  if (hasTables(appendix)) for (const add of [addStatesByKsv, addShares, addSingleChanges]) add(sheet, appendix);
  sheet.page = { breaksBefore: [sheet.nextRow], repeatRows: { row: 0, rows: 1 } };
  addTornado(sheet, appendix);
}

function addMargins(sheet: Sheet, appendix: Appendix): void {
  const { lang, assessment, guard } = appendix;
  const text = whyText[lang];
  const [rtc, rpr, level] = [cellOf(appendix, 'rtc'), cellOf(appendix, 'rpr'), cellOf(appendix, 'level')];
  addHeading(sheet, text.margins);
  sheet.addRow(...text.marginColumns.map((title, index) => header(title, { columns: index < 2 ? 1 : 2 })));
  marginsOf(assessment).forEach(({ state, roubles, share }, index) => {
    const beyond = atLevel(cellOf(appendix, 'states'), f`IF(${level}>${index + 1},${index + 1},${index + 2})`);
    const threshold = itemAt(thresholdCells(appendix), index);
    sheet.addRow(
      { value: stateNames[lang][state], formula: guard.result(beyond), style: TABLE_TEXT },
      repeated(threshold, figure('0.0##')),
      { value: share, formula: f`${threshold}*${rpr}/${rtc}-1`, style: signed(FORMATS.percent), columns: 2 },
      { value: roubles, formula: f`${threshold}*${rpr}-${rtc}`, style: signed(FORMATS.whole), columns: 2 },
    );
  });
}

function addStatesByKsv(sheet: Sheet, appendix: Required<Appendix>): void {
  const { lang, assessment, joint } = appendix;
  const text = whyText[lang];
  addHeading(sheet, text.byKsv);
  sheet.addRow(...text.ksvColumns.map((title) => header(title)), header(text.state, { columns: 3 }));
  const first = sheet.nextRow;
  addTrialHeader(appendix, text.byKsv);
  outcomesByKsv(assessment).forEach((outcome, index, all) => {
    const label = columnName(index, all.length, lang);
    const trial = addTrial(appendix, label, outcome, { ksv: itemAt(joint.coefficients, index) });
    sheet.addRow(caption(label, TABLE_TEXT), ...trialCells(trial, ['ksv', 'ratio'], 3));
  });
  const isInForce = f`${eachRow(sheet.at(first, 1))}=${cellOf(appendix, 'ksv')}`;
  sheet.highlight(sheet.at(first, 0, joint.coefficients.length, 6), isInForce, { fill: COLORS.match });
}

function addShares(sheet: Sheet, appendix: Required<Appendix>): void {
  const { lang, assessment, groups } = appendix;
  const [text, bgp] = [whyText[lang], cellOf(appendix, 'bgpComputed')];
  const cells = groups.flatMap(({ alpha, factors }) => factors.map((factor) => ({ ...factor, alpha })));
  addHeading(sheet, text.shares);
  addHeaderRow(sheet, text.shareColumns);
  sharesOf(assessment).forEach(({ factor, contribution, share }, index) => {
    const { alpha, beta, score } = itemAt(cells, index);
    const row = new Row(sheet);
    row.put(factLabel(appendix, factor));
    for (const cell of [factOf(appendix, factor.key).entered, score]) row.put(repeated(cell, figure('General')));
    const part = row.live(contribution, f`${alpha}*${beta}*${score}`, figure(decimals(4)));
    row.live(share, f`IF(${bgp}>0,${part}/${bgp},0)`, figure(FORMATS.percent));
  });
}

const CHART_ROWS = 30;
const FIRST_SHIFT_COLUMN = 5;
/** The shift is a difference of near-equal numbers, so its last digits are noise. */
const SHIFT_DECIMALS = 6;

function addTornado(sheet: Sheet, appendix: Appendix): void {
  const { lang, assessment } = appendix;
  const text = whyText[lang];
  addHeading(sheet, text.tornado);
  addTrialHeader(appendix, text.tornado);
  addHeaderRow(sheet, text.tornadoColumns);
  const first = sheet.nextRow;
  const swings = tornadoOf(assessment);
  for (const parameter of swings) addSwing(sheet, appendix, parameter);
  addRemark(sheet, text.tornadoOrder(100 * DEFAULT_SWING));

  const x = sheet.at(first, 0, swings.length);
  sheet.charts.push({
    type: 'bar',
    isOverlapped: true,
    title: text.tornado,
    area: sheet.reserve(CHART_ROWS),
    x: {},
    y: { title: text.shift, numberFormat: '0.00#' },
    series: [
      { name: text.lowered, x, y: sheet.at(first, FIRST_SHIFT_COLUMN, swings.length), color: SERIES_COLORS[0] },
      { name: text.raised, x, y: sheet.at(first, FIRST_SHIFT_COLUMN + 1, swings.length), color: SERIES_COLORS[1] },
    ],
  });
}

function addSwing(sheet: Sheet, appendix: Appendix, swing: Swing): void {
  const [{ lang, assessment }, { key, ceiling, lowValue, highValue, low, high }] = [appendix, swing];
  const { name } = parameterTerms(key, assessment.section.kind, lang);
  const row = new Row(sheet).label(name, 1, TABLE_TEXT);
  const [cell, now] = [cellOf(appendix, key), cellOf(appendix, 'ratio')];
  const raised = f`${cell}*(1+${DEFAULT_SWING})`;
  const style = figure(cell.value >= 1000 ? FORMATS.whole : '0.0#####');
  const lowCell = row.live(lowValue, f`${cell}*(1-${DEFAULT_SWING})`, style);
  const highCell = row.live(highValue, ceiling === undefined ? raised : f`MIN(${raised},${ceiling})`, style);
  const trials = [
    addTrial(appendix, `${name} ↓`, low, { [key]: lowCell }),
    addTrial(appendix, `${name} ↑`, high, { [key]: highCell }),
  ];
  for (const ratio of trials.map(({ at }) => row.put(repeated(at('ratio'), figure(RATIO_FORMAT))))) {
    const shift = Number((ratio.value - now.value).toFixed(SHIFT_DECIMALS));
    row.live(shift, f`ROUND(${ratio}-${now},${SHIFT_DECIMALS})`, signed(RATIO_FORMAT));
  }
}
