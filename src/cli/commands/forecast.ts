import { ownFigures, type KindForecast } from '../../core/forecast/forecast';
import { overlooked } from '../../core/forecast/sections';
import { UserError } from '../../i18n/errors';
import { describeForecast, forecastHelp, forecastText } from '../../i18n/forecast/report';
import type { Lang } from '../../i18n/language';
import { recordCommandText } from '../../i18n/records/command';
import type { RecordProblem } from '../../input/records/account';
import { PARAMETER_FILE_VERSION } from '../../input/settings/company-settings';
import { forecastReport } from '../../report/forecast';
import { recordsReport } from '../../report/network';
import { forecastProblems, studyForecast, type ForecastStudy } from '../../study/forecast';
import { defineCommand, type Context } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';
import { problemJson } from '../network-json';
import { exitCodeOf, questionsJson } from '../questions';
import { doubtLines, readingJson, showProblems } from '../reading';
import { recordFlags } from '../records';
import { reportText } from '../report';
import { chosenFile, saveBook } from '../save-book';
import { writeJsonList } from '../terminal';

/** Each kind's own figures under the keys of the parameter file. */
function ownJson(kinds: readonly KindForecast[]): Record<string, object> {
  const valuesOf = (fit: KindForecast): object =>
    Object.fromEntries(ownFigures(fit).map(({ key, value }) => [key, value]));
  return Object.fromEntries(kinds.map((fit) => [fit.kind, valuesOf(fit)]));
}

function describeStudy(study: ForecastStudy, lang: Lang): string {
  const { own, ownHint, howToAdopt } = forecastText[lang];
  return reportText(
    forecastReport(study, lang),
    [
      `${own}. ${ownHint}`,
      howToAdopt,
      JSON.stringify({ version: PARAMETER_FILE_VERSION, ...ownJson(study.forecast.kinds) }),
    ],
    recordsReport(study, lang),
    doubtLines(study.register.reports, lang),
  );
}

/** An infinite shape, the Poisson limit, is written as null. */
function fitJson({ kind, model, own, pipes, leaks, backtest }: KindForecast): object | [] {
  if (typeof model === 'string') return [];
  const tested = typeof backtest === 'object' ? backtest : undefined;
  const { asOf, actual, caught, unbeaten } = tested ?? {};
  return {
    kind,
    ...model,
    pipes,
    observed: own.skp.count,
    leaks,
    backtest: tested ? { asOf, leaks: tested.leaks, actual, caught, unbeaten } : null,
  };
}

async function writeForecastJson(
  { forecast, register, network, questions }: ForecastStudy,
  problems: readonly RecordProblem[],
  { terminal, lang }: Context,
): Promise<void> {
  const { kinds, pipes, logFrom } = forecast;
  const opening = `{"fits":${JSON.stringify(kinds.flatMap(fitJson))},\n"sections":[`;
  await writeJsonList(terminal, opening, [...pipes.values()], ({ pipe, observed, rate, leaks, years, age }) => {
    return { id: pipe.section.id, kind: pipe.section.kind, observed, rate, leaks, years, age };
  });
  await writeJsonList(terminal, '\n],\n"problems":[', problems, (problem) => problemJson(problem, lang));
  const rest = {
    notes: kinds.flatMap((fit) =>
      describeForecast(fit, lang).map(({ text, isWarning = false }) => ({
        kind: fit.kind,
        message: text,
        warning: isWarning,
      })),
    ),
    own: ownJson(kinds),
    questions: questionsJson(questions, lang),
    overlooked: overlooked(forecast, network.sections).map(({ source }) => source.section.id),
    ...{ logFrom, log: register.records?.tally, ...readingJson(register.reports, lang) },
  };
  await terminal.write(`\n],\n${JSON.stringify(rest).slice(1)}\n`);
}

const DEFAULT_WORKBOOK = 'gasrisk-forecast.xlsx';
const { files, log, logFrom, surveys, questions } = recordFlags;

export const forecastCommand = defineCommand({
  name: 'forecast',
  summary: forecastHelp,
  operand: 'register',
  flags: { ...flag.registerFlags, files, log, logFrom, surveys, questions, ...flag.resultFlags },
  run: async (values, context) => {
    const { asOf, style, json } = values;
    const { terminal, lang } = context;
    const out = chosenFile(values, DEFAULT_WORKBOOK, context);
    const study = studyForecast(await openStudy(values, context, { lean: true, lengthsSuffice: true }));
    if (!study) throw new UserError((own) => `${forecastText[own].noLog} ${recordCommandText[own].giveLog}`);
    const problems = forecastProblems(study);
    showProblems(problems, context);

    if (!json) terminal.print(describeStudy(study, lang));
    if (out !== undefined) {
      const { buildForecast } = await import('../../sheets/forecast');
      await saveBook(buildForecast(study, { style, lang, asOf }), out, context);
    }
    if (json) await writeForecastJson(study, problems, context);
    return exitCodeOf(study, problems);
  },
});
