/** The files beside the register, with what each was found to hold. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatDate } from '../../../i18n/format';
import { networkPageText } from '../../../i18n/network/pane';
import { recordsPaneText } from '../../../i18n/records/pane';
import { recordTableNames } from '../../../i18n/records/terms';
import { AFTER_FILE } from '../../../input/grid';
import { attempt } from '../../attempt';
import { Button, IconButton } from '../../components/button';
import { DateField } from '../../components/fields';
import { Fold, Hint, Paged } from '../../components/layout';
import { usePane } from '../../context';
import { readTypedDate } from '../../state/entries';
import type { Origin, Picked } from '../../tables/origin';
import type { KeptFile, OtherSources } from './other-sources';
import { loadWithLender } from './picking';
import { useSharedNetwork } from './shared';

/** The date counts once it is whole, or the field is empty. */
function LogFromField({ otherSources }: { otherSources: OtherSources }): VNode {
  const { lang } = usePane();
  const text = recordsPaneText[lang];
  const { logFrom } = otherSources;
  const [typed, setTyped] = useState(logFrom ? formatDate(logFrom, lang) : '');
  const onInput = (value: string): void => {
    setTyped(value);
    const date = attempt(() => readTypedDate('', value)).value;
    if ((date !== undefined || !value.trim()) && date !== logFrom) otherSources.change({ logFrom: date });
  };
  return (
    <DateField optional name="logFrom" label={text.logFrom} hint={text.logFromHint} value={typed} onInput={onInput} />
  );
}

/** `onRegister` is for a file of which nothing could be read. */
export function FileList({ onRegister }: { onRegister: (picked: Picked) => void }): VNode {
  const { lang, busy, run } = usePane();
  const text = recordsPaneText[lang];
  const shared = useSharedNetwork();
  const { state, otherSources } = shared;
  const [{ source, reports }, files] = [state, otherSources.files()];
  const tablesIn = (name: string): string[] =>
    reports.flatMap(({ sheet = '', table = 'register', failure }) =>
      !failure && (sheet === name || sheet.startsWith(name + AFTER_FILE)) ? recordTableNames[lang][table] : [],
    );
  const remove = (origin: Origin): Promise<void> =>
    run(networkPageText[lang].assessing, async (work) => {
      otherSources.change({ files: files.filter((one) => one.origin.name !== origin.name) });
      return source && (await loadWithLender(source, shared, work)).message;
    });
  const line = ({ origin, table }: KeptFile): VNode => {
    const picked = otherSources.opened.get(origin.name);
    const isPrevious = table === 'previous' || (picked !== undefined && picked.grids === source?.lender);
    const read = [...new Set([...(isPrevious ? [text.previous] : []), ...tablesIn(origin.name)])].join(', ');
    const isClosed = !picked && origin.from === 'file';
    return (
      <div class="spread" data-source={origin.name}>
        <span>
          {origin.name} <small>{isClosed ? text.closed : read || (state.result && text.unread)}</small>
          {picked && !read && (state.result || otherSources.isNew(origin)) && (
            <Button quiet disabled={busy} onClick={() => onRegister(picked)}>
              {text.asRegister}
            </Button>
          )}
        </span>
        <IconButton icon="close" label={text.remove(origin.name)} disabled={busy} onClick={() => remove(origin)} />
      </div>
    );
  };
  return (
    <Fold title={text.title} badge={files.length} open={files.length > 0}>
      <Paged items={files} keyOf={({ origin, table }) => origin.name + table}>
        {line}
      </Paged>
      <Hint>{text.hint}</Hint>
      <LogFromField key={(source?.origin ?? state.closed)?.name} otherSources={otherSources} />
    </Fold>
  );
}
