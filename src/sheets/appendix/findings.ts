/** What qualifies the verdict: the other readings of the method, the range of states and the notes. */
import { settingOf } from '../../core/condition/assess';
import { changedConstants, publishedConstants, type TableKey } from '../../core/condition/changed-constants';
import { SCENARIOS, scenarioScores as scoresInCore, type Scenario } from '../../core/condition/notes';
import { outcomeOf } from '../../core/condition/outcome';
import { recordOf } from '../../core/lists';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { noteText } from '../../i18n/condition/notes';
import { stateNames } from '../../i18n/condition/terms';
import { caption } from '../common/blocks';
import { STYLES } from '../common/theme';
import { atLevel } from '../condition/calls';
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
} from '../condition/notes';
import { scenarioScores } from '../condition/scenarios';
import { f, join, source, spanAll, type Formula } from '../model/formula';
import type { CellSpec, Sheet } from '../model/sheet';
import { cellOf, nameOf, type NumberCell } from './context';
import { factCells, typedText } from './inputs-sheet';
import type { JointCells } from './joint-sheet';
import type { ParameterRefs } from './parameters-sheet';
import type { ScoreTable } from './score-sheet';
import { putComputedScores, putDue } from './summary';
import { changedInTable } from './table-constants';
import { addTrial, addTrialHeader, type Trial, type TrialBasis } from './trials';
import { LABEL_COLUMNS } from './verdict';

export interface FindingSources extends TrialBasis {
  readonly parameters: ParameterRefs;
  readonly table?: ScoreTable;
  readonly joint?: JointCells;
}

type Scenarios = Readonly<Record<Scenario, Trial & { readonly ksv: NumberCell }>>;

function addScenarios(sources: FindingSources): Scenarios | undefined {
  const { context, inputs, parameters, table, joint } = sources;
  const { lang, assessment, working } = context;
  const { section, profile, facts, computed } = assessment;
  if (!table || !joint || !computed) return undefined;
  working.heading(workingText[lang].readings);
  const changes = scenarioScores(
    { ...assessment, computed },
    {
      ...parameters,
      facts: factCells(inputs),
      groups: table.groups,
      sums: table,
      overrides: inputs.overrides,
      counts: spanAll(joint.counts),
      coefficients: spanAll(joint.coefficients),
      leakReference: joint.questions.find(({ question }) => question.key === profile.leakFact)?.reference,
      ksv: cellOf(context, 'ksv'),
      keep: working.keep,
    },
    lang,
  );
  const setting = settingOf(section, profile);
  addTrialHeader(context, riskSheetText[lang].scenariosHeading);
  return recordOf(SCENARIOS, (scenario) => {
    const outcome = outcomeOf(
      scoresInCore(scenario, { facts, profile, computed, overrides: setting.overrides }),
      setting,
    );
    const trial = addTrial(sources, riskSheetText[lang].scenarios[scenario], outcome, changes[scenario]);
    return { ...trial, ksv: trial.at('ksv') };
  });
}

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
  const unknown = unknownAnswers(context, {
    ...verdict,
    ratio: cellOf(context, 'ratio'),
    stillAssumed: inputs.stillAssumed,
    keep: working.keep,
  });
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
  const constants = publishedConstants(assessment.profile.kind).map((constant) => {
    const cell = parameters.values[constant.key];
    return { ...constant, cell, original: parameters.defaultOf(cell) };
  });

  const figures = { ksv: cellOf(context, 'ksv'), length: cellOf(context, 'length'), level: verdict.level, range };
  const leaks = inputs.entered.get(assessment.profile.leakFact ?? '') as NumberCell | undefined;
  const first = [
    priceScaleNote(context, parameters.values, working.keep),
    contradictionNote(context, inputs, working.keep),
    ...(scenarios && joint ? scenarioNotes(context, { ...figures, scenarios, leaks, ksvComputed: joint.ksv }) : []),
    ...unknown.notes(range),
    overrideNote(context, inputs.overrides, own, typedText(inputs.reason, noteText[lang].noReason)),
  ];
  const last = [
    neverAssessedNote(context, putDue(sheets.inputs, context, inputs), inputs.asOf, inputs.lastAssessed),
    constantsNote(context, constants, tables, working.keep),
    ...priceNotes(context, parameters.values, parameters.defaultOf, working.keep),
  ];
  return [...first, ...fixedNotes(context, [...first, ...last], inputs.stillAssumed), ...last];
}
