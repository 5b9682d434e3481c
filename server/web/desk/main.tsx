import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { createApi } from '../../../shared/index.ts';
import { Loading } from '../common/loading.tsx';
import { mount } from '../common/rendering.ts';
import { segments } from '../common/router.tsx';
import { useTournament } from '../common/use-tournament.ts';
import { KeptResults, MessagePage, SignIn } from './access/sign-in.tsx';
import { useIdentity } from './access/use-identity.ts';
import { Shell } from './shell.tsx';
import { usePrivateView } from './use-private-view.ts';
import './styles/index.css';

function DeskPage({ id }: { id: string }): JSX.Element {
  const { snapshot, status } = useTournament(id);
  const identity = useIdentity(id);
  const { token, name, reject } = identity;
  const api = useMemo(() => createApi({ token, name }), [token, name]);
  const { desk, refresh } = usePrivateView(token ? api : null, snapshot, () => reject(token));

  if (status === 'gone') {
    return (
      <MessagePage title="No such tournament">
        <p>
          It has been deleted, or the address is mistyped. <a href="/">See the tournaments</a>, or{' '}
          <a href="/organise">create one</a>.
        </p>
      </MessagePage>
    );
  }
  if (!token) return <SignIn id={id} title={snapshot?.name} identity={identity} />;
  if (!snapshot || !desk) {
    return (
      <MessagePage title="Arbiter’s desk">
        {status === 'offline' ? <p>The server can’t be reached. Trying again…</p> : <Loading />}
        {status === 'offline' && <KeptResults id={id} />}
      </MessagePage>
    );
  }
  return <Shell {...{ api, snapshot, desk, identity, refresh }} online={status === 'live'} />;
}

mount(<DeskPage id={segments(location.pathname)[1]} />);
