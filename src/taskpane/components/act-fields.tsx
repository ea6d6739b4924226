/** The number and the confirmation, of one Act and of a batch. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Assessment } from '../../core/condition/assess';
import { countDrafts } from '../../core/condition/draft-act';
import type { Section } from '../../core/condition/section';
import { ACT_NUMBER } from '../../hosts/packages/filter';
import { describeDraft, describeDrafts } from '../../i18n/acts/draft';
import { actFormText, packagesText } from '../../i18n/acts/pane';
import { describeError } from '../../i18n/errors';
import { formatDate, formatFixed } from '../../i18n/format';
import { usePane } from '../context';
import type { ActBatch } from '../state/act-batch';
import { singleAct, takenError, useActs } from '../state/acts';
import { Button } from './button';
import { Checkbox } from './choices';
import { NumberField, TextField } from './fields';
import { Hint } from './layout';
import { Notice } from './notice';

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

export function ActFields({ section }: { section: Section }): VNode {
  const { lang } = usePane();
  const text = actFormText[lang];
  const acts = useActs();
  const act = singleAct(acts, section);
  const { number = '' } = act;
  const [holder, earlier] = [acts.holderOf(number, act), acts.earlier(act)];
  return (
    <>
      <TextField
        name="actNumber"
        label={text.number}
        hint={earlier && text.earlier(earlier.number, formatDate(earlier.date, lang))}
        error={holder && describeError(takenError(holder), lang)}
        value={number}
        onInput={(typed) => acts.mark(section, { number: typed })}
      />
      {holder && (
        <Button quiet onClick={() => acts.release([number])}>
          {text.release}
        </Button>
      )}
      <Checkbox
        name="confirmed"
        label={text.confirmed}
        checked={act.confirmed}
        onChange={(given) => acts.mark(section, { confirmed: given ? act.basis : '' })}
      />
      {act.lapsed && <Hint>{text.lapsed}</Hint>}
    </>
  );
}

export function BatchFields({ batch }: { batch: ActBatch }): VNode {
  const { lang } = usePane();
  const text = actFormText[lang];
  return (
    <>
      <NumberField
        name="firstNumber"
        label={packagesText[lang].firstNumber}
        limits={ACT_NUMBER}
        hint={batch.numbered > 0 ? text.numbered(formatFixed(batch.numbered, 0, lang)) : undefined}
        error={batch.holder && describeError(takenError(batch.holder), lang)}
        {...batch.first}
      />
      {batch.numbered > 0 && (
        <Button quiet onClick={batch.release}>
          {text.releaseAll}
        </Button>
      )}
      <Checkbox name="confirmed" label={text.confirmed} checked={batch.confirmed} onChange={batch.confirm} />
    </>
  );
}
