import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { createApi, type Snapshot } from '../../../../shared/index.ts';
import { whyEntriesClosed } from '../../common/formatting.ts';
import { Loading } from '../../common/loading.tsx';
import { isLoopback } from '../../common/loopback.ts';
import { PlayerName } from '../../common/player-labels.tsx';
import { playersById } from '../../common/players.ts';
import { Link } from '../../common/router.tsx';
import { publicUrl } from '../../common/server.ts';
import { useFetch } from '../../common/use-fetch.ts';
import { NotFound } from '../not-found.tsx';
import { Announcement } from '../notices.tsx';
import type { ViewProps } from '../view-props.ts';
import { Account } from './account.tsx';
import { Attendance, CheckIn } from './attendance.tsx';
import { EntryForm } from './entry-form.tsx';
import { NextGame } from './next-game.tsx';
import { playerToken, storePlayerToken } from './player-token.ts';
import './my-page.css';

/** A player's own page, or the way to become one. */
export function OwnPage({ snapshot, following }: ViewProps): JSX.Element {
  const { id } = snapshot;
  const [, setChanges] = useState(0);
  const token = playerToken(id);
  const change = (next: string | null): void => {
    storePlayerToken(id, next);
    setChanges((count) => count + 1);
  };

  if (token) return <SignedIn snapshot={snapshot} token={token} onForget={() => change(null)} />;
  const whyClosed = whyEntriesClosed(snapshot);
  if (snapshot.settings.registration && !whyClosed) {
    const onEntered = (entry: { id: string; token: string }): void => {
      following.set(entry.id, true);
      change(entry.token);
    };
    return (
      <>
        <Announcement snapshot={snapshot} />
        <EntryForm snapshot={snapshot} onEntered={onEntered} />
      </>
    );
  }
  return (
    <>
      <Announcement snapshot={snapshot} />
      <NotFound
        level={2}
        title={whyClosed ? 'Entries are closed' : 'Entries are not taken here'}
        href={`/t/${id}/players`}
        linkText="See the players"
      >
        {whyClosed ?? 'To enter, ask the arbiter.'} If you have entered, open your own link, or ask
        for a new one.
      </NotFound>
    </>
  );
}

interface SignedInProps {
  snapshot: Snapshot;
  token: string;
  onForget(): void;
}

function SignedIn({ snapshot, token, onForget }: SignedInProps): JSX.Element {
  const { id, seq } = snapshot;
  const api = useMemo(() => createApi({ token }), [token]);
  const { answer: me, error, refetch } = useFetch(() => api.getMe({ id }), token, seq);
  const isRejected = error?.status === 401 || error?.status === 403 || error?.status === 404;
  if (isRejected || (me && me.role !== 'player')) {
    return (
      <div class="empty">
        <h2>This link no longer works</h2>
        <p class="muted">
          The entry was removed, or the link was replaced. The arbiter can give you a new one.
        </p>
        <button type="button" class="button" onClick={onForget}>
          Forget this link
        </button>
      </div>
    );
  }
  const player = me && playersById(snapshot).get(me.player);
  if (!player) return <Loading error={error} />;
  const props = { snapshot, player, me, api, refresh: refetch };
  const link = publicUrl(`/t/${id}/me#token=${token}`);
  return (
    <div class="my-page stack">
      <div class="spread player-heading">
        <h2>
          <PlayerName player={player} />
        </h2>
        <Link class="button small" href={`/t/${id}/player/${player.id}`}>
          Your games
        </Link>
      </div>
      {player.status === 'expected' && <CheckIn {...props} />}
      <NextGame {...props} />
      <Announcement snapshot={snapshot} />
      <Account {...props} />
      <Attendance {...props} />
      <section class="stack">
        {isLoopback(link) ? (
          <p class="muted small">This device remembers you.</p>
        ) : (
          <OwnLink link={link} />
        )}
        <button type="button" class="button" onClick={onForget}>
          Forget me on this device
        </button>
      </section>
    </div>
  );
}

function OwnLink({ link }: { link: string }): JSX.Element {
  return (
    <>
      <h3>Your link</h3>
      <p class="muted small">
        This device remembers you. For another, keep this link, and keep it to yourself: whoever has
        it can act for you.
      </p>
      <input
        readOnly
        aria-label="Your link"
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
    </>
  );
}
