/** What this device remembers. A browser may refuse storage; the page then works without it. */

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`upfloat:${key}`);
  } catch {
    return null;
  }
}

/** Null forgets. */
export function remember(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(`upfloat:${key}`);
    else localStorage.setItem(`upfloat:${key}`, value);
  } catch {
    // It lasts as long as the page, then.
  }
}
