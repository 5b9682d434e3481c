import type { JSX, TargetedSubmitEvent } from 'preact';
import { LIMITS } from '../../../../shared/index.ts';
import { client } from '../../common/server.ts';
import { useCommand } from './use-command.tsx';

interface EntryFormProps {
  tournament: string;
  onEntered(entry: { id: string; token: string }): void;
}

/** Self-registration. */
export function EntryForm({ tournament, onEntered }: EntryFormProps): JSX.Element {
  const { run, errorMessage } = useCommand();
  function submit(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const text = (name: string): string => String(form.get(name)).trim();
    const body = {
      name: text('name'),
      rating: Number(text('rating')) || null,
      club: text('club') || null,
      federation: text('federation') || null,
      fideId: text('fideId') || null,
    };
    run(async () => onEntered(await client.register({ id: tournament, body })));
  }
  return (
    <form class="my-page stack" onSubmit={submit}>
      <h2>Enter the tournament</h2>
      <label class="field">
        <span>Name</span>
        <input
          name="name"
          required
          maxLength={LIMITS.nameLength}
          placeholder="Surname, First name"
        />
      </label>
      <p class="muted small">The rest is optional. What you enter is public.</p>
      <div class="fields">
        <label class="field">
          <span>Rating</span>
          <input name="rating" type="number" min="0" max="9999" />
        </label>
        <label class="field">
          <span>Club</span>
          <input name="club" maxLength={LIMITS.nameLength} />
        </label>
        <label class="field">
          <span>Federation</span>
          <input name="federation" pattern="[A-Za-z]{3}" title="Three letters, such as NOR" />
        </label>
        <label class="field">
          <span>FIDE id</span>
          <input name="fideId" inputMode="numeric" pattern="\d{1,11}" title="Up to 11 digits" />
        </label>
      </div>
      {errorMessage}
      <button type="submit" class="button primary">
        Enter
      </button>
    </form>
  );
}
