import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatTime } from '../common/notation.ts';
import { useNow } from '../common/use-now.ts';
import { useTournaments } from '../common/use-tournament.ts';
import { chooseView } from './choose-view.ts';
import type { ScreenSettings } from './settings.ts';
import { Slide } from './slide.tsx';
import { reloadIfUpgraded } from './unattended.ts';

/** How soon after a round's start a view that waited for it gives way. */
const CLOCK_MS = 30_000;

/** Shows each section of an event in turn. One that does not exist is passed over. */
export function Screen({ id, settings }: { id: string; settings: ScreenSettings }): JSX.Element {
  const feeds = useTournaments([...new Set([id, ...settings.sections])]);
  const now = useNow(CLOCK_MS);
  const [turn, setTurn] = useState(0);
  const sections = feeds.filter(({ status }) => status !== 'gone');
  useUpgrades(sections.some(({ status }) => status === 'offline'));

  if (sections.length === 0) {
    return (
      <Notice title="There is no such tournament">
        Check the address, or choose one from <a href="/">the list of tournaments</a>.
      </Notice>
    );
  }
  const { snapshot, lostAt } = sections[turn % sections.length];
  if (!snapshot) {
    if (lostAt === null) return <div class="screen" />;
    return <Notice title="No connection">This screen will start when the server answers.</Notice>;
  }
  const view = chooseView(snapshot, settings.view, now);
  return (
    <div class="screen">
      <Slide
        key={`${snapshot.id} ${snapshot.rounds.length} ${view}`}
        snapshot={snapshot}
        view={view}
        settings={settings}
        seconds={settings.seconds}
        onEnd={sections.length > 1 ? () => setTurn(turn + 1) : undefined}
      />
      {lostAt !== null && (
        <p class="offline" role="alert">
          <b>No connection.</b> This screen may be out of date: it is as of{' '}
          {formatTime(lostAt, now)}.
        </p>
      )}
    </div>
  );
}

/** An upgrade restarts the server, so the moment to look for one is when the link comes back. */
function useUpgrades(isOffline: boolean): void {
  const wasOffline = useRef(false);
  useEffect(() => {
    if (wasOffline.current && !isOffline) reloadIfUpgraded();
    wasOffline.current = isOffline;
  }, [isOffline]);
}

function Notice({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <main class="standby">
      <h1>{title}</h1>
      <p class="muted">{children}</p>
    </main>
  );
}
