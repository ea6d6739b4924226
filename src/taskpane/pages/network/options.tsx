import type { VNode } from 'preact';
import { readingText } from '../../../i18n/input/pane';
import { BLANK_OPTIONS } from '../../../input/settings/scalars';
import { SelectField } from '../../components/fields';
import { useText } from '../../context';
import type { NetworkState } from './evaluation';

const BLANKS = ['refuse', ...BLANK_OPTIONS] as const;

export function ReadingOptions({ state: { source, settings, setSheet, setBlanks } }: { state: NetworkState }): VNode {
  const text = useText(readingText);
  const sheets = source?.grids.map(({ name = '' }) => ({ value: name, label: name })) ?? [];
  return (
    <>
      {sheets.length > 1 && (
        <SelectField
          name="sheet"
          label={text.sheet}
          value={source?.choices.sheet ?? ''}
          options={[{ value: '', label: text.allSheets }, ...sheets]}
          onChange={(sheet) => setSheet(sheet || undefined)}
        />
      )}
      <SelectField
        name="blanks"
        label={text.blanks}
        hint={settings.blanks === 'favourable' ? text.favourableRisk : undefined}
        value={settings.blanks ?? 'refuse'}
        options={BLANKS.map((value) => ({ value, label: text.blankChoices[value] }))}
        onChange={(blanks) => setBlanks(blanks === 'refuse' ? undefined : blanks)}
      />
    </>
  );
}
