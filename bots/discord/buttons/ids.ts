/**
 * A button's id holds all that a press needs, so it works after any restart. Buttons outlive
 * releases: an action's name and the order of its values must never change.
 */
export type ButtonAction =
  | 'join'
  | 'account'
  | 'no-account'
  | 'leave'
  | 'check-in'
  | 'play'
  | 'by-hand'
  | 'report'
  | 'take-back'
  | typeof CONFLICT_ACTION
  | 'finish'
  | 'cancel'
  | 'forget';

/** The buttons under a conflict, as the messages already posted spell them. */
export const CONFLICT_ACTION = 'settle';

export function makeButtonId(action: ButtonAction, ...values: (string | number)[]): string {
  return [action, ...values].join(':');
}

/** Whether a press uses up the message's buttons. Those that everyone shares are never used up. */
export function isSingleUse(id: string): boolean {
  const { action, values } = parseButtonId(id);
  const isForOneGame = action === 'report' && Boolean(values[3]);
  return isForOneGame || action === CONFLICT_ACTION;
}

export function parseButtonId(id: string): { action: string; values: string[] } {
  const [action, ...values] = id.split(':');
  return { action, values };
}
