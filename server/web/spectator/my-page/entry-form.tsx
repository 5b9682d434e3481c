import type { JSX, TargetedSubmitEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { LIMITS, type Snapshot } from '../../../../shared/index.ts';
import { bareLichessName } from '../../../../shared/lichess-names.ts';
import { hasErrorCode } from '../../common/requests.ts';
import { client } from '../../common/server.ts';
import { EntryAccount } from './entry-account.tsx';
import { forgetProving, heldProof, startProof, typedBeforeProof } from './proving.ts';
import { useCommand } from './use-command.tsx';

interface EntryFormProps {
  snapshot: Snapshot;
  onEntered(entry: { id: string; token: string }): void;
}

/** Self-registration. */
export function EntryForm({ snapshot, onEntered }: EntryFormProps): JSX.Element {
  const { id, settings } = snapshot;
  const { run, errorMessage } = useCommand();
  const element = useRef<HTMLFormElement>(null);
  const [typed] = useState(() => typedBeforeProof(id));
  const [proof, setProof] = useState(() => heldProof(id));
  const isOnLichess = settings.play?.site === 'lichess';
  const needsProof = isOnLichess && settings.requireProof && !proof;

  function prove(): void {
    const fields = Object.fromEntries(new FormData(element.current ?? undefined));
    run(() => startProof(id, fields as Record<string, string>));
  }

  function dropProof(): void {
    forgetProving();
    setProof(null);
  }

  function submit(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (needsProof) {
      prove();
      return;
    }
    const form = new FormData(event.currentTarget);
    const text = (name: string): string => String(form.get(name) ?? '').trim();
    const body = {
      name: text('name'),
      rating: Number(text('rating')) || null,
      club: text('club') || null,
      federation: text('federation') || null,
      fideId: text('fideId') || null,
      lichess: bareLichessName(text('lichess')) || undefined,
    };
    run(async () => {
      try {
        const entered = await client.register({ id, body, query: { proof: proof?.ticket } });
        forgetProving();
        onEntered(entered);
      } catch (error) {
        if (hasErrorCode(error, 'needs-proof')) dropProof();
        throw error;
      }
    });
  }

  return (
    <form ref={element} class="my-page stack" onSubmit={submit}>
      <h2>Enter the tournament</h2>
      <label class="field">
        <span>Name</span>
        <input
          name="name"
          defaultValue={typed.name}
          required
          maxLength={LIMITS.nameLength}
          placeholder="Surname, First name"
        />
      </label>
      {isOnLichess && (
        <EntryAccount
          proven={proof?.name}
          isRequired={settings.requireProof}
          typed={typed.lichess}
          onProve={prove}
          onDrop={dropProof}
        />
      )}
      <p class="muted small">The rest is optional. What you enter is public.</p>
      <div class="fields">
        <label class="field">
          <span>Rating</span>
          <input
            name="rating"
            defaultValue={typed.rating}
            placeholder={isOnLichess ? 'From Lichess' : undefined}
            type="number"
            min="0"
            max="9999"
          />
        </label>
        <label class="field">
          <span>Club</span>
          <input name="club" defaultValue={typed.club} maxLength={LIMITS.nameLength} />
        </label>
        <label class="field">
          <span>Federation</span>
          <input
            name="federation"
            defaultValue={typed.federation}
            pattern="[A-Za-z]{3}"
            title="Three letters, such as NOR"
          />
        </label>
        <label class="field">
          <span>FIDE id</span>
          <input
            name="fideId"
            defaultValue={typed.fideId}
            inputMode="numeric"
            pattern="\d{1,11}"
            title="Up to 11 digits"
          />
        </label>
      </div>
      {errorMessage}
      <button type="submit" class="button primary">
        {needsProof ? 'Sign in to Lichess to enter' : 'Enter'}
      </button>
    </form>
  );
}
