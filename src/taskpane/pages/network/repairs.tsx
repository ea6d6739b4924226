/** The last step: one entry of budgets, which gives the year's plan and the programme. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { partsOf } from '../../../core/dates';
import { firstYearLimits, PROGRAMME_LIMITS } from '../../../core/programme/programme';
import { OBJECTIVES } from '../../../core/programme/queue';
import { formatSpaced } from '../../../i18n/format';
import { marksText } from '../../../i18n/network/pane';
import { networkText } from '../../../i18n/network/report';
import { programmeText } from '../../../i18n/programme/report';
import { isBlank, readMoney } from '../../../input/cells';
import { hint, type Report } from '../../../report/model';
import { sectionFold } from '../../../report/network';
import { planReport } from '../../../report/plan';
import { programmeReport } from '../../../report/programme';
import { buildProgramme } from '../../../sheets/programme';
import { studyProgramme, type ProgrammeChoices } from '../../../study/programme';
import { withPlan } from '../../../study/study';
import { attempt } from '../../attempt';
import { BuildButton } from '../../components/build-button';
import { Button } from '../../components/button';
import { NumberField, Segmented, useNumber, useSettled } from '../../components/fields';
import { ErrorNotice, Group, Hint, Notice, Row } from '../../components/layout';
import { usePane } from '../../context';
import { useWork } from '../../state/work';
import { markOf } from './marks';
import { StudyReport } from './sections';
import { useSharedNetwork, type Study } from './shared';

const USUAL_YEARS = 5;
const PERCENT = 100;
const INFLATION = { min: PERCENT * PROGRAMME_LIMITS.inflation.min, max: PERCENT * PROGRAMME_LIMITS.inflation.max };
const [BUDGETS, OBJECTIVE] = [v.record(v.string(), v.string()), v.picklist(OBJECTIVES)];

const moneyIn = (entry = ''): number | undefined => attempt(() => readMoney('', entry, PROGRAMME_LIMITS.budget)).value;

interface Budgets {
  /** As typed, by the index of their year. */
  readonly typed: Readonly<Record<number, string>>;
  type(index: number, entry: string): void;
  /** The first year's, which is the plan's. A workbook's own holds while the field is blank. */
  readonly first?: number;
  readonly isWrong: boolean;
  /** Those that the first year had before, and has not now. */
  readonly others: readonly number[];
}

/** Formats 2 and 3 kept the programme's first year apart from the plan's. It fills an empty field, or else is offered. */
export function useBudgets(): Budgets {
  const saved = useSharedNetwork().state.source?.budget;
  const [later, setLater] = useWork('programme.budgets', BUDGETS, {});
  const apart = moneyIn(later[0]);
  // What was tried on another network must not stand in place of a workbook's own.
  const key = saved === undefined ? 'network.budget' : `network.budgetFor${saved}`;
  const { number, valid, field } = useNumber(key, saved ?? apart, PROGRAMME_LIMITS.budget, true, true);
  const first = valid ? (number ?? saved) : undefined;
  return {
    typed: { ...later, 0: field.value },
    type: (index, entry) => {
      if (index === 0) field.onInput(entry);
      if (index > 0 || later[0]) setLater((now) => ({ ...now, [index]: index === 0 ? '' : entry }));
    },
    first,
    isWrong: !valid,
    others: [...new Set([saved, apart])].flatMap((other) => (other === undefined || other === first ? [] : other)),
  };
}

