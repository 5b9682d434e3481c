import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  counted,
  isRoundRobin,
  pairingScores,
  type Round,
  roundProgress,
} from '../../../shared/index.ts';
import { standingsTitle } from '../common/formatting.ts';
import { Loading } from '../common/loading.tsx';
import { PointsNotes } from '../common/points-notes.tsx';
import { useStandings } from '../common/use-views.ts';
import type { ShownView } from './choose-views.ts';
import { boardListing } from './listings/boards.ts';
import { entryListing, nameListing } from './listings/names.tsx';
import { standingListing } from './listings/standings.tsx';
import { Podium } from './podium.tsx';
import type { ScreenSettings } from './settings.ts';
import { type SlideBasics, SlideLayout } from './slide-layout.tsx';

interface SlideProps extends SlideBasics {
  view: ShownView;
  settings: ScreenSettings;
}

/** One view of a tournament: its title, and its list or podium. */
export function Slide({ view, settings, ...basics }: SlideProps): JSX.Element {
  const { snapshot } = basics;
  const round = snapshot.rounds.at(-1);
  if (snapshot.status === 'cancelled') {
    return (
      <SlideLayout {...basics} title="Cancelled">
        <p class="message">This tournament will not be played on.</p>
      </SlideLayout>
    );
  }
  if (!round || view === 'entries') {
    const entered = snapshot.players.filter(({ status }) => status !== 'withdrawn').length;
    const listing = entryListing(snapshot, settings);
    return (
      <SlideLayout
        {...basics}
        title="Entries"
        detail={counted(entered, 'player')}
        listing={listing}
      />
    );
  }
  if (view === 'standings' || view === 'podium') {
    return <Ranking {...basics} round={round} isPodium={view === 'podium'} />;
  }
  return <Pairings {...basics} round={round} view={view} settings={settings} />;
}

function Pairings({
  round,
  view,
  settings,
  ...basics
}: SlideProps & { round: Round }): JSX.Element {
  const { snapshot } = basics;
  const { pointSystem, players, rounds } = snapshot;
  // A round's own results change the scores before it only by making a round robin's leaver count.
  const decidedBy = isRoundRobin(snapshot.settings) ? rounds : rounds.slice(0, -1);
  const scores = useMemo(
    () => pairingScores(snapshot, round.round),
    [pointSystem, players, ...decidedBy],
  );
  const title = `Round ${round.round}`;
  if (view === 'names') {
    const listing = nameListing(snapshot, round, settings, scores);
    return <SlideLayout {...basics} title={title} detail="Pairings by name" listing={listing} />;
  }
  const listing = boardListing(snapshot, round, settings, scores);
  const detail = view === 'boards' ? 'Pairings by board' : roundProgress(round);
  return <SlideLayout {...basics} title={title} detail={detail} listing={listing} />;
}

function Ranking({
  round,
  isPodium,
  ...basics
}: SlideBasics & { round: Round; isPodium: boolean }): JSX.Element {
  const { snapshot } = basics;
  const { answer, error } = useStandings(snapshot.id, round.round);
  const listing = answer && !isPodium ? standingListing(snapshot, answer) : undefined;
  const note = (
    <>
      {snapshot.endedEarly && <p>{snapshot.endedEarly}</p>}
      {answer && <PointsNotes snapshot={snapshot} rows={answer.rows} />}
    </>
  );
  return (
    <SlideLayout {...basics} {...standingsTitle(snapshot, round)} note={note} listing={listing}>
      {!answer && <Loading error={error} />}
      {answer && isPodium && <Podium snapshot={snapshot} standings={answer} />}
    </SlideLayout>
  );
}
