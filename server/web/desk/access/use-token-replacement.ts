/**
 * Replacing every arbiter token, this desk's among them. If the answer is lost, the new token can
 * be had only by repeating the request with the old token and the same key. So both are stored
 * before it is first sent, and it is repeated, also after a reload, until the server answers.
 */

import { useEffect, useState } from 'preact/hooks';
import { createApi } from '../../../../shared/index.ts';
import {
  hasErrorCode,
  isTransient,
  requestTimeout,
  waitBeforeRetry,
} from '../../common/requests.ts';
import { readStored, writeStored } from '../../common/storage.ts';
import { adminToken } from './tokens.ts';

interface Attempt {
  idempotencyKey: string;
  token: string;
}

type ReplacementState =
  | { status: 'none' | 'sending' | 'retrying' }
  | { status: 'done'; token: string }
  | { status: 'failed'; error: unknown };

export interface TokenReplacement {
  state: ReplacementState;
  /** Whether the answer is awaited. The old token may have stopped working meanwhile. */
  isPending: boolean;
  /** Starts an attempt, unless this device has one that is not answered yet. */
  start(token: string): void;
  /** Joins the unanswered attempt that was made with this token, in any tab. False if none is. */
  resume(token: string | undefined): boolean;
  /** Forgets the attempt, or its outcome. */
  clear(): void;
}

const storageKey = (id: string): string => `token-replacement:${id}`;

function readAttempt(id: string): Attempt | null {
  const [, idempotencyKey, stored] = /^(\S+) (.*)$/.exec(readStored(storageKey(id)) ?? '') ?? [];
  const token = stored || adminToken();
  return idempotencyKey && token ? { idempotencyKey, token } : null;
}

/** The admin's token is not copied here, where signing out on another page would leave it. */
function storeAttempt(id: string, { idempotencyKey, token }: Attempt): void {
  writeStored(storageKey(id), `${idempotencyKey} ${token === adminToken() ? '' : token}`);
}

export function useTokenReplacement(
  id: string,
  name: string | undefined,
  { onReplaced, onRejected }: Record<'onReplaced' | 'onRejected', (token: string) => void>,
): TokenReplacement {
  const [attempt, setAttempt] = useState(() => readAttempt(id));
  const [state, setState] = useState<ReplacementState>({ status: attempt ? 'retrying' : 'none' });

  function end(outcome: ReplacementState): void {
    // Another tab may have begun a later attempt.
    const isStored = readAttempt(id)?.idempotencyKey === attempt?.idempotencyKey;
    if (isStored) writeStored(storageKey(id), null);
    setAttempt(null);
    setState(outcome);
  }

  useEffect(() => {
    let stopped = false;
    async function sendUntilAnswered({ token, idempotencyKey }: Attempt): Promise<void> {
      const api = createApi({ token, name });
      while (!stopped) {
        try {
          const request = { id, body: { replace: true }, idempotencyKey, signal: requestTimeout() };
          const { arbiterToken } = await api.issueArbiterToken(request);
          if (stopped) return;
          onReplaced(arbiterToken);
          return end({ status: 'done', token: arbiterToken });
        } catch (error) {
          if (stopped) return;
          if (hasErrorCode(error, 'unauthorised')) {
            end({ status: 'none' });
            return onRejected(token);
          }
          if (!isTransient(error)) return end({ status: 'failed', error });
          setState({ status: 'retrying' });
          await waitBeforeRetry();
        }
      }
    }
    if (attempt) sendUntilAnswered(attempt);
    return () => {
      stopped = true;
    };
  }, [attempt?.idempotencyKey]);

  return {
    state,
    isPending: attempt !== null,
    start(token): void {
      if (attempt) return;
      // `crypto.randomUUID` is missing from pages served over plain HTTP, as in a hall.
      const idempotencyKey = crypto.getRandomValues(new Uint32Array(4)).join('-');
      const started = readAttempt(id) ?? { idempotencyKey, token };
      storeAttempt(id, started);
      setAttempt(started);
      setState({ status: 'sending' });
    },
    resume(token): boolean {
      const stored = readAttempt(id);
      if (!stored || stored.token !== token) return false;
      setAttempt(stored);
      return true;
    },
    clear: () => end({ status: 'none' }),
  };
}
