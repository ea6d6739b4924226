/** What Office adds to the page's address, such as `Excel$Mac$16.00`. It is there even if Office.js cannot be loaded. */
export const hostInAddress = (): string => new URLSearchParams(window.location.search).get('_host_Info') ?? '';

/** The page in view, as a browser would open it. */
export function paneAddress(): string {
  const { origin, pathname, hash } = window.location;
  return origin + pathname + hash;
}
