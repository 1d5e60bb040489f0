// Browsers may refuse storage (private windows, a full quota). The page then works on, and remembers nothing.

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`proofbook-${key}`);
  } catch {
    return null;
  }
}

/** Null forgets the key. */
export function remember(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(`proofbook-${key}`);
    else localStorage.setItem(`proofbook-${key}`, value);
  } catch {
    // See the note at the top.
  }
}
