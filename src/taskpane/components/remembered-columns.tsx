import type { VNode } from 'preact';
import type { Profiles } from '../../core/condition/profile';
import { recordOf } from '../../core/lists';
import { readingText, rememberedText } from '../../i18n/input/pane';
import { unitNames } from '../../i18n/input/cells';
import type { Lang } from '../../i18n/language';
import { differenceText } from '../../i18n/settings/file';
import { RECORD_TABLE, sectionTable } from '../../input/life';
import { TABLE_NAMES, type TableName } from '../../input/settings/company-settings';
import { recordSpecs } from '../../input/records/tables';
import { RECORD_TABLES } from '../../input/records/saved';
import { registerColumns } from '../../input/register-columns';
import type { ColumnSpec } from '../../input/table/columns';
import { choiceOf, IGNORE, type ColumnChoice } from '../../input/table/mapping';
import { parseUnit } from '../../input/table/units';
import { BUILDING_COLUMNS, SCORE_COLUMNS } from '../../input/trunk/tables';
import { usePane } from '../context';
import { withRemembered } from '../tables/corrections';
import { IconButton } from './button';
import { Fold, Hint } from './layout';

/** The columns that each table may have. */
export const COLUMNS_OF: Readonly<Record<TableName, (profiles: Profiles) => readonly ColumnSpec[]>> = {
  register: registerColumns,
  lifeSections: () => sectionTable().columns,
  failures: () => RECORD_TABLE.columns,
  buildings: () => BUILDING_COLUMNS,
  scores: () => SCORE_COLUMNS,
  ...recordOf(RECORD_TABLES, (name) => (profiles: Profiles) => recordSpecs(profiles)[name].columns),
};

function describeChoice({ key, unit, inverted }: ColumnChoice, specs: readonly ColumnSpec[], lang: Lang): string {
  if (key === IGNORE) return readingText[lang].ignore;
  const known = unit === undefined ? undefined : parseUnit(unit);
  const label = specs.find((spec) => spec.key === key)?.label(lang) ?? key;
  return [label, known && unitNames[lang][known], inverted && rememberedText[lang].inverted].filter(Boolean).join('; ');
}

/** The headings whose meaning the company settings hold: those of one table, or of all. Each can be forgotten. */
export function RememberedColumns({ table: only }: { table?: TableName }): VNode | null {
  const { lang, company, profiles, offerUndo } = usePane();
  const text = rememberedText[lang];
  const entries = (only ? [only] : TABLE_NAMES).flatMap((table) =>
    Object.entries(company.settings.columns[table]).map(([heading, value]) => ({
      table,
      heading,
      choice: choiceOf(value),
    })),
  );
  if (entries.length === 0) return null;
  const forget = ({ table, heading, choice }: (typeof entries)[number]): void => {
    const put = (value?: ColumnChoice): void => company.change((now) => withRemembered(now, table, heading, value));
    put(undefined);
    offerUndo({ message: text.forgotten(heading), undo: () => put(choice) });
  };
  return (
    <Fold title={text.title} badge={entries.length}>
      <Hint>{text.hint}</Hint>
      <ul class="lines">
        {entries.map((entry) => (
          <li key={entry.table + entry.heading} class="spread">
            <span>
              <strong>{entry.heading}</strong>
              <small>
                {!only && `${differenceText[lang].tables[entry.table]} · `}
                {describeChoice(entry.choice, COLUMNS_OF[entry.table](profiles), lang)}
              </small>
            </span>
            <IconButton icon="close" label={text.forget(entry.heading)} onClick={() => forget(entry)} />
          </li>
        ))}
      </ul>
    </Fold>
  );
}
