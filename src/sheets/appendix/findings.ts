/** What qualifies the verdict: the other readings of the method, the range of states and the notes. */
import { changedConstants, type TableKey } from '../../core/condition/changed-constants';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { stateNames } from '../../i18n/condition/terms';
import { caption } from '../common/blocks';
import { STYLES } from '../common/theme';
import { atLevel } from '../condition/calls';
import { f, join, source, type Formula } from '../model/formula';
import type { CellSpec, Sheet } from '../model/sheet';
import { cellOf, nameOf, type NumberCell } from './context';
import { changedInTable } from './layout';
import {
  constantsNote,
  contradictionNote,
  fixedNotes,
  neverAssessedNote,
  overrideNote,
  priceNotes,
  priceScaleNote,
  scenarioNotes,
  unknownAnswers,
  type LiveNote,
  type RangeCells,
} from './notes';
import { addScenarios, type FindingSources, type Scenarios } from './scenarios';
import { putComputedScores, putDue } from './summary';
import type { TrialBasis } from './trials';
import { LABEL_COLUMNS } from './verdict';

/** The named range that the assumed groups leave open, and the printed one, which the unknown answers widen. */
function addStateRange(
  sheet: Sheet,
  { context, verdict }: TrialBasis,
  scenarios: Scenarios | undefined,
  unknown: readonly Formula[],
): RangeCells {
  const { lang, guard, assessment, working } = context;
  const stateAt = (pick: string, ...others: (Formula | undefined)[]): Formula =>
    guard.result(
      atLevel(
        verdict.names,
        f`${source(pick)}(${join(',', [verdict.level, ...others.flatMap((level) => level ?? [])])})`,
      ),
    );
  const end = (key: 'stateMin' | 'stateMax', index: 0 | 1, pick: string, weights?: Formula): CellSpec<string> => {
    const names = stateNames[lang];
    working.add(workingText[lang][key], {
      value: names[assessment[key]],
      formula: stateAt(pick, weights),
      name: nameOf(key),
    });
    return {
      value: names[assessment.possible[index]],
      formula: stateAt(pick, weights, unknown[index]),
      style: STYLES.label,
    };
  };
  const [, min, max] = sheet.addRow(
    caption(riskSheetText[lang].range, STYLES.label, { columns: LABEL_COLUMNS }),
    { ...end('stateMin', 0, 'MIN', scenarios?.assumedLow.level), columns: LABEL_COLUMNS },
    { ...end('stateMax', 1, 'MAX', scenarios?.assumedHigh.level), columns: sheet.printedColumns - 2 * LABEL_COLUMNS },
  );
  return [min, max];
}

export function addFindings(
  sheets: Readonly<Record<'inputs' | 'risk' | TableKey, Sheet>>,
  sources: FindingSources,
): LiveNote[] {
  const { context, inputs, parameters, table, joint, verdict } = sources;
  const { lang, assessment, working } = context;
  const text = workingText[lang];
  const scenarios = addScenarios(sources);

  working.heading(text.noteSteps);
  const unknown = unknownAnswers(context, inputs, verdict.level);
  const range = addStateRange(sheets.risk, sources, scenarios, unknown.levels);
  const own = {
    bgp: table?.bgp,
    ksv: joint?.ksv,
    bgpAfter: table?.bgpAfter,
    bgpAfterRepairs: cellOf(context, 'bgpAfter'),
  };
  putComputedScores(sheets.inputs, context, inputs, own);

  // A table of another shape differs from the published one, whatever its cells hold.
  const tables = (table ? (['score', 'joint'] as const) : []).map((key) => {
    const changed = changedInTable(sheets[key]);
    const isReshaped = changed.value === 0 && changedConstants(assessment).tables.includes(key);
    return { key, changed: working.add(text.changedIn(sheets[key].name), isReshaped ? { value: 1 } : changed) };
  });

  const figures = { ksv: cellOf(context, 'ksv'), length: cellOf(context, 'length'), level: verdict.level, range };
  const leaks = inputs.entered.get(assessment.profile.leakFact ?? '') as NumberCell | undefined;
  const first = [
    priceScaleNote(context, parameters),
    contradictionNote(context, inputs),
    ...(scenarios && joint ? scenarioNotes(context, { ...figures, scenarios, leaks, ksvComputed: joint.ksv }) : []),
    ...unknown.notes(range),
    overrideNote(context, inputs, own),
  ];
  const last = [
    neverAssessedNote(context, putDue(sheets.inputs, context, inputs), inputs),
    constantsNote(context, parameters, tables),
    ...priceNotes(context, parameters),
  ];
  return [...first, ...fixedNotes(context, [...first, ...last], inputs), ...last];
}
