/** What a display needs to be left alone for a weekend. */

/** Keeps the display on. Browsers allow it on https and on localhost only. */
export function stayAwake(): void {
  const request = (): void => {
    if (document.hidden) return;
    // A refusal (a battery saver, say) leaves nothing that the page could do.
    navigator.wakeLock?.request('screen').catch(() => {});
  };
  // The browser drops the lock whenever the page is hidden.
  document.addEventListener('visibilitychange', request);
  request();
}

/** Loads the page again if the server now has another build of it. Built names hold a hash. */
export async function reloadIfUpgraded(): Promise<void> {
  try {
    const response = await fetch(location.href, { cache: 'no-store' });
    if (!response.ok) return;
    const served = new DOMParser().parseFromString(await response.text(), 'text/html');
    const build = buildOf(served);
    if (build && !build.split(' ').every((asset) => buildOf(document).includes(asset))) {
      location.reload();
    }
  } catch {
    // The link is down again; the next reconnection asks anew.
  }
}

function buildOf(page: Document): string {
  return [...page.querySelectorAll('script[src], link[rel="stylesheet"]')]
    .map((asset) => asset.getAttribute('src') ?? asset.getAttribute('href'))
    .join(' ');
}
