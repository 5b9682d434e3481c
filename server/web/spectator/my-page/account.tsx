import type { JSX, TargetedSubmitEvent } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Account as Held, type Input, isOver } from '../../../../shared/index.ts';
import { bareLichessName } from '../../../../shared/lichess-names.ts';
import type { MyPageProps } from '../view-props.ts';
import { LichessNameField } from './entry-account.tsx';
import { forgetProving, heldProof, ownAttempt, startProof, useOffersProofs } from './proving.ts';
import { useCommand } from './use-command.tsx';

const STATES: Record<Held['status'], string> = {
  unchecked: 'It has not been checked with Lichess yet.',
  good: '',
  marked: 'Lichess has marked it, which the organiser can see.',
  closed: 'It is closed, so your games get no link.',
  missing: 'Lichess has no such account, so your games get no link. Check the spelling.',
};

/** A player's Lichess account. It can be erased even where it is no longer wanted. */
export function Account(props: MyPageProps): JSX.Element | null {
  const { snapshot, me } = props;
  const isWanted = snapshot.settings.play?.site === 'lichess' && !isOver(snapshot);
  return isWanted || me.account ? <AccountSection {...props} isWanted={isWanted} /> : null;
}

function AccountSection(props: MyPageProps & { isWanted: boolean }): JSX.Element {
  const { snapshot, player, me, api, refresh, isWanted } = props;
  const { id, settings } = snapshot;
  const { account } = me;
  const [isChanging, setChanging] = useState(false);
  const { run, errorMessage } = useCommand(refresh);
  const mayProve = useOffersProofs() && isWanted;
  const mayName = isWanted && !settings.requireProof;
  const proof = heldProof(id);
  // Anyone can send a link with their own proof in it, so one that was not asked for here waits.
  const isAskedFor = ownAttempt()?.tournament === id;

  function set(body: Input<'setAccount'>['body']): void {
    forgetProving();
    run(() => api.setAccount({ id, player: player.id, body }).then(() => setChanging(false)));
  }

  function submit(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget).get('lichess'));
    set({ name: bareLichessName(typed.trim()) });
  }

  useEffect(() => {
    if (proof && isAskedFor) set({ proof: proof.ticket });
  }, []);

  const button = (label: string, onClick: () => void): JSX.Element => (
    <button key={label} type="button" class="button small" onClick={onClick}>
      {label}
    </button>
  );
  return (
    <section class="stack">
      <h3>Your Lichess account</h3>
      <p role="status">
        {account ? (
          <>
            <b>{account.name}</b>
            {account.proven && ', proven'}. {STATES[account.status]}
          </>
        ) : (
          'Give your account, and each game is one tap away.'
        )}
      </p>
      {proof && !isAskedFor && (
        <div class="callout spread">
          <p>
            Did you just sign in to Lichess as <b>{proof.name}</b>?
          </p>
          {button('Yes, use it', () => set({ proof: proof.ticket }))}
        </div>
      )}
      {mayName && (!account || isChanging) && (
        <form class="account-form" onSubmit={submit}>
          <LichessNameField required label="Lichess name" name={account?.name} />
          <button type="submit" class="button">
            Save
          </button>
        </form>
      )}
      {errorMessage}
      <div class="cluster">
        {mayProve &&
          (!account?.proven || !mayName) &&
          button(
            account?.proven ? 'Prove another' : account ? 'Prove it' : 'Sign in to Lichess',
            () => run(() => startProof(id)),
          )}
        {account && mayName && !isChanging && button('Change', () => setChanging(true))}
        {account && button('Erase', () => set({ name: null }))}
      </div>
    </section>
  );
}
