/** Answers the batches that Office.js sends, action by action, as Excel does: with no rollback after a failure. */
import { fitsType, HostError, memberOf, refuse, type HostObject, type Member } from './api';
import { workbookObject } from './objects';
import type { HostWorkbook } from './workbook';

export const PAYLOAD_LIMIT = 5_000_000;
const NEWEST_MINOR = 9;
const ACTIONS = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };
const PATHS = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
/** Office's own status codes. */
const STATUS = { done: 0, editing: 5004, requestTooLarge: 5103, replyTooLarge: 5104 };
const WAIT_FOR_EDIT = 64;
const WRITES = 1;

/** Members that travel under another name than the API's. */
const RENAMED: Record<string, string> = { Gridlines: 'showGridlines' };

/** What `Excel.createWorkbook` sends, which the typings do not list for it. */
const UNLISTED: Record<string, Member> = {
  'Application.createWorkbook': { type: '', minor: 8 },
  'WorkbookCreated.open': { type: '', minor: 8 },
};

const lowerFirst = (name: string) => name[0].toLowerCase() + name.slice(1);
const upperFirst = (name: string) => name[0].toUpperCase() + name.slice(1);

function member(object: HostObject | null, wireName: string) {
  if (object === null) refuse('InvalidObjectPath', `${wireName} of a null object`);
  const name = RENAMED[wireName] ?? lowerFirst(wireName);
  const declared = UNLISTED[`${object.apiClass}.${name}`] ?? memberOf(object.apiClass, name);
  if (declared && declared.minor > NEWEST_MINOR) throw new Error(`${object.apiClass}.${name} is above ExcelApi 1.9`);
  if (!declared || !(name in object)) throw new Error(`The test host does not know ${object.apiClass}.${name}`);
  return { name, declared };
}

