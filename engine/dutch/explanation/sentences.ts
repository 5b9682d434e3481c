import { colourName, counted, listed, type PlayerNamer } from '../../english.ts';
import type { Colour } from '../../tournament.ts';
import type { Edition } from '../edition.ts';
import type { Participant } from '../participant.ts';
import { STRENGTH_NAMES } from '../preference.ts';
import type { ColourRule, DutchFact, MoveCause, PassedOver, Reason } from '../public-types.ts';

/** Whom a reason is about. */
export interface Subject {
  edition: Edition;
  name: PlayerNamer;
  player: number;
  participant?: Participant;
  opponent?: Participant;
}

type Wording = [article: string | null, text: string];

/** A fact with the article behind it, and a sentence that says it. */
export function reasonFor(fact: DutchFact, subject: Subject): Reason {
  const [article, text] = wordingOf(fact, subject);
  return { ...fact, article, text };
}

function wordingOf(fact: DutchFact, subject: Subject): Wording {
  const { edition, name } = subject;
  const { articles, lowestBye } = edition;
  const player = name(subject.player);
  switch (fact.kind) {
    case 'absent':
      return [null, `${player} is not paired in this round.`];
    case 'bracket': {
      const group = fact.size === 1 ? 'alone' : `in a group of ${counted(fact.size, 'player')}`;
      return [articles.bracket, `${player} starts ${group} on ${counted(fact.score, 'point')}.`];
    }
    case 'moved-down': {
      const article = fact.cause === 'completion' ? edition.completion.article : articles.floater;
      const move = `${name(fact.player)} moves down from the bracket on ${counted(fact.from, 'point')}`;
      return [article, `${move}: ${MOVE_CAUSES[fact.cause]}.`];
    }
    case 'natural':
      return [
        articles.candidate,
        `${name(fact.opponent)} is the natural opponent, first in order.`,
      ];
    case 'passed-over': {
      const [article, cause] = passedOver(fact, edition);
      return [article, `The natural opponent, ${name(fact.opponent)}, is passed over: ${cause}.`];
    }
    case 'stayed': {
      const instead = listed(fact.instead.map(name));
      return [
        articles.order,
        `${player} would be left over first, but the best pairing leaves ${instead}.`,
      ];
    }
    case 'colour': {
      const why = colourCause(fact.rule, subject);
      return [articles.allocation[fact.rule], `${player} has ${colourName(fact.colour)}: ${why}.`];
    }
    case 'bye': {
      const lowest = lowestBye ? ` No lower score could have had it (${lowestBye.article}).` : '';
      return [
        articles.byeGiven,
        `${player} is left over in the last bracket, and has the bye.${lowest}`,
      ];
    }
    case 'departure':
      return [null, `The round on record departs from this: ${onRecord(fact, subject)}.`];
  }
}

const MOVE_CAUSES: Record<MoveCause, string> = {
  alone: 'nobody else is in it',
  'odd-bracket': 'it has an odd number of players',
  'no-legal-opponent': 'nobody in it is a legal opponent',
  'fewer-pairs': 'too few of its players may meet each other to pair them all',
  completion: 'the players below need opponents from it',
};

function passedOver(answer: PassedOver, { articles }: Edition): Wording {
  switch (answer.cause) {
    case 'met':
      return [articles.met, 'they have already met'];
    case 'colour':
      return [articles.colour, 'both must have the same colour'];
    case 'forbidden':
      return [null, 'the tournament forbids this pair'];
    case 'order':
      return [articles.order, 'a pairing without them is as good, and comes earlier in the order'];
    case 'criterion':
      return [
        answer.criterion.article,
        `another pairing better serves “${answer.criterion.title}”`,
      ];
  }
}

function colourCause(rule: ColourRule, { participant, opponent, name }: Subject): string {
  const preference = (player?: Participant): string => {
    if (!player?.wants) return 'no preference';
    const strength = STRENGTH_NAMES[player.strength - 1];
    return `${strength === 'absolute' ? 'an' : 'a'} ${strength} preference for ${colourName(player.wants)}`;
  };
  const other = name(opponent?.number ?? 0);
  const preferences =
    preference(participant) === preference(opponent)
      ? `both players have ${preference(participant)}`
      : `they have ${preference(participant)}, and ${other} has ${preference(opponent)}`;
  switch (rule) {
    case 'both':
      return preferences;
    case 'stronger':
      return participant?.strength === opponent?.strength
        ? `${preferences}; the wider colour difference decides`
        : `${preferences}; the stronger one is granted`;
    case 'history':
      return `${preferences}; they swap the colours of the last time that theirs differed`;
    case 'rank':
      return `${preferences}; their colours never differed, so the higher-ranked player’s is granted`;
    case 'initial':
      return 'neither has played a game, so colours alternate from the one drawn by lot';
  }
}

function onRecord(
  record: { opponent: number | null; colour: Colour | null },
  subject: Subject,
): string {
  const player = subject.name(subject.player);
  if (record.opponent === null) return `${player} has the bye`;
  const colour = record.colour ? `has ${colourName(record.colour)} against` : 'meets';
  return `${player} ${colour} ${subject.name(record.opponent)}`;
}
