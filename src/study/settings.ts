/**
 * The one rule of precedence: a file merges into the settings in force, key by key. The command lays a register's
 * workbook over the built-in settings, and `--params` over that. The pane lays either over this computer's.
 */
import { DEFAULT_SETTINGS, withoutActMarks, type CompanySettings } from '../input/settings/company-settings';
import { basisOf, differences, type Difference } from '../input/settings/differences';
import { withFile, type SettingsFile } from '../input/settings/settings-file';

/** A confirmation in force, and its Act's number, are not carried over to other prices. */
export function mergeSettings(inForce: CompanySettings, file: SettingsFile): CompanySettings {
  const merged = withFile(inForce, file);
  return basisOf(merged) === basisOf(inForce) ? merged : withFile(withoutActMarks(inForce), file);
}

export interface SettingsInForce {
  readonly settings: CompanySettings;
  /** What the file changed. */
  readonly differences: readonly Difference[];
}

export function settingsWith(inForce: CompanySettings = DEFAULT_SETTINGS, file?: SettingsFile): SettingsInForce {
  if (!file) return { settings: inForce, differences: [] };
  const settings = mergeSettings(inForce, file);
  return { settings, differences: differences(inForce, settings) };
}
