import type { JSX } from 'preact';
import {
  type Claim,
  formatResult,
  type Report,
  type Round,
  type Seat,
  seatOf,
} from '../../../../shared/index.ts';
import { formatTime } from '../../common/formatting.ts';
import { serverTime } from '../../common/server-time.ts';
import { CurrentGame } from '../current-game.tsx';
import type { MyPageProps } from '../view-props.ts';
import { OnlinePlay } from './online-play.tsx';
import { useCommand } from './use-command.tsx';

/** The player's game in the latest round, and the way to report it. */
export function NextGame(props: MyPageProps): JSX.Element {
  const { snapshot, player } = props;
  const round = snapshot.rounds.at(-1);
  if (!round) {
    return (
      <p class="panel">You are entered. Your board will appear here when round 1 is paired.</p>
    );
  }
  const seat = seatOf(round, player.id);
  return (
    <section class="panel stack">
      <CurrentGame snapshot={snapshot} round={round} player={player} />
      {seat && <OnlinePlay {...props} seat={seat} />}
      {seat?.board.result === null && snapshot.status === 'playing' && (
        <Reporting {...props} round={round} seat={seat} />
      )}
      {props.me.canTakeBack && <TakeBack {...props} round={round} />}
    </section>
  );
}

function TakeBack({
  snapshot,
  player,
  api,
  refresh,
  round,
}: MyPageProps & { round: Round }): JSX.Element {
  const { run, errorMessage } = useCommand(refresh);
  const request = { id: snapshot.id, player: player.id, round: round.round };
  return (
    <>
      <button
        type="button"
        class="button small"
        onClick={() => run(() => api.withdrawReport(request))}
      >
        Take back my report
      </button>
      {errorMessage}
    </>
  );
}

const CLAIMS: [Claim, string][] = [
  ['win', 'I won'],
  ['draw', 'We drew'],
  ['loss', 'I lost'],
];

function Reporting(props: MyPageProps & { round: Round; seat: Seat }): JSX.Element {
  const { snapshot, player, me, api, refresh, round, seat } = props;
  const { run, errorMessage } = useCommand(refresh);
  const report = me.report?.round === round.round ? me.report : null;
  const { online } = seat.board;
  const isDoubtful = online?.status === 'doubtful';
  const isAutomatic = online && online.status !== 'ended' && !isDoubtful && !snapshot.siteDown;
  const isRunning = isAutomatic && online.status === 'playing';
  const mine = report?.[seat.colour];
  const button = (claim: Claim, label: string, style = 'button'): JSX.Element => (
    <button
      key={claim}
      type="button"
      class={style}
      aria-pressed={mine === claim}
      onClick={() =>
        run(() =>
          api.report({ id: snapshot.id, player: player.id, round: round.round, body: { claim } }),
        )
      }
    >
      {label}
    </button>
  );
  const deadline = round.deadline && !isRunning && !isDoubtful && (
    <p class="muted small">
      {isAutomatic ? 'The round ends at' : 'Finish by'} {formatTime(round.deadline, serverTime())}.
    </p>
  );
  if (!snapshot.settings.playersReport) {
    return (
      <>
        {deadline}
        {!isAutomatic && !isDoubtful && <p class="muted small">Give your result to the arbiter.</p>}
      </>
    );
  }
  return (
    <>
      {deadline}
      {isAutomatic && (
        <p class="muted small">
          If the result does not come, or you play without the link, report it here.
        </p>
      )}
      <div class="claims">{CLAIMS.map(([claim, label]) => button(claim, label))}</div>
      <p class={report ? 'callout warning' : 'muted small'} role="status">
        {report
          ? reportState(report, !!mine)
          : 'A loss counts at once; a win or a draw, when your opponent agrees.'}
      </p>
      {errorMessage}
      {report && !mine
        ? button('dispute', 'That is not right', 'button small')
        : !isRunning && button('no-show', 'My opponent did not come', 'button small')}
    </>
  );
}

function reportState({ state, result, confirmsAt }: Report, isMine: boolean): string {
  if (state === 'conflict') return 'Your reports differ. Change yours, or speak to the arbiter.';
  const who = isMine ? 'You' : 'Your opponent';
  const when = confirmsAt && `, or at ${formatTime(confirmsAt, serverTime())} if nobody objects`;
  const confirms = isMine ? 'your opponent agrees' : 'you report the same';
  return `${who} reported ${formatResult(result)}. It counts when ${confirms}${when ?? ''}.`;
}
