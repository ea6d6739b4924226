/** The details of Acts: the number and the confirmation of one Act, and the commissions. */
import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { countDrafts, MAX_COMMISSION, type ActDetails, type Signatory } from '../../core/condition/act';
import type { Assessment } from '../../core/condition/assess';
import { divisionKey } from '../../core/ids';
import type { JournalRow } from '../../core/records/history';
import { describeDraft, describeDrafts, withActDefaults } from '../../i18n/acts/act';
import { actFormText, packagesText } from '../../i18n/acts/pane';
import { describeError } from '../../i18n/errors';
import { formatDate } from '../../i18n/format';
import { actDetailsFor, type CompanySettings } from '../../input/settings/company-settings';
import { alone, SCALARS, scalarsIn, type Setting } from '../../input/settings/scalars';
import { attempt } from '../attempt';
import { usePane, useText } from '../context';
import type { Act, Acts } from '../state/acts';
import { without } from '../state/entries';
import { Button, IconButton } from './button';
import { Checkbox, SelectField, TextField, type Typed } from './fields';
import { Hint, Notice } from './layout';
import { SettingField } from './parameter-form';

/** What a confirmation cannot lift, with the number of Acts that each reason holds back. */
export function LastingDrafts({ results }: { results: readonly Pick<Assessment, 'notes'>[] }): VNode {
  const { lang } = usePane();
  const counts = useMemo(() => countDrafts(results, () => ({ confirmed: true })), [results]);
  return (
    <>
      {counts.map(([reason, count]) => (
        <Notice tone="warning">
          {results.length > 1 ? describeDrafts(reason, count, lang) : describeDraft([reason], lang)}
        </Notice>
      ))}
    </>
  );
}

/** Offered where some of the rows are this computer's own. */
export function ReleaseButton(props: {
  acts: Acts;
  rows: readonly (JournalRow | undefined)[];
  label: string;
}): VNode | null {
  const own = useMemo(() => props.acts.releasable(props.rows), [props.acts, props.rows]);
  if (own.length === 0) return null;
  return (
    <Button quiet onClick={() => props.acts.release(own)}>
      {props.label}
    </Button>
  );
}

/** An Act that has a number keeps it, so it is then shown and not asked for. */
export function ActFields({ acts, act, typed }: { acts: Acts; act: Act; typed: Typed }): VNode {
  const { lang, asOf } = usePane();
  const text = actFormText[lang];
  const { journal } = acts;
  const earlier = journal
    .actsOn(act.section)
    .filter(({ date }) => date !== asOf)
    .pop();
  const { error } = attempt(() => journal.checkFree(String(typed.value)));
  return (
    <>
      {act.row ? (
        <Hint>{text.kept(act.row.number)}</Hint>
      ) : (
        <TextField
          name="actNumber"
          label={text.number}
          hint={[text.notTaken, earlier && text.earlier(earlier.number, formatDate(earlier.date, lang))].join(' ')}
          error={error && describeError(error, lang)}
          {...typed}
        />
      )}
      <ReleaseButton acts={acts} rows={[act.row ?? journal.holderOf(String(typed.value))]} label={text.release} />
      <Checkbox
        name="confirmed"
        label={text.confirmed}
        checked={act.confirmed}
        onChange={(given) => acts.confirm(act, given)}
      />
      {act.lapsed && <Hint>{text.lapsed}</Hint>}
    </>
  );
}

/** The wording of decisions comes only from a file, so the form neither shows nor clears it. */
const FIELDS = SCALARS.act.settings.filter(({ under, ofOneAct }) => !under && !ofOneAct);
const TYPED_KEYS = ['approver', 'commission', ...FIELDS.map(({ key }) => key)];

const COMPANY_KEYS = ['organisation', 'numberPattern'];

const nameIn = ({ divisions }: CompanySettings, division: string): string =>
  Object.keys(divisions).find((name) => divisionKey(name) === divisionKey(division)) ?? division.trim();

/** A division's own details, or with none, the whole company's. */
function ownDetails(settings: CompanySettings, division?: string): ActDetails {
  return division ? actDetailsFor({ ...settings, act: {} }, division) : settings.act;
}

function withOwnDetails(settings: CompanySettings, division: string | undefined, act: ActDetails): CompanySettings {
  if (!division) return { ...settings, act };
  const name = nameIn(settings, division);
  const isEmpty = Object.keys(act).length === 0;
  return {
    ...settings,
    divisions: isEmpty ? without(settings.divisions, [name]) : { ...settings.divisions, [name]: act },
  };
}

interface SignatoryProps {
  readonly title: string;
  readonly person: Signatory;
  readonly onChange: (changes: Partial<Signatory>) => void;
  readonly children?: ComponentChildren;
}

function SignatoryFields({ title, person, onChange, children }: SignatoryProps): VNode {
  const text = useText(actFormText);
  return (
    <div class="stack tight" role="group" aria-label={title}>
      <div class="spread">
        <strong>{title}</strong>
        {children}
      </div>
      <TextField label={text.role} value={person.role} onInput={(role) => onChange({ role })} />
      <TextField label={text.name} value={person.name ?? ''} onInput={(name) => onChange({ name })} />
    </div>
  );
}

