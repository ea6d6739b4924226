/**
 * The one rule of precedence: a file merges into the settings in force, key by key. The command lays a register's
 * workbook over the built-in settings, and `--params` over that. The pane lays either over this computer's.
 */
import { withoutActMarks, type CompanySettings } from '../input/settings/company-settings';
import { basisOf } from '../input/settings/differences';
import { withFile, type SettingsFile } from '../input/settings/settings-file';

/** A confirmation in force, and its Act's number, are not carried over to other prices. */
export function mergeSettings(inForce: CompanySettings, file: SettingsFile): CompanySettings {
  const merged = withFile(inForce, file);
  return basisOf(merged) === basisOf(inForce) ? merged : withFile(withoutActMarks(inForce), file);
}
