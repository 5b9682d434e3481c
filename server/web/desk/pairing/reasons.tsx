import type { JSX } from 'preact';
import { Awaiting } from '../../common/awaiting.tsx';
import { useAnswer } from '../../common/use-answer.ts';
import { Why } from '../../common/why.tsx';
import { useDesk } from '../context.ts';

export type Subject = { board: number } | { player: string };

interface ReasonsProps {
  /** A published round, or that of the draft. */
  round: number;
  about: Subject;
}

export function Reasons({ round, about }: ReasonsProps): JSX.Element {
  const { id, api, snapshot } = useDesk();
  const explain = round > snapshot.rounds.length ? api.explainDraft : api.explainRound;
  const request = { id, round, query: about };
  const { answer, error } = useAnswer(() => explain(request), JSON.stringify(request));
  return answer ? <Why snapshot={snapshot} explanation={answer} /> : <Awaiting error={error} />;
}
