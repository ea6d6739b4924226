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
import { choiceOf, IGNORE, withChoice, type ColumnChoice } from '../../input/table/mapping';
import { parseUnit } from '../../input/table/units';
import { BUILDING_COLUMNS, SCORE_COLUMNS } from '../../input/trunk/tables';
import { usePane } from '../context';
import type { Company } from '../state/company';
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

/** With no choice, the heading is forgotten. */
export function remember({ change }: Company, table: TableName, heading: string, choice?: ColumnChoice): void {
  change((now) => ({ ...now, columns: { ...now.columns, [table]: withChoice(now.columns[table], heading, choice) } }));
}

/** The headings whose meaning the company settings hold. Each can be forgotten. */
export function RememberedColumns(): VNode | null {
  const { lang, company, profiles, offerUndo } = usePane();
  const text = rememberedText[lang];
  const lines = TABLE_NAMES.flatMap((table) =>
    Object.entries(company.settings.columns[table]).map(([heading, value]) => {
      const forget = (): void => {
        remember(company, table, heading);
        offerUndo({ message: text.forgotten(heading), undo: () => remember(company, table, heading, choiceOf(value)) });
      };
      const meaning = describeChoice(choiceOf(value), COLUMNS_OF[table](profiles), lang);
      return (
        <li key={table + heading} class="spread">
          <span>
            <strong>{heading}</strong>
            <small>{`${differenceText[lang].tables[table]} · ${meaning}`}</small>
          </span>
          <IconButton icon="close" label={text.forget(heading)} onClick={forget} />
        </li>
      );
    }),
  );
  if (lines.length === 0) return null;
  return (
    <Fold title={text.title} badge={lines.length}>
      <Hint>{text.hint}</Hint>
      <ul class="lines">{lines}</ul>
    </Fold>
  );
}
