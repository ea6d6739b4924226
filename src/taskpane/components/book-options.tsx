/** The choices that every workbook depends on, for any page that wants them at hand. */
import type { VNode } from 'preact';
import { describeError } from '../../i18n/errors';
import { formatDate } from '../../i18n/format';
import { LANGS } from '../../i18n/language';
import { settingsPageText } from '../../i18n/settings/pane';
import { fieldText, shellText } from '../../i18n/common/pane';
import { FORMULA_STYLES } from '../../sheets/model/model';
import { attempt } from '../attempt';
import { usePane, useText } from '../context';
import { readTypedDate } from '../typed-date';
import { Segmented, SelectField } from './choices';
import { TextField } from './fields';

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
