import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Link, navigate } from '../common/router.tsx';
import { type DeskContext, useDesk } from './context.ts';
import { ExportView } from './export-view.tsx';
import { FeedView } from './feed/feed-view.tsx';
import { HistoryView } from './history-view.tsx';
import { isOnLichess } from './online/accounts.ts';
import { AmendView } from './pairing/amend-view.tsx';
import { DraftView } from './pairing/draft-view.tsx';
import { PlayersView } from './players/players-view.tsx';
import { PrintView } from './print/print-view.tsx';
import { RoundView } from './results/round-view.tsx';
import { ScreensView } from './screens/screens-view.tsx';
import { SettingsView } from './settings/settings-view.tsx';
import { StandingsView } from './standings-view.tsx';

const TABS = {
  players: 'Players',
  round: 'Rounds',
  standings: 'Standings',
  print: 'Print',
  screens: 'Screens',
  export: 'Export',
  history: 'History',
  settings: 'Settings',
};

const PARENT_TABS = new Map([
  ['draft', 'round'],
  ['amend', 'round'],
  ['boards', 'settings'],
]);

const PLAIN_VIEWS = new Map([
  ['players', PlayersView],
  ['screens', ScreensView],
  ['export', ExportView],
  ['history', HistoryView],
  ['settings', SettingsView],
]);

/** The segments of the address after `/desk`. */
interface RouteProps {
  route: string[];
}

export function Tabs({ route: [view] }: RouteProps): JSX.Element {
  const { pathTo } = useDesk();
  const tabs = useRef<HTMLElement>(null);
  const current = PARENT_TABS.get(view) ?? view;
  useEffect(() => {
    const tab = tabs.current?.querySelector('[aria-current]');
    tab?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [current]);
  return (
    <nav ref={tabs} class="tabs" aria-label="Desk">
      {Object.entries(TABS).map(([path, label]) => (
        <Link key={path} href={pathTo(path)} current={path === current}>
          {label}
        </Link>
      ))}
    </nav>
  );
}

export function View({ route: [view, detail, more] }: RouteProps): JSX.Element {
  const context = useDesk();
  const { snapshot, desk } = context;
  const last = snapshot.rounds.at(-1);
  const named = (segment?: string): typeof last => snapshot.rounds[Number(segment) - 1];
  const round = named(detail);
  const Plain = PLAIN_VIEWS.get(view);

  if (Plain) return <Plain />;
  if (view === 'boards' && !isOnLichess(snapshot)) return <FeedView round={round ?? last} />;
  if (view === 'draft' && desk.draft) return <DraftView draft={desk.draft} />;
  // Another round's boards in its place would take the next tap.
  if (view === 'round' && Number(detail) > snapshot.rounds.length && !desk.draft) {
    return (
      <p class="empty">Round {Number(detail)} is not published. It may have been taken back.</p>
    );
  }
  if (last) {
    if (view === 'round' && round) return <RoundView key={round.round} round={round} />;
    if (view === 'amend') return <AmendView key={last.round} round={last} />;
    if (view === 'standings') return <StandingsView round={round ?? last} />;
    if (view === 'print') return <PrintView sheet={detail} round={named(more) ?? last} />;
  } else if (view === 'standings' || view === 'print' || (view === 'round' && !desk.draft)) {
    return <p class="empty">There is nothing here until round 1 is published.</p>;
  }
  return <Redirect to={context.pathTo(defaultView(context))} />;
}

function defaultView({ snapshot: { rounds }, desk }: DeskContext): string {
  if (desk.draft) return 'draft';
  return rounds.length > 0 ? `round/${rounds.length}` : 'players';
}

/** The address names the round, so that a new one never slides under an arbiter's fingers. */
function Redirect({ to }: { to: string }): null {
  useEffect(() => navigate(to, { replace: true }), [to]);
  return null;
}
