import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { convert, inScratchFolder, run, type ConvertOptions, type Source } from './convert';

export interface Printed {
  /** The text of each page, laid out in lines. */
  readonly pages: readonly string[];
  /** All pages, with each run of white space as one space. */
  readonly text: string;
}

export const renderToPdf = (sources: readonly Source[], options?: ConvertOptions) => convert(sources, 'pdf', options);

function withPdfFile<Result>(pdf: Uint8Array, use: (path: string) => Promise<Result>): Promise<Result> {
  return inScratchFolder(async (folder) => {
    const path = join(folder, 'print.pdf');
    await writeFile(path, pdf);
    return use(path);
  });
}

/** What each workbook or document prints. Needs libreoffice and pdftotext. */
export async function printed<const Sources extends readonly Source[]>(sources: Sources, options?: ConvertOptions) {
  const results: Printed[] = [];
  for (const pdf of await renderToPdf(sources, options)) {
    const text = await withPdfFile(pdf, (path) => run('pdftotext', ['-layout', path, '-']));
    results.push({ pages: text.split('\f').slice(0, -1), text: text.replace(/\s+/g, ' ').trim() });
  }
  return results as { -readonly [Index in keyof Sources]: Printed };
}

/** Writes the pages as `prefix-1.png` and so on, and returns their paths. Needs libreoffice and pdftoppm. */
export async function renderToPng(source: Source, prefix: string, options: ConvertOptions & { dpi?: number } = {}) {
  const [pdf] = await renderToPdf([source], { locale: 'ru-RU', ...options });
  const folder = dirname(prefix);
  await mkdir(folder, { recursive: true });
  await withPdfFile(pdf!, (path) => run('pdftoppm', ['-png', '-r', String(options.dpi ?? 80), path, prefix]));
  const isPage = (name: string) => name.replace(/-\d+\.png$/, '') === basename(prefix);
  return (await readdir(folder)).filter(isPage).map((name) => join(folder, name));
}
