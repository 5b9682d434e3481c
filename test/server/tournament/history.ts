import { emptyState, Folding } from '../../../server/tournament/fold/fold.ts';
import type { LogEntry } from '../../../server/tournament/log/events.ts';
import { historyLine } from '../../../server/tournament/views/history.ts';

/** The oldest first. `oneByOne` takes each line from a finished state, as no replay does. */
export function historyOf(log: LogEntry[], oneByOne = false) {
  let folding = new Folding(emptyState(''));
  return log.map((entry) => {
    if (oneByOne) folding = new Folding(folding.finish());
    const line = historyLine(entry, folding);
    folding.add(entry);
    return line;
  });
}
