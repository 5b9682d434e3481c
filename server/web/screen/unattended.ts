/** What a display needs to be left alone for a weekend. */

export function stayAwake(): void {
  // Browsers offer the lock on https and on localhost only, and a hall's network has neither.
  const hold = isSecureContext && 'wakeLock' in navigator ? holdLock : blankVideo();
  // If the browser declines (to save the battery, say), the page can do nothing about it.
  const request = (): void => void (document.hidden || hold().catch(() => {}));
  // The browser lets go whenever the page is hidden.
  document.addEventListener('visibilitychange', request);
  request();
}

function holdLock(): Promise<unknown> {
  return navigator.wakeLock.request('screen');
}

/** A browser keeps the display on while a video plays. Gives the function that plays it. */
function blankVideo(): () => Promise<unknown> {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2, height: 2 });
  const video = document.createElement('video');
  Object.assign(video, { className: 'awake', muted: true, playsInline: true, ariaHidden: 'true' });
  document.body.append(video);
  return async () => {
    const context = canvas.getContext('2d');
    video.srcObject = canvas.captureStream();
    context?.fillRect(0, 0, 2, 2);
    await video.play();
  };
}

/** A double click, or F, fills the display. A page may not do so unasked. */
export function offerFullScreen(): void {
  const toggle = (): void => {
    if (document.fullscreenElement) document.exitFullscreen();
    else if (document.fullscreenEnabled) document.documentElement.requestFullscreen();
  };
  addEventListener('dblclick', toggle);
  addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
    if (key === 'f' && !ctrlKey && !metaKey) toggle();
  });
}

/** Loads the page again if the server now has another build of it. Built names hold a hash. */
export async function reloadIfUpgraded(): Promise<void> {
  const build = await servedBuild();
  if (build && !build.split(' ').every((asset) => buildOf(document).includes(asset))) {
    location.reload();
  }
}

/** Without the server, a reload would leave the browser's error page up for good. */
export async function reloadIfServed(): Promise<void> {
  if (await servedBuild()) location.reload();
}

/** Empty if the server does not give the page. */
async function servedBuild(): Promise<string> {
  try {
    const response = await fetch(location.href, { cache: 'no-store' });
    if (!response.ok) return '';
    return buildOf(new DOMParser().parseFromString(await response.text(), 'text/html'));
  } catch {
    return '';
  }
}

function buildOf(page: Document): string {
  return [...page.querySelectorAll('script[src], link[rel="stylesheet"]')]
    .map((asset) => asset.getAttribute('src') ?? asset.getAttribute('href'))
    .join(' ');
}
