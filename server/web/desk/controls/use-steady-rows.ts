import { useRef } from 'preact/hooks';

/**
 * The rows of a list, each in the place where it was first shown, so that none slides under a
 * finger: a new one joins at the end, and one that no longer belongs stays. A new `key` sorts anew.
 */
export function useSteadyRows<Id>(ids: Id[], key: unknown): Id[] {
  const shown = useRef({ key, ids: new Set<Id>() });
  if (shown.current.key !== key) shown.current = { key, ids: new Set() };
  for (const id of ids) shown.current.ids.add(id);
  return [...shown.current.ids];
}
