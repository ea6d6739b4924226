/** What only the company knows: its norms, and what the wordings of its log mean. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { EVENT_KINDS, type EventKind } from '../../core/records/events';
import { NORM_KEYS, NORM_LIMITS, type NormKey } from '../../core/records/norms';
import { formatFixed, formatNumber } from '../../i18n/format';
import { recordsPaneText } from '../../i18n/records/pane';
import { eventNames, normTerms, recordSettingsText } from '../../i18n/records/settings';
import { isBlank, readNumber } from '../../input/cells';
import type { CompanySettings } from '../../input/settings/company-settings';
import type { RecordsOutcome } from '../../input/records/outcome';
import { attempt } from '../attempt';
import { usePane } from '../context';
import { Button, IconButton } from './button';
import { SelectField, NumberField } from './fields';
import { Fold, Hint, Paged } from './layout';

/** The norms are taken together, on request: 3 on the way to 30 must not reassess a network. */
function NormFields({ keys }: { keys: readonly NormKey[] }): VNode {
  const { lang, company } = usePane();
  const [typed, setTyped] = useState<Partial<Record<NormKey, string>>>({});
  const changes = keys.flatMap((key) => {
    const entry = typed[key];
    return entry === undefined
      ? []
      : { key, ...attempt(() => (isBlank(entry) ? undefined : readNumber(key, entry, NORM_LIMITS[key]))) };
  });
  const save = (): void => {
    company.change((now) => {
      const all = [...Object.entries(now.norms), ...changes.map(({ key, value }) => [key, value] as const)];
      return { ...now, norms: Object.fromEntries([...new Map(all)].filter(([, norm]) => norm !== undefined)) };
    });
    setTyped({});
  };
  return (
    <>
      {keys.map((key) => {
        const norm = company.settings.norms[key];
        return (
          <NumberField
            key={key}
            optional
            name={`norm.${key}`}
            label={normTerms[lang][key].name}
            unit={normTerms[lang][key].unit}
            limits={NORM_LIMITS[key]}
            value={typed[key] ?? (norm === undefined ? '' : formatNumber(norm, lang))}
            onInput={(value) => setTyped({ ...typed, [key]: value })}
          />
        );
      })}
      <Button disabled={changes.length === 0 || changes.some(({ error }) => error)} onClick={save}>
        {recordsPaneText[lang].save}
      </Button>
    </>
  );
}

function WordingField({ wording, label }: { wording: string; label: string }): VNode {
  const { lang, company, run } = usePane();
  const answer = (event: EventKind): void => {
    const edit = (now: CompanySettings): CompanySettings => ({ ...now, events: { ...now.events, [wording]: event } });
    const { error } = attempt(() => company.change(edit));
    if (error) void run(label, () => Promise.reject(error));
  };
  const options = EVENT_KINDS.map((value) => ({ value, label: eventNames[lang][value] }));
  const value = Object.entries(company.settings.events).find(([known]) => known === wording)?.[1];
  return <SelectField name="wording" plain label={label} value={value} options={options} onChange={answer} />;
}

/** Asks once for what the records need and the settings lack. */
export function Questions({ records: { lackedNorms, wordings } }: { records: RecordsOutcome }): VNode | null {
  const { lang } = usePane();
  const text = recordsPaneText[lang];
  if (lackedNorms.length + wordings.length === 0) return null;
  return (
    <Fold open title={text.questions} badge={lackedNorms.length + wordings.length}>
      {lackedNorms.length > 0 && <Hint>{text.normsHint}</Hint>}
      {lackedNorms.length > 0 && <NormFields keys={lackedNorms} />}
      <Paged items={wordings} keyOf={({ wording }) => wording}>
        {({ wording, count }) => (
          <WordingField wording={wording} label={text.wording(wording, formatFixed(count, 0, lang))} />
        )}
      </Paged>
    </Fold>
  );
}

/** The answers given so far, to be changed or forgotten. */
export function Answers(): VNode {
  const { lang, company } = usePane();
  const text = recordsPaneText[lang];
  const forget = (wording: string): void =>
    company.erase(
      (now) => ({
        ...now,
        events: Object.fromEntries(Object.entries(now.events).filter(([known]) => known !== wording)),
      }),
      text.forgotten(wording),
    );
  return (
    <Fold title={text.settings}>
      <Hint>{recordSettingsText[lang].normsRemark}</Hint>
      <NormFields keys={NORM_KEYS} />
      <Paged items={Object.keys(company.settings.events)} keyOf={(wording) => wording}>
        {(wording) => (
          <div class="spread">
            <WordingField wording={wording} label={wording} />
            <IconButton icon="close" label={text.forget(wording)} onClick={() => forget(wording)} />
          </div>
        )}
      </Paged>
    </Fold>
  );
}
