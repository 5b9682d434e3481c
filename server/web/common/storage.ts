/** What this device remembers. If a browser blocks storage, a value lasts as long as the page. */

const PREFIX = 'upfloat:';
const notStored = new Map<string, string | null>();

export function readStored(key: string): string | null {
  if (notStored.has(key)) return notStored.get(key) ?? null;
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Null removes the value. */
export function writeStored(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
    notStored.delete(key);
  } catch {
    notStored.set(key, value);
  }
}

/** The keys that have a value, of those that begin with `start`. */
export function storedKeys(start: string): string[] {
  const keys = new Set(notStored.keys());
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith(PREFIX)) keys.add(key.slice(PREFIX.length));
    }
  } catch {
    // Storage is blocked, so those in memory are all.
  }
  return [...keys].filter((key) => key.startsWith(start) && readStored(key) !== null);
}

/** Tells of each change that another tab makes, until the function that it returns is called. */
export function onStoredElsewhere(listener: () => void): () => void {
  addEventListener('storage', listener);
  return () => removeEventListener('storage', listener);
}
