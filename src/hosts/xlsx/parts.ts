import { replaceIn, XML_HEADER } from './text';

export const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT_TYPES = '[Content_Types].xml';

export const relationshipId = (index: number): string => `rId${index + 1}`;

/** The parts of an Office Open XML package, by path, kept in step with its content types. */
export class Parts {
  private readonly contents: Map<string, string>;

  constructor(parts: readonly [path: string, xml: string][]) {
    // Programs that guess a file's type expect the content types first.
    this.contents = new Map<string, string>([[CONTENT_TYPES, ''], ...parts]);
  }

  entries(): Iterable<[path: string, content: string]> {
    return this.contents;
  }

  has(path: string): boolean {
    return this.contents.has(path);
  }

  text(path: string): string {
    const content = this.contents.get(path);
    if (typeof content !== 'string') throw new RangeError(`No ${path} in the workbook`);
    return content;
  }

  edit(path: string, change: (xml: string) => string): void {
    this.contents.set(path, change(this.text(path)));
  }

  add(path: string, contentType: string, content: string): void {
    this.contents.set(path, content);
    const entry = `<Override PartName="/${path}" ContentType="${contentType}"/>`;
    this.edit(CONTENT_TYPES, (xml) => replaceIn(xml, '</Types>', `${entry}</Types>`));
  }

  /** Gives a part in a folder of xl/ all its relationships, to the paths in `targets`, numbered by `relationshipId`. */
  relate(path: string, type: 'drawing' | 'chart', targets: readonly string[]): void {
    const entries = targets.map(
      (target, index) =>
        `<Relationship Id="${relationshipId(index)}" Type="${RELATIONSHIPS}/${type}" Target="${target.replace('xl/', '../')}"/>`,
    );
    const root = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">';
    this.contents.set(
      path.replace(/[^/]+$/, '_rels/$&.rels'),
      `${XML_HEADER}${root}${entries.join('')}</Relationships>`,
    );
  }
}

export const sheetPath = (index: number): string => `xl/worksheets/sheet${index + 1}.xml`;
