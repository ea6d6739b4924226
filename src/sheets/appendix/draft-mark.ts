/** Whether the Act is a draft, and why, as formulas. Mirrors `core/condition/draft-act.ts`, which gives the values. */
import { DRAFT_REASONS, draftReasonsOf, type DraftReason } from '../../core/condition/draft-act';
import { actText } from '../../i18n/acts/act';
import { describeDraft, draftReasonText, draftStatement } from '../../i18n/acts/draft';
import { YES } from '../common/inputs';
import { concatenated, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { f, type Formula } from '../model/formula';
import type { ActSources } from './act-sheet';
import type { Context } from './context';

export interface DraftMark {
  readonly mark: LiveText;
  readonly why: LiveText;
  /** The longest that `why` can become. */
  readonly roomFor: string;
}

export function addDraftMark(context: Context, { inputs, parameters, notes }: ActSources): DraftMark {
  const { lang, act, assessment, guard, working } = context;
  const [label, reasons] = [actText[lang].draft, draftReasonsOf(assessment, act)];
  const noted = (code: string): Formula => f`${notes.find((note) => note.code === code) ?? ''}<>""`;
  const live: Partial<Record<DraftReason, Formula>> = {
    unconfirmed: f`${parameters.confirmed}<>${YES}`,
    'price-scale': noted('price-scale'),
    'override-without-reason': f`AND(${noted('override')},TRIM(${inputs.reason})="")`,
  };
  // A reason that comes from outside the workbook stays as it was built.
  const possible = DRAFT_REASONS.filter((reason) => live[reason] || reasons.includes(reason));
  working.heading(label);
  const sentences = possible.map((reason) => {
    const [sentence, condition] = [phrase(() => ` ${draftReasonText[lang][reason]}`), live[reason]];
    const spec = condition ? onlyIf(condition, reasons.includes(reason), sentence) : { value: sentence.value };
    return textOf(working.addText('', spec));
  });
  const all = concatenated(sentences);
  const list = working.addText(label, { value: all.value, formula: guard.note(all.formula) });
  const isDraft = reasons.length > 0;
  return {
    mark: onlyIf(f`IF(${guard.errors}=0,${list}<>"",TRUE)`, isDraft, phrase(() => label)),
    why: onlyIf(f`${list}<>""`, isDraft, phrase(draftStatement[lang], textOf(list))),
    roomFor: describeDraft(possible, lang),
  };
}
