/** What `acts` says once the packages are written. */
import { countDrafts, draftReasonsOf } from '../../core/condition/act';
import { divisionsOf, type Signable } from '../../hosts/packages/filter';
import type { SigningPackage } from '../../hosts/packages/packages';
import { actsText } from '../../i18n/acts/command';
import { describeDrafts, draftReasonText } from '../../i18n/acts/act';
import { describeNote, noteTitles } from '../../i18n/condition/notes';
import { stateNames } from '../../i18n/condition/terms';
import { quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { historyText } from '../../i18n/records/history';
import { actDetailsFor, type CompanySettings } from '../../input/settings/company-settings';
import type { RegisterRow } from '../../input/section-reader';

type Written = SigningPackage<Signable<RegisterRow>>;

export function packageLine({ number, result }: Written, lang: Lang): string {
  if (!('state' in result))
    return actsText[lang].line(Number(number), result.source.section.id, historyText[lang].forCommission);
  const { source, state, notes } = result;
  const titles = notes.map(({ code }) => noteTitles[lang][code].toLowerCase()).join('; ');
  return actsText[lang].line(Number(number), source.section.id, stateNames[lang][state]) + (titles && ` (${titles})`);
}

export function packageJson(written: Written, parameters: CompanySettings, lang: Lang): object {
  const { result } = written;
  const { source, due = null } = result;
  const { state, notes } = 'state' in result ? result : { state: null, notes: source.section.history?.notes ?? [] };
  const { id, division = null } = source.section;
  const reasons = draftReasonsOf({ notes }, actDetailsFor(parameters, source.section.division));
  return {
    number: written.number,
    id,
    row: source.row,
    sheet: source.sheet,
    division,
    state,
    due,
    draft: reasons.length > 0 || state === null,
    draftReasons: reasons.map((code) => ({ code, message: draftReasonText[lang][code] })),
    notes: notes.map((note) => ({ code: note.code, message: describeNote(note, lang) })),
    ...written.names,
  };
}

/** What to know before signing. Where some divisions have a commission of their own, one without may be mistyped. */
export function packageWarnings(packages: readonly Written[], parameters: CompanySettings, lang: Lang): string[] {
  const text = actsText[lang];
  const results = packages.flatMap(({ result }) => ('state' in result ? result : []));
  const drafts = countDrafts(results, ({ source }) => actDetailsFor(parameters, source.section.division)).map(
    ([reason, count]) =>
      describeDrafts(reason, count, lang) + (reason === 'unconfirmed' ? ` ${text.howToConfirm}` : ''),
  );
  const hasCommon = (division: string): boolean =>
    actDetailsFor(parameters, division).commission === parameters.act.commission;
  const common = divisionsOf(results).filter(hasCommon);
  const isUneven = common.length > 0 && !Object.keys(parameters.divisions).every(hasCommon);
  return [
    ...(isUneven ? [text.commonCommission(common.map((name) => quoteValue(name, lang)).join(', '))] : []),
    ...drafts,
  ];
}
