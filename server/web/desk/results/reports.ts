import { type Claim, formatResult, type Report } from '../../../../shared/index.ts';
import { formatTime } from '../../common/notation.ts';
import { serverTime } from '../../common/use-now.ts';

const CLAIMS: Record<Claim, string> = {
  win: 'reports a win',
  draw: 'reports a draw',
  loss: 'reports a loss',
  'no-show': 'says that the opponent did not come',
  dispute: 'objects',
};

/** What a board's players have said, and what comes of it. */
export function describeReport(report: Report | undefined): string | undefined {
  if (!report || report.state === 'recorded') return undefined;
  const { white, black, state, result, confirmsAt } = report;
  const claims = [white && `White ${CLAIMS[white]}.`, black && `Black ${CLAIMS[black]}.`];
  const said = claims.filter(Boolean).join(' ');
  if (state === 'conflict') return `${said} Enter the result to settle it.`;
  if (confirmsAt === null) return said;
  const when = formatTime(confirmsAt, serverTime());
  return `${said} It counts as ${formatResult(result)} at ${when}, unless the opponent objects.`;
}
