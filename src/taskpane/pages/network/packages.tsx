/** Signing packages in bulk: an Act and its Appendix 1 for each chosen section, as one archive. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { STATES, type State } from '../../../core/condition/state';
import { FIRST_YEAR, LAST_YEAR } from '../../../core/dates';
import { divisionKey, fingerprintOf } from '../../../core/ids';
import { unscoredIn } from '../../../core/records/unscored';
import type { Work } from '../../../core/work';
import { ACT_NUMBER, divisionsOf, filterSections, MAX_ZIPPED } from '../../../hosts/packages/filter';
import type { PackageOptions } from '../../../hosts/packages/packages';
import { stateNames } from '../../../i18n/condition/terms';
import { describeError } from '../../../i18n/errors';
import { formatDate, formatWhole } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { actFormText, packagesText } from '../../../i18n/acts/pane';
import { recordsPaneText } from '../../../i18n/records/pane';
import { recordSheetText } from '../../../i18n/records/terms';
import { readNumber } from '../../../input/cells';
import { keyOf, type Journal } from '../../../input/records/journal';
import { fold, hint, type Line, type Report } from '../../../report/model';
import { attempt } from '../../attempt';
import { Commissions, LastingDrafts, ReleaseButton } from '../../components/act-form';
import { Button } from '../../components/button';
import { Checkbox, SelectField, NumberField, useNumber } from '../../components/fields';
import { Fold, Hint, Row, Notice } from '../../components/layout';
import { ReportView } from '../../components/report';
import { usePane, useText } from '../../context';
import { useActs } from '../../state/acts';
import { useWork } from '../../state/work';
import { fileOptions } from '../../workbook';
import type { Study } from './shared';

const YEAR = { min: FIRST_YEAR, max: LAST_YEAR, whole: true };
const DUE_RULES = ['dueBy', 'dueIn'] as const;

/** Divisions go by name: none is the whole company, and "" the sections that have no division. */
const CHOICE = v.object({
  division: v.optional(v.string()),
  states: v.array(v.picklist(STATES)),
  dueRule: v.picklist(DUE_RULES),
  unscored: v.optional(v.boolean()),
});

const BATCH = v.object({
  first: v.optional(v.string()),
  /** The answer given for the Acts that had this basis between them. */
  confirmation: v.optional(v.object({ basis: v.string(), given: v.boolean() })),
});

/** The first and the last. */
function rangeOf(numbers: readonly string[]): string {
  const sorted = [...numbers].sort(new Intl.Collator('en', { numeric: true }).compare);
  return [...new Set([sorted[0], sorted[sorted.length - 1]])].join('–');
}

interface DivisionFieldProps {
  readonly name?: string;
  readonly divisions: readonly string[];
  readonly value: string | undefined;
  readonly onChange: (division: string | undefined) => void;
}

