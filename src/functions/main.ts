/** The entry of functions.js. Every id is associated as the script loads: a late one fails its first call. */
import { wrapperOf } from './define';
import { FUNCTIONS } from './table';

// The pane's page also loads this script where Office.js is out of reach.
if (typeof CustomFunctions !== 'undefined') {
  for (const definition of FUNCTIONS) CustomFunctions.associate(definition.id, wrapperOf(definition));
}
