import { findMarkerLines } from '../text/markerLines';
import { barriersAt, orderByZones, SPREAD_STAYS, zonesAt, type Barrier } from './barriers';
import { markerBarriers, markersAmong } from './markedItems';
import type { Notes } from './notes';
import { childrenOf, isContainer, isSpreadMember, Kind, type Value } from './value';

function markerBarriersAmong(members: readonly Value[]): Barrier[] {
  // A member that a step has changed has the span of its original.
  const spans = members.flatMap(({ span, edit }) => span ?? edit?.original.span ?? []);
  if (spans.length < Math.max(2, members.length)) return [];
  const text = spans[0].source;
  const starts = members.map(({ label }, at) => (label ?? spans[at]).start);
  const ends = spans.map(({ end }) => end);
  if (spans.some(({ source }, at) => source !== text || (at > 0 && starts[at] < ends[at - 1]))) return [];
  const opensList = (row: number): boolean => isContainer(members[row]) || members[row].kind === Kind.Null;
  return markerBarriers(members.length, markersAmong({ text, starts, ends, opensList }));
}

/** The barriers among the members of an object that lies within an item, and so has no collection of its own. */
function barriersAmongMembers(object: Value): Barrier[] {
  const members = childrenOf(object);
  const span = object.span ?? object.edit?.original.span;
  const hasMarkers = span !== undefined && findMarkerLines(span.source, span).length > 0;
  const spreads = members.some(isSpreadMember)
    ? barriersAt(members.length, { isFixed: (row) => isSpreadMember(members[row]) }, SPREAD_STAYS)
    : [];
  return hasMarkers ? [...spreads, ...markerBarriersAmong(members)] : spreads;
}

/** The order of an object's members that is nearest to the `wanted` one and crosses no barrier. */
export function orderAmongMembers(object: Value, wanted: number[], { note }: Notes): number[] {
  return barriersAmongMembers(object).reduce((rows, barrier) => {
    const order = orderByZones(zonesAt(rows, barrier));
    if (order) note(barrier.reason);
    return order ? Array.from(order, (position) => rows[position]) : rows;
  }, wanted);
}