function query(object: HostObject | null, selected?: string[]): unknown {
  if (object === null) return null;
  if (!selected?.length) throw new Error(`A load of all of ${object.apiClass}`);
  if ('items' in object) {
    const fields = selected.map((path) => path.replace(/^items\//, ''));
    return { _Items: object.items.map((item: HostObject) => query(item, fields)) };
  }
  const result: Record<string, unknown> = identity(object);
  for (const first of new Set(selected.map((path) => path.split('/')[0]))) {
    const value = object[member(object, first).name];
    const inner = selected.filter((path) => path.startsWith(`${first}/`)).map((path) => path.slice(first.length + 1));
    result[upperFirst(first)] = value?.apiClass ? query(value, inner) : value;
  }
  return result;
}

function identity(object: HostObject) {
  if (object.apiClass === 'NamedItem') return { _Id: object.name };
  if (object.apiClass === 'Setting') return { _Id: object.key };
  return object.id === undefined ? {} : { Id: object.id };
}

/** Objects that Office.js asked to keep from one request to the next. */
const kept = new Map<string, HostObject>();

function runActions(workbook: HostWorkbook, { Actions, ObjectPaths }: any) {
  const objects = new Map<number, HostObject | null>();
  const argumentsOf = ({ ArgumentInfo: info }: any) =>
    (info?.Arguments ?? []).map((value: unknown, index: number) =>
      info.ReferencedObjectPathIds?.[index] > 0 ? objectAt(Number(value)) : withObjects(value ?? undefined),
    );
  const invoke = (object: HostObject | null, name: string, call: any) =>
    object![allowed(object, name).name](...argumentsOf(call));

  /** An object of the API inside a plain argument travels as its id. */
  function withObjects(value: any): unknown {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    if ('_ObjectPathId' in value) return objectAt(value._ObjectPathId);
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withObjects(inner)]));
  }

  function allowed(object: HostObject | null, wireName: string) {
    const found = member(object, wireName);
    const name = `${object!.apiClass}.${found.name}`;
    return workbook.options.refuses?.includes(name) ? refuse('UnsupportedOperation', name) : found;
  }

  function resolve(path: any): HostObject | null {
    if (path.ObjectPathType === PATHS.workbook) return workbookObject(workbook);
    if (path.ObjectPathType === PATHS.reference) return kept.get(path.Name) ?? refuse('InvalidObjectPath');
    const parent = objectAt(path.ParentObjectPathId);
    if (path.ObjectPathType === PATHS.property) return parent![member(parent, path.Name).name];
    return invoke(parent, path.ObjectPathType === PATHS.indexer ? 'getItem' : path.Name, path);
  }

  function objectAt(id: number) {
    if (!objects.has(id)) objects.set(id, resolve(ObjectPaths[id]));
    return objects.get(id)!;
  }

  function perform(action: any): unknown {
    const object = objectAt(action.ObjectPathId);
    if (action.ActionType === ACTIONS.instantiate) {
      return object && { ...identity(object), ...(object.referenceId && { _ReferenceId: object.referenceId }) };
    }
    if (action.ActionType === ACTIONS.query) return query(object, action.QueryInfo.Select);
    if (action.ActionType === ACTIONS.setProperty) {
      const [{ name, declared }, [value]] = [allowed(object, action.Name), argumentsOf(action)];
      if (!fitsType(value, declared)) refuse('InvalidArgument', `${value} for ${name}`);
      object![name] = value;
      return undefined;
    }
    if (action.ActionType !== ACTIONS.method) throw new Error(`An action of type ${action.ActionType}`);
    const [first, second] = argumentsOf(action);
    if (action.Name === '_KeepReference')
      return void (object && kept.set((object.referenceId = `r${kept.size}`), object));
    if (action.Name === '_RemoveReference') return undefined;
    if (action.Name !== '_ValidateArraySize') return invoke(object, action.Name, action);
    return first === object!.rowCount && second === object!.columnCount ? undefined : refuse('InvalidArgument', 'Size');
  }

  const Results: unknown[] = [];
  const TraceIds: number[] = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    if (action.ActionType === ACTIONS.trace) {
      TraceIds.push(action.Id);
      continue;
    }
    try {
      if (++workbook.actionCount === workbook.options.failAtAction) {
        workbook.failedAt = action.Name || ObjectPaths[action.ObjectPathId].Name;
        refuse('GeneralException', 'An internal error.');
      }
      const Value = perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error: any) {
      if (!(error instanceof HostError)) workbook.violations.push(error.message);
      return {
        Error: { Code: error.code ?? 'GeneralException', Message: error.message, ActionIndex, HttpStatusCode: 400 },
        TraceIds,
      };
    }
  }
  return { Results, TraceIds };
}

/** The reply to one `window.external.Execute`: a status, and after a success the response. */
export async function answer(workbook: HostWorkbook, body: string, flags: number): Promise<unknown[]> {
  const { options } = workbook;
  const request = JSON.parse(body);
  // Office.js greets its host's own services as it starts, which concerns no workbook.
  if (Object.values<any>(request.ObjectPaths).some((path) => path.ObjectPathType === PATHS.service)) {
    return [STATUS.done, [200, [], '{"Results":[]}']];
  }
  const record = { bytes: Buffer.byteLength(body), replyBytes: 0, actions: request.Actions.length };
  await options.beforeRequest?.(workbook.requests.length + 1);
  workbook.requests.push(record);
  while (options.editing && flags & WAIT_FOR_EDIT) await new Promise((resolve) => setTimeout(resolve, 10));
  if (options.editing) return [STATUS.editing];
  if (record.bytes > PAYLOAD_LIMIT) return [STATUS.requestTooLarge];
  const isForbidden = options.readOnly && flags & WRITES;
  const reply = JSON.stringify(
    isForbidden
      ? { Error: { Code: 'AccessDenied', Message: 'The workbook is read-only.' } }
      : runActions(workbook, request),
  );
  record.replyBytes = Buffer.byteLength(reply);
  return record.replyBytes > PAYLOAD_LIMIT ? [STATUS.replyTooLarge] : [STATUS.done, [200, [], reply]];
}
