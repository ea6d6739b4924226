import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/built';

export const folderOf = (format: number) => path.join(ROOT, `test/fixtures/format-${format}`);
export const frozenJson = (format: number, name: string) =>
  JSON.parse(fs.readFileSync(path.join(folderOf(format), name), 'utf8'));

/** The sections of `assess --json`, without their places in the file and the wording of their notes. */
export const verdicts = ({ sections }: any) =>
  sections
    .map((section: any) => ({
      ...section,
      row: undefined,
      sheet: undefined,
      ...(section.parts && { parts: section.parts.map((part: any) => ({ ...part, row: undefined })) }),
      notes: section.notes.map(({ code }: any) => code),
    }))
    .sort((a: any, b: any) => a.id.localeCompare(b.id));
