/** Thrown out of a prompt when the user leaves it without an answer. */
export class Interruption extends Error {
  constructor(readonly reason: 'cancel' | 'back' | 'options') {
    super(reason);
  }
}

export function isInterruption(problem: unknown, reason: Interruption['reason']): boolean {
  return problem instanceof Interruption && problem.reason === reason;
}

/** Runs a prompt that has prompts of its own: Back from one of those shows the first again. */
export async function withSubPrompts<T>(ask: () => Promise<() => T | Promise<T>>): Promise<T> {
  while (true) {
    const followUp = await ask();
    try {
      return await followUp();
    } catch (problem) {
      if (!isInterruption(problem, 'back')) throw problem;
    }
  }
}
