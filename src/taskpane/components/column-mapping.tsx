/** How each column was read, and the user's corrections to that. */
import type { VNode } from 'preact';
import { readingText } from '../../i18n/input/pane';
import { unitNames } from '../../i18n/input/cells';
import type { ColumnSpec } from '../../input/table/columns';
import { comparable, type ColumnChoice } from '../../input/table/mapping';
import type { ColumnReport } from '../../input/table/report';
import { unitsLike } from '../../input/table/units';
import { Button } from './button';
import { SelectField, YesNoField } from './fields';
import { usePane } from '../context';
import { IGNORE, type Corrections } from '../tables/corrections';

interface ColumnProps {
  readonly column: ColumnReport;
  readonly specs: readonly ColumnSpec[];
  /** None where the column is read by its heading. */
  readonly choice: ColumnChoice | undefined;
  readonly onChange: (choice: ColumnChoice | undefined) => void;
}

function Column({ column, specs, choice, onChange }: ColumnProps): VNode {
  const { lang } = usePane();
  const text = readingText[lang];
  const key = choice?.key ?? column.key ?? IGNORE;
  const spec = specs.find((known) => known.key === key);
  const units = unitsLike(spec?.unit);
  const turned = choice?.inverted;
  return (
    <details class="line" data-column={column.letter}>
      <summary>
        <span class={choice ? 'letter chosen' : 'letter'}>{column.letter}</span>
        <span class={column.key ? undefined : 'unread'}>
          <strong>{column.heading || text.untitled}</strong>
          <small>{column.meaning(lang)}</small>
        </span>
      </summary>
      <div class="stack">
        <SelectField
          label={text.holds}
          value={key}
          options={[
            { value: IGNORE, label: text.ignore },
            ...specs.map((each) => ({ value: each.key, label: each.label(lang) })),
          ]}
          onChange={(chosen) => onChange({ key: chosen })}
        />
        {units.length > 1 && (
          <SelectField<string>
            label={text.unit}
            value={choice?.unit ?? column.unit}
            options={units.map((value) => ({ value, label: unitNames[lang][value] }))}
            onChange={(unit) => onChange({ key, unit })}
          />
        )}
        {spec?.type === 'answer' && (
          <YesNoField
            label={text.sense(spec.label(lang))}
            value={turned === undefined ? undefined : !turned}
            onChange={(yes: boolean) => onChange({ key, inverted: !yes })}
          />
        )}
        <Button quiet disabled={!choice} onClick={() => onChange(undefined)}>
          {text.automatic}
        </Button>
      </div>
    </details>
  );
}

export interface MappingProps {
  /** The columns that the table may have. */
  readonly specs: readonly ColumnSpec[];
  readonly corrections: Corrections;
}

export function Columns({ columns, specs, corrections }: MappingProps & { columns: readonly ColumnReport[] }): VNode {
  const headings = columns.map(({ heading }) => comparable(heading));
  return (
    <ul class="lines">
      {columns.map((column) => {
        // A heading holds in every file, wherever the column stands; a letter is for one that has none of its own.
        const heading = comparable(column.heading);
        const isHeading = heading !== '' && headings.indexOf(heading) === headings.lastIndexOf(heading);
        const name = isHeading ? column.heading : column.letter;
        return (
          <li key={column.letter}>
            <Column
              column={column}
              specs={specs}
              choice={corrections.choiceOf(name, isHeading)}
              onChange={(choice) => corrections.set(name, isHeading, choice)}
            />
          </li>
        );
      })}
    </ul>
  );
}
