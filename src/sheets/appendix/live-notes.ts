/** The notes on a result as formulas. Each mirrors its rule in `core/condition/notes.ts`, which gives its value. */
import type { Note } from '../../core/condition/notes';
import { PRICE_KEYS } from '../../core/condition/parameters';
import { OVERRIDE_KEYS, type OverrideKey } from '../../core/condition/section';
import { describeNote, NOTE_DECIMALS, noteText, priceNote } from '../../i18n/condition/notes';
import { overrideNames } from '../../i18n/condition/terms';
import { concatenated, numberText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { f, join, type Formula } from '../model/formula';
import type { Context, NumberCell } from './context';
import type { Inputs } from './inputs-sheet';
import { typedText } from './page-head';
import type { ParameterRefs } from './parameters-sheet';
import type { RangeCells, ScenarioSources, ScenarioTable } from './scenario-table';

export interface LiveNote extends LiveText {
  readonly code: Note['code'] | 'prices';
  /** The sentence as it would read if the note applied, for keeping room. */
  readonly sample: string;
}

function liveNote({ assessment, lang, guard }: Context, code: Note['code'], when: Formula, text: LiveText): LiveNote {
  const note = assessment.notes.find((candidate) => candidate.code === code);
  const value = note ? describeNote(note, lang) : '';
  return { code, value, sample: value || text.value, formula: guard.note(onlyIf(when, !!note, text).formula) };
}

const scoreText = ({ lang }: Context, cell: NumberCell): LiveText =>
  numberText(cell, cell.value, NOTE_DECIMALS.score, lang);

export function scenarioNotes(
  context: Context,
  sources: ScenarioSources,
  scenarios: ScenarioTable,
  range: RangeCells,
): LiveNote[] {
  const { lang, assessment } = context;
  const { inputs, totals, joint, verdict } = sources;
  const { leaksCounted, milderColumn, higherBand } = scenarios;
  const text = noteText[lang];
  const number = (cell: NumberCell): LiveText => scoreText(context, cell);
  const notes = [
    liveNote(
      context,
      'assumed-weights',
      f`${range.stateMin}<>${range.stateMax}`,
      phrase(text.assumedWeights, textOf(range.stateMin), textOf(range.stateMax)),
    ),
    liveNote(
      context,
      'tie',
      f`${milderColumn.ksv}<>${joint.ksv}`,
      phrase(text.tie, number(joint.ksv), number(milderColumn.ksv), textOf(milderColumn.state)),
    ),
    liveNote(
      context,
      'band-edge',
      f`${higherBand.state}<>${verdict.state}`,
      phrase(text.bandEdge, textOf(higherBand.state)),
    ),
  ];

  const leaks = inputs.facts.get(assessment.profile.leakFact ?? '') as NumberCell | undefined;
  if (!leaks) return notes;
  const perKm = numberText(f`${leaks}/${inputs.length}`, leaks.value / inputs.length.value, NOTE_DECIMALS.perKm, lang);
  const warning = phrase(
    text.leaksDiscounted,
    number(leaks),
    perKm,
    number(totals.ksv),
    number(leaksCounted.ksv),
    textOf(leaksCounted.state),
  );
  return [
    liveNote(context, 'leaks-discounted', f`AND(${leaks}>0,${totals.ksv}<${leaksCounted.ksv})`, warning),
    ...notes,
  ];
}

/** Unknown answers are settled before the sheets are built, so their note is plain text. */
export function unknownAnswersNotes({ assessment, lang }: Context): LiveNote[] {
  return assessment.notes
    .filter(({ code }) => code === 'unknown-answers')
    .map((note) => describeNote(note, lang))
    .map((value) => ({ code: 'unknown-answers', value, sample: value, formula: f`${value}` }));
}

export function overrideNote(
  context: Context,
  inputs: Inputs,
  own: Partial<Record<OverrideKey, NumberCell>>,
): LiveNote {
  const { lang } = context;
  const text = noteText[lang];
  const uses = OVERRIDE_KEYS.flatMap((key) => {
    const [cell, computed] = [inputs.overrides[key], own[key]];
    if (!cell) return [];
    const typed = scoreText(context, { ...cell, value: cell.value ?? 0 });
    const use = phrase(
      text.overrideUse,
      overrideNames[lang][key],
      typed,
      computed ? scoreText(context, computed) : text.notComputed,
    );
    return [onlyIf(f`ISNUMBER(${cell})`, true, use)];
  });
  const anyTyped = f`COUNT(${join(',', Object.values(inputs.overrides))})>0`;
  return liveNote(
    context,
    'override',
    anyTyped,
    phrase(text.overrides, concatenated(uses), typedText(inputs.reason, text.noReason)),
  );
}

export function neverAssessedNote(context: Context, { asOf, lastAssessed }: Inputs, due: Formula): LiveNote {
  const when = f`IF(ISNUMBER(${due}),AND(${due}<${asOf},ISBLANK(${lastAssessed})),FALSE)`;
  return liveNote(
    context,
    'never-assessed',
    when,
    phrase(() => noteText[context.lang].neverAssessed),
  );
}

export function pricesNote({ assessment, lang, guard }: Context, { prices, defaultPrices }: ParameterRefs): LiveNote {
  const { defaultPrices: none, partialPrices: some } = noteText[lang];
  const unchanged = f`SUMPRODUCT(--(ROUND(${prices},0)=${defaultPrices}))`;
  return {
    code: 'prices',
    value: priceNote(assessment.priceBasis, lang)?.message ?? '',
    sample: some,
    formula: guard.note(f`IF(${unchanged}=${PRICE_KEYS.length},${none},IF(${unchanged}>0,${some},""))`),
  };
}
