import type { Delivery } from './delivery';
import type { Engine } from './engine';
import type { Previews } from './prompts/previews';

/** The long-lived parts that commands work with. */
export interface Services {
  readonly engine: Engine;
  readonly delivery: Delivery;
  readonly previews: Previews;
}
