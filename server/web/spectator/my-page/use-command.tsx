import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ApiError } from '../../../../shared/index.ts';

export interface Command {
  /** Sends a request, unless one is under way. */
  run(send: () => Promise<unknown>): void;
  /** Why the last one was refused, to render beside what sent it. */
  errorMessage: JSX.Element | null;
}

export function useCommand(onDone?: () => void): Command {
  const [isBusy, setBusy] = useState(false);
  const [reason, setReason] = useState<string | null>(null);
  async function run(send: () => Promise<unknown>): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setReason(null);
    try {
      await send();
      onDone?.();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      setReason(error.message);
    } finally {
      setBusy(false);
    }
  }
  const errorMessage = (
    <p class="callout danger" role="alert">
      {reason}
    </p>
  );
  return { run, errorMessage: reason ? errorMessage : null };
}
