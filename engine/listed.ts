const MOST_LISTED = 8;

/** @example listed([3, 7, 9]) // '3, 7 and 9' */
export function listed(items: readonly (string | number)[]): string {
  const shown =
    items.length > MOST_LISTED + 1
      ? [...items.slice(0, MOST_LISTED), `${items.length - MOST_LISTED} more`]
      : items;
  if (shown.length < 2) return shown.join('');
  // Names are often written "Last, First".
  const separator = shown.some((item) => String(item).includes(',')) ? '; ' : ', ';
  return `${shown.slice(0, -1).join(separator)} and ${shown.at(-1)}`;
}
