/** What only the company knows: its norms, and what the wordings of its log mean. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { recordsPaneText } from '../../i18n/records/pane';
import { eventNames, recordSettingsText } from '../../i18n/records/settings';
import { isBlank } from '../../input/cells';
import { readParameter } from '../../input/parameters';
import type { CompanySettings } from '../../input/settings/company-settings';
import { SCALARS, scalarsIn } from '../../input/settings/scalars';
import { withFile } from '../../input/settings/settings-file';
import { attempt } from '../attempt';
import { usePane } from '../context';
import { without, type Entries } from '../state/entries';
import { Button, IconButton } from './button';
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

/** The answers given so far. A wording that is forgotten is asked about again. */
export function Answers(): VNode {
  const { lang, company } = usePane();
  const [text, { events, eventRules }] = [recordsPaneText[lang], company.settings];
  const wordings = Object.entries(events).map(([words, event]) => ({ words, event, isRule: false }));
  const rules = eventRules.map(({ contains, event }) => ({ words: contains, event, isRule: true }));
  const forgetting = (now: CompanySettings, words: string, isRule: boolean): CompanySettings =>
    isRule
      ? { ...now, eventRules: now.eventRules.filter(({ contains }) => contains !== words) }
      : { ...now, events: without(now.events, [words]) };
  return (
    <Fold title={text.settings}>
      <Hint>{recordSettingsText[lang].normsRemark}</Hint>
      <NormFields />
      <Paged items={[...wordings, ...rules]}>
        {({ words, event, isRule }) => (
          <div class="spread">
            <span>{isRule ? text.ruleOf(words, eventNames[lang][event]) : `${words}: ${eventNames[lang][event]}`}</span>
            <IconButton
              icon="close"
              label={text.forget(words)}
              onClick={() => company.erase((now) => forgetting(now, words, isRule), text.forgotten(words))}
            />
          </div>
        )}
      </Paged>
    </Fold>
  );
}
