/** What a whole column's values say of its unit, once they have been read. */
import type { Message } from '../../i18n/language';
import { tableText } from '../../i18n/input/table';
import { unitNames } from '../../i18n/input/units';
import type { ColumnReader } from './column-reader';
import { nameOf } from './layout-findings';

/** A unit is in doubt when this share of the values is unusual in it; under a bare key, whose unit is documented, most. */
const DOUBT = { worded: { share: 0.2, count: 1 }, key: { share: 0.6, count: 10 } };

export function unitDoubt(reader: ColumnReader): Message | undefined {
  const { usual } = reader.remarks;
  const unusual = reader.remarks.unusual + reader.remarks.impossible;
  const { spec, byKey } = reader.context;
  const { share, count } = DOUBT[byKey ? 'key' : 'worded'];
  const { unit } = spec;
  if (!unit || unusual < count || unusual < share * (usual + unusual)) return undefined;
  return (lang) => tableText[lang].unitInDoubt(nameOf(reader, lang), unusual, usual + unusual, unitNames[lang][unit]);
}

/** An unusual value whose unit is stated, or documented by a bare key, is read as it stands but pointed out. */
export function unusualValues(reader: ColumnReader): Message[] {
  const [{ unusual, unusualAsStated }, { spec, byKey }] = [reader.remarks, reader.context];
  const count = unusualAsStated + (byKey ? unusual : 0);
  const unit = reader.context.unit ?? spec.unit;
  return unit && count > 0
    ? [(lang) => tableText[lang].unusual(nameOf(reader, lang), count, unitNames[lang][unit])]
    : [];
}