/** Who approves and signs the Acts of a division, or with none, of the whole company. It shows what will be printed. */
function ActForm({ division }: { division?: string }): VNode {
  const { lang, company } = usePane();
  const text = actFormText[lang];
  const shownIn = (settings: CompanySettings): ActDetails & Required<Pick<ActDetails, 'approver' | 'commission'>> => {
    const details = actDetailsFor(settings, division);
    const { approver, commission } = withActDefaults(details, lang);
    return { ...details, approver: details.approver ?? approver, commission };
  };
  const inForce = shownIn(company.settings);
  const { approver, commission } = inForce;
  // Each edit is made to the latest details, in which another window may have changed another field.
  const editing =
    (edit: (shown: typeof inForce) => ActDetails) =>
    (settings: CompanySettings): CompanySettings =>
      withOwnDetails(settings, division, { ...ownDetails(settings, division), ...edit(shownIn(settings)) });
  const change = (edit: Parameters<typeof editing>[0]): void => company.change(editing(edit));
  const set = (changes: ActDetails): void => change(() => changes);
  const setMember = (index: number, changes: Partial<Signatory>): void =>
    change((shown) => ({
      commission: shown.commission.map((one, at) => (at === index ? { ...one, ...changes } : one)),
    }));
  const remove = (index: number): void =>
    company.erase(
      editing((shown) => ({ commission: shown.commission.filter((_, at) => at !== index) })),
      text.removed,
    );
  const clear = (): void =>
    company.erase(
      (all) => withOwnDetails(all, division, without({ ...ownDetails(all, division) }, TYPED_KEYS)),
      text.cleared,
    );
  const values = scalarsIn(inForce, alone(SCALARS.act));
  // These are the company's, whoever's commission is shown, unless a file has given the division its own.
  const setField = (key: string, changes: ActDetails): void =>
    COMPANY_KEYS.includes(key) && !(key in ownDetails(company.settings, division))
      ? company.change((all) => ({ ...all, act: { ...all.act, ...changes } }))
      : set(changes);
  const fieldOf = (setting: Setting): VNode => (
    <SettingField
      prefix="act."
      setting={setting}
      edit={values[setting.key]}
      onChange={(entry) => setField(setting.key, { [setting.key]: entry })}
    />
  );
  return (
    <>
      {FIELDS.filter(({ standard }) => !standard).map(fieldOf)}
      <SignatoryFields
        title={text.approver}
        person={approver}
        onChange={(changes) => change((shown) => ({ approver: { ...shown.approver, ...changes } }))}
      />
      {commission.map((person, index) => (
        <SignatoryFields
          title={text.member(index + 1)}
          person={person}
          onChange={(changes) => setMember(index, changes)}
        >
          <IconButton
            icon="close"
            label={text.remove(index + 1)}
            disabled={commission.length === 1}
            onClick={() => remove(index)}
          />
        </SignatoryFields>
      ))}
      <Button
        quiet
        disabled={commission.length >= MAX_COMMISSION}
        onClick={() =>
          change((shown) => ({ commission: [...shown.commission, { role: '' }].slice(0, MAX_COMMISSION) }))
        }
      >
        {text.add}
      </Button>
      {FIELDS.filter(({ standard }) => standard).map(fieldOf)}
      <Hint>{text.remembered}</Hint>
      <Button quiet disabled={!TYPED_KEYS.some((key) => key in ownDetails(company.settings, division))} onClick={clear}>
        {text.forget}
      </Button>
    </>
  );
}

interface CommissionsProps {
  readonly divisions?: readonly string[];
  readonly division?: string;
  /** The settings in force are a workbook's, whose commissions are edited on its sheets. */
  readonly isOwn?: boolean;
}

/** The form under a choice of whose details it holds. The choice starts at `division`, and follows it. */
export function Commissions({ divisions = [], division = '', isOwn }: CommissionsProps): VNode {
  const { lang, company } = usePane();
  const text = packagesText[lang];
  const [choice, setChoice] = useState<{ at: string; name: string }>();
  const chosen = choice?.at === division ? choice.name : division;
  const all = [...Object.keys(company.settings.divisions), ...divisions, division, chosen].filter((name) =>
    divisionKey(name),
  );
  const names = new Map(all.map((name) => [divisionKey(name), name]));
  if (isOwn) return <Hint>{text.ownCommissions}</Hint>;
  return (
    <>
      {names.size > 0 && (
        <SelectField
          name="commission"
          label={text.commissionOf}
          hint={text.inherited}
          value={names.get(divisionKey(chosen)) ?? ''}
          options={[
            { value: '', label: text.company },
            ...[...names.values()].map((name) => ({ value: name, label: name })),
          ]}
          onChange={(name) => setChoice({ at: division, name })}
        />
      )}
      <ActForm division={divisionKey(chosen) ? chosen : undefined} />
    </>
  );
}
