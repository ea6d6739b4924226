import { PARAMETER_KEYS } from '../../core/condition/parameters';
import { KINDS } from '../../core/condition/profile';
import { parameterTerms } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { formatFixed, quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { networkText } from '../../i18n/network/report';
import { templateText } from '../../i18n/settings/template';
import type { NetworkProblem } from '../../study/problems';

const MAX_NAMED = 3;

/** Once for each kind: how many rows its profile leaves out, and on which sheets to complete it. */
export function missingProfiles(problems: readonly NetworkProblem[], lang: Lang): string[] {
  const text = networkText[lang].noProfile;
  const { sheets, profileSheets } = templateText[lang];
  return KINDS.flatMap((kind) => {
    const rows = problems.flatMap(({ lacksProfile }) => (lacksProfile?.kind === kind ? lacksProfile : []));
    if (rows.length === 0) return [];
    const isMissing = (key: string): boolean => rows.some(({ missing }) => missing.includes(key));
    const names = PARAMETER_KEYS.filter(isMissing).map((key) => quoteValue(parameterTerms(key, kind, lang).name, lang));
    const parts = [
      isMissing('tables') && text.tables(quoteValue(profileSheets[kind], lang)),
      names.length > 0 &&
        text.parameters(names.length > MAX_NAMED ? text.empty : names.join(', '), quoteValue(sheets.parameters, lang)),
    ];
    return text.line(
      formatFixed(rows.length, 0, lang),
      kindTerms[lang][kind].ofPipelines,
      parts.filter(Boolean).join('; '),
    );
  });
}
