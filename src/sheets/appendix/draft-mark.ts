/** Whether the Act is a draft, and why, as formulas. Mirrors `core/condition/draft-act.ts`, which gives the values. */
import { DRAFT_REASONS, draftReasonsOf, type DraftReason } from '../../core/condition/act';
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
  const lineOf = (code: string): Formula | undefined => notes.find((note) => note.code === code);
  const own: Partial<Record<DraftReason, Formula>> = {
    unconfirmed: f`${parameters.confirmed}<>${YES}`,
    'override-without-reason': f`AND(${lineOf('override') ?? ''}<>"",TRIM(${inputs.reason})="")`,
  };
  // Any other reason holds while the note of the same code stands.
  const possible = DRAFT_REASONS.filter((reason) => own[reason] ?? lineOf(reason));
  working.heading(label);
  const sentences = possible.map((reason) => {
    const condition = own[reason] ?? f`${lineOf(reason) ?? ''}<>""`;
    const sentence = concatenated([` ${draftReasonText[lang][reason]}`]);
    return textOf(working.addText('', onlyIf(condition, reasons.includes(reason), sentence)));
  });
  const all = concatenated(sentences);
  const list = working.addText(label, { value: all.value, formula: guard.note(all.formula) });
  const isDraft = reasons.length > 0;
  return {
    mark: onlyIf(
      f`IF(${guard.errors}=0,${list}<>"",TRUE)`,
      isDraft,
      phrase(() => label),
    ),
    why: onlyIf(f`${list}<>""`, isDraft, phrase(draftStatement[lang], textOf(list))),
    roomFor: describeDraft(possible, lang),
  };
}
