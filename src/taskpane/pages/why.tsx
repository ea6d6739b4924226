import type { ComponentChildren, VNode } from 'preact';
import type { Assessment } from '../../core/condition/assess';
import {
  DEFAULT_SWING,
  marginsOf,
  outcomesByKsv,
  sharesOf,
  singleChangesOf,
  SWING_LIMITS,
  tornadoOf,
  type SingleChange,
} from '../../core/condition/explanation';
import { thresholdsOf } from '../../core/condition/parameters';
import { isAssumedFact } from '../../core/condition/section';
import { itemAt } from '../../core/lists';
import { parameterTerms } from '../../i18n/condition/parameters';
import { factTerms, stateNames } from '../../i18n/condition/terms';
import { effectText, whyText } from '../../i18n/condition/why';
import { formatFixed, formatNumber } from '../../i18n/format';
import { describeFact } from '../../i18n/records/comparison';
import { buildExplainedAppendix } from '../../sheets/why';
import { AppendixButton } from '../components/build-button';
import { Bars } from '../components/chart';
import { NumberField, useNumber } from '../components/fields';
import { Group, Hint, Notice } from '../components/layout';
import { DataTable } from '../components/report';
import { formatRatio, StateLabel } from '../components/states';
import { usePane } from '../context';
import type { ActSources } from '../state/acts';

export function Explanation({ assessment, sources }: { assessment: Assessment; sources: ActSources }): VNode {
  const { lang } = usePane();
  const [text, { section, facts, computed, outcome, parameters, notes }] = [whyText[lang], assessment];
  const swing = useNumber('why.swing', DEFAULT_SWING, SWING_LIMITS);
  const percent = (share: number): string => `${formatFixed(share * 100, 1, lang)}\u00A0%`;
  const ratioText = (ratio: number): string => formatRatio(ratio, thresholdsOf(parameters), lang);
  /** A fact as it entered the calculation, marked where nobody stated it. */
  const present = (fact: { key: string; name?: string }): string => {
    const value = describeFact(facts[fact.key] ?? false, lang);
    return `${factTerms(fact, lang).short}: ${isAssumedFact(section, fact.key) ? text.assumed(value) : value}`;
  };
  const describe = ({ spec, to }: SingleChange): string => `${present(spec)} → ${describeFact(to, lang)}`;

  const margins = marginsOf(assessment).map(({ threshold, state, share }) => [
    <StateLabel state={state} />,
    formatNumber(threshold, lang),
    `${share > 0 ? '+' : ''}${percent(share)}`,
  ]);
  const shares = sharesOf(assessment)
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share)
    .map(({ factor, share }) => ({ label: present(factor), value: share, text: percent(share) }));
  const changes = singleChangesOf(assessment).filter(({ effect }) => effect !== 'none');
  const moves = changes
    .filter(({ effect }) => effect === 'worse' || effect === 'better')
    .map((change) => [describe(change), <StateLabel state={change.outcome.state} />]);
  const flaws = (['paradox', 'backfires'] as const).map((kind) => {
    const lines = changes
      .filter(({ effect }) => effect === kind)
      .map((change) => <p>{`${describe(change)} — ${stateNames[lang][change.outcome.state]}`}</p>);
    return lines.length > 0 && <Notice tone="warning" title={effectText[lang][kind]} children={lines} />;
  });
  const byKsv = outcomesByKsv(assessment).map(({ ksv, ratio, state }): ComponentChildren[] => {
    const shown = formatNumber(ksv, lang);
    const label = ksv === outcome.ksv ? <strong>{`${shown} (${text.inForce})`}</strong> : shown;
    return [label, ratioText(ratio), <StateLabel state={state} />];
  });
  const swings = (swing.number === undefined ? [] : tornadoOf(assessment, swing.number)).map(({ key, low, high }) => {
    const crosses = low.state !== outcome.state || high.state !== outcome.state;
    const { name } = parameterTerms(key, section.kind, lang);
    return {
      label: crosses ? `${name} (${text.crosses})` : name,
      from: low.ratio,
      value: high.ratio,
      text: `${ratioText(low.ratio)} → ${ratioText(high.ratio)}`,
      color: crosses ? 'var(--series-1)' : undefined,
    };
  });
  const book = { label: text.build, fileName: `${text.title} ${section.id}`, build: buildExplainedAppendix };
  return (
    <>
      {notes.some(({ code }) => code === 'override') && <Hint>{text.overridden}</Hint>}
      <Group title={text.margins}>
        <DataTable caption={text.margins} head={text.marginColumns.slice(0, 3)} rows={margins} />
      </Group>
      {computed && (
        <>
          <Group title={text.shares}>
            <Bars title={`B_{гп} = ${formatFixed(computed.bgp, 3, lang)}`} bars={shares} />
          </Group>
          <Group title={text.changes}>
            {changes.length === 0 && <Hint>{text.noChanges}</Hint>}
            {moves.length > 0 && <DataTable caption={text.changes} head={[text.change, text.state]} rows={moves} />}
            {flaws}
          </Group>
          <Group title={text.byKsv}>
            <DataTable caption={text.byKsv} head={['k_{св}', itemAt(text.ksvColumns, 2), text.state]} rows={byKsv} />
          </Group>
        </>
      )}
      <Group title={text.tornado}>
        <NumberField name="swing" label={text.swing} assumed {...swing.field} />
        {swings.length > 0 && <Bars title={`${text.lowered} → ${text.raised}`} bars={swings} mark={outcome.ratio} />}
      </Group>
      <AppendixButton assessment={assessment} sources={sources} book={book} />
    </>
  );
}
