/** The one kind of question that is known only after the assessment. */
import type { Baseline } from '../core/condition/section';
import { severityOf } from '../core/condition/state';
import { reassessed, type Network, type SectionResult } from '../core/network/network';
import { earlierOf, type PastAssessment } from '../core/records/comparison';
import { Improvement } from '../core/records/improvement';
import type { Message } from '../i18n/language';
import { describeImprovement } from '../i18n/records/notes';
import type { QuestionList } from '../input/questions';
import type { Register } from '../input/read-register';
import type { RegisterRow } from '../input/section-reader';
import type { CompanySettings } from '../input/settings/company-settings';

/** Asks about each state that has become milder for no good cause. Its section gets the earlier state, and so a note. */
export function askImproved(
  register: Register,
  network: Network<RegisterRow>,
  { settings, past, questions }: { settings: CompanySettings; past?: PastAssessment; questions: QuestionList },
): { register: Register; network: Network<RegisterRow> } {
  const basis = { ...settings, asOf: network.asOf };
  const pasts = past ? earlierOf(network, past) : [];
  const earlierState = ({ source: { section }, state }: SectionResult, place: number): Baseline | undefined => {
    if (!pasts[place] && !section.history?.acts.length) return undefined;
    const improvement = new Improvement(section, state, basis, past, pasts[place]);
    const keyOf = (was: Baseline): string => `${section.id}: ${was.state} ${was.date}, now ${state}`;
    // An Act that is built again prints the reason with which it was issued.
    const ifAnswered = (was?: Baseline): Baseline | undefined =>
      was && questions.answerTo('improved', keyOf(was)) ? was : undefined;
    const was =
      improvement.unexplained() ??
      ifAnswered(section.lastAssessed === basis.asOf ? improvement.unexplained(basis.asOf) : undefined);
    if (!was) return improvement.toKeep;
    const message: Message = (lang) => describeImprovement(section.id, state, was, lang);
    const path = ['answers', 'improved', keyOf(was)];
    const reason = questions.ask({ kind: 'improved', path, sample: section.id, message }, { ids: [section.id] });
    return { ...was, reason: reason?.toString() };
  };
  const changed = new Map<RegisterRow, RegisterRow>();
  const sections = network.sections.map((result, place) => {
    const [earlier, { source }] = [earlierState(result, place), result];
    if (!earlier) return result;
    const row = { ...source, section: Object.assign({}, source.section, { earlier }) };
    changed.set(source, row);
    return severityOf(result.state) < severityOf(earlier.state) ? reassessed(row, network) : { ...result, source: row };
  });
  const rows = changed.size > 0 ? register.rows.map((row) => changed.get(row) ?? row) : register.rows;
  return { register: { ...register, rows }, network: { ...network, sections } };
}
