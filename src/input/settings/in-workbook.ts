import type { Grid, GridSource } from '../grid';
import type { ParameterFile } from '../parameter-file';
import { isTemplate, parametersFromTemplate } from './from-template';

/** The settings on the sheets of a template or a network workbook; undefined for any other workbook. */
export function settingsIn(sources: readonly GridSource[]): ParameterFile | undefined {
  const grids = sources.filter((source): source is Grid => 'cells' in source);
  return isTemplate(grids) ? parametersFromTemplate(grids) : undefined;
}
