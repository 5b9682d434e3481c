import type { FunctionComponent, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Awaiting } from '../common/awaiting.tsx';
import { Frame } from './frame.tsx';

/** Creating and importing are fetched only when wanted, since spectators never do either. */
export function OrganisePage(): JSX.Element {
  const [Organise, setOrganise] = useState<FunctionComponent>(() => Awaiting);
  useEffect(() => {
    import('../organise/organise.tsx').then(
      (loaded) => setOrganise(() => loaded.default),
      () => setOrganise(() => NotLoaded),
    );
  }, []);
  return (
    <Frame title="Organise · Upfloat">
      <Organise />
    </Frame>
  );
}

function NotLoaded(): JSX.Element {
  return (
    <p class="notice warning">
      This page could not be loaded. Check the connection, then reload it.
    </p>
  );
}
