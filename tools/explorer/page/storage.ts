/** The text that the browser keeps under a key, after keeping any new one. It survives a reload. */
export function stored(key: string, text?: string): string | undefined {
  try {
    if (text !== undefined) localStorage.setItem(key, text);
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined; // The browser forbids storage, or it is full.
  }
}

/** Would the browser keep a short text? */
export function canStore(): boolean {
  const key = "lbs trial";
  const isStored = stored(key, key) === key;
  if (isStored) localStorage.removeItem(key);
  return isStored;
}
