// Names the lists of a document by their paths, for a message.
import { formatJsonPath } from '../../keys/jsonPath';
import { keysTo, type TreeBranch } from '../../model/branch';
import { formatCount } from '../../text/phrases';

const MAX_NAMED_PATHS = 12;
/** Enough to find the lists of any usual document, and few enough that an error comes at once. */
const MAX_VISITED = 5000;
const MAX_CHILDREN = 100;

/** The paths of some branches as a phrase. Those that differ only in their indexes are one path, such as `orders[*].items`. */
export function listedPaths(branches: readonly TreeBranch[]): string {
  const general = branches.map((branch) => keysTo(branch).map((key) => (typeof key === 'number' ? null : key)));
  const paths = [...new Set(general.map(formatJsonPath))];
  const rest = paths.length - MAX_NAMED_PATHS;
  return paths.slice(0, MAX_NAMED_PATHS).join(', ') + (rest > 0 ? ` and ${formatCount(rest)} more` : '');
}

/** The lists that a user may have meant: arrays first, then objects other than the records of an array. */
export function likelyLists(roots: readonly TreeBranch[]): TreeBranch[] {
  const found = roots.slice(0, MAX_CHILDREN);
  for (let at = 0; at < found.length && found.length < MAX_VISITED; at++) {
    const keys = found[at].keys().slice(0, MAX_CHILDREN);
    found.push(...keys.flatMap((key) => found[at].branchAt(key) ?? []));
  }
  const objects = found.filter(({ isNamed, place }) => isNamed && typeof place?.key !== 'number');
  return [...found.filter(({ isNamed }) => !isNamed), ...objects];
}
