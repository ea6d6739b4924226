/** Where the records come from. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatDate } from '../../../i18n/format';
import { recordsPaneText } from '../../../i18n/records/pane';
import { attempt } from '../../attempt';
import { Button } from '../../components/button';
import { DateField } from '../../components/fields';
import { GridPicker } from '../../components/grid-picker';
import { Fold, Hint } from '../../components/layout';
import { usePane } from '../../context';
import { readTypedDate } from '../../state/entries';
import { OTHER_SOURCES, type OtherSources } from './other-sources';

/** The date counts once it is whole, or the field is empty. */
function LogFromField({ otherSources }: { otherSources: OtherSources }): VNode {
  const { lang } = usePane();
  const text = recordsPaneText[lang];
  const { logFrom } = otherSources.kept;
  const [typed, setTyped] = useState(logFrom ? formatDate(logFrom, lang) : '');
  const onInput = (value: string): void => {
    setTyped(value);
    const date = attempt(() => readTypedDate('', value)).value;
    if ((date !== undefined || !value.trim()) && date !== logFrom) otherSources.setLogFrom(date);
  };
  return (
    <DateField optional name="logFrom" label={text.logFrom} hint={text.logFromHint} value={typed} onInput={onInput} />
  );
}

export function RecordSources({ otherSources, register }: { otherSources: OtherSources; register?: string }): VNode {
  const text = recordsPaneText[usePane().lang];
  const { kept } = otherSources;
  return (
    <Fold title={text.title} badge={OTHER_SOURCES.filter((name) => kept[name]).length}>
      <Hint>{text.hint}</Hint>
      {OTHER_SOURCES.map((name) => (
        <div class="stack tight" data-source={name}>
          <GridPicker
            label={[text.sources[name], kept[name]?.name].filter(Boolean).join(': ')}
            fileOnly={name === 'previous'}
            onPick={async (picked) => {
              otherSources.set(name, picked);
              return {};
            }}
          />
          {kept[name] && (
            <Button quiet onClick={() => otherSources.set(name, undefined)}>
              {text.remove}
            </Button>
          )}
        </div>
      ))}
      <LogFromField key={register} otherSources={otherSources} />
    </Fold>
  );
}
