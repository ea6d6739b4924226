import { recordOf } from '../../core/lists';
import { TABLE_NAMES, withoutActMarks, type CompanySettings } from './company-settings';
import { basisOf } from './differences';

const said = <Part extends object>(given: Part, own: Part): Part =>
  Object.values(given).some((value) => value !== undefined) ? given : own;

/**
 * `file` in place of `present`. A file of prices that says nothing of commissions, norms, wordings or a table's headings
 * does not erase them. A confirmation is not carried over to other prices.
 */
export function withUnsaid(file: CompanySettings, present: CompanySettings): CompanySettings {
  const { act, divisions } = basisOf(file) === basisOf(present) ? present : withoutActMarks(present);
  return {
    ...file,
    act: said(file.act, act),
    divisions: said(file.divisions, divisions),
    norms: said(file.norms, present.norms),
    events: said(file.events, present.events),
    columns: recordOf(TABLE_NAMES, (table) => said(file.columns[table], present.columns[table])),
  };
}
