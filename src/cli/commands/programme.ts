import { partsOf } from '../../core/dates';
import { keysOf, recordOf } from '../../core/lists';
import { firstYearLimits, PROGRAMME_LIMITS } from '../../core/programme/programme';
import { OBJECTIVES } from '../../core/programme/queue';
import { failuresOf } from '../../core/programme/risk-parts';
import { checkNumber } from '../../core/refusal';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { budgetsText, programmeHelp } from '../../i18n/programme/report';
import { readMoney } from '../../input/cells';
import { describeBasis, programmeReport } from '../../report/programme';
import { networkProblems, type NetworkProblem } from '../../study/problems';
import { riskRemoved, studyProgramme, totalGains, type ProgrammeStudy } from '../../study/programme';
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

async function writeProgrammeJson(
  study: ProgrammeStudy,
  problems: readonly NetworkProblem[],
  { terminal, lang }: Context,
): Promise<void> {
  const { programme, calendar, limit, objective, byObjective } = study;
  await writeJsonList(terminal, '{"queue":[', programme.queue, (item) => {
    const { result, work, cost, start = null, finish = null, stage, isDear } = item;
    return { id: result.source.section.id, work, cost, start, finish, stage, dear: isDear };
  });
  await writeJsonList(terminal, '\n],\n"years":[', programme.years, ({ year, budget, spent, rtc, pav }) => {
    return { year, budget, spent, rtc, pav };
  });
  if (calendar) {
    await writeJsonList(terminal, '\n],\n"calendar":[', calendar, ({ entry, year = null }) => {
      return { id: entry.source.section.id, due: entry.due, overdue: entry.overdue, year };
    });
  }
  await writeJsonList(terminal, '\n],\n"problems":[', problems, (problem) => problemJson(problem, lang));
  const rest = {
    objective,
    cost: programme.cost,
    untouched: programme.untouched,
    limit: { count: limit.count, year: limit.year ?? null, clearIn: limit.clearIn, budget: limit.budget },
    idle: limit.idle.map(({ result, item }) => ({ id: result.source.section.id, until: item?.finish ?? null })),
    risk: { removed: riskRemoved(study), ...failuresOf(study.network) },
    objectives: recordOf(keysOf(byObjective), (one) => totalGains(study, byObjective[one] ?? programme)),
    basis: describeBasis(study, lang),
    questions: questionsJson(study.questions, lang),
    ...readingJson(study.register.reports, lang),
  };
  await terminal.write(`\n],\n${JSON.stringify(rest).slice(1)}\n`);
}

const DEFAULT_WORKBOOK = 'gasrisk-programme.xlsx';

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
  operand: 'register',
  flags: {
    budgets: flag.required(flag.valued('RUB,RUB', programmeHelp.budgets, readBudgets)),
    inflation: flag.byDefault(flag.number('SHARE', programmeHelp.inflation, PROGRAMME_LIMITS.inflation), '0'),
    objective: flag.byDefault(flag.choice(OBJECTIVES, programmeHelp.objective), 'money'),
    firstYear: flag.number('YEAR', programmeHelp.firstYear, PROGRAMME_LIMITS.firstYear),
    assessments: flag.number('N', programmeHelp.assessments, PROGRAMME_LIMITS.assessments),
    clearIn: flag.number('N', programmeHelp.clearIn, PROGRAMME_LIMITS.clearIn),
    ...flag.registerFlags,
    ...recordFlags,
    ...flag.resultFlags,
  },
  run: async (values, context) => {
    const { asOf, style, json, firstYear = partsOf(asOf)[0] + 1 } = values;
    const { terminal, lang } = context;
    checkNumber('--first-year', firstYear, firstYearLimits(asOf));
    const out = chosenFile(values, DEFAULT_WORKBOOK, context);
    const opened = await openStudy(values, context, { lean: true });
    const problems = networkProblems(opened);
    showProblems(problems, context);
    const study = studyProgramme(opened, { ...values, firstYear });

    if (!json) terminal.print(reportText(programmeReport(study, lang), doubtLines(study.register.reports, lang)));
    if (out !== undefined) {
      const { buildProgramme } = await import('../../sheets/programme');
      await saveBook(buildProgramme(study, { style, lang, asOf }), out, context);
    }
    if (json) await writeProgrammeJson(study, problems, context);
    return exitCodeOf(study, problems);
  },
});
