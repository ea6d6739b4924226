import type { VNode } from 'preact';
import { VERSION } from '../../../core/version';
import { settingsPageText } from '../../../i18n/settings/pane';
import { AsOfField, LanguageField, StyleField } from '../../components/book-options';
import { Segmented } from '../../components/choices';
import { Group, Hint } from '../../components/layout';
import { Notice } from '../../components/notice';
import { ParameterSource } from '../../components/parameter-source';
import { usePane, useText } from '../../context';
import { pageOf } from '../../page';
import { THEMES } from '../../shell/settings';

function SettingsPage(): VNode {
  const { settings, workbook } = usePane();
  const text = useText(settingsPageText);
  return (
    <>
      {settings.fault && <Notice tone="warning">{text.faults[settings.fault]}</Notice>}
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
      <Group title={`GASRISK ${VERSION}`}>
        <Hint>
          {text.privacy} {!workbook.open && text.withFiles}
        </Hint>
      </Group>
    </>
  );
}

export const settingsPage = pageOf('settings', settingsPageText, SettingsPage);
