import { findClusters } from '../../operations/duplicates/clusters';
import { textsToUnify, type unifyOptions } from '../../operations/duplicates/unify';
import type { Respelling } from '../../operations/options/clusters';
import type { Parsed } from '../../operations/options/option';
import { evaluate } from '../run/evaluate';
import { parseRequest, type Request } from '../run/request';

export interface OfferedCluster extends Respelling {
  /** How many items have any of its spellings. */
  readonly count: number;
}

/** The clusters that the request's last step, which is `unify`, has to offer in all the selections together. */
export function computeClusters(request: Request): OfferedCluster[] {
  const job = parseRequest(request);
  const { field, distance } = job.steps[job.steps.length - 1].options as Parsed<typeof unifyOptions>;
  const { results } = evaluate({ ...job, steps: job.steps.slice(0, -1) });
  const texts = results.flatMap(({ list }) => textsToUnify(list, field));
  return findClusters(texts, distance).map(({ positions, ...cluster }) => ({ ...cluster, count: positions.length }));
}
