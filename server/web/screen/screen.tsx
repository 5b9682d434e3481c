import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatTime } from '../common/formatting.ts';
import { useNow } from '../common/server-time.ts';
import { useTournaments } from '../common/use-tournament.ts';
import { chooseViews } from './choose-views.ts';
import type { ScreenSettings } from './settings.ts';
import { Slide } from './slide.tsx';
import { reloadIfUpgraded } from './unattended.ts';
import { useTopBoards } from './use-top-boards.ts';

/** How often the view is chosen again, since the choice depends on the round's start time. */
const TICK_MS = 30_000;

/** Shows each section of an event in turn, each with all its views. One that does not exist is passed over. */
export function Screen({ id, settings }: { id: string; settings: ScreenSettings }): JSX.Element {
  const feeds = useTournaments([...new Set([id, ...settings.sections])]);
  const now = useNow(TICK_MS);
  const [sectionsShown, setSectionsShown] = useState(0);
  // By its key, so that a slide stays up when other views join or leave the cycle.
  const [turnedTo, setTurnedTo] = useState<string | null>(null);
  const sections = feeds.filter(({ status }) => status !== 'gone');
  useReloadOnUpgrade(sections.some(({ status }) => status === 'offline'));
  const { TopBoards, gamesOf } = useTopBoards(sections, settings);

  if (sections.length === 0) {
    return (
      <Message title="There is no such tournament">
        Check the address, or choose one from <a href="/">the list of tournaments</a>.
      </Message>
    );
  }
  const { snapshot, lostAt } = sections[sectionsShown % sections.length];
  if (!snapshot) {
    if (lostAt === null) return <div class="screen" />;
    return <Message title="No connection">This screen will start when the server answers.</Message>;
  }
  const games = gamesOf(snapshot);
  const views = chooseViews(snapshot, settings.view, now, games.length > 0);

  const keys = views.map((view) => `${snapshot.id} ${snapshot.rounds.length} ${view}`);
  const index = turnedTo ? Math.max(0, keys.indexOf(turnedTo)) : 0;
  const turn = (): void => {
    const next = keys.at(index + 1) ?? null;
    setTurnedTo(next);
    if (!next) setSectionsShown(sectionsShown + 1);
  };
  const onEnd = sections.length > 1 || views.length > 1 ? turn : undefined;
  const slide = { snapshot, settings, seconds: settings.seconds, onEnd };
  return (
    <div class="screen">
      {TopBoards && views[index] === 'games' ? (
        <TopBoards key={keys[index]} {...slide} boards={games} isConnected={lostAt === null} />
      ) : (
        <Slide key={keys[index]} {...slide} view={views[index]} />
      )}
      {lostAt !== null && (
        <p class="offline" role="alert">
          <b>No connection.</b> This screen may be out of date: it is as of{' '}
          {formatTime(lostAt, now)}.
        </p>
      )}
    </div>
  );
}

/** An upgrade restarts the server, so the time to look for one is on reconnecting. */
function useReloadOnUpgrade(isOffline: boolean): void {
  const wasOffline = useRef(false);
  useEffect(() => {
    if (wasOffline.current && !isOffline) reloadIfUpgraded();
    wasOffline.current = isOffline;
  }, [isOffline]);
}

function Message({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <main class="screen-message">
      <h1>{title}</h1>
      <p class="muted">{children}</p>
    </main>
  );
}
