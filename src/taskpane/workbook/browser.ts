/** A plain browser: no workbook is open, and everything reaches the user as a download. */
import { deliveryText } from '../../i18n/common/pane';
import { UserError } from '../../i18n/errors';
import { excelText } from '../../i18n/office/excel';
import type { Workbook } from '.';

/** What Office adds to the page's address, such as `Excel$Mac$16.00`. It is there even if Office.js cannot be loaded. */
export const hostInAddress = (): string => new URLSearchParams(window.location.search).get('_host_Info') ?? '';

/** The page in view, as a browser would open it. */
export function paneAddress(): string {
  const { origin, pathname, hash } = window.location;
  return origin + pathname + hash;
}

const MAX_NAME = 120;
/** Browsers read the data after the click has returned. */
const KEEP_URL_MS = 60_000;

/** A name that any file system accepts, whatever users' text went into it. */
export function safeName(name: string): string {
  const cleaned = name.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]/gu, '_').replace(/^[.\s]+/, '');
  const dot = cleaned.lastIndexOf('.');
  return dot < 0 ? cleaned.slice(0, MAX_NAME) : cleaned.slice(0, Math.min(dot, MAX_NAME)) + cleaned.slice(dot);
}

export const noDownload = (fileName: string): UserError =>
  new UserError((lang) => excelText[lang].noDownload(safeName(fileName), paneAddress()));

/** Excel for Mac or iPad, told without Office.js: by the address, or by a WebKit view that is not a browser. */
function dropsDownloads(): boolean {
  const { userAgent } = navigator;
  return (
    /\$(mac|ios)\$/i.test(hostInAddress()) || (userAgent.includes('AppleWebKit') && !userAgent.includes('Safari/'))
  );
}

export const BROWSER: Workbook = {
  async handOver(fileName, content, lang) {
    if (dropsDownloads()) throw noDownload(fileName);
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
    link.download = safeName(fileName);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
    return deliveryText[lang].saved(link.download);
  },
};
