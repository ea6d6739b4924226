import { assess, type Assessment } from '../core/condition/assess';
import { PARAMETER_KEYS } from '../core/condition/parameters';
import type { Profiles } from '../core/condition/profile';
import type { Section } from '../core/condition/section';
import { UserError } from '../i18n/errors';
import { networkPageText } from '../i18n/network/pane';
import { attempt } from './attempt';

/**
 * A workbook's section for the form, which goes by the company's profiles. Parameters that differ come along as the
 * section's own. Tables cannot, so a section whose result they would change is refused.
 */
export function carrySection(section: Section, from: Profiles, to: Profiles): Section {
  const under = (profiles: Profiles, of: Section): Assessment | undefined =>
    attempt(() => assess(of, profiles[of.kind])).value;
  const [wanted, plain] = [under(from, section), under(to, section)];
  if (!wanted) return section;
  const differing = PARAMETER_KEYS.filter((key) => wanted.parameters[key] !== plain?.parameters[key]);
  const changes = Object.fromEntries(differing.map((key) => [key, wanted.parameters[key]]));
  const carried = differing.length > 0 ? { ...section, parameters: { ...section.parameters, ...changes } } : section;
  const { outcome } = under(to, carried) ?? {};
  if (outcome?.rtc === wanted.outcome.rtc && outcome.rpr === wanted.outcome.rpr) return carried;
  throw new UserError((lang) => networkPageText[lang].otherTables(section.id));
}
