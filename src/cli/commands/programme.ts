import { partsOf } from '../../core/dates';
import { keysOf, recordOf } from '../../core/lists';
import { firstYearLimits, PROGRAMME_LIMITS } from '../../core/programme/programme';
import { OBJECTIVES } from '../../core/programme/queue';
import { predictedAndLogged } from '../../core/programme/risk-parts';
import { checkNumber } from '../../core/refusal';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { budgetsText, programmeHelp } from '../../i18n/programme/report';
import { readMoney } from '../../input/cells';
import { describeBasis, programmeReport } from '../../report/programme';
import { networkProblems } from '../../study/problems';
import { riskRemoved, studyProgramme, totalGains, type ProgrammeStudy } from '../../study/programme';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';
import { each } from '../terminal';

function programmeJson(study: ProgrammeStudy, lang: Lang): object {
  const { programme, calendar, limit, objective, byObjective } = study;
  return {
    queue: each(programme.queue, ({ result, work, cost, start = null, finish = null, stage, isDear }) => {
      return { id: result.source.section.id, work, cost, start, finish, stage, dear: isDear };
    }),
    years: programme.years.map(({ year, budget, spent, rtc, pav }) => ({ year, budget, spent, rtc, pav })),
    calendar: calendar?.map(({ entry, year = null }) => {
      return { id: entry.source.section.id, due: entry.due, overdue: entry.overdue, year };
    }),
    objective,
    cost: programme.cost,
    untouched: programme.untouched,
    limit: { count: limit.count, year: limit.year ?? null, clearIn: limit.clearIn, budget: limit.budget },
    idle: limit.idle.map(({ result, item }) => ({ id: result.source.section.id, until: item?.finish ?? null })),
    risk: { removed: riskRemoved(study), ...predictedAndLogged(study.network) },
    objectives: recordOf(keysOf(byObjective), (one) => totalGains(study, byObjective[one] ?? programme)),
    basis: describeBasis(study, lang),
  };
}

/** After a comma, so few digits are kopecks or a group of thousands rather than a year's budget. A lone 0 is a year. */
const FRAGMENT = /,(?!0(,|$))\d{1,3}(\.\d+)?(,|$|\s*\p{L})/u;

function readBudgets(name: string, given: string): number[] {
  const bySemicolons = given.includes(';');
  if (!bySemicolons && FRAGMENT.test(given))
    throw new UserError((lang) => budgetsText[lang](name, quoteValue(given, lang)));
  const budgets = given.split(bySemicolons ? ';' : ',').map((one) => readMoney(name, one, PROGRAMME_LIMITS.budget));
  checkNumber(name, budgets.length, PROGRAMME_LIMITS.years);
  return budgets;
}

export const programmeCommand = defineCommand({
  name: 'programme',
  summary: programmeHelp.summary,
  workbook: 'gasrisk-programme.xlsx',
  flags: {
    budgets: flag.required(flag.valued('RUB,RUB', programmeHelp.budgets, readBudgets)),
    inflation: flag.byDefault(flag.number('SHARE', programmeHelp.inflation, PROGRAMME_LIMITS.inflation), '0'),
    objective: flag.byDefault(flag.choice(OBJECTIVES, programmeHelp.objective), 'money'),
    firstYear: flag.number('YEAR', programmeHelp.firstYear, PROGRAMME_LIMITS.firstYear),
    assessments: flag.number('N', programmeHelp.assessments, PROGRAMME_LIMITS.assessments),
    clearIn: flag.number('N', programmeHelp.clearIn, PROGRAMME_LIMITS.clearIn),
    ...flag.studyFlags,
  },
  run: async (values, context) => {
    const { asOf, firstYear = partsOf(asOf)[0] + 1 } = values;
    const { lang } = context;
    checkNumber('--first-year', firstYear, firstYearLimits(asOf));
    const opened = await openStudy(values, context, { lean: true });
    context.showProblems(networkProblems(opened));
    const study = studyProgramme(opened, { ...values, firstYear });
    await context.deliver({
      text: () => programmeReport(study, lang),
      json: () => programmeJson(study, lang),
      book: async (options) => (await import('../../sheets/programme')).buildProgramme(study, options),
    });
  },
});
