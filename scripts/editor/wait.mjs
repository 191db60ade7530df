import { setTimeout } from 'node:timers/promises';

/**
 * Polls until `check` gives a truthy value, and resolves to it. `what` (text, or a function) names it on a timeout.
 * @template T
 * @param {string | (() => string | Promise<string>)} what
 * @param {() => T | Promise<T>} check
 * @returns {Promise<Exclude<NonNullable<T>, false>>}
 */
export async function until(what, check, timeout = 20_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const value = await check();
    if (value) return /** @type {Exclude<NonNullable<T>, false>} */ (value);
    if (Date.now() > deadline) {
      throw new Error(`Waited ${timeout / 1000} s for ${typeof what === 'function' ? await what() : what}`);
    }
    await setTimeout(50);
  }
}
