import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { partsOf } from '../../../core/dates';
import { firstYearLimits, PROGRAMME_LIMITS } from '../../../core/programme/programme';
import { OBJECTIVES } from '../../../core/programme/queue';
import { programmeText } from '../../../i18n/programme/report';
import { isBlank, readMoney } from '../../../input/cells';
import { MILLION, programmeReport } from '../../../report/programme';
import { buildProgramme } from '../../../sheets/programme';
import { studyProgramme, type ProgrammeChoices, type ProgrammeStudy } from '../../../study/programme';
import { attempt } from '../../attempt';
import { BuildButton } from '../../components/build-button';
import { Chart } from '../../components/chart';
import { NumberField, Segmented, useNumber, useSettled } from '../../components/fields';
import { ErrorNotice, Hint, Row } from '../../components/layout';
import { usePane } from '../../context';
import { useWork } from '../../state/work';
import { StudyReport } from './sections';
import type { Study } from './study';

const USUAL_YEARS = 5;
const PERCENT = 100;
const INFLATION = { min: PERCENT * PROGRAMME_LIMITS.inflation.min, max: PERCENT * PROGRAMME_LIMITS.inflation.max };
const [BUDGETS, OBJECTIVE] = [v.record(v.string(), v.string()), v.picklist(OBJECTIVES)];

/** `choices` is absent while a field is wrong or the first budget is empty. */
function useChoices(): { form: VNode; choices?: ProgrammeChoices } {
  const { lang, asOf } = usePane();
  const text = programmeText[lang];
  const [typed, setTyped] = useWork('programme.budgets', BUDGETS, {});
  const [objective, setObjective] = useWork('programme.objective', OBJECTIVE, 'money');
  const count = useNumber('programme.years', USUAL_YEARS, PROGRAMME_LIMITS.years);
  const start = useNumber('programme.firstYear', undefined, firstYearLimits(asOf), true);
  const inflation = useNumber('programme.inflation', 0, INFLATION);
  const assessments = useNumber('programme.assessments', undefined, PROGRAMME_LIMITS.assessments, true);
  const clearIn = useNumber('programme.clearIn', undefined, PROGRAMME_LIMITS.clearIn, true);
  const firstYear = start.number ?? partsOf(asOf)[0] + 1;

  const entries = Array.from({ length: count.number ?? 1 }, (_, index) => typed[index] ?? '');
  const lastGiven = (earlier: string, entry: string): string => (isBlank(entry) ? earlier : entry);
  const inForce = entries.map((_, index) => entries.slice(0, index + 1).reduce(lastGiven, ''));
  const budgets = attempt(() => inForce.map((entry) => readMoney('', entry, PROGRAMME_LIMITS.budget))).value;
  const isSound = [count, start, inflation, assessments, clearIn].every(({ valid }) => valid);
  const form = (
    <>
      <Row>
        <NumberField name="firstYear" label={text.firstYear} placeholder={String(firstYear)} {...start.field} />
        <NumberField name="years" label={text.yearCount} {...count.field} />
      </Row>
      <Row>
        {entries.map((entry, index) => (
          <NumberField
            key={index}
            money
            optional={index > 0}
            name={`budget${index + 1}`}
            label={text.budgetOf(String(firstYear + index))}
            unit={text.rub}
            limits={PROGRAMME_LIMITS.budget}
            placeholder={inForce[index]}
            value={entry}
            onInput={(value) => setTyped((now) => ({ ...now, [index]: value }))}
          />
        ))}
      </Row>
      <Hint>{isBlank(entries[0]) ? text.noBudget : text.sameBudget}</Hint>
      <NumberField name="inflation" label={text.inflation} unit="%" {...inflation.field} />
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
      <NumberField name="clearIn" label={text.clearIn} placeholder={String(entries.length)} {...clearIn.field} />
    </>
  );
  if (!budgets || !isSound) return { form };
  const rate = (inflation.number ?? 0) / PERCENT;
  const targets = { assessments: assessments.number, clearIn: clearIn.number };
  return { form, choices: { budgets, firstYear, objective, inflation: rate, ...targets } };
}

function ProgrammeResults({ study, network }: { study: ProgrammeStudy; network: Study }): VNode {
  const { lang } = usePane();
  const text = programmeText[lang];
  const { years, untouched, firstYear } = study.programme;
  const report = useMemo(() => programmeReport(study, lang), [study, lang]);
  const points = (rtcOf: (year: { rtc: number }) => number): [number, number][] =>
    [untouched, ...years].map((year, index) => [index, rtcOf(year) / MILLION]);
  const chart = (
    <Chart
      title={text.riskChart}
      x={{ label: text.yearsSince(String(firstYear)) }}
      y={{ label: text.units.spent, min: 0 }}
      series={[
        { name: text.withProgramme, points: points(({ rtc }) => rtc) },
        { name: text.untouched, kind: 'dashed', points: points(() => untouched.rtc) },
      ]}
    />
  );
  return <StudyReport of={report} study={network} slots={{ chart }} />;
}

export function Programme({ network }: { network: Study }): VNode {
  const { lang, asOf } = usePane();
  const { form, choices } = useChoices();
  const typed = JSON.stringify(choices);
  const isSettled = useSettled(typed) === typed;
  const { value: study, error } = useMemo(
    () => attempt(() => (choices && isSettled ? studyProgramme(network, choices) : undefined)),
    [network.network, network.settings, typed, isSettled],
  );
  return (
    <>
      {form}
      {error && <ErrorNotice error={error} />}
      {study && <ProgrammeResults study={study} network={network} />}
      <div class="bottom-bar">
        <BuildButton
          fileName={`${programmeText[lang].title} ${asOf}`}
          build={study && ((options) => buildProgramme(study, options))}
        />
      </div>
    </>
  );
}
