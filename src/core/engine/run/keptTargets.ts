// Saves reading a document again for each preview of one prompt.
import { grammarsFor } from '../../formats/detect';
import type { Document, Expectations } from '../../formats/format';
import type { Target } from '../../model/collection';

type ExpectationName = keyof Expectations;

/**
 * Expectations that remember which of them a reader has looked at. They change with nearly every answer in a prompt, but
 * most readers look at few: JSON is read alike whichever field a step names.
 */
class WatchedExpectations {
  /** What the reader is given. */
  readonly view = {} as Expectations;
  private readonly consulted = new Set<ExpectationName>();

  constructor(private current: Expectations) {
    for (const name of Object.keys(current) as ExpectationName[]) {
      const get = (): unknown => {
        this.consulted.add(name);
        return this.current[name];
      };
      Object.defineProperty(this.view, name, { enumerable: true, get });
    }
  }

  /** Changes to `next` if the reader cannot have seen a difference, and says whether it did. */
  changeTo(next: Expectations): boolean {
    const looksAlike = [...this.consulted].every(
      (name) => JSON.stringify(next[name]) === JSON.stringify(this.current[name]),
    );
    if (looksAlike) this.current = next;
    return looksAlike;
  }
}

interface KeptReading {
  readonly text: string;
  /** All that the targets depend on besides the text and the values of the expectations, as JSON. */
  readonly circumstances: string;
  readonly expectations: WatchedExpectations;
  readonly targets: readonly Target[];
}

/** Syntax trees are freed after each task, and `eachGroup` changes the collections that it cuts. */
function canOutliveTask(document: Document): boolean {
  return !document.eachGroup && grammarsFor(document).length === 0;
}

/** The targets that were found last. They are given again wherever reading the document anew would find the same. */
export class KeptTargets {
  private last?: KeptReading;

  /** `search` may depend only on the document that it is given and on `inputs`, which must be plain data. */
  find(document: Document, inputs: unknown, search: (document: Document) => readonly Target[]): readonly Target[] {
    const { text, expects, ...reading } = document;
    const circumstances = JSON.stringify([reading, Object.keys(expects ?? {}), inputs]);
    if (expects && this.last?.text === text && this.last.circumstances === circumstances) {
      if (this.last.expectations.changeTo(expects)) return this.last.targets;
    }
    // Let go of the old reading first, because two of a large document may not fit in memory.
    this.last = undefined;
    if (!expects || !canOutliveTask(document)) return search(document);
    const expectations = new WatchedExpectations(expects);
    const targets = search({ ...document, expects: expectations.view });
    this.last = { text, circumstances, expectations, targets };
    return targets;
  }
}
