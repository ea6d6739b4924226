import type { VNode } from 'preact';
import { readingText } from '../../../i18n/input/pane';
import { BLANK_OPTIONS } from '../../../input/section-reader';
import { SelectField } from '../../components/choices';
import { useText } from '../../context';
import type { NetworkState, Source } from './evaluation';

const BLANKS = ['refuse', ...BLANK_OPTIONS] as const;

interface OptionsProps {
  readonly source: Source;
  readonly setOptions: NetworkState['setOptions'];
}

export function ReadingOptions({ source: { grids, options }, setOptions }: OptionsProps): VNode {
  const text = useText(readingText);
  const sheets = grids.map(({ name = '' }) => ({ value: name, label: name }));
  return (
    <>
      {grids.length > 1 && (
        <SelectField
          name="sheet"
          label={text.sheet}
          value={options.sheet ?? ''}
          options={[{ value: '', label: text.allSheets }, ...sheets]}
          // The corrections were made for other columns.
          onChange={(sheet) => setOptions({ sheet: sheet || undefined, columns: undefined })}
        />
      )}
      <SelectField
        name="blanks"
        label={text.blanks}
        hint={options.blanks === 'favourable' ? text.favourableRisk : undefined}
        value={options.blanks ?? 'refuse'}
        options={BLANKS.map((value) => ({ value, label: text.blankChoices[value] }))}
        onChange={(blanks) => setOptions({ blanks: blanks === 'refuse' ? undefined : blanks })}
      />
    </>
  );
}
