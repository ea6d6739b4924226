/** The answer in words, and the warnings that go with it. */
import { keysOf } from '../../core/lists';
import type { OverhaulNote, OverhaulStudy } from '../../core/overhaul/study';
import type { Lang } from '../../i18n/language';
import { overhaulNoteText, overhaulReportText } from '../../i18n/overhaul/report';
import { COMPARED_DECIMALS, KM_DIGITS, kmDecimals, overhaulText, SHOWN_DECIMALS } from '../../i18n/overhaul/terms';
import { addHeading, addLiveLine } from '../common/blocks';
import { numberText, onlyIf, phrase, type LiveText } from '../common/live-text';
import { PARAMETER_DEFAULT_COLUMN } from '../common/parameter-table';
import { COLORS, STYLES } from '../common/theme';
import type { WorkingSheet } from '../common/working-sheet';
import { f, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { OVERHAUL_PREFIX, type Inputs } from './inputs';
import type { Volumes } from './volumes';

export interface OverhaulPage {
  readonly sheet: Sheet;
  readonly lang: Lang;
  readonly working: WorkingSheet;
  readonly study: OverhaulStudy;
  readonly inputs: Inputs;
  readonly volumes: Volumes;
}

/** The share for the target is fresh while its rate is within this ratio of the target. */
const FRESH_TOLERANCE = 1e-6;

/** Converting an add-in's sheet to native formulas fixes the share, so the answer checks it before it quotes it. */
function answer({ lang, working, study, inputs, volumes }: OverhaulPage): LiveText {
  const text = overhaulReportText[lang];
  const { present, needed, best, isMet, isUnreachable } = volumes;
  const number = (cell: CellRef<number | string>, digits = SHOWN_DECIMALS): LiveText =>
    numberText(cell, typeof cell.value === 'number' ? cell.value : 0, digits, lang);
  const km = (cell: CellRef<number | string>): LiveText => {
    const value = typeof cell.value === 'number' ? cell.value : 0;
    return numberText(cell, value, kmDecimals(value), lang, f`MAX(0,${KM_DIGITS - 1}-INT(LOG10(${cell})))`);
  };
  const target = number(inputs.target);
  const reached = phrase(text.reachable, target, number(needed.share), km(needed.km), km(needed.kmNew));
  const byReach = {
    met: phrase(text.met, target, number(present.rate)),
    reachable: working.part(
      text.conclusion,
      study.reach === 'reachable' ? reached : { ...reached, value: '' },
      (formula) => inputs.guard.note(f`IF(N(${needed.kmNew})>0,${formula},"")`),
    ),
    unreachable: phrase(
      overhaulText[lang].unreachable,
      number(inputs.target, COMPARED_DECIMALS),
      number(best.rate, COMPARED_DECIMALS),
      number(best.share),
    ),
  };
  const stale = working.add(text.conclusion, { value: text.stale });
  const isFresh = f`ABS(N(${needed.rate})/${inputs.target}-1)<${FRESH_TOLERANCE}`;
  const when = {
    met: isMet,
    reachable: f`AND(NOT(${isMet}),NOT(${isUnreachable}))`,
    unreachable: f`AND(NOT(${isMet}),${isUnreachable})`,
  };
  const answers = {
    ...byReach,
    reachable: { ...byReach.reachable, formula: f`IF(${isFresh},${byReach.reachable.formula},${stale})` },
  };
  const parts = keysOf(when).map((reach) => onlyIf(when[reach], study.reach === reach, answers[reach]));
  return working.joined(text.conclusion, parts, inputs.guard.note);
}

export function addConclusion(page: OverhaulPage, shownShare: Ref): void {
  const { sheet, lang, study, inputs, volumes } = page;
  const { guard, done } = inputs;
  addHeading(sheet, overhaulReportText[lang].conclusion);
  const { value, formula } = answer(page);
  const cell = addLiveLine(
    sheet,
    { value, formula: guard.verdict(formula) },
    { style: { ...STYLES.result, fill: COLORS.header }, name: `${OVERHAUL_PREFIX}conclusion`, roomFor: '\n\n' },
  );
  sheet.highlights.push({
    area: sheet.at(cell.row, 0, 1, sheet.printedColumns),
    when: f`NOT(ISNUMBER(${volumes.needed.rate}))`,
    style: { fill: COLORS.errorFill, color: COLORS.error },
  });

  const conditions: Record<OverhaulNote, Formula> = {
    'done-changed': f`${done}<>${sheet.at(done.row, PARAMETER_DEFAULT_COLUMN)}`,
    'share-is-done': f`${shownShare}=${done}`,
    'past-minimum': f`${shownShare}>${volumes.best.share}`,
  };
  const lines = Object.entries(conditions).map(([code, condition]) => {
    const line = `${overhaulNoteText[lang][code as OverhaulNote]} `;
    return onlyIf(condition, study.notes.includes(code as OverhaulNote), { value: line, formula: f`${line}` });
  });
  const notes = page.working.joined(overhaulReportText[lang].conclusion, lines, guard.note);
  const { 'done-changed': first, 'share-is-done': second } = overhaulNoteText[lang];
  addLiveLine(
    sheet,
    { value: notes.value, formula: notes.formula },
    {
      style: { ...STYLES.paragraph, color: COLORS.error },
      name: `${OVERHAUL_PREFIX}notes`,
      roomFor: `${first} ${second}`,
    },
  );
}
