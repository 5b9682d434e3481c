import { pressForget } from '../commands/forget-me.ts';
import { pressJoin } from '../commands/join.ts';
import { pressLeave } from '../commands/leave.ts';
import { pressReport } from '../commands/report.ts';
import { pressCancel } from '../commands/tournament/cancel.ts';
import { pressFinish } from '../commands/tournament/finish.ts';
import type { Press } from '../interactions/command.ts';
import { pressCheckIn } from './check-in.ts';
import type { Action } from './ids.ts';
import { pressSettle } from './settle.ts';

/** A button that does what a command does stands in that command's file. */
const PRESSES: Record<Action, Press> = {
  join: pressJoin,
  leave: pressLeave,
  'check-in': pressCheckIn,
  report: pressReport,
  settle: pressSettle,
  finish: pressFinish,
  cancel: pressCancel,
  forget: pressForget,
};

export function pressOf(action: string): Press | undefined {
  return Object.hasOwn(PRESSES, action) ? PRESSES[action as Action] : undefined;
}
