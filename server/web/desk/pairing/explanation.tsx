import type { JSX } from 'preact';
import { ExplanationText } from '../../common/explanation-text.tsx';
import { Loading } from '../../common/loading.tsx';
import { useFetch } from '../../common/use-fetch.ts';
import { useDesk } from '../context.ts';

export type ExplanationQuery = { board: number } | { player: string };

interface ExplanationProps {
  /** A published round, or that of the draft. */
  round: number;
  about: ExplanationQuery;
}

export function Explanation({ round, about }: ExplanationProps): JSX.Element {
  const { id, api, snapshot } = useDesk();
  const explain = round > snapshot.rounds.length ? api.explainDraft : api.explainRound;
  const request = { id, round, query: about };
  const { answer, error } = useFetch(() => explain(request), JSON.stringify(request));
  return answer ? (
    <ExplanationText snapshot={snapshot} explanation={answer} />
  ) : (
    <Loading error={error} />
  );
}
