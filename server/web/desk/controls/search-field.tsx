import type { JSX, TargetedKeyboardEvent } from 'preact';

interface SearchFieldProps {
  label: string;
  query: string;
  onQuery(query: string): void;
  onEnter?(): void;
}

/** The search box of a list. The key `/` leads to it. */
export function SearchField({ label, query, onQuery, onEnter }: SearchFieldProps): JSX.Element {
  function onKeyDown(event: TargetedKeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    onEnter?.();
  }
  return (
    <input
      type="search"
      class="search-field"
      aria-label={label}
      aria-keyshortcuts="/"
      placeholder={label}
      autocomplete="off"
      spellcheck={false}
      value={query}
      onInput={(event) => onQuery(event.currentTarget.value)}
      onFocus={(event) => event.currentTarget.select()}
      onKeyDown={onKeyDown}
    />
  );
}
