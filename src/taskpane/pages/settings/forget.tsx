import type { VNode } from 'preact';
import { storageText } from '../../../i18n/settings/storage';
import { DEFAULT_SETTINGS } from '../../../input/settings/company-settings';
import { describeDifference, differences } from '../../../input/settings/differences';
import { Button } from '../../components/button';
import { Group, Hint } from '../../components/layout';
import { usePane } from '../../context';
import { ISSUED_ACTS } from '../../state/act-numbers';

export function Forget(): VNode {
  const { lang, stores, company, workbook, busy, offerUndo } = usePane();
  const text = storageText[lang];
  const forget = (): void => {
    const issued = stores.computer.get(ISSUED_ACTS).value.length;
    const changes = [
      text.forgottenWork,
      ...(issued > 0 ? [text.forgottenNumbers(issued)] : []),
      ...differences(company.settings, DEFAULT_SETTINGS).map((change) => describeDifference(change, lang)),
    ];
    offerUndo({ message: text.forgotten, changes, undo: stores.computer.forget() });
  };
  return (
    <Group title={text.title}>
      <Hint>{workbook.open ? text.withWorkbook : text.onComputer}</Hint>
      <Button disabled={busy} onClick={forget}>
        {text.forget}
      </Button>
    </Group>
  );
}
