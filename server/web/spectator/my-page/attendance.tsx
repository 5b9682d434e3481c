import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { hasRoundsLeft, isRoundRobin } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { BYE_NAMES, whyEntriesClosed } from '../../common/formatting.ts';
import type { MyPageProps } from '../view-props.ts';
import { useCommand } from './use-command.tsx';

export function CheckIn({ snapshot, player, api, refresh }: MyPageProps): JSX.Element {
  const { run, errorMessage } = useCommand(refresh);
  const request = { id: snapshot.id, player: player.id, body: { present: true } };
  const whyClosed = whyEntriesClosed(snapshot);
  if (whyClosed) return <p class="callout">You did not check in. {whyClosed}</p>;
  return (
    <>
      <div class="callout warning spread">
        <p>You will not be paired until you check in.</p>
        <button
          type="button"
          class="button primary"
          onClick={() => run(() => api.checkIn(request))}
        >
          Check in
        </button>
      </div>
      {errorMessage}
    </>
  );
}

/** Missing a round, or all the rest of them, as far as the tournament lets players choose. */
export function Attendance(props: MyPageProps): JSX.Element | null {
  const { settings } = props.snapshot;
  const isOut = props.player.status === 'withdrawn' || props.player.status === 'absent';
  if (!hasRoundsLeft(props.snapshot)) return null;
  if (isOut) return <Rejoin {...props} />;
  return (
    <>
      {settings.playersAskByes && <Byes {...props} />}
      {settings.playersWithdraw && <Withdrawal {...props} />}
    </>
  );
}

function Byes({ snapshot, player, me, api, refresh }: MyPageProps): JSX.Element {
  const { run, errorMessage } = useCommand(refresh);
  const [chosen, setChosen] = useState(0);
  const { id, settings, rounds } = snapshot;
  const free = Array.from({ length: settings.rounds }, (_, index) => index + 1).filter(
    (round) => round > rounds.length && !me.byes.some((bye) => bye.round === round),
  );
  const round = free.includes(chosen) ? chosen : free[0];
  const forfeits = isRoundRobin(settings);
  const kind = me.byesLeft > 0 && !forfeits ? 'half' : 'zero';
  return (
    <section class="stack">
      <h3>Can’t play a round?</h3>
      {forfeits && <p class="muted small">You lose that round’s game by forfeit.</p>}
      {me.byes.map((bye) => (
        <div key={bye.round} class="callout spread">
          <p>
            Round {bye.round}: {forfeits ? 'you sit out' : BYE_NAMES[bye.kind].toLowerCase()}
          </p>
          <button
            type="button"
            class="button small"
            aria-label={`Cancel the bye in round ${bye.round}`}
            onClick={() => run(() => api.cancelBye({ id, player: player.id, round: bye.round }))}
          >
            Cancel
          </button>
        </div>
      ))}
      {round && (
        <div class="cluster">
          <select
            aria-label="Round to miss"
            value={round}
            onChange={({ currentTarget }) => setChosen(Number(currentTarget.value))}
          >
            {free.map((number) => (
              <option key={number} value={number}>
                Round {number}
              </option>
            ))}
          </select>
          <button
            type="button"
            class="button"
            onClick={() =>
              run(() => api.requestBye({ id, player: player.id, round, body: { kind } }))
            }
          >
            {forfeits ? 'Sit it out' : `Ask for a ${kind}-point bye`}
          </button>
        </div>
      )}
      {errorMessage}
    </section>
  );
}

function Withdrawal({ snapshot, player, api, refresh }: MyPageProps): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const { run, errorMessage } = useCommand(refresh);
  const request = { id: snapshot.id, player: player.id };
  return (
    <section class="stack">
      <h3>Leaving early?</h3>
      <button type="button" class="button danger" onClick={() => setAsking(true)}>
        Withdraw
      </button>
      {isAsking && (
        <Dialog title="Withdraw?" onClose={() => setAsking(false)}>
          <p>
            {isRoundRobin(snapshot.settings) && snapshot.rounds.length > 0
              ? 'You lose your remaining games by forfeit. If you have played less than half of your games, none of them count.'
              : 'You will not be paired again. Your results stand, and so does a game already paired.'}
          </p>
          {errorMessage}
          <button
            type="button"
            class="button primary"
            onClick={() => run(() => api.withdraw(request))}
          >
            Yes, withdraw
          </button>
        </Dialog>
      )}
    </section>
  );
}

function Rejoin({ snapshot, player, api, refresh }: MyPageProps): JSX.Element {
  const { run, errorMessage } = useCommand(refresh);
  const request = { id: snapshot.id, player: player.id };
  const mayRejoin = snapshot.settings.playersWithdraw;
  return (
    <section class="stack">
      <h3>{player.status === 'absent' ? 'You missed a game' : 'You have withdrawn'}</h3>
      <p>
        {isRoundRobin(snapshot.settings) && snapshot.rounds.length > 0
          ? 'You lose your remaining games by forfeit.'
          : 'You are no longer paired.'}{' '}
        {!mayRejoin && 'To play on, speak to the arbiter.'}
      </p>
      {mayRejoin && (
        <button type="button" class="button" onClick={() => run(() => api.rejoin(request))}>
          Return to the tournament
        </button>
      )}
      {errorMessage}
    </section>
  );
}
