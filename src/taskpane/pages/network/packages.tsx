/** Signing packages in bulk: an Act and its Appendix 1 for each chosen section, as one archive. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { STATES, type State } from '../../../core/condition/state';
import { FIRST_YEAR, LAST_YEAR } from '../../../core/dates';
import type { Work } from '../../../core/work';
import { divisionsOf, filterSections, MAX_ZIPPED } from '../../../hosts/packages/filter';
import { stateNames } from '../../../i18n/condition/terms';
import { formatFixed } from '../../../i18n/format';
import { packagesText } from '../../../i18n/acts/pane';
import { BatchFields } from '../../components/act-fields';
import { Commissions } from '../../components/act-form';
import { Button } from '../../components/button';
import { Checkbox, SelectField } from '../../components/choices';
import { NumberField, useNumber } from '../../components/fields';
import { Fold, Hint, Row } from '../../components/layout';
import { Notice } from '../../components/notice';
import { usePane } from '../../context';
import { fileOptions } from '../../workbook';
import { useActBatch, type BatchOptions } from '../../state/act-batch';
import type { Assessed } from './evaluation';

const YEAR = { min: FIRST_YEAR, max: LAST_YEAR, whole: true };
/** In a list of divisions, the index that stands for all of them. */
const ALL = -1;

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
  const { lang } = pane;
  const text = packagesText[lang];
  const named = useMemo(() => divisionsOf(network.sections), [network]);
  const hasUnassigned = useMemo(() => network.sections.some(({ source }) => !source.section.division), [network]);
  const divisions = hasUnassigned ? [...named, ''] : named;
  const [division, setDivision] = useState(ALL);
  const [states, setStates] = useState<readonly State[]>(STATES);
  const [dueRule, setDueRule] = useState<'dueBy' | 'dueIn'>('dueBy');
  const year = useNumber('acts.year', undefined, YEAR, true);
  const chosen = useMemo(
    () => filterSections(network.sections, { division: divisions[division], states, [dueRule]: year.number }),
    [network, division, states, dueRule, year.number],
  );
  const count = year.valid && states.length > 0 ? chosen.length : 0;
  const batch = useActBatch(useMemo(() => chosen.map(({ source }) => source.section), [chosen]));

  const zip = async ({ label, ...acts }: BatchOptions, work: Work): Promise<string> => {
    const { zipPackages } = await import('../../../hosts/packages/packages');
    const chunks: BlobPart[] = [];
    const options = { ...fileOptions(pane), network, ...acts };
    await zipPackages(chosen, options, (chunk) => void chunks.push(chunk as BlobPart), work);
    return pane.workbook.handOver(`${text.file} ${label}.zip`, new Blob(chunks), lang);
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
      <Fold title={text.commissions}>
        <Commissions divisions={named} division={divisions[division]} />
      </Fold>
      <BatchFields batch={batch} />
      {count > MAX_ZIPPED && <Notice tone="warning">{text.tooMany(formatFixed(MAX_ZIPPED, 0, lang))}</Notice>}
      <div class="bottom-bar build">
        <Button
          primary
          disabled={pane.busy || count === 0 || !batch.ready}
          onClick={() => pane.run(text.packing, (work) => batch.issue((options) => zip(options, work)))}
        >
          {text.download(formatFixed(count, 0, lang))}
        </Button>
      </div>
    </>
  );
}
