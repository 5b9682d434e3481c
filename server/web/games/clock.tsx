import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { formatDuration } from '../common/formatting.ts';
import { useNow } from '../common/server-time.ts';
import { countedDown } from './clock-time.ts';

const TICK_MS = 500;
const Now = createContext(0);

/** One timer for all the clocks inside it. A tick renders nothing but those that run. */
export function Ticking({ children }: { children: ComponentChildren }): JSX.Element {
  return <Now.Provider value={useNow(TICK_MS)}>{children}</Now.Provider>;
}

interface ClockProps {
  seconds: number;
  /** Since when it has been running; null if it stands. */
  since: number | null;
}

export function Clock({ seconds, since }: ClockProps): JSX.Element {
  return since === null ? <Face seconds={seconds} /> : <Running seconds={seconds} since={since} />;
}

function Running({ seconds, since }: { seconds: number; since: number }): JSX.Element {
  const left = countedDown(seconds, since, useContext(Now));
  return <Face seconds={left ?? seconds} isRunning={left !== null} />;
}

function Face({ seconds, isRunning }: { seconds: number; isRunning?: boolean }): JSX.Element {
  return (
    <span class={isRunning ? 'clock running' : 'clock'}>{formatDuration(seconds * 1000)}</span>
  );
}
