/** Signing packages in bulk: an Act and its Appendix 1 for each chosen section, as one archive. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ActDetails } from '../../../core/condition/act';
import { STATES, type State } from '../../../core/condition/state';
import { FIRST_YEAR, LAST_YEAR } from '../../../core/dates';
import type { Work } from '../../../core/work';
import { ACT_NUMBER, divisionsOf, filterSections, MAX_ZIPPED } from '../../../hosts/packages/filter';
import { stateNames } from '../../../i18n/condition/terms';
import { formatFixed } from '../../../i18n/format';
import { actFormText, packagesText } from '../../../i18n/acts/pane';
import { ActForm } from '../../components/act-form';
import { Button } from '../../components/button';
import { Checkbox, SelectField } from '../../components/choices';
import { NumberField, useNumber } from '../../components/fields';
import { Fold, Hint, Row } from '../../components/layout';
import { Notice } from '../../components/notice';
import { usePane, useText } from '../../context';
import { fileOptions } from '../../workbook';
import { detailsInForce } from '../../shell/acts';
import type { Assessed } from './evaluation';

const YEAR = { min: FIRST_YEAR, max: LAST_YEAR, whole: true };
/** In a list of divisions, the index that stands for all of them. */
const ALL = -1;

function Commissions({ divisions }: { divisions: readonly string[] }): VNode {
  const text = useText(packagesText);
  const [index, setIndex] = useState(ALL);
  const options = [{ value: ALL, label: text.company }, ...divisions.map((label, value) => ({ value, label }))];
  return (
    <Fold title={text.commissions}>
      {divisions.length > 0 && (
        <SelectField
          name="commission"
          label={text.commissionOf}
          hint={text.inherited}
          value={index}
          options={options}
          onChange={setIndex}
        />
      )}
      <ActForm division={divisions[index]} />
    </Fold>
  );
}

function StateChoice({ states, onChange }: { states: readonly State[]; onChange: (states: State[]) => void }): VNode {
  const { lang } = usePane();
  const toggle = (toggled: State): void =>
    onChange(STATES.filter((state) => states.includes(state) !== (state === toggled)));
  return (
    <div class="stack tight" role="group" aria-label={packagesText[lang].states}>
      {STATES.map((state) => (
        <Checkbox label={stateNames[lang][state]} checked={states.includes(state)} onChange={() => toggle(state)} />
      ))}
    </div>
  );
}

export function Packages({ assessed: { network } }: { assessed: Assessed }): VNode {
  const pane = usePane();
  const { lang, parameters, acts } = pane;
  const text = packagesText[lang];
  const named = useMemo(() => divisionsOf(network.sections), [network]);
  const hasUnassigned = useMemo(() => network.sections.some(({ source }) => !source.section.division), [network]);
  const divisions = hasUnassigned ? [...named, ''] : named;
  const [division, setDivision] = useState(ALL);
  const [states, setStates] = useState<readonly State[]>(STATES);
  const [dueRule, setDueRule] = useState<'dueBy' | 'dueIn'>('dueBy');
  const [confirmed, setConfirmed] = useState<boolean>();
  const year = useNumber(undefined, YEAR, true);
  const first = useNumber(1, ACT_NUMBER);
  const chosen = useMemo(
    () => filterSections(network.sections, { division: divisions[division], states, [dueRule]: year.number }),
    [network, division, states, dueRule, year.number],
  );
  const count = year.valid && states.length > 0 ? chosen.length : 0;
  const { number: firstNumber } = first;
  const isConfirmed = confirmed ?? parameters.act.confirmed === true;

  const zip = async (firstNumber: number, work: Work): Promise<string> => {
    const { zipPackages } = await import('../../../hosts/packages/packages');
    const detailsFor = (name?: string): ActDetails => ({
      ...detailsInForce(parameters, acts.value, name),
      confirmed: isConfirmed,
    });
    const chunks: BlobPart[] = [];
    const options = { ...fileOptions(pane), network, firstNumber, detailsFor };
    await zipPackages(chosen, options, (chunk) => void chunks.push(chunk as BlobPart), work);
    return pane.workbook.handOver(`${text.file} ${pane.asOf}.zip`, new Blob(chunks), lang);
  };

  return (
    <>
      <Hint>{text.intro}</Hint>
      {divisions.length > 1 && (
        <SelectField
          name="division"
          label={text.division}
          value={division}
          options={[
            { value: ALL, label: text.allDivisions },
            ...divisions.map((name, value) => ({ value, label: name || text.noDivision })),
          ]}
          onChange={setDivision}
        />
      )}
      <StateChoice states={states} onChange={setStates} />
      <Row>
        <SelectField
          name="dueRule"
          label={text.due}
          value={dueRule}
          options={(['dueBy', 'dueIn'] as const).map((value) => ({ value, label: text[value] }))}
          onChange={setDueRule}
        />
        <NumberField name="year" label={text.year} placeholder={text.anyYear} {...year.field} />
      </Row>
      <NumberField name="firstNumber" label={text.firstNumber} {...first.field} />
      <Commissions divisions={named} />
      <Checkbox label={actFormText[lang].confirmed} checked={isConfirmed} onChange={setConfirmed} />
      {count > MAX_ZIPPED && <Notice tone="warning">{text.tooMany(formatFixed(MAX_ZIPPED, 0, lang))}</Notice>}
      <div class="bottom-bar build">
        <Button
          primary
          disabled={pane.busy || count === 0 || count > MAX_ZIPPED || firstNumber === undefined}
          onClick={() => firstNumber !== undefined && pane.run(text.packing, (work) => zip(firstNumber, work))}
        >
          {text.download(formatFixed(count, 0, lang))}
        </Button>
      </div>
    </>
  );
}
