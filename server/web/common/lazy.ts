import { useEffect, useState } from 'preact/hooks';

export interface Lazy<Module> {
  module?: Module;
  hasFailed?: boolean;
}

/**
 * A hook for a part of a page that is fetched only once it is wanted. A browser may remember that
 * an import failed, so only a reload is sure to try again.
 * @example const useOrganise = lazy(() => import('./organise.tsx'));
 */
export function lazy<Module>(load: () => Promise<Module>): (isWanted?: boolean) => Lazy<Module> {
  let loading: Promise<unknown> | undefined;
  let outcome: Lazy<Module> = {};
  return (isWanted = true) => {
    const [, setSeen] = useState(outcome);
    useEffect(() => {
      if (!isWanted) return;
      loading ??= load().then(
        (module) => (outcome = { module }),
        () => (outcome = { hasFailed: true }),
      );
      loading.then(() => setSeen(outcome));
    }, [isWanted]);
    return outcome;
  };
}
