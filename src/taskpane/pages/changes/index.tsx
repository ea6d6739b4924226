import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { CHANGE_PARTS, type Comparison } from '../../../core/records/comparison';
import { stateNames } from '../../../i18n/condition/terms';
import { formatDate, formatFixed } from '../../../i18n/format';
import { comparisonText, describeCauses, hasWaited } from '../../../i18n/records/comparison';
import type { Result } from '../../../study/study';
import { Fold, Group, Hint, Notice, Paged } from '../../components/layout';
import { Results } from '../../components/report';
import { pageOf, usePane } from '../../context';
import { SectionList } from '../network/sections';
import { NetworkStatus, useNetworkPage } from '../network/shared';
import type { Study } from '../network/study';

function Changes({ study, comparison }: { study: Study; comparison: Comparison<Result> }): VNode {
  const { lang } = usePane();
  const [text, states] = [comparisonText[lang], stateNames[lang]];
  const { since, before, after, parts, changes, added, gone } = comparison;
  const whole = (value: number): string => formatFixed(value, 0, lang);
  const signed = (value: number): string => (Math.round(value) > 0 ? '+' : '') + whole(Math.round(value) || 0);
  const byResult = useMemo(() => new Map(changes.map((change) => [change.now, change])), [changes]);
  const remark = (result: Result): string => {
    const change = byResult.get(result);
    return change ? `${text.before}: ${states[change.was.state].toLowerCase()}. ${describeCauses(change, lang)}` : '';
  };
  const waited = changes.filter(hasWaited).length;
  return (
    <>
      <Hint>{text.since(formatDate(since, lang))}</Hint>
      {waited > 0 && <Notice tone="warning">{text.waitedCount(whole(waited))}</Notice>}
      <Group title={text.risk}>
        <Results
          rows={[
            { label: text.before, value: whole(before) },
            ...CHANGE_PARTS.map((part) => ({ label: text.parts[part], value: signed(parts[part]) })),
            { label: text.after, value: whole(after) },
          ]}
        />
        <Hint>{text.partsHint}</Hint>
      </Group>
      <Fold open title={text.changes} badge={whole(changes.length)}>
        {changes.length === 0 && <Hint>{text.noChanges}</Hint>}
        <SectionList results={[...byResult.keys()]} study={study} remark={remark} />
      </Fold>
      <Fold title={text.added} badge={whole(added.length)}>
        <SectionList results={added} study={study} />
      </Fold>
      <Fold title={text.gone} badge={whole(gone.length)}>
        <Paged items={gone}>{({ section, state }) => `${section.id} · ${states[state]}`}</Paged>
      </Fold>
    </>
  );
}

function ChangesPage(): VNode {
  const { lang } = usePane();
  const network = useNetworkPage('changes');
  const { study } = network;
  return (
    <>
      <NetworkStatus {...network} />
      {study &&
        (study.comparison ? (
          <Changes study={study} comparison={study.comparison} />
        ) : (
          <Hint>{comparisonText[lang].none}</Hint>
        ))}
    </>
  );
}

export const changesPage = pageOf('changes', comparisonText, ChangesPage);
