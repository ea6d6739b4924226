/** What is said of a section that has records and no profile. */
import type { Unscored } from '../../core/records/unscored';
import { loggedFacts } from '../../core/records/derive';
import { FAILURE_KINDS } from '../../core/records/events';
import { describeNote } from '../condition/notes';
import { FAILURE_KINDS as ABBREVIATIONS, kindTerms } from '../condition/terms';
import type { Lang } from '../language';
import { describeFact } from './comparison';
import { historyText } from './history';

/** Such as «СП: 2, рост: нет; ДСС: 0, рост: нет». "" where there is no log. */
export function describeCounts({ section: { facts, history, kind }, profile }: Unscored, lang: Lang): string {
  if (history?.logFrom === undefined) return '';
  return FAILURE_KINDS.map((failure, index) => {
    const { count, growth } = loggedFacts(failure, profile);
    return `${ABBREVIATIONS[kind][index]}: ${describeFact(facts[count], lang)}, ${historyText[lang].shortGrowth}: ${describeFact(facts[growth], lang)}`;
  }).join('; ');
}

export function unscoredNotes(unscored: Unscored, lang: Lang): string[] {
  const [text, { kind, history }, counts] = [historyText[lang], unscored.section, describeCounts(unscored, lang)];
  return [
    text.noScores(kindTerms[lang][kind].ofPipelines),
    ...(counts ? [text.byRecords(counts)] : []),
    ...(history?.notes ?? []).map((note) => describeNote(note, lang)),
  ];
}