/** `choices` is absent while a field is wrong or there is no first budget. */
function useChoices({ typed, type, first, others }: Budgets): { form: VNode; choices?: ProgrammeChoices } {
  const { lang, asOf } = usePane();
  const [text, { rub }] = [programmeText[lang], networkText[lang]];
  const [objective, setObjective] = useWork('programme.objective', OBJECTIVE, 'money');
  const count = useNumber('programme.years', USUAL_YEARS, PROGRAMME_LIMITS.years);
  const start = useNumber('programme.firstYear', undefined, firstYearLimits(asOf), true);
  const inflation = useNumber('programme.inflation', 0, INFLATION);
  const assessments = useNumber('programme.assessments', undefined, PROGRAMME_LIMITS.assessments, true);
  const clearIn = useNumber('programme.clearIn', undefined, PROGRAMME_LIMITS.clearIn, true);
  const firstYear = start.number ?? partsOf(asOf)[0] + 1;

  const budgetOf = (index: number): number | undefined =>
    index === 0 ? first : isBlank(typed[index]) ? budgetOf(index - 1) : moneyIn(typed[index]);
  const budgets = Array.from({ length: count.number ?? 1 }, (_, index) => budgetOf(index));
  const form = (
    <>
      <Row>
        {budgets.map((budget, index) => (
          <NumberField
            key={index}
            money
            optional
            name={`budget${index + 1}`}
            label={text.budgetOf(String(firstYear + index))}
            unit={rub}
            limits={PROGRAMME_LIMITS.budget}
            placeholder={budget === undefined ? undefined : formatSpaced(budget, lang)}
            value={typed[index] ?? ''}
            onInput={(entry) => type(index, entry)}
          />
        ))}
      </Row>
      <Hint>{text.budgetsHint}</Hint>
      {others.map((other) => (
        <Notice tone="warning">
          {text.otherBudget(formatSpaced(other, lang))}{' '}
          <Button quiet onClick={() => type(0, formatSpaced(other, lang))} children={text.takeBudget} />
        </Notice>
      ))}
      <Row>
        <NumberField name="firstYear" label={text.firstYear} placeholder={String(firstYear)} {...start.field} />
        <NumberField name="years" label={text.yearCount} {...count.field} />
        <NumberField name="inflation" label={text.inflation} unit="%" {...inflation.field} />
      </Row>
      <Segmented
        name="objective"
        label={text.objective}
        value={objective}
        options={OBJECTIVES.map((value) => ({
          value,
          label: text.shortObjectives[value],
          title: text.objectives[value],
        }))}
        onChange={setObjective}
      />
      <NumberField name="assessments" label={text.perYear} hint={text.perYearHint} {...assessments.field} />
      <NumberField name="clearIn" label={text.clearIn} placeholder={String(budgets.length)} {...clearIn.field} />
    </>
  );
  const isSound = [count, start, inflation, assessments, clearIn].every(({ valid }) => valid);
  if (!isSound || !budgets.every((budget) => budget !== undefined)) return { form };
  const rate = (inflation.number ?? 0) / PERCENT;
  const targets = { assessments: assessments.number, clearIn: clearIn.number };
  return { form, choices: { budgets, firstYear, objective, inflation: rate, ...targets } };
}

export function Repairs({ study }: { study: Study }): VNode {
  const { lang, asOf } = usePane();
  const [text, marks, budgets] = [programmeText[lang], marksText[lang], useBudgets()];
  const { form, choices } = useChoices(budgets);
  const typed = JSON.stringify([budgets.first, choices]);
  const isSettled = useSettled(typed) === typed;
  const { value: programme, error } = useMemo(
    () => attempt(() => (choices && isSettled ? studyProgramme(study, choices) : undefined)),
    [study.network, study.settings, typed, isSettled],
  );
  const yearReport = (): Report => {
    const items = study.ranking.flatMap((result) => (markOf(result.source.section) === 'excluded' ? { result } : []));
    return [
      planReport(withPlan(study, isSettled ? budgets.first : undefined), study.ranking, lang),
      items.length > 0 && sectionFold({ title: marks.excluded, items }, () => undefined, lang),
      hint(marks.how),
    ];
  };
  return (
    <>
      {form}
      {error && <ErrorNotice error={error} />}
      <StudyReport study={study} of={yearReport} inputs={[isSettled && budgets.first]} />
      {programme && (
        <Group title={text.title}>
          <BuildButton
            secondary
            label={text.book}
            fileName={`${text.title} ${asOf}`}
            build={(options) => buildProgramme(programme, options)}
          />
          <StudyReport study={study} of={() => programmeReport(programme, lang)} inputs={[programme]} />
        </Group>
      )}
    </>
  );
}
