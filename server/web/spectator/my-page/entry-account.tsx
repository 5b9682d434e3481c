import type { JSX } from 'preact';
import { LICHESS_INPUT } from '../../common/lichess-input.ts';
import { useOffersProofs } from './proving.ts';

interface EntryAccountProps {
  /** The account that the entrant has just proven. */
  proven: string | undefined;
  isRequired: boolean;
  typed: string | undefined;
  onProve(): void;
  onDrop(): void;
}

/** The entry form's part for a tournament on Lichess. */
export function EntryAccount(props: EntryAccountProps): JSX.Element {
  const { proven, isRequired, typed, onProve, onDrop } = props;
  const offersProofs = useOffersProofs();
  if (proven) {
    return (
      <div class="callout spread" role="status">
        <p>
          You enter with the Lichess account <b>{proven}</b>.
        </p>
        <button type="button" class="button small" onClick={onDrop}>
          Change
        </button>
      </div>
    );
  }
  if (isRequired) {
    return (
      <p class="callout">
        The games are on Lichess, and you must sign in there to prove your account. We learn its
        name, and get no rights to it.
      </p>
    );
  }
  return (
    <>
      <LichessNameField label="Lichess name (optional)" name={typed} />
      <p class="muted small hint">
        With it, each game is one tap away, and your rating comes from Lichess.{' '}
        {offersProofs && (
          <button type="button" class="link" onClick={onProve}>
            Sign in to Lichess instead
          </button>
        )}
      </p>
    </>
  );
}

export function LichessNameField(props: {
  label: string;
  name?: string;
  required?: boolean;
}): JSX.Element {
  return (
    <label class="field">
      <span>{props.label}</span>
      <input {...LICHESS_INPUT} defaultValue={props.name} required={props.required} />
    </label>
  );
}
