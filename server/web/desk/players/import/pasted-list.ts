/** A pasted list lasts until it is imported or its tab is closed, since it may hold addresses. */

export interface PastedList {
  text: string;
  /** Whether its dialog is open. */
  isOpen: boolean;
}

const keyOf = (tournament: string): string => `upfloat:pasted:${tournament}`;

export function readPastedList(tournament: string): PastedList {
  const nothing = { text: '', isOpen: false };
  try {
    return JSON.parse(sessionStorage.getItem(keyOf(tournament)) ?? 'null') ?? nothing;
  } catch {
    return nothing;
  }
}

export function keepPastedList(tournament: string, list: PastedList): void {
  try {
    if (list.text === '') sessionStorage.removeItem(keyOf(tournament));
    else sessionStorage.setItem(keyOf(tournament), JSON.stringify(list));
  } catch {
    // Storage is blocked or full. The list can still be imported.
  }
}
