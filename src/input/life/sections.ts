/** A table of sections with their damage. It shares its columns with the register, which it may itself be. */
import type { Facts } from '../../core/condition/section';
import { idKey } from '../../core/ids';
import type { LifeSection } from '../../core/life/assess';
import { lifeSectionOf } from '../../core/life/beside-condition';
import { checkSize, DAMAGE_KEYS } from '../../core/life/rates';
import { recordOf } from '../../core/lists';
import { quoteValue } from '../../i18n/format';
import { LANGS } from '../../i18n/language';
import { lifeReadingText } from '../../i18n/life/reading';
import { lifeInputTerms } from '../../i18n/life/terms';
import { captionKind, kindInRow } from '../kinds';
import { pickColumns } from '../register-columns';
import type { ColumnSpec, HeadingRule } from '../table/columns';
import type { TableRow } from '../table/row';
import type { TableSpec } from '../table/sheet-reader';

export interface SectionRow extends LifeSection {
  /** As the user sees it. */
  readonly row: number;
  readonly sheet?: string;
}

const FACT_KEYS = ['diameter', 'wall', 'builtUp', 'corrosive', 'stray'] as const;
const KIND_KEYS = ['kind', 'material', 'laying'] as const;

/** «Населённый пункт» asks this where it holds answers and not names. */
const SETTLEMENT: HeadingRule = { needs: 'насел|settlement', may: 'пункт', vague: 2.4, ifValuesFit: true };

/** The register's column, required here, and also known by the names that this method gives it. */
function required(spec: ColumnSpec): ColumnSpec {
  const key =
    DAMAGE_KEYS.find((damage) => damage === spec.key) ?? (spec.key === 'builtUp' ? 'inSettlement' : undefined);
  const terms = key ? LANGS.map((lang) => lifeInputTerms(key, lang)) : [];
  const names = [...(spec.names ?? []), ...(key ? [key] : []), ...terms.flatMap(({ name, short }) => [name, short])];
  const headings = [...(spec.headings ?? []), ...(key === 'inSettlement' ? [SETTLEMENT] : [])];
  return { ...spec, names, headings, required: true };
}

const COLUMNS = [
  ...pickColumns([...FACT_KEYS, ...DAMAGE_KEYS]).map(required),
  ...pickColumns(['id', 'place', ...KIND_KEYS]),
];

function readSection(row: TableRow): SectionRow | undefined {
  const captions = [...[...row.groups].reverse(), ...row.table.captions];
  const kind = kindInRow(row, captionKind(captions)?.kind ?? 'steel');
  if (kind !== 'steel') {
    const key = KIND_KEYS.find((candidate) => row.has(candidate));
    row.refuse(key, (_, lang) => lifeReadingText[lang].notSteel(kind));
    return undefined;
  }
  const facts = recordOf(FACT_KEYS, (key) => row.value(key)) as Facts;
  const counts = recordOf(DAMAGE_KEYS, (key) => row.number(key) ?? NaN);
  const id = row.text('id') ?? String(row.row);
  const place = row.text('place');
  const section = row.isSound ? lifeSectionOf({ id, place, kind, facts }, counts) : undefined;
  if (section) checkSize(section);
  return section && { ...section, row: row.row, sheet: row.sheet };
}

/** A section that is listed twice is assessed twice, and the reading report says so. */
export function sectionTable(): TableSpec<SectionRow> {
  const seen = new Set<string>();
  return {
    columns: COLUMNS,
    hasGroups: true,
    build(row) {
      const section = readSection(row);
      const id = section && row.text('id');
      if (section && id !== undefined) {
        if (seen.has(idKey(id)))
          row.table.warn((lang) => lifeReadingText[lang].repeatedId(quoteValue(id, lang), section.row));
        seen.add(idKey(id));
      }
      return section;
    },
  };
}
