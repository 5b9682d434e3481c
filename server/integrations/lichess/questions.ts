/**
 * What a request must learn from Lichess before it is answered. The server never calls Lichess
 * itself: it leaves a question for the bot that has the turn, on whichever node that is.
 */
import type { FoundAccount, Work } from '../../../shared/types.ts';
import type { Store } from '../../store/store.ts';
import { pausedUntil } from './limits.ts';

export type ProofQuestion = Work['proofs'][number];
type Question = { name: string } | ProofQuestion;

export const QUESTIONS = 'lichess/questions';
const ANSWERS = 'lichess/answers';
const KEPT_SECONDS = 60;

export const nameKey = (name: string): string => `name/${name.toLowerCase()}`;
export const proofKey = (id: string): string => `proof/${id}`;

/** Undefined if no answer came in time, and null if Lichess refused. */
export async function ask(
  store: Store,
  key: string,
  question: Question,
  timeoutMs: number,
): Promise<FoundAccount | null | undefined> {
  if (((await pausedUntil(store)) ?? 0) > Date.now() + timeoutMs) return undefined;
  let stopWaiting = (): void => {};
  const answered = new Promise<FoundAccount | null | undefined>((resolve) => {
    const timer = setTimeout(() => resolve(undefined), timeoutMs);
    const unsubscribe = store.passing.subscribe(({ topic, values }) => {
      if (topic === ANSWERS && values[key]) resolve((values[key] as Answer).account);
    });
    stopWaiting = () => {
      clearTimeout(timer);
      unsubscribe();
    };
  });
  try {
    await store.passing.write(QUESTIONS, { [key]: question }, KEPT_SECONDS);
    const account = await answered;
    if (account === undefined) await store.passing.write(QUESTIONS, { [key]: null }, KEPT_SECONDS);
    return account;
  } finally {
    stopWaiting();
  }
}

interface Answer {
  key: string;
  account: FoundAccount | null;
}

export async function answer({ passing }: Store, answers: Answer[]): Promise<void> {
  if (answers.length === 0) return;
  const keys = Object.fromEntries(answers.map(({ key }) => [key, null]));
  await passing.write(QUESTIONS, keys, KEPT_SECONDS);
  // Whoever asked hears the write, so nothing needs to stay.
  await passing.write(ANSWERS, Object.fromEntries(answers.map((it) => [it.key, it])), 1);
  await passing.write(ANSWERS, keys, 1);
}

export async function openQuestions({ passing }: Store): Promise<Pick<Work, 'names' | 'proofs'>> {
  const questions = [...(await passing.read(QUESTIONS)).values()] as Question[];
  return {
    names: questions.flatMap((it) => ('name' in it ? it.name : [])),
    proofs: questions.flatMap((it) => ('code' in it ? it : [])),
  };
}
