/** Signing packages in bulk: an Act and its Appendix 1 for each chosen section, as one archive. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { STATES, type State } from '../../../core/condition/state';
import { FIRST_YEAR, LAST_YEAR } from '../../../core/dates';
import { unscoredIn } from '../../../core/records/unscored';
import type { Work } from '../../../core/work';
import { divisionsOf, filterSections, MAX_ZIPPED } from '../../../hosts/packages/filter';
import { stateNames } from '../../../i18n/condition/terms';
import { formatFixed } from '../../../i18n/format';
import { packagesText } from '../../../i18n/acts/pane';
import { networkPageText } from '../../../i18n/network/pane';
import { recordsPaneText } from '../../../i18n/records/pane';
import { fold } from '../../../input/cells';
import { BatchFields, LastingDrafts, Commissions } from '../../components/act-form';
import { Button } from '../../components/button';
import { Checkbox, SelectField, NumberField, useNumber } from '../../components/fields';
import { Fold, Hint, Row, Notice } from '../../components/layout';
import { usePane, useText } from '../../context';
import { useActBatch } from '../../state/act-batch';
import { useWork } from '../../state/work';
import { fileOptions } from '../../workbook';
import { journalOf, type Study } from './study';

const YEAR = { min: FIRST_YEAR, max: LAST_YEAR, whole: true };
const DUE_RULES = ['dueBy', 'dueIn'] as const;

/** Divisions go by name: none is the whole company, and "" the sections that have no division. */
const CHOICE = v.object({
  division: v.optional(v.string()),
  states: v.array(v.picklist(STATES)),
  dueRule: v.picklist(DUE_RULES),
  unscored: v.optional(v.boolean()),
});

interface DivisionFieldProps {
  readonly divisions: readonly string[];
  readonly value: string | undefined;
  readonly onChange: (division: string | undefined) => void;
}

/** A division that was chosen for another register stays in the list, so that it never turns into all of them. */
function DivisionField({ divisions, value, onChange }: DivisionFieldProps): VNode {
  const text = useText(packagesText);
  const isChosen = (name: string): boolean => value !== undefined && fold(name) === fold(value);
  const names = value === undefined || divisions.some(isChosen) ? divisions : [...divisions, value];
  return (
    <SelectField
      name="division"
      label={text.division}
      value={names.findIndex(isChosen)}
      options={[
        { value: -1, label: text.allDivisions },
        ...names.map((name, value) => ({ value, label: name || text.noDivision })),
      ]}
      onChange={(index) => onChange(names[index])}
    />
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

/** `isOwn`: the settings in force are a workbook's, whose commissions are edited on its sheets. */
export function Packages({ study, isOwn }: { study: Study; isOwn: boolean }): VNode {
  const { network, settings, register } = study;
  const pane = usePane();
  const { lang } = pane;
  const text = packagesText[lang];
  const named = useMemo(() => divisionsOf(network.sections), [network]);
  const hasUnassigned = useMemo(() => network.sections.some(({ source }) => !source.section.division), [network]);
  const divisions = hasUnassigned ? [...named, ''] : named;
  const [choice, setChoice] = useWork('network.acts', CHOICE, { states: [...STATES], dueRule: 'dueBy' });
  const { division, states, dueRule, unscored = false } = choice;
  const blank = useMemo(() => unscoredIn(network), [network]);
  const year = useNumber('network.actsYear', undefined, YEAR, true);
  const { scored, chosen } = useMemo(() => {
    const filter = { division, [dueRule]: year.number };
    const own = year.valid ? filterSections(network.sections, { ...filter, states }) : [];
    return { scored: own, chosen: [...own, ...(year.valid && unscored ? filterSections(blank, filter) : [])] };
  }, [network, division, states, dueRule, unscored, year.number, year.valid]);
  const sections = useMemo(() => chosen.map(({ source }) => source.section), [chosen]);
  const batch = useActBatch(sections, settings, journalOf(study));
  const count = chosen.length;

  const zip = (work: Work): Promise<string> =>
    batch.issue(async ({ numbers, detailsFor, label }) => {
      const { zipPackages } = await import('../../../hosts/packages/packages');
      const chunks: BlobPart[] = [];
      const since = batch.issuedOn(register.rows.map(({ section }) => section));
      const options = {
        ...fileOptions(pane),
        network,
        numbers,
        detailsFor,
        journal: { table: register.records?.tables.acts, since },
      };
      await zipPackages(chosen, options, (chunk) => void chunks.push(chunk as BlobPart), work);
      const name = [text.file, label, division].filter(Boolean).join(' ');
      return pane.workbook.handOver(`${name}.zip`, new Blob(chunks), lang);
    });

  return (
    <>
      <Hint>
        {text.intro} {recordsPaneText[lang].batch}
      </Hint>
      {(divisions.length > 1 || division !== undefined) && (
        <DivisionField
          divisions={divisions}
          value={division}
          onChange={(division) => setChoice({ ...choice, division })}
        />
      )}
      <StateChoice states={states} onChange={(states) => setChoice({ ...choice, states })} />
      {blank.length > 0 && (
        <Checkbox
          name="unscored"
          label={recordsPaneText[lang].withUnscored(formatFixed(blank.length, 0, lang))}
          checked={unscored}
          onChange={(unscored) => setChoice({ ...choice, unscored })}
        />
      )}
      <Row>
        <SelectField
          name="dueRule"
          label={text.due}
          value={dueRule}
          options={DUE_RULES.map((value) => ({ value, label: text[value] }))}
          onChange={(dueRule) => setChoice({ ...choice, dueRule })}
        />
        <NumberField name="year" label={text.year} placeholder={text.anyYear} {...year.field} />
      </Row>
      <Fold title={text.commissions}>
        {isOwn ? (
          <Hint>{networkPageText[lang].ownCommissions}</Hint>
        ) : (
          <Commissions divisions={named} division={division} />
        )}
      </Fold>
      <BatchFields batch={batch} />
      <LastingDrafts results={scored} />
      {count > MAX_ZIPPED && <Notice tone="warning">{text.tooMany(formatFixed(MAX_ZIPPED, 0, lang))}</Notice>}
      <div class="bottom-bar build">
        <Button primary disabled={pane.busy || !batch.ready} onClick={() => pane.run(text.packing, zip)}>
          {text.download(formatFixed(count, 0, lang))}
        </Button>
      </div>
    </>
  );
}
