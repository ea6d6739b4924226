/** One method's verdict as a live sentence; `describeVerdict` gives its value. */
import { itemAt, keysOf } from '../../core/lists';
import type { Method } from '../../core/trunk/parameters';
import { leadingBuildings } from '../../core/trunk/verdict';
import { studySheetText } from '../../i18n/trunk/sheets';
import {
  adviceNames,
  adviceText,
  describeVerdict,
  effectNames,
  MILLION,
  QUOTED_DECIMALS,
} from '../../i18n/trunk/study';
import { methodNames } from '../../i18n/trunk/terms';
import { caption } from '../common/blocks';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import { f, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import { addRepeat } from './argument-table';
import type { Shown } from './study-results';

export type BuildingRow = Readonly<Record<'name' | 'casing' | 'cost' | 'moveCost' | 'advice' | 'move' | 'effect', Ref>>;

function sentenceOf({ integrals, lang }: Shown, cell: (key: keyof BuildingRow) => Formula): Formula {
  const number = (formula: Formula): LiveText => numberText(formula, 0, QUOTED_DECIMALS, lang);
  const [name, move] = [{ value: '', formula: cell('name') }, number(cell('move'))];
  const [cost, moveCost] = [number(f`${cell('cost')}/${MILLION}`), number(f`${cell('moveCost')}/${MILLION}`)];
  const worded = (key: keyof typeof adviceText.ru, casing: Formula): Formula =>
    phrase(adviceText[lang][key], name, number(casing), cost, moveCost, move).formula;
  const advised = keysOf(adviceNames[lang]).reduce(
    (rest, advice) => f`IF(${cell('advice')}=${adviceNames[lang][advice]},${worded(advice, cell('casing'))},${rest})`,
    f`""`,
  );
  return f`IF(${cell('effect')}=${effectNames[lang].endangered},${worded('endangered', integrals.casing)},${advised})`;
}

/** The working cells stand on the sheet of integrals, which keeps each formula within Excel's length. */
export function addVerdictSentence(shown: Shown, method: Method, rows: readonly BuildingRow[]): LiveText {
  const { study, integrals, lang } = shown;
  const value = describeVerdict(study, method, lang);
  const first = itemAt(rows, 0);
  const ofFirst = sentenceOf(shown, (key) => first[key]);
  if (rows.length === 1) return { value, formula: ofFirst };

  const [text, name] = [studySheetText[lang], methodNames[lang][method]];
  const isWithin = ({ effect }: BuildingRow): Formula => f`${effect}=${effectNames[lang].within}`;
  const needsNothing = ({ advice }: BuildingRow): Formula => f`${advice}=${adviceNames[lang].nothing}`;
  const nextFailing = (test: (row: BuildingRow) => Formula, otherwise: Formula): Formula =>
    rows.reduceRight((rest, row, index) => (index === 0 ? rest : f`IF(${test(row)},${rest},${index + 1})`), otherwise);
  const other = addRepeat(integrals.sheet, text.otherBuilding(name), {
    value: Math.max(...leadingBuildings(study, method)) + 1,
    formula: integrals.gate.result(nextFailing(isWithin, nextFailing(needsNothing, f`1`))),
  });
  const ofOther = sentenceOf(shown, (key) => f`INDEX(${spanAll(rows.map((row) => row[key]))},${other})`);
  const firstPart = f`IF(${other}=1,${ofFirst},IF(AND(${needsNothing(first)},${isWithin(first)}),"",${ofFirst}&" "))`;
  const [, cell] = integrals.sheet.addRow(caption(text.method(name)), {
    value,
    formula: integrals.gate.note(f`${firstPart}&IF(${other}>1,${ofOther},"")`),
    style: STYLES.label,
    columns: integrals.sheet.widths.length - 1,
  });
  return { value, formula: cell };
}
