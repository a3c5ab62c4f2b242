/** The objects that office.js has asked the host to keep from one batch to the next. */
import { refuse } from "./errors";

const objects = new Map<string, object>();
const ids = new WeakMap<object, string>();
let count = 0;

export function keepReference(object: object): void {
  const id = `Reference${++count}`;
  objects.set(id, object);
  ids.set(object, id);
}

export const referenceIdOf = (object: object) => ids.get(object);
export const referencedObject = <T>(id: string) => (objects.get(id) as T) ?? refuse("InvalidArgument");
export const removeReference = (id: string) => void objects.delete(id);
