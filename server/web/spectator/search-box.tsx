import type { JSX } from 'preact';
import type { Player } from '../../../shared/index.ts';
import { navigate } from '../common/router.tsx';
import { matcher } from '../common/search.ts';

/** A search lives in the address, so that it goes along from view to view and Back returns to it. */
export function withQuery(path: string, query: string): string {
  return query ? `${path}?q=${encodeURIComponent(query)}` : path;
}

/** A test for the players whom a search finds: by name, title, federation or club. */
export function playerMatcher(query: string): (player: Player) => boolean {
  const matches = matcher(query);
  return ({ title, name, federation, club }) => matches([title, name, federation, club].join(' '));
}

export function SearchBox({
  query,
  label = 'Find a player',
}: {
  query: string;
  label?: string;
}): JSX.Element {
  return (
    <input
      class="search"
      type="search"
      aria-label={label}
      placeholder={label}
      autocomplete="off"
      spellcheck={false}
      maxLength={100}
      value={query}
      onInput={({ currentTarget }) =>
        navigate(withQuery(location.pathname, currentTarget.value), { replace: true })
      }
    />
  );
}

/** How many rows a search found: shown if there are none, and always told to a screen reader. */
export function MatchCount({ query, count }: { query: string; count: number }): JSX.Element {
  const isEmpty = query !== '' && count === 0;
  return (
    <p class={isEmpty ? 'empty muted' : 'visually-hidden'} role="status">
      {query && (isEmpty ? `Nobody here matches “${query}”.` : `${count} found`)}
    </p>
  );
}
