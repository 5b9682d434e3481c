/**
 * A button's id holds all that a press needs, so it works after any restart. Buttons outlive
 * releases: an action's name and the order of its values must never change.
 */
export type Action =
  'join' | 'leave' | 'check-in' | 'report' | 'settle' | 'finish' | 'cancel' | 'forget';

export function buttonId(action: Action, ...values: (string | number)[]): string {
  return [action, ...values].join(':');
}

export function readButtonId(id: string): { action: string; values: string[] } {
  const [action, ...values] = id.split(':');
  return { action, values };
}