/** A division that was chosen for another register stays in the list, so that it never turns into all of them. */
export function DivisionField({ name = 'division', divisions, value, onChange }: DivisionFieldProps): VNode {
  const text = useText(packagesText);
  const isChosen = (name: string): boolean => value !== undefined && divisionKey(name) === divisionKey(value);
  const names = value === undefined || divisions.some(isChosen) ? divisions : [...divisions, value];
  return (
    <SelectField
      name={name}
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

/** The rows that the workbook and the next batch will hold, the newest first. */
function journalReport(journal: Journal, lang: Lang): Report {
  const [text, { names, statuses }, items] = [packagesText[lang], recordSheetText[lang], journal.ofRegister.reverse()];
  const others = journal.rows.length - items.length;
  const line = ({ id, number, date, state, rtc, rpr, priceDate, draft }: (typeof items)[number]): Line => ({
    name: text.row(number, id),
    text: [statuses[draft ? 'draft' : 'issued'], formatDate(date, lang), state && stateNames[lang][state]]
      .filter(Boolean)
      .join(' · '),
    remark:
      rtc && rpr
        ? text.risks(formatWhole(rtc, lang), formatWhole(rpr, lang), priceDate && formatDate(priceDate, lang))
        : undefined,
  });
  const intro = hint(others > 0 ? `${text.journal} ${text.others(formatWhole(others, lang))}` : text.journal);
  return fold({ title: names.acts, items, keyOf, line }, lang, intro);
}

export function Packages({ study }: { study: Study }): VNode {
  const { network, isOwn } = study;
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
  const count = chosen.length;
  const acts = useActs(study);
  const { journal } = acts;
  const [batch, setBatch] = useWork('acts.batch', BATCH, {});
  const { own, basis, kept } = useMemo(() => {
    const own = count > MAX_ZIPPED ? [] : chosen.map(({ source }) => acts.of(source.section));
    const basis = fingerprintOf(own.map((act) => [act.section.id, act.basis]));
    return { own, basis, kept: own.flatMap(({ row }) => row ?? []) };
  }, [acts, chosen]);
  const given = batch.confirmation?.basis === basis ? batch.confirmation.given : undefined;
  const typed = batch.first ?? String(journal.countOf(acts.offered()) ?? journal.next);
  const firstNumber = attempt(() => readNumber('', typed, ACT_NUMBER)).value;
  const { value: numbers = [], error } = useMemo(
    () =>
      attempt(() =>
        firstNumber === undefined
          ? []
          : journal.numbersFor(
              own.map(({ section }) => section),
              firstNumber,
            ),
      ),
    [own, firstNumber],
  );
  const fresh = numbers.filter((number, at) => own[at]?.row?.number !== number);
  const remarks = [
    fresh.length > 0 && text.fresh(rangeOf(fresh), journal.pattern),
    kept.length > 0 && text.numbered(formatWhole(kept.length, lang)),
  ];

  const zip = async (work: Work): Promise<string> => {
    const { zipPackages } = await import('../../../hosts/packages/packages');
    const all = own.map((act) => ({ ...act, confirmed: given ?? act.confirmed }));
    const details = new Map(all.map((act) => [act.section, acts.detailsOf(act)]));
    const detailsFor: PackageOptions['detailsFor'] = (_, section) => details.get(section) ?? {};
    const chunks: BlobPart[] = [];
    const options = { ...fileOptions(pane), network, journal, firstNumber, detailsFor };
    const rows = await zipPackages(chosen, options, (chunk) => void chunks.push(chunk as BlobPart), work);
    const name = [text.file, rangeOf(numbers), pane.asOf, division].filter(Boolean).join(' ');
    const handOver = (): Promise<string> => pane.workbook.handOver(`${name}.zip`, new Blob(chunks), lang);
    const outcome = await acts.issue(all, { rows, handOver });
    setBatch({});
    return outcome;
  };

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
          label={recordsPaneText[lang].withUnscored(formatWhole(blank.length, lang))}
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
        <Commissions divisions={named} division={division} isOwn={isOwn} />
      </Fold>
      <NumberField
        name="firstNumber"
        label={text.firstNumber}
        limits={ACT_NUMBER}
        hint={remarks.filter(Boolean).join(' ')}
        error={error && describeError(error, lang)}
        value={typed}
        onInput={(first) => setBatch((all) => ({ ...all, first }))}
      />
      <ReleaseButton acts={acts} rows={kept} label={text.release} />
      <Checkbox
        name="confirmed"
        label={actFormText[lang].confirmed}
        checked={given ?? (own.length > 0 && own.every((act) => act.confirmed))}
        onChange={(given) => setBatch((all) => ({ ...all, confirmation: { basis, given } }))}
      />
      <LastingDrafts results={scored} />
      {count > MAX_ZIPPED && <Notice tone="warning">{text.tooMany(formatWhole(MAX_ZIPPED, lang))}</Notice>}
      <ReportView of={useMemo(() => journalReport(journal, lang), [journal, lang])} />
      <div class="bottom-bar build">
        <Button
          primary
          disabled={pane.busy || pane.date.wrong || numbers.length === 0}
          onClick={() => pane.run(text.packing, zip)}
        >
          {text.download(formatWhole(count, lang))}
        </Button>
      </div>
    </>
  );
}
