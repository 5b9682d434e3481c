/** What this device remembers. If a browser blocks storage, a value lasts as long as the page. */

const notStored = new Map<string, string | null>();

export function readStored(key: string): string | null {
  if (notStored.has(key)) return notStored.get(key) ?? null;
  try {
    return localStorage.getItem(`upfloat:${key}`);
  } catch {
    return null;
  }
}

/** Null removes the value. */
export function writeStored(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(`upfloat:${key}`);
    else localStorage.setItem(`upfloat:${key}`, value);
    notStored.delete(key);
  } catch {
    notStored.set(key, value);
  }
}
