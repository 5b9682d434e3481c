import { handleForgetButton } from '../commands/forget-me.ts';
import { handleJoinButton } from '../commands/join.ts';
import { handleLeaveButton } from '../commands/leave.ts';
import { handleReportButton, handleTakeBackButton } from '../commands/report.ts';
import { handleCancelButton } from '../commands/tournament/cancel.ts';
import { handleFinishButton } from '../commands/tournament/finish.ts';
import type { ButtonHandler } from '../interactions/command.ts';
import { handleCheckInButton } from './check-in.ts';
import { handleConflictButton } from './conflict.ts';
import { type ButtonAction, CONFLICT_ACTION } from './ids.ts';

/** A button that does what a command does has its handler in that command's file. */
const HANDLERS: Record<ButtonAction, ButtonHandler> = {
  join: handleJoinButton,
  leave: handleLeaveButton,
  'check-in': handleCheckInButton,
  report: handleReportButton,
  'take-back': handleTakeBackButton,
  [CONFLICT_ACTION]: handleConflictButton,
  finish: handleFinishButton,
  cancel: handleCancelButton,
  forget: handleForgetButton,
};

export function findButtonHandler(action: string): ButtonHandler | undefined {
  return Object.hasOwn(HANDLERS, action) ? HANDLERS[action as ButtonAction] : undefined;
}
