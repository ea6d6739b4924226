/** The answer, its figures, and the warnings that go with it. */
import { keysOf, recordOf } from '../../core/lists';
import type { OverhaulNote, OverhaulStudy } from '../../core/overhaul/study';
import type { Lang } from '../../i18n/language';
import { overhaulNoteText, overhaulReportText, volumeTerms } from '../../i18n/overhaul/report';
import { addFigure, addLiveLine } from '../common/blocks';
import { NO_RESULT } from '../common/inputs';
import { PARAMETER_DEFAULT_COLUMN } from '../common/parameter-table';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import type { WorkingSheet } from '../common/working-sheet';
import { f } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { Sheet } from '../model/sheet';
import { OVERHAUL_PREFIX, type Inputs } from './inputs';
import { KM_FORMAT, type Volumes } from './volumes';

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

const REACHES = ['met', 'unreachable', 'reachable', 'stale'] as const;
/** The answer, its three figures and the warnings. */
export const CONCLUSION_ROWS = 5;

/** Converting an add-in's sheet to native formulas fixes the share, so the answer checks it before its figures show. */
export function addConclusion({ sheet, lang, working, study, inputs, volumes }: OverhaulPage, shownShare: Ref): void {
  const text = overhaulReportText[lang];
  const { guard, done, target } = inputs;
  const { needed, best, isMet, isUnreachable } = volumes;
  const words = recordOf(REACHES, (reach) => working.add(text.conclusion, { value: text.answers[reach] }));
  const isFresh = f`ABS(N(${needed.rate})/${target}-1)<${FRESH_TOLERANCE}`;
  const found = f`IF(${isFresh},${words.reachable},${words.stale})`;
  const formula = guard.verdict(f`IF(${isMet},${words.met},IF(${isUnreachable},${words.unreachable},${found}))`);
  const answer = addLiveLine(
    sheet,
    { value: text.answers[study.reach], formula },
    { style: { ...STYLES.result, fill: COLORS.header }, name: `${OVERHAUL_PREFIX}conclusion`, roomFor: '\n\n' },
  );
  sheet.highlights.push({
    area: sheet.at(answer.row, 0, 1, sheet.printedColumns),
    when: f`NOT(ISNUMBER(${needed.rate}))`,
    style: { fill: COLORS.errorFill, color: COLORS.error },
  });
  for (const key of ['kmNew', 'km'] as const) {
    addFigure(sheet, volumeTerms[lang][key], {
      value: needed[key].value,
      formula: f`IF(${answer}=${words.stale},${NO_RESULT},${needed[key]})`,
      style: formatted(KM_FORMAT, STYLES.result),
    });
  }
  const lowest = { value: best.rate.value, formula: best.rate, style: formatted(decimals(6)) };
  addFigure(sheet, { ...volumeTerms[lang].rate, name: text.lowestRate }, lowest);

  const conditions: Record<OverhaulNote, Formula> = {
    'done-changed': f`${done}<>${sheet.at(done.row, PARAMETER_DEFAULT_COLUMN)}`,
    'share-is-done': f`${shownShare}=${done}`,
    'past-minimum': f`${shownShare}>${best.share}`,
  };
  const notes = overhaulNoteText[lang];
  const warnings = keysOf(conditions).map((code) => ({
    text: notes[code],
    when: conditions[code],
    holds: study.notes.includes(code),
  }));
  addLiveLine(sheet, working.warnings(text.conclusion, warnings, guard), {
    style: { ...STYLES.paragraph, color: COLORS.error },
    name: `${OVERHAUL_PREFIX}notes`,
    roomFor: `${notes['done-changed']} ${notes['share-is-done']}`,
  });
}
