/** What Microsoft's typings say of each member of the Excel API: its type, and the API set that brought it. */
import fs from 'node:fs';

export interface Member {
  readonly type: string;
  readonly minor: number;
}

/** An error as Excel reports it. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

export function refuse(code: string, message?: string): never {
  throw new HostError(code, message);
}

let typings: string | undefined;
const classes = new Map<string, Map<string, Member>>();

function membersOf(className: string) {
  typings ??= fs
    .readFileSync(require.resolve('@types/office-js/index.d.ts'), 'utf8')
    .split('\ndeclare namespace Excel {')
    .slice(1)
    .join('');
  const body = new RegExp(`\\n    class ${className}\\b[^]*?\\n    \\}`).exec(typings)?.[0] ?? '';
  const members = new Map<string, Member>();
  for (const [, comment, name, rest] of body.matchAll(/\/\*\*([^]*?)\*\/\s*(?:readonly )?(\w+)(.*)/g)) {
    const version = /\[Api set: ([^\]]*)/.exec(comment)?.[1];
    const minor = version === undefined ? 1 : Number(/^ExcelApi 1\.(\d+)/.exec(version)?.[1] ?? Infinity);
    members.set(name, { type: rest.replace(/^: |;\s*$/g, ''), minor });
  }
  return members;
}

export function memberOf(className: string, name: string): Member | undefined {
  if (!classes.has(className)) classes.set(className, membersOf(className));
  return classes.get(className)!.get(name);
}

/** Whether a value may be given to a property of this type. Only simple types and lists of choices are checked. */
export function fitsType(value: unknown, { type }: Member) {
  if (type.includes('"')) return type.includes(`"${value}"`);
  return ['number', 'string', 'boolean'].includes(type) ? typeof value === type : true;
}

/** An object of the API. `apiClass` names its class, and the host knows only the members that it has. */
export type HostObject = { readonly apiClass: string; [member: string]: any };

/** An object that only keeps what is set on it. */
export function recorder(apiClass: string, properties: string, members: object = {}): HostObject {
  const blank = Object.fromEntries(
    properties
      .split(' ')
      .filter(Boolean)
      .map((name) => [name, undefined]),
  );
  return { apiClass, ...blank, ...members };
}

/** A collection that is searched by a key, without regard to case. */
export function collection(apiClass: string, items: () => HostObject[], members: object = {}): HostObject {
  const find = (key: string) => items().find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
  return {
    apiClass,
    get items() {
      return items();
    },
    getItem: (key: string) => find(key) ?? refuse('ItemNotFound', "The requested resource doesn't exist."),
    getItemOrNullObject: (key: string) => find(key) ?? null,
    ...members,
  };
}
