/** What `acts` says once the packages are written. */
import { countDrafts, draftReasonsOf } from '../../core/condition/draft-act';
import { divisionsOf } from '../../hosts/packages/filter';
import type { SigningPackage } from '../../hosts/packages/packages';
import type { SectionResult } from '../../core/network/network';
import { actsText } from '../../i18n/acts/command';
import { describeDrafts, draftReasonText } from '../../i18n/acts/draft';
import { describeNote, noteTitles } from '../../i18n/condition/notes';
import { stateNames } from '../../i18n/condition/terms';
import { quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { actDetailsFor, type ParameterFile } from '../../input/parameter-file';
import type { RegisterRow } from '../../input/read-register';

type Written = SigningPackage<SectionResult<RegisterRow>>;

export function packageLine({ number, result: { source, state, notes } }: Written, lang: Lang): string {
  const titles = notes.map(({ code }) => noteTitles[lang][code].toLowerCase()).join('; ');
  return actsText[lang].line(Number(number), source.section.id, stateNames[lang][state]) + (titles && ` (${titles})`);
}

export function packageJson(written: Written, parameters: ParameterFile, lang: Lang): object {
  const { source, state, due = null, notes } = written.result;
  const { id, division = null } = source.section;
  const reasons = draftReasonsOf(written.result, actDetailsFor(parameters, source.section.division));
  return {
    number: written.number,
    id,
    row: source.row,
    sheet: source.sheet,
    division,
    state,
    due,
    draft: reasons.length > 0,
    draftReasons: reasons.map((code) => ({ code, message: draftReasonText[lang][code] })),
    notes: notes.map((note) => ({ code: note.code, message: describeNote(note, lang) })),
    ...written.names,
  };
}

/** What to know before signing. Where some divisions have a commission of their own, one without may be mistyped. */
export function packageWarnings(packages: readonly Written[], parameters: ParameterFile, lang: Lang): string[] {
  const text = actsText[lang];
  const results = packages.map(({ result }) => result);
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
