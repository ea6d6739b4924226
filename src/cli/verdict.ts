import { draftReasonsOf, type ActDetails } from '../core/condition/act';
import type { Assessment } from '../core/condition/assess';
import { ACT_DECIMALS, ACT_SYMBOLS, actNotes, describeDraft, withActDefaults } from '../i18n/acts/act';
import { verdictText } from '../i18n/appendix/command';
import { NOTE_DECIMALS } from '../i18n/condition/notes';
import { OVERRIDE_SYMBOLS, stateNames } from '../i18n/condition/terms';
import { formatFixed, formatRounded } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { plainSymbols } from '../sheets/model/symbols';

/** One section's figures, state and notes for the terminal, to the digits that its Act prints. */
export function verdictLines(assessment: Assessment, act: ActDetails, lang: Lang): string[] {
  const text = verdictText[lang];
  const { bgp, ksv, tc, pr, rtc, rpr, ratio, state } = assessment.outcome;
  const score = (symbol: string, value: number): string =>
    `${plainSymbols(symbol)} = ${formatRounded(value, NOTE_DECIMALS.score, lang)}`;
  const figure = (symbol: string, value: number, decimals: number): string =>
    `${plainSymbols(symbol)} = ${formatFixed(value, decimals, lang)}`;
  const { probability, risk } = ACT_DECIMALS;
  const rows = [
    [text.scores, score(OVERRIDE_SYMBOLS.bgp, bgp), score(OVERRIDE_SYMBOLS.ksv, ksv)],
    [text.probability, figure(ACT_SYMBOLS.pavTc, tc.pav, probability), figure(ACT_SYMBOLS.pavPr, pr.pav, probability)],
    [text.risk, figure(ACT_SYMBOLS.rtc, rtc, risk), figure(ACT_SYMBOLS.rpr, rpr, risk)],
    [text.ratio, formatFixed(ratio, ACT_DECIMALS.ratio, lang)],
    [text.state, stateNames[lang][state]],
    [text.decision, withActDefaults(act, lang).decisions[state]],
  ] as const;
  const width = Math.max(...rows.map(([label]) => label.length));
  const notes = actNotes(assessment, lang).map((note) => `- ${note}`);
  const draft = describeDraft(draftReasonsOf(assessment, act), lang);
  return [
    ...rows.map(([label, ...values]) => `  ${label.padEnd(width)}  ${values.join('; ')}`),
    ...(notes.length > 0 ? [text.notes, ...notes] : []),
    ...(draft ? [draft] : []),
  ];
}
