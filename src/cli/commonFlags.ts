// The flags that `check` shares with the commands that run steps.
import { InvalidArgumentError, Option as Flag } from 'commander';

export interface CommonFlags {
  readonly encoding?: string;
  /** In seconds. */
  readonly timeLimit: number;
}

/** In seconds. */
const TIME_LIMIT = { usual: 5, most: 86_400 };

function readSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= TIME_LIMIT.most) return seconds;
  throw new InvalidArgumentError(`It must be a number of seconds above 0, and at most ${TIME_LIMIT.most}.`);
}

export function encodingFlag(): Flag {
  return new Flag('--encoding <name>', 'The encoding of files that show none, such as windows1252. UTF-8 if left out.');
}

export function timeLimitFlag(help: string): Flag {
  return new Flag('--time-limit <seconds>', help).argParser(readSeconds).default(TIME_LIMIT.usual);
}
