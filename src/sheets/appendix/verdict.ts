/** The ratio of the two risks, the table of states, and the state that follows. */
import { STATES } from '../../core/condition/state';
import { itemAt } from '../../core/lists';
import { ACT_DECIMALS } from '../../i18n/acts/act';
import { riskSheetText } from '../../i18n/appendix/risk';
import { stateNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { addHeading, caption, header } from '../common/blocks';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { COLORS, decimals, formatted, STATE_FILLS, STYLES } from '../common/theme';
import { eachRow, f, spanAll } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { DECISION, STATE } from '../condition/calls';
import { computed, nameOf, type Context, type NumberCell } from './context';
import { TABLE_TEXT } from './factor-rows';
import type { ParameterRefs } from './parameters-sheet';
import type { RiskCells } from './risk-sheet';

export interface VerdictCells {
  readonly ratio: NumberCell;
  readonly state: CellRef<string>;
  readonly decision: CellRef<string>;
  /** The four states' names, mildest first, in a column. */
  readonly names: Ref;
}

export const RATIO_FORMAT = decimals(ACT_DECIMALS.ratio);
/** The columns that a label takes on the risk sheet. */
export const LABEL_COLUMNS = 4;
const STATE_COLUMNS = 4;
const THRESHOLD_DECIMALS = 6;

/** Colours a cell by the state that it shows. */
export function colourByState(sheet: Sheet, cell: Ref, lang: Lang): void {
  const own = sheet.at(cell.row, cell.column);
  for (const state of STATES) {
    sheet.highlights.push({
      area: own,
      when: f`${own}=${stateNames[lang][state]}`,
      style: { fill: STATE_FILLS[state] },
    });
  }
}

export function addVerdict(
  sheet: Sheet,
  context: Context,
  { rtc, rpr }: RiskCells,
  parameters: ParameterRefs,
): VerdictCells {
  const { lang, guard, act } = context;
  const { outcome } = context.assessment;
  const text = riskSheetText[lang];
  const { thresholds, decisions } = parameters;
  const label = (name: string): ReturnType<typeof caption> => caption(name, STYLES.label, { columns: LABEL_COLUMNS });
  const columns = sheet.printedColumns - LABEL_COLUMNS;

  addHeading(sheet, text.verdict);
  const names = addStateTable(sheet, context, parameters);
  sheet.addGap();
  const [, ratio] = sheet.addRow(label(text.ratio), {
    ...computed(context, outcome.ratio, f`${rtc}/${rpr}`, formatted(RATIO_FORMAT, { ...STYLES.result, align: 'left' })),
    columns,
    name: nameOf('ratio'),
  });
  const [, state] = sheet.addRow(label(text.state), {
    value: stateNames[lang][outcome.state],
    formula: guard.verdict(STATE(rtc, rpr, lang, thresholds)),
    style: { ...STYLES.result, align: 'left' },
    roomFor: '\n',
    columns,
    name: nameOf('state'),
  });
  const [, decision] = sheet.addRow(label(text.decision), {
    value: act.decisions[outcome.state],
    formula: guard.result(DECISION(rtc, rpr, lang, thresholds, spanAll(decisions))),
    style: STYLES.label,
    roomFor: longest(Object.values(act.decisions)),
    columns,
    name: nameOf('decision'),
  });
  colourByState(sheet, state, lang);
  sheet.highlights.push({
    area: sheet.at(names.row, 0, names.rows, sheet.printedColumns),
    when: f`${eachRow(sheet.at(names.row, names.column))}=${state}`,
    style: { fill: COLORS.header, bold: true },
  });
  return { ratio, state, decision, names };
}

export const longest = (texts: readonly string[]): string => texts.reduce((a, b) => (b.length > a.length ? b : a), '');

function addStateTable(sheet: Sheet, { lang, guard }: Context, { values, decisions }: ParameterRefs): Ref {
  const text = riskSheetText[lang];
  const shown = (cell: NumberCell): LiveText => numberText(cell, cell.value, THRESHOLD_DECIMALS, lang);
  const [partly, inoperable, limit] = [
    shown(values.ratioPartly),
    shown(values.ratioInoperable),
    shown(values.ratioLimit),
  ];
  const conditions = [
    phrase(text.under, partly),
    phrase(text.fromUnder, partly, inoperable),
    phrase(text.fromTo, inoperable, limit),
    phrase(text.over, limit),
  ];
  const columns = sheet.printedColumns - LABEL_COLUMNS - STATE_COLUMNS;
  sheet.addRow(
    header(text.condition, { columns: LABEL_COLUMNS }),
    header(text.state, { columns: STATE_COLUMNS }),
    header(text.decision, { columns }),
  );
  const names = STATES.map((state, index) => {
    const [condition, decision] = [itemAt(conditions, index), itemAt(decisions, index)];
    return sheet.addRow(
      { ...condition, formula: guard.result(condition.formula), style: TABLE_TEXT, columns: LABEL_COLUMNS },
      caption(stateNames[lang][state], TABLE_TEXT, { columns: STATE_COLUMNS }),
      { value: decision.value, formula: guard.result(decision), style: TABLE_TEXT, columns },
    )[1];
  });
  return spanAll(names);
}
