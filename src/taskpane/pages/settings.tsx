import type { VNode } from 'preact';
import { VERSION } from '../../core/version';
import { packagesText } from '../../i18n/acts/pane';
import { fieldText } from '../../i18n/common/pane';
import { describeError } from '../../i18n/errors';
import { formatDate } from '../../i18n/format';
import { settingsPageText, storageText } from '../../i18n/settings/pane';
import { DEFAULT_SETTINGS } from '../../input/settings/company-settings';
import { differences } from '../../input/settings/differences';
import { FORMULA_STYLES } from '../../sheets/model/model';
import { attempt } from '../attempt';
import { Commissions } from '../components/act-form';
import { Button } from '../components/button';
import { Segmented, SelectField, TextField } from '../components/fields';
import { Fold, Group, Hint } from '../components/layout';
import { Answers } from '../components/norms';
import { ParameterSource } from '../components/parameter-source';
import { WrongEntries } from '../components/wrong-entries';
import { usePane, useText, THEMES } from '../context';
import { MADE_ACTS } from '../state/acts';
import { readTypedDate } from '../state/entries';

function StyleField(): VNode {
  const { workbook, style, settings } = usePane();
  const text = useText(settingsPageText);
  const styles = FORMULA_STYLES.filter((value) => value !== 'addin' || workbook.open);
  return (
    <SelectField
      name="style"
      label={text.style}
      hint={text.styleHints[style]}
      value={style}
      options={styles.map((value) => ({ value, label: text.styles[value] }))}
      onChange={(chosen) => settings.change({ style: chosen })}
    />
  );
}

/** The date changes when the field is left, since a new date reassesses a whole network. */
function AsOfField(): VNode {
  const { lang, date } = usePane();
  const text = settingsPageText[lang];
  const { error } = attempt(() => date.wrong && readTypedDate(fieldText[lang].error, date.typed ?? ''));
  return (
    <TextField
      name="asOf"
      label={text.asOf}
      hint={text.asOfHint}
      error={error && describeError(error, lang)}
      value={date.typed ?? formatDate(date.date, lang)}
      onInput={date.type}
      onBlur={date.commit}
    />
  );
}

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

export function SettingsPage(): VNode {
  const { settings, workbook } = usePane();
  const text = useText(settingsPageText);
  return (
    <>
      <WrongEntries />
      <AsOfField />
      <StyleField />
      <Segmented
        label={text.theme}
        value={settings.value.theme}
        options={THEMES.map((value) => ({ value, label: text.themes[value] }))}
        onChange={(theme) => settings.change({ theme })}
      />
      <Group title={text.parameters}>
        <ParameterSource />
      </Group>
      <Fold title={useText(packagesText).commissions}>
        <Commissions />
      </Fold>
      <Answers />
      <Forget />
      <Group title={`GASRISK ${VERSION}`}>
        <Hint>
          {text.privacy} {!workbook.open && text.withFiles}
        </Hint>
      </Group>
    </>
  );
}
