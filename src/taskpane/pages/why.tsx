import type { VNode } from 'preact';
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
import { noteText } from '../../i18n/condition/notes';
import { parameterTerms } from '../../i18n/condition/parameters';
import { factTerms, stateNames } from '../../i18n/condition/terms';
import { effectText, whyText } from '../../i18n/condition/why';
import { formatFixed, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { buildExplainedAppendix } from '../../sheets/why';
import { AppendixButton } from '../components/build-button';
import { Bars } from '../components/chart';
import { NumberField, useNumber } from '../components/fields';
import { Group, Hint, Notice } from '../components/layout';
import { DataTable } from '../components/report';
import { formatRatio, StateLabel } from '../components/states';
import { usePane } from '../context';
import type { ActSources } from '../state/acts';

interface Props {
  readonly assessment: Assessment;
}

const percent = (share: number, lang: Lang): string => `${formatFixed(share * 100, 1, lang)}\u00A0%`;
const ratioText = (ratio: number, { parameters }: Assessment, lang: Lang): string =>
  formatRatio(ratio, thresholdsOf(parameters), lang);

const factText = (value: unknown, lang: Lang): string =>
  typeof value === 'number' ? formatNumber(value, lang) : noteText[lang][value === true ? 'yes' : 'no'];

/** A fact as it entered the calculation, marked where nobody stated it. */
function presentText(key: string, { section, facts }: Assessment, lang: Lang): string {
  const value = factText(facts[key], lang);
  return isAssumedFact(section, key) ? whyText[lang].assumed(value) : value;
}

function Shares({ assessment }: Props): VNode {
  const { lang } = usePane();
  const text = whyText[lang];
  const bars = sharesOf(assessment)
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share)
    .map(({ factor, share }) => ({
      label: `${factTerms(factor, lang).short}: ${presentText(factor.key, assessment, lang)}`,
      value: share,
      text: percent(share, lang),
    }));
  return (
    <Group title={text.shares}>
      <Bars title={`B_{гп} = ${formatFixed(assessment.computed?.bgp ?? 0, 3, lang)}`} bars={bars} />
    </Group>
  );
}

function SingleChanges({ assessment }: Props): VNode {
  const { lang } = usePane();
  const text = whyText[lang];
  const changes = singleChangesOf(assessment);
  const describe = ({ spec, to }: SingleChange): string =>
    `${factTerms(spec, lang).short}: ${presentText(spec.key, assessment, lang)} → ${factText(to, lang)}`;
  const rows = changes
    .filter(({ effect }) => effect === 'worse' || effect === 'better')
    .map((change) => [describe(change), <StateLabel state={change.outcome.state} />]);
  const flaws = (['paradox', 'backfires'] as const).flatMap((kind) => {
    const lines = changes
      .filter(({ effect }) => effect === kind)
      .map((change) => <p>{`${describe(change)} — ${stateNames[lang][change.outcome.state]}`}</p>);
    return lines.length > 0 ? <Notice tone="warning" title={effectText[lang][kind]} children={lines} /> : [];
  });
  return (
    <Group title={text.changes}>
      {rows.length + flaws.length === 0 && <Hint>{text.noChanges}</Hint>}
      {rows.length > 0 && <DataTable caption={text.changes} head={[text.change, text.state]} rows={rows} />}
      {flaws}
    </Group>
  );
}

function StatesByKsv({ assessment }: Props): VNode {
  const { lang } = usePane();
  const text = whyText[lang];
  const rows = outcomesByKsv(assessment).map(({ ksv, ratio, state }) => {
    const shown = formatNumber(ksv, lang);
    const label = ksv === assessment.outcome.ksv ? <strong>{`${shown} (${text.inForce})`}</strong> : shown;
    return [label, ratioText(ratio, assessment, lang), <StateLabel state={state} />];
  });
  return (
    <Group title={text.byKsv}>
      <DataTable caption={text.byKsv} head={['k_{св}', itemAt(text.ksvColumns, 2), text.state]} rows={rows} />
    </Group>
  );
}

function Tornado({ assessment }: Props): VNode {
  const { lang } = usePane();
  const text = whyText[lang];
  const { section, outcome } = assessment;
  const swing = useNumber('why.swing', DEFAULT_SWING, SWING_LIMITS);
  const bars = (swing.number === undefined ? [] : tornadoOf(assessment, swing.number)).map(({ key, low, high }) => {
    const crosses = low.state !== outcome.state || high.state !== outcome.state;
    const { name } = parameterTerms(key, section.kind, lang);
    return {
      label: crosses ? `${name} (${text.crosses})` : name,
      from: low.ratio,
      value: high.ratio,
      text: `${ratioText(low.ratio, assessment, lang)} → ${ratioText(high.ratio, assessment, lang)}`,
      color: crosses ? 'var(--series-1)' : undefined,
    };
  });
  return (
    <Group title={text.tornado}>
      <NumberField name="swing" label={text.swing} assumed {...swing.field} />
      {bars.length > 0 && <Bars title={`${text.lowered} → ${text.raised}`} bars={bars} mark={outcome.ratio} />}
    </Group>
  );
}

export function Explanation({ assessment, sources }: Props & { sources: ActSources }): VNode {
  const { lang } = usePane();
  const text = whyText[lang];
  const { section, computed, notes } = assessment;
  const margins = marginsOf(assessment).map(({ threshold, state, share }) => [
    <StateLabel state={state} />,
    formatNumber(threshold, lang),
    `${share > 0 ? '+' : ''}${percent(share, lang)}`,
  ]);
  return (
    <>
      {notes.some(({ code }) => code === 'override') && <Hint>{text.overridden}</Hint>}
      <Group title={text.margins}>
        <DataTable caption={text.margins} head={text.marginColumns.slice(0, 3)} rows={margins} />
      </Group>
      {computed && (
        <>
          <Shares assessment={assessment} />
          <SingleChanges assessment={assessment} />
          <StatesByKsv assessment={assessment} />
        </>
      )}
      <Tornado assessment={assessment} />
      <AppendixButton
        assessment={assessment}
        sources={sources}
        book={{ label: text.build, fileName: text.fileName(section.id), build: buildExplainedAppendix }}
      />
    </>
  );
}
