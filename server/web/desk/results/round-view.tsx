import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type ByeKind, counted, isRoundRobin, type Round } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { BYE_NAMES, byeName, byeScore } from '../../common/formatting.ts';
import { Link, navigate } from '../../common/router.tsx';
import { useDesk } from '../context.ts';
import { ActionButton } from '../controls/action-button.tsx';
import { RoundLinks } from '../controls/round-links.tsx';
import { FeedReport } from '../feed/feed-report.tsx';
import { OnlineNotices } from '../online/round-notices.tsx';
import { Explanation } from '../pairing/explanation.tsx';
import { nameOf, namesOf } from '../player-names.ts';
import { BoardList } from './board-list.tsx';
import { describeReport } from './reports.ts';

export function RoundView({ round }: { round: Round }): JSX.Element {
  const { snapshot, feed, pathTo } = useDesk();
  const isLast = round.round === snapshot.rounds.length;
  return (
    <div class="stack">
      <div class="view-head">
        <h2>Round {round.round}</h2>
        <RoundLinks view="round" current={round.round} />
        {isLast && (
          <div class="cluster">
            <Link class="button quiet small" href={pathTo('amend')}>
              Change the pairing
            </Link>
            <TakeBack round={round} />
          </div>
        )}
      </div>
      {!isLast && (
        <p class="callout warning">
          This is an earlier round. A correction changes the standings and the pairings yet to be
          made; published rounds stay as they are.
        </p>
      )}
      <OnlineNotices round={round} />
      <UndeliveredNotices round={round.round} />
      <div>
        <BoardList round={round} />
      </div>
      <Byes round={round} />
      <Reports round={round.round} />
      {feed && (
        <section class="stack small" aria-label="Electronic boards">
          <FeedReport feed={feed} />
          <p>
            <Link href={pathTo(`boards/${round.round}`)}>Set up electronic boards</Link>
          </p>
        </section>
      )}
    </div>
  );
}

function TakeBack({ round: { round, boards } }: { round: Round }): JSX.Element {
  const { id, api, ask, run, pathTo } = useDesk();
  async function takeBack(): Promise<void> {
    const entered = boards.filter(({ result }) => result !== null).length;
    const lost =
      entered > 0 ? `, and its ${counted(entered, 'result is', 'results are')} lost` : '';
    const agreed = await ask({
      title: `Take back round ${round}?`,
      body: `Its pairing leaves every screen${lost}. You can then pair it again.`,
      choices: [`Take back round ${round}`],
    });
    if (!agreed) return;
    await run(() => api.takeBackRound({ id, round }), { message: `Round ${round} is taken back.` });
    navigate(pathTo(round > 1 ? `round/${round - 1}` : 'players'), { replace: true });
  }
  return (
    <ActionButton class="quiet small" onPress={takeBack}>
      Take back
    </ActionButton>
  );
}

function UndeliveredNotices({ round }: { round: number }): JSX.Element | null {
  const { snapshot, desk } = useDesk();
  const missed = desk.missed.filter((miss) => (miss.round ?? snapshot.rounds.length) === round);
  const lines = missed.map(
    ({ player, reason }) => `${player ? nameOf(snapshot, player) : 'The channel'}: ${reason}`,
  );
  if (lines.length === 0) return null;
  return (
    <div class="callout warning">
      <b>Discord could not reach everyone.</b> Tell them in some other way.
      <ul class="bullets">
        {[...new Set(lines)].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </div>
  );
}

/** Under the boards, where a report can come and go without moving them. */
function Reports({ round }: { round: number }): JSX.Element {
  const reports = useDesk().desk.reports.filter(
    (it) => it.round === round && it.state !== 'recorded',
  );
  return (
    <>
      {reports.map((report) => (
        <p key={report.board} class="board-report">
          <b>Board {report.board}:</b> {describeReport(report)}
        </p>
      ))}
    </>
  );
}

function Byes({ round: { round, byes } }: { round: Round }): JSX.Element {
  const { snapshot } = useDesk();
  const [asksWhy, setAsksWhy] = useState(false);
  const given = (kind: ByeKind): string[] =>
    byes.filter((bye) => bye.kind === kind).map(({ player }) => player);
  const worth = byeScore(snapshot, 'pairing');
  const kinds = (Object.keys(BYE_NAMES) as ByeKind[]).filter((kind) => given(kind).length > 0);
  return (
    <div class="stack small">
      {kinds.map((kind) => (
        <p key={kind}>
          <b>
            {byeName(snapshot, kind)}
            {kind === 'pairing' && worth && `, worth ${worth}`}:
          </b>{' '}
          {namesOf(snapshot, given(kind), Infinity)}{' '}
          {kind === 'pairing' && !isRoundRobin(snapshot.settings) && (
            <ActionButton class="quiet small" onPress={() => setAsksWhy(true)}>
              Why this bye?
            </ActionButton>
          )}
        </p>
      ))}
      {asksWhy && (
        <Dialog title={`The bye of round ${round}`} onClose={() => setAsksWhy(false)}>
          <Explanation round={round} about={{ player: given('pairing')[0] }} />
        </Dialog>
      )}
    </div>
  );
}
