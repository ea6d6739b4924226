/** What the user must know of a table before trusting its results: that it is closed, or whose settings it is read with. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatFixed } from '../../i18n/format';
import { sourceText } from '../../i18n/input/pane';
import { withoutActMarks, type CompanySettings } from '../../input/settings/company-settings';
import { describeDifference, differences } from '../../input/settings/differences';
import { usePane, useText } from '../context';
import type { TableState } from '../tables/use-table';
import { Button } from './button';
import { Segmented } from './choices';
import { Fold } from './layout';
import { Notice } from './notice';
import { Paged } from './paged';

function Unread({ table: { closed, outdated, readAgain } }: { table: TableState }): VNode | null {
  const { busy } = usePane();
  const text = useText(sourceText);
  if (busy || !(closed || outdated)) return null;
  if (closed?.from === 'file') {
    const { changed, name } = closed;
    return <Notice tone={changed ? 'warning' : 'info'}>{changed ? text.changed(name) : text.reopen(name)}</Notice>;
  }
  return (
    <Notice tone="warning">
      {closed ? text.unread(closed.name) : text.outdated}{' '}
      <Button quiet onClick={readAgain}>
        {text.again}
      </Button>
    </Notice>
  );
}

function OwnSettings({ table, own, name }: { table: TableState; own: CompanySettings; name: string }): VNode | null {
  const { lang, company } = usePane();
  const text = sourceText[lang];
  const changes = useMemo(() => differences(company.settings, withoutActMarks(own)), [company.settings, own]);
  if (changes.length === 0) return null;
  return (
    <div class="stack own-settings">
      <Notice tone="warning">{table.usesOwn ? text.ownInForce : text.companyInForce}</Notice>
      <Segmented
        name="whose"
        label={text.whose}
        value={table.usesOwn}
        options={[
          { value: true, label: text.ofWorkbook },
          { value: false, label: text.ofComputer },
        ]}
        onChange={table.preferOwn}
      />
      <Fold title={text.differences} badge={formatFixed(changes.length, 0, lang)}>
        <Paged items={changes}>{(change) => describeDifference(change, lang)}</Paged>
        <Button onClick={() => company.replace(withoutActMarks(own), name)}>{text.adopt}</Button>
      </Fold>
    </div>
  );
}

export function TableStatus({ table }: { table: TableState }): VNode {
  const { source } = table;
  return (
    <>
      <Unread table={table} />
      {source?.own && <OwnSettings table={table} own={source.own} name={source.origin.name} />}
    </>
  );
}
