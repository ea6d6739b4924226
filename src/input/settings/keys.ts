/**
 * How the tables of settings are found, however they are worded and placed. Under a table's header lies a thin row of
 * keys that do not show, such as `[steel.factors:beta]`. The table runs to the next `[end]`, or to the sheet's end.
 * Every sheet of settings has a defined name, whose prefix and suffix tell which template or network it belongs to.
 */
export const columnKey = (tag: string, column: string): string => `[${tag}:${column}]`;
export const COLUMN_KEY = /^\[([a-z.]+):(\w+)\]$/;
export const END_KEY = '[end]';

export const NETWORK_PREFIX = 'GRN_';
export const TEMPLATE_PREFIX = 'GRS_';
/** After the prefix, and before the sheet's number. */
export const SHEET_NAME = 'settings.';
