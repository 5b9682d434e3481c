import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Player, PlayerId } from '../../../shared/index.ts';
import { readStored, writeStored } from '../common/storage.ts';

export interface Following {
  players: PlayerId[];
  set(player: PlayerId, isFollowed: boolean): void;
}

/** The players whom this device follows in a tournament. */
export function useFollowing(tournament: string): Following {
  const key = `following:${tournament}`;
  const [stored, setStored] = useState(() => readStored(key));
  return useMemo(() => {
    const split = (list: string | null): PlayerId[] => list?.match(/\S+/g) ?? [];
    function set(player: PlayerId, isFollowed: boolean): void {
      // Another tab may have changed the list since this one read it.
      const others = split(readStored(key) ?? stored).filter((id) => id !== player);
      const list = (isFollowed ? [...others, player] : others).join(' ');
      writeStored(key, list || null);
      setStored(list);
    }
    return { players: split(stored), set };
  }, [key, stored]);
}

interface FollowButtonProps {
  player: Player;
  following: Following;
  /** A star alone, for a row of a list. */
  bare?: boolean;
}

export function FollowButton({ player, following, bare }: FollowButtonProps): JSX.Element {
  const isFollowed = following.players.includes(player.id);
  return (
    <button
      type="button"
      class={bare ? 'follow bare' : 'follow button'}
      aria-label={`Follow ${player.name}`}
      aria-pressed={isFollowed}
      onClick={() => following.set(player.id, !isFollowed)}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d="m10 2 2.4 5.2 5.6.6-4.2 3.8 1.2 5.6-5-2.9-5 2.9 1.2-5.6L2 7.8l5.6-.6z" />
      </svg>
      {!bare && 'Follow'}
    </button>
  );
}
