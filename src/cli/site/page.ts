/** The pane's HTML page, as the build and `gasrisk site` adapt it. */

const PANE_SCRIPT = '<script src="taskpane.js"></script>';
const FUNCTIONS_SCRIPT = '<script src="functions.js"></script>';
const OFFICE_SCRIPT = /<script src="(?!taskpane\.js"|functions\.js")[^"]*"><\/script>/;
const STYLESHEET = /<link rel="stylesheet" href="taskpane\.css" \/>/;
const ICON = /<link rel="icon"[^>]*>/;

/** Safe in an attribute or in the text of both HTML and XML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Fails where the page has changed shape, rather than yield one that looks right and is not. */
function replaced(page: string, part: string | RegExp, replacement: string): string {
  const result = page.replace(part, () => replacement);
  if (page.replace(part, '') === page) throw new Error(`taskpane.html lacks ${String(part)}`);
  return result;
}

export function withOfficeJs(page: string, address: string): string {
  return replaced(page, OFFICE_SCRIPT, `<script src="${escapeMarkup(address)}"></script>`);
}

/** The page with its script, styles and licence notices inside it, and with nothing that it would fetch. */
export function offlinePage(page: string, script: string, styles: string, licenses: string): string {
  // Either sequence would end the script element early. In minified code they occur only in strings and patterns.
  const inline = script.replace(/<(?=\/script|!--)/gi, '\\x3C');
  let result = replaced(page, ICON, '<link rel="icon" href="data:," />');
  result = replaced(result, OFFICE_SCRIPT, '');
  result = replaced(result, FUNCTIONS_SCRIPT, '');
  result = replaced(result, STYLESHEET, `<style>${styles}</style>`);
  return replaced(result, PANE_SCRIPT, `<script>${inline}</script>\n<template>${escapeMarkup(licenses)}</template>`);
}
