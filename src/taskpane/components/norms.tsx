/** What only the company knows: its norms, and what the wordings of its log mean. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { EVENT_KINDS, type EventKind } from '../../core/records/events';
import { recordsPaneText } from '../../i18n/records/pane';
import { eventNames, recordSettingsText } from '../../i18n/records/settings';
import { isBlank } from '../../input/cells';
import { readParameter } from '../../input/parameters';
import { SCALARS, scalarsIn } from '../../input/settings/scalars';
import { withFile } from '../../input/settings/settings-file';
import { attempt } from '../attempt';
import { usePane } from '../context';
import { without, type Entries } from '../state/entries';
import { Button, IconButton } from './button';
import { SelectField } from './fields';
import { Fold, Hint, Paged } from './layout';
import { SettingField } from './parameter-form';

/** The norms are taken together, on request: 3 on the way to 30 must not reassess a network. */
export function NormFields({ keys }: { keys?: readonly string[] }): VNode {
  const { lang, company } = usePane();
  const [typed, setTyped] = useState<Entries>({});
  const [settings, norms] = [
    SCALARS.norms.settings.filter(({ key }) => !keys || keys.includes(key)),
    scalarsIn(company.settings, SCALARS.norms),
  ];
  const changes = settings
    .filter(({ key }) => key in typed)
    .map(({ key, spec }) => ({
      key,
      ...attempt(() => (isBlank(typed[key]) ? undefined : readParameter(key, typed[key], spec))),
    }));
  const save = (): void => {
    company.change((now) =>
      withFile(now, { norms: Object.fromEntries(changes.map(({ key, value }) => [key, value])) }),
    );
    setTyped({});
  };
  return (
    <>
      {settings.map((setting) => (
        <SettingField
          key={setting.key}
          prefix="norm."
          setting={setting}
          edit={typed[setting.key] ?? norms[setting.key]}
          onChange={(entry) => setTyped({ ...typed, [setting.key]: entry })}
        />
      ))}
      <Button disabled={changes.length === 0 || changes.some(({ error }) => error)} onClick={save}>
        {recordsPaneText[lang].save}
      </Button>
    </>
  );
}

function WordingField({ wording, label }: { wording: string; label: string }): VNode {
  const { lang, company, run } = usePane();
  const answer = (event: EventKind): void => {
    const { error } = attempt(() => company.change((now) => withFile(now, { events: { [wording]: event } })));
    if (error) void run(label, () => Promise.reject(error));
  };
  const options = EVENT_KINDS.map((value) => ({ value, label: eventNames[lang][value] }));
  const value = Object.entries(company.settings.events).find(([known]) => known === wording)?.[1];
  return <SelectField name="wording" plain label={label} value={value} options={options} onChange={answer} />;
}

/** The answers given so far, to be changed or forgotten. */
export function Answers(): VNode {
  const { lang, company } = usePane();
  const text = recordsPaneText[lang];
  const forget = (wording: string): void =>
    company.erase((now) => ({ ...now, events: without(now.events, [wording]) }), text.forgotten(wording));
  const forgetRule = (words: string): void =>
    company.erase(
      (now) => ({ ...now, eventRules: now.eventRules.filter(({ contains }) => contains !== words) }),
      text.forgotten(words),
    );
  return (
    <Fold title={text.settings}>
      <Hint>{recordSettingsText[lang].normsRemark}</Hint>
      <NormFields />
      <Paged items={Object.keys(company.settings.events)} keyOf={(wording) => wording}>
        {(wording) => (
          <div class="spread">
            <WordingField wording={wording} label={wording} />
            <IconButton icon="close" label={text.forget(wording)} onClick={() => forget(wording)} />
          </div>
        )}
      </Paged>
      <Paged items={company.settings.eventRules}>
        {(rule) => (
          <div class="spread">
            <span>{text.ruleOf(rule.contains, eventNames[lang][rule.event])}</span>
            <IconButton icon="close" label={text.forget(rule.contains)} onClick={() => forgetRule(rule.contains)} />
          </div>
        )}
      </Paged>
    </Fold>
  );
}
