/** The choices that every workbook depends on, for any page that wants them at hand. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { describeError } from '../../i18n/errors';
import { formatDate } from '../../i18n/format';
import { LANGS } from '../../i18n/language';
import { settingsPageText } from '../../i18n/settings/pane';
import { fieldText, shellText } from '../../i18n/common/pane';
import { FORMULA_STYLES } from '../../sheets/model/model';
import { attempt, type Attempt } from '../attempt';
import { usePane, useText } from '../context';
import { Segmented, SelectField } from './choices';
import { readTypedDate, TextField } from './fields';

export function LanguageField(): VNode {
  const { lang, settings } = usePane();
  return (
    <Segmented
      label={settingsPageText[lang].language}
      value={lang}
      options={LANGS.map((value) => ({ value, label: shellText[value].languageName }))}
      onChange={(chosen) => settings.change({ lang: chosen })}
    />
  );
}

export function StyleField(): VNode {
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
export function AsOfField(): VNode {
  const { lang, asOf, setAsOf } = usePane();
  const text = settingsPageText[lang];
  const [typed, setTyped] = useState<string>();
  const inForce = formatDate(asOf, lang);
  const date: Attempt<string> = attempt(() => readTypedDate(fieldText[lang].error, typed ?? inForce));
  const commit = (): void => {
    if (date.error) return;
    setAsOf(date.value);
    setTyped(undefined);
  };
  return (
    <TextField
      name="asOf"
      label={text.asOf}
      hint={text.asOfHint}
      error={date.error && `${describeError(date.error, lang)} ${text.inForce(inForce)}`}
      value={typed ?? inForce}
      onInput={setTyped}
      onBlur={commit}
    />
  );
}
