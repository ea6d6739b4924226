/** A row's notes: a flag for each, which the summary counts, and all of them in a few words. */
import { factsOf } from '../../../core/condition/facts';
import { NOTE_CODES, type Note } from '../../../core/condition/notes';
import type { Scenario } from '../../../core/condition/scenarios';
import { describeNote, NOTE_DECIMALS, noteText, noteTitles } from '../../../i18n/condition/notes';
import { overrideNames, stateNames } from '../../../i18n/condition/terms';
import { formatRounded } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { NO_DATA, registerSheetText } from '../../../i18n/network/register';
import { YES } from '../../common/inputs';
import { concatenated, numberText, phrase, type LiveText } from '../../common/live-text';
import { f, join, type Formula } from '../../model/formula';
import { live, LOOKS, type Column, type RowCells, type Setup } from './column';
import { SCORE_KEYS } from './inputs';
import { levelAt, milderCoefficient } from './scenarios';
import { computedKey } from './scores';

type Code = Note['code'];

export const flagKey = (code: Code): string => `note.${code}`;

const titled = (title: string, detail: string): string => `${title}: ${detail}. `;
const anyOf = (conditions: readonly Formula[]): Formula =>
  conditions.length > 0 ? f`OR(${join(',', conditions)})` : f`FALSE`;

function conditionOf(code: Code, row: RowCells): Formula {
  const { cell, scores, profile, setup } = row;
  const ifScored = (condition: () => Formula): Formula => (scores ? condition() : f`FALSE`);
  switch (code) {
    case 'leaks-discounted':
      return ifScored(() => f`ISNUMBER(${cell('leaksCounted')})`);
    case 'assumed-weights':
      return f`${cell('stateMin')}<>${cell('stateMax')}`;
    case 'tie':
      return ifScored(() => f`ISNUMBER(${cell('milderColumn')})`);
    case 'band-edge':
      return ifScored(
        () => f`IF(ISNUMBER(${cell('higherBand')}),${levelAt(cell('higherBand'), row)}<>${cell('level')},FALSE)`,
      );
    case 'unknown-answers': {
      const answers = scores ? factsOf(profile).filter(({ type }) => type === 'answer') : [];
      const unknown = answers.map(({ key }) => f`LEFT(${row.input(key)},${NO_DATA.length})=${NO_DATA}`);
      return anyOf(setup.shape.hasBlanks ? [...unknown, f`NOT(ISBLANK(${row.input('favourableBlanks')}))`] : unknown);
    }
    case 'override':
      return f`COUNT(${join(
        ',',
        SCORE_KEYS.map((key) => row.input(key)),
      )})>0`;
    case 'never-assessed':
      return f`AND(${cell('overdue')}=${YES},ISBLANK(${row.input('lastAssessed')}))`;
  }
}

function liveOverrides(row: RowCells, number: (formula: Formula) => LiveText, lang: Lang): LiveText {
  const text = noteText[lang];
  const uses = SCORE_KEYS.map((key) => {
    const byTables = row.scores ? number(row.cell(computedKey(key))) : text.notComputed;
    const use = phrase(text.overrideUse, overrideNames[lang][key], number(row.input(key)), byTables);
    return live(f`IF(ISBLANK(${row.input(key)}),"",${use.formula})`);
  });
  const reason = live(f`IF(ISBLANK(${row.input('reason')}),${text.noReason},IFERROR(${row.input('reason')},""))`);
  return concatenated([phrase(text.overrides, concatenated(uses), reason), live(f`" "`)]);
}

/** Undefined for a note that rows of this variant never carry. */
function liveNote(code: Code, row: RowCells): LiveText | undefined {
  const { cell, reference, profile } = row;
  const { lang, tables } = row.setup;
  const text = registerSheetText[lang];
  const number = (formula: Formula, places: number = NOTE_DECIMALS.score): LiveText =>
    numberText(formula, 0, places, lang);
  const under = (scenario: Scenario): LiveText => live(f`INDEX(${tables.stateNames},${levelAt(cell(scenario), row)})`);
  const note = (detail: LiveText): LiveText => phrase(titled, noteTitles[lang][code], detail);
  switch (code) {
    case 'leaks-discounted': {
      const leaks = factsOf(profile).find(({ key }) => key === profile.leakFact);
      if (!reference || !leaks) return undefined;
      const perKm = number(f`${row.input(leaks.key)}/${row.input('length')}`, NOTE_DECIMALS.perKm);
      return note(phrase(text.leaksNote, perKm, number(reference.leakCoefficient), under('leaksCounted')));
    }
    case 'assumed-weights':
      return note(phrase(text.rangeNote, live(cell('stateMin')), live(cell('stateMax'))));
    case 'tie':
      return reference && note(phrase(text.tieNote, number(milderCoefficient(row, reference)), under('milderColumn')));
    case 'band-edge':
      return reference && note(phrase(text.bandNote, under('higherBand')));
    case 'override':
      return liveOverrides(row, number, lang);
    default:
      return live(f`${`${noteTitles[lang][code]}. `}`);
  }
}

function briefNote(note: Note, lang: Lang): string {
  const text = registerSheetText[lang];
  const [title, states] = [noteTitles[lang][note.code], stateNames[lang]];
  const number = (value: number): string => formatRounded(value, NOTE_DECIMALS.score, lang);
  switch (note.code) {
    case 'leaks-discounted': {
      const perKm = formatRounded(note.leaksPerKm, NOTE_DECIMALS.perKm, lang);
      return titled(title, text.leaksNote(perKm, number(note.leakKsv), states[note.state]));
    }
    case 'assumed-weights':
      return titled(title, text.rangeNote(states[note.stateMin], states[note.stateMax]));
    case 'tie':
      return titled(title, text.tieNote(number(note.milderKsv), states[note.state]));
    case 'band-edge':
      return titled(title, text.bandNote(states[note.state]));
    case 'override':
      return `${describeNote(note, lang)} `;
    default:
      return `${title}. `;
  }
}

/** Shows `complaint` in place of the notes while the row has no result. */
export function notesColumn({ lang }: Setup, complaint: (row: RowCells) => Formula): Column {
  return {
    key: 'notes',
    heading: registerSheetText[lang].notes,
    ...LOOKS.text,
    width: 48,
    value: ({ result }) => result.notes.map((note) => briefNote(note, lang)).join(''),
    formula: (row) => {
      const notes = NOTE_CODES.flatMap((code) => {
        const note = liveNote(code, row);
        return note ? [f`IF(${row.cell(flagKey(code))}=1,${note.formula},"")`] : [];
      });
      return row.judged(join('&', notes), complaint(row));
    },
  };
}

export function flagColumns({ lang }: Setup): Column[] {
  return NOTE_CODES.map((code) => ({
    key: flagKey(code),
    heading: noteTitles[lang][code],
    ...LOOKS.flag,
    width: 14,
    value: ({ result }) => Number(result.notes.some((note) => note.code === code)),
    formula: (row) => row.judged(f`IF(${conditionOf(code, row)},1,0)`),
  }));
}
