/** What qualifies the verdict: the other readings of the method, the range of states and the notes. */
import { changedConstants, type TableKey } from '../../core/condition/changed-constants';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { stateNames } from '../../i18n/condition/terms';
import { caption } from '../common/blocks';
import { STYLES } from '../common/theme';
import { atLevel } from '../condition/calls';
import { f, join, type Formula } from '../model/formula';
import type { CellSpec, Sheet } from '../model/sheet';
import { cellOf, nameOf } from './context';
import { changedInTable } from './layout';
import {
  constantsNote,
  contradictionNote,
  fixedNotes,
  overrideNote,
  priceNotes,
  priceScaleNote,
  scenarioNotes,
  unknownAnswers,
  type LiveNote,
  type RangeCells,
} from './notes';
import { addScenarios } from './scenarios';
import { putComputedScores } from './summary';
import { LABEL_COLUMNS, type Appendix } from './verdict';

/** The named range that the assumed groups leave open, and the printed one, which the unknown answers widen. */
function addStateRange(sheet: Sheet, appendix: Appendix, assumed: Formula[], unknown: readonly Formula[]): RangeCells {
  const { lang, guard, assessment, working, verdict } = appendix;
  const names = stateNames[lang];
  const end = (key: 'stateMin' | 'stateMax', side: 0 | 1, columns: number): CellSpec<string> => {
    const stateBy = (...readings: (readonly Formula[])[]): Formula => {
      const levels = join(',', [verdict.level, ...readings.flatMap((ends) => ends[side] ?? [])]);
      return guard.result(atLevel(verdict.names, side === 0 ? f`MIN(${levels})` : f`MAX(${levels})`));
    };
    working.add(workingText[lang][key], {
      value: names[assessment[key]],
      formula: stateBy(assumed),
      name: nameOf(key),
    });
    return {
      value: names[assessment.possible[side]],
      formula: stateBy(assumed, unknown),
      style: STYLES.label,
      columns,
    };
  };
  const [, min, max] = sheet.addRow(
    caption(riskSheetText[lang].range, STYLES.label, { columns: LABEL_COLUMNS }),
    end('stateMin', 0, LABEL_COLUMNS),
    end('stateMax', 1, sheet.printedColumns - 2 * LABEL_COLUMNS),
  );
  return [min, max];
}

export function addFindings(sheets: Record<'inputs' | 'risk' | TableKey, Sheet>, appendix: Appendix): LiveNote[] {
  const { lang, assessment, working, table, joint } = appendix;
  const text = workingText[lang];
  const scenarios = addScenarios(appendix);

  working.heading(text.noteSteps);
  const unknown = unknownAnswers(appendix);
  const assumed = scenarios ? [scenarios.assumedLow.level, scenarios.assumedHigh.level] : [];
  const range = addStateRange(sheets.risk, appendix, assumed, unknown.levels);
  const own = {
    bgp: table?.bgp,
    ksv: joint?.ksv,
    bgpAfter: table?.bgpAfter,
    bgpAfterRepairs: cellOf(appendix, 'bgpAfter'),
  };
  putComputedScores(sheets.inputs, appendix, own);

  // A table of another shape differs from the published one, whatever its cells hold.
  const tables = (table ? (['score', 'joint'] as const) : []).map((key) => {
    const changed = changedInTable(sheets[key]);
    const isReshaped = changed.value === 0 && changedConstants(assessment).tables.includes(key);
    return [key, working.add<number>(text.changedIn(sheets[key].name), isReshaped ? { value: 1 } : changed)] as const;
  });

  const first = [
    priceScaleNote(appendix),
    contradictionNote(appendix),
    ...(scenarios && joint ? scenarioNotes(appendix, scenarios, range, joint.ksv) : []),
    ...unknown.notes(range),
    overrideNote(appendix, own),
  ];
  const last = [constantsNote(appendix, tables), ...priceNotes(appendix)];
  return [...first, ...fixedNotes(appendix, [...first, ...last]), ...last];
}
