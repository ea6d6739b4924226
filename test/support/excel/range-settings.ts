/** A range's formats and rules, which the host checks and records. */
import type { Area } from '../../../src/sheets/model/model';
import { contains } from '../../../src/sheets/convert/formula-text';
import { parseFormula } from '../spreadsheet/parse';
import { recorder, refuse, type HostObject } from './api';
import { referenceOf } from './dialect';
import { checkUnprotected } from './range';
import type { HostSheet, HostWorkbook } from './workbook';

const SIDES = /^(Edge(Top|Bottom|Left|Right)|Inside(Horizontal|Vertical))$/;
const MAX_ROW_HEIGHT = 409.5;
const MAX_MESSAGE = 255;
const MAX_TITLE = 32;

/** An object that shows each value to `onSet` before it keeps it. */
function watched(object: HostObject, onSet: (name: string, value: any) => void): HostObject {
  return new Proxy(object, {
    set(target, name: string, value) {
      onSet(name, value);
      return Reflect.set(target, name, value);
    },
  });
}

export function rangeFormat(sheet: HostSheet, area: Area): HostObject {
  const part = (prefix: string, object: HostObject) =>
    watched(object, (name, value) => {
      checkUnprotected(sheet);
      if (name === 'color' && !/^#[\dA-F]{6}$/i.test(value)) refuse('InvalidArgument', `Colour ${value}`);
      if (name === 'rowHeight' && value > MAX_ROW_HEIGHT) refuse('InvalidArgument', `Height ${value}`);
      sheet.formats.push({ area, key: prefix + name, value });
    });
  const getItem = (side: string) =>
    SIDES.test(side) ? part(`borders.${side}.`, recorder('RangeBorder', 'style color')) : refuse('InvalidArgument');
  const struck = sheet.strikes.filter((cell) => contains(area, cell));
  const strikethrough =
    struck.length > 0 && (struck.filter((cell) => cell.struck).length === area.rows * area.columns || null);
  const own = 'columnWidth rowHeight horizontalAlignment verticalAlignment wrapText textOrientation';
  return part(
    '',
    recorder('RangeFormat', own, {
      font: part('font.', recorder('RangeFont', 'name size bold italic color', { strikethrough })),
      fill: part('fill.', recorder('RangeFill', 'color')),
      borders: recorder('RangeBorderCollection', '', { getItem }),
    }),
  );
}

/** The items that a list's drop-down offers. An inline list is split at commas, in every locale. */
export function listItems(workbook: HostWorkbook, source: string) {
  return source.startsWith('=') ? workbook.read(workbook.placeOf(source.slice(1))).flat() : source.split(',');
}

export function dataValidation(workbook: HostWorkbook, sheet: HostSheet, area: Area): HostObject {
  const known = sheet.validations.find((validation) => JSON.stringify(validation.area) === JSON.stringify(area));
  const settings = known?.settings ?? recorder('DataValidation', 'rule errorAlert prompt');
  return watched(settings, (name, value) => {
    checkUnprotected(sheet);
    if (value.message?.length > MAX_MESSAGE || value.title?.length > MAX_TITLE) refuse('InvalidArgument', 'Too long');
    if (name === 'rule' && (Object.keys(value).length !== 1 || settings.rule)) refuse('InvalidArgument', 'One rule');
    if (value.list) {
      const { source } = value.list;
      if (typeof source !== 'string' || source.startsWith('='))
        value.list.source = `=${referenceOf(source, workbook.options)}`;
      listItems(workbook, value.list.source);
    }
    if (!sheet.validations.some((validation) => validation.settings === settings))
      sheet.validations.push({ area, settings });
  });
}

export function conditionalFormats(sheet: HostSheet, area: Area): HostObject {
  function add(type: string) {
    checkUnprotected(sheet);
    if (type !== 'Custom') throw new Error(`The host knows no conditional format of type ${type}`);
    const rule = watched(recorder('ConditionalFormatRule', 'formula'), (_, formula) => {
      if (!formula.startsWith('=') || formula.includes('GASRISK.')) refuse('InvalidArgument', `Rule ${formula}`);
      parseFormula(formula.slice(1));
    });
    const format = recorder('ConditionalRangeFormat', '', {
      fill: recorder('ConditionalRangeFill', 'color'),
      font: recorder('ConditionalRangeFont', 'color bold'),
    });
    const custom = recorder('CustomConditionalFormat', '', { rule, format });
    sheet.highlights.unshift({ area, custom });
    return recorder('ConditionalFormat', '', { id: String(sheet.highlights.length), custom });
  }
  return recorder('ConditionalFormatCollection', '', { add });
}
