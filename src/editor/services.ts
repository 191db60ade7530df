import type { CoreRunner } from './coreRunner';
import type { Delivery } from './delivery';
import type { Previews } from './prompts/livePreview';

/** The long-lived parts that commands work with. */
export interface Services {
  readonly coreRunner: CoreRunner;
  readonly delivery: Delivery;
  readonly previews: Previews;
}
