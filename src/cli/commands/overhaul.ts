import { POSITIVE_FRACTION } from '../../core/limits';
import { keysOf, recordOf } from '../../core/lists';
import {
  ASKED_PARAMETERS,
  meanOf,
  OVERHAUL_PARAMETERS,
  sigmaOf,
  type OverhaulParameters,
} from '../../core/overhaul/parameters';
import { shareForTarget } from '../../core/overhaul/rate';
import { studyOverhaul, type OverhaulStudy, type Volume } from '../../core/overhaul/study';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import { UserError } from '../../i18n/errors';
import type { Lang } from '../../i18n/language';
import { lifeCommandHelp as help, meanOrSigma, parameterHelp } from '../../i18n/life/command';
import { overhaulNoteText, overhaulReportText } from '../../i18n/overhaul/report';
import { overhaulParameterTerms } from '../../i18n/overhaul/terms';
import { formatSignificant } from '../../report/life';
import { figures, group, type Report } from '../../report/model';
import { overhaulHeadline, overhaulVolumes } from '../../report/overhaul';
import { buildOverhaul } from '../../sheets/overhaul';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { loadParameters } from '../settings-in-force';

const PARAMETERS = { ...ASKED_PARAMETERS, ...OVERHAUL_PARAMETERS };
const KEYS = keysOf(PARAMETERS);

/** A flag for each parameter, which wins over the parameter file. */
const parameterFlags = recordOf(KEYS, (key) => {
  const { default: value, limits } = PARAMETERS[key];
  const describe = (lang: Lang): string => {
    const { name, unit } = overhaulParameterTerms[lang][key];
    return parameterHelp[lang](
      withUnit(name.charAt(0).toLowerCase() + name.slice(1), unit),
      formatSignificant(value, lang),
    );
  };
  return flag.number('N', { ru: describe('ru'), en: describe('en') }, limits);
});

const volumeJson = (volume: Volume): object => ({ ...volume, u: volume.u ?? null, limit: volume.limit ?? null });

function studyJson({ parameters, shown, reach, needed, best, notes }: OverhaulStudy, lang: Lang): object {
  return {
    ...parameters,
    mean: meanOf(parameters.sigma),
    ...volumeJson(shown),
    reach,
    needed: needed ? volumeJson(needed) : null,
    best: volumeJson(best),
    notes: notes.map((code) => ({ code, message: overhaulNoteText[lang][code] })),
  };
}

/** The pane has its form in their place. */
function inputsReport(study: OverhaulStudy, lang: Lang): Report {
  const inputs = KEYS.map((key) => {
    const { name: label, unit } = overhaulParameterTerms[lang][key];
    const { default: byDefault, origin } = PARAMETERS[key];
    const value = key === 'mean' ? meanOf(study.parameters.sigma) : study.parameters[key];
    const mark = origin === 'assumed' && value === byDefault ? `(${sheetText[lang].assumed})` : '';
    return { label, value: formatSignificant(value, lang), unit: `${unit} ${mark}`.trim() };
  });
  return group(overhaulReportText[lang].inputs, figures(inputs));
}

export const overhaulCommand = defineCommand({
  name: 'overhaul',
  summary: help.overhaul,
  flags: {
    share: flag.number('N', help.share, POSITIVE_FRACTION),
    ...parameterFlags,
    ...flag.resultFlags,
  },
  async run(values, context) {
    const { lang } = context;
    const changes: Partial<OverhaulParameters> = { ...(await loadParameters(values.params)).overhaul };
    for (const key of keysOf(OVERHAUL_PARAMETERS)) if (values[key] !== undefined) changes[key] = values[key];
    if (values.mean !== undefined) {
      if (values.sigma !== undefined) throw new UserError((lang) => meanOrSigma[lang]);
      changes.sigma = sigmaOf(values.mean);
    }
    const study = studyOverhaul(changes, values.share);
    // With no plan to evaluate, the target is the whole question, and one out of reach is refused.
    if (!study.planned) shareForTarget(study.parameters.target, study.parameters);

    await context.deliver({
      text: () => [inputsReport, overhaulHeadline, overhaulVolumes].map((part) => part(study, lang)),
      json: () => studyJson(study, lang),
      book: (options) => buildOverhaul(study, options),
    });
  },
});
