/** A section with records, of a kind whose score tables the standard does not publish. No score is invented for it. */
import type { Assessment } from '../condition/assess';
import type { Profile } from '../condition/profile';
import type { Schedule } from '../condition/schedule';
import type { Section } from '../condition/section';
import {
  assessmentOf,
  type Network,
  type NetworkRow,
  type RefusedSection,
  type SectionResult,
} from '../network/network';

export interface Unscored extends Schedule {
  readonly section: Section;
  readonly profile: Profile;
}

/** What an Act can be made on. */
export type ActSubject = Assessment | Unscored;

export const unscoredIn = <Row extends NetworkRow>({ refused }: Network<Row>): RefusedSection<Row>[] =>
  refused.filter(({ problem, source }) => problem.code === 'profile-incomplete' && source.section.history);

export function subjectOf(result: SectionResult | RefusedSection, network: Network): ActSubject {
  if ('state' in result) return assessmentOf(result, network);
  const [{ section }, { due, overdue }] = [result.source, result];
  return { section, profile: network.profiles[section.kind], due, overdue };
}
