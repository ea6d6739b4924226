import type { VNode } from 'preact';
import { VERSION } from '../../core/version';
import { packagesText } from '../../i18n/acts/pane';
import { settingsPageText, storageText } from '../../i18n/settings/pane';
import { Commissions } from '../components/act-form';
import { AsOfField, LanguageField, StyleField } from '../components/build-button';
import { Segmented } from '../components/fields';
import { Fold, Group, Hint } from '../components/layout';
import { Answers } from '../components/norms';
import { ParameterSource } from '../components/parameter-source';
import { RememberedColumns } from '../components/remembered-columns';
import { WrongEntries } from '../components/wrong-entries';
import { usePane, useText, pageOf, THEMES } from '../context';
import { DEFAULT_SETTINGS } from '../../input/settings/company-settings';
import { differences } from '../../input/settings/differences';
import { Button } from '../components/button';
import { MADE_ACTS } from '../state/acts';

function Forget(): VNode {
  const { lang, stores, company, workbook, busy, offerUndo } = usePane();
  const text = storageText[lang];
  const forget = (): void => {
    const issued = stores.computer.get(MADE_ACTS).value.length;
    const changes = [
      text.forgottenWork,
      ...(issued > 0 ? [text.forgottenNumbers(issued)] : []),
      ...differences(company.settings, DEFAULT_SETTINGS).map((change) => change.line(lang)),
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

function SettingsPage(): VNode {
  const { settings, workbook } = usePane();
  const text = useText(settingsPageText);
  return (
    <>
      <WrongEntries />
      <Group title={text.appearance}>
        <LanguageField />
        <Segmented
          label={text.theme}
          value={settings.value.theme}
          options={THEMES.map((value) => ({ value, label: text.themes[value] }))}
          onChange={(theme) => settings.change({ theme })}
        />
      </Group>
      <Group title={text.sheets}>
        <StyleField />
        <AsOfField />
      </Group>
      <Group title={text.parameters}>
        <ParameterSource />
      </Group>
      <Fold title={useText(packagesText).commissions}>
        <Commissions />
      </Fold>
      <Answers />
      <RememberedColumns />
      <Forget />
      <Group title={`GASRISK ${VERSION}`}>
        <Hint>
          {text.privacy} {!workbook.open && text.withFiles}
        </Hint>
      </Group>
    </>
  );
}

export const settingsPage = pageOf('settings', settingsPageText, SettingsPage);
