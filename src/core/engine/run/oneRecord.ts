// Lets a step that names fields take an object as one record, so that `set` of `image.tag` changes that one value.
import { CollateError } from '../../errors';
import type { Target } from '../../model/collection';
import { altered, objectOf } from '../../model/construct';
import { memberOf, type Field } from '../../model/field';
import { List } from '../../model/list';
import { childrenOf, isContainer, type Value } from '../../model/value';
import type { Step, StepContext } from '../../operations/definition';
import { quoted } from '../../text/phrases';
import { firstNamesOf } from '../paths/implied';
import { fieldsNamedBy } from './expectations';

/** Whether a list is all the members of an object of data. In code, the fields of a member are facts about it. */
export function isWholeObject({ list, target }: { readonly list: List; readonly target: Target }): boolean {
  return list.isNamed && !target.rows && ['json', 'yaml'].includes(target.collection.format);
}

function hasField(item: Value, field: Field): boolean {
  return typeof field === 'number' || firstNamesOf(field).some((name) => memberOf(item, name));
}

function isNamedFor(member: Value, field: Field): boolean {
  return firstNamesOf(field).includes(member.name ?? '');
}

/** Whether some objects themselves have a field that the step names, while their members have none. */
export function takesObjectsAsRecords(step: Step, objects: readonly List[]): boolean {
  if (!step.operation.mayTakeOneRecord?.(step.options)) return false;
  const fields = fieldsNamedBy(step);
  const members = objects.flatMap((object) => object.values());
  const isOwn = members.some((member) => fields.some((field) => isNamedFor(member, field)));
  return isOwn && !members.some((member) => fields.some((field) => hasField(member, field)));
}

/** Refuses to create `image.tag` in every member, where the object has an `image` and only some other member does too. */
export function checkNewFieldIsForMembers({ operation, options }: Step, object: List): void {
  const input = Object.hasOwn(operation.options, 'field') ? operation.options.field.input : undefined;
  const field = input?.kind === 'key' && input.allowsNew ? (options.field as Field | undefined) : undefined;
  if (typeof field !== 'object' || !field.path || !operation.mayTakeOneRecord) return;
  const members = object.values();
  const own = members.find((member) => isNamedFor(member, field));
  if (!own || hasField(own, field) || !members.some((member) => hasField(member, field))) return;
  throw new CollateError(
    `Both this object and some of its members have ${quoted(own.name ?? '')}. Set path to the object whose field is meant, or objectMembers to true to change every member.`,
  );
}

/** The same step, which takes the members that it is given as one record, and gives those of the changed record. */
export function onOneRecord(step: Step): Step {
  const run = (list: List, context: StepContext): List => {
    const members = list.values();
    const records = List.of([{ ...objectOf(members), from: () => list.origins() }]);
    const result = step.run(records, context);
    if (step.operation.reshapes) return result;
    const changed = childrenOf(result.value(0));
    const positions = new Map(members.map((member, position) => [member, position]));
    const kept = changed.flatMap((member) => positions.get(member) ?? []);
    if (kept.length === changed.length) return list.pick(kept);
    // A member keeps its comments and its place through the item that it stands for.
    const items = new Map(members.map(({ name, item }) => [name, item]));
    return list.derive(changed.length, (at) => {
      const member = changed[at];
      // A plain value that was set is swapped where it stands, which keeps the spelling of its key.
      const graft = member.item || isContainer(member) ? member.graft : {};
      return altered(member, { item: member.item ?? items.get(member.name), graft });
    });
  };
  return { ...step, run };
}

/** With a cursor in an inner object, a field that only the root has, such as `image.tag`, still means the root. */
export function rootIfMeant(steps: readonly Step[], target: Target): Target {
  const step = steps.at(0);
  const root = step?.operation.mayTakeOneRecord && target.collection.isNamed ? target.enclosing?.().at(-1) : undefined;
  if (!step || !root || !isWholeObject({ list: List.over(root), target })) return target;
  const fields = fieldsNamedBy(step);
  const isHere = (member: Value): boolean =>
    fields.some((field) => isNamedFor(member, field) || hasField(member, field));
  const areDotted = fields.every((field) => typeof field === 'object' && field.path);
  const isMeant =
    areDotted && !List.over(target.collection).values().some(isHere) && takesObjectsAsRecords(step, [List.over(root)]);
  return isMeant ? { collection: root } : target;
}
