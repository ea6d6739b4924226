/** Makes a rule from a question about a wording, and shows what else the rule would take before it is accepted. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { groupBy } from '../../../core/lists';
import { EVENT_KINDS, type EventKind } from '../../../core/records/events';
import { formatWhole } from '../../../i18n/format';
import { recordsPaneText } from '../../../i18n/records/pane';
import { optionName } from '../../../i18n/records/questions';
import { eventMeanings, fitsRule } from '../../../input/records/wordings';
import { withAnswer } from '../../../input/settings/json';
import { attempt } from '../../attempt';
import { Button } from '../../components/button';
import { TextField } from '../../components/fields';
import { Fold, Hint, Notice, Paged, Row } from '../../components/layout';
import { usePane } from '../../context';
import type { NetworkState } from './shared';

export function RuleMaker({ wording, state: { result, settings } }: { wording: string; state: NetworkState }): VNode {
  const { lang, company, busy, run } = usePane();
  const text = recordsPaneText[lang];
  const [typed, setTyped] = useState('');
  const contains = typed.trim();
  const fits = contains !== '' && fitsRule(wording, contains);
  const others = useMemo(() => {
    if (!fits) return [];
    const read = eventMeanings(settings);
    const all = new Set(result?.register.records?.tables.log?.rows.map((row) => row.wording));
    // The company's own wordings and its earlier rules come first.
    const isTaken = (one: string): boolean =>
      fitsRule(one, contains) && !read(one).answer && !settings.eventRules.some((rule) => fitsRule(one, rule.contains));
    const groups = groupBy([...all].filter(isTaken), (one) => read(one).key);
    return [...groups].flatMap(([key, [first = '']]) => (key === read(wording).key ? [] : first));
  }, [contains, result]);
  const accept = (event: EventKind): void => {
    const rules = [...settings.eventRules, { contains, event }];
    const { error } = attempt(() => company.change((now) => withAnswer(now, ['eventRules'], rules)));
    if (error) void run(text.rule, () => Promise.reject(error));
  };
  return (
    <Fold title={text.rule}>
      <TextField name="contains" label={text.contains} value={typed} onInput={setTyped} />
      {contains && !fits && <Hint>{text.misses}</Hint>}
      {fits && others.length === 0 && <Hint>{text.takesNone}</Hint>}
      {others.length > 0 && <Notice tone="warning">{text.takes(formatWhole(others.length, lang))}</Notice>}
      <Paged items={others}>{(one) => one}</Paged>
      <Row>
        {EVENT_KINDS.map((event) => (
          <Button disabled={busy || !fits} onClick={() => accept(event)}>
            {optionName('wording', event, lang)}
          </Button>
        ))}
      </Row>
    </Fold>
  );
}
