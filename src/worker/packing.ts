/** Lists of records, such as lanes and routes, as one array of numbers. A message takes a second for a million objects. */

/** The figures of each record in turn, with NaN for null. */
interface Records {
  fields: string[];
  figures: Float64Array;
}

export type Packed = readonly unknown[] | Records;

/** Unless every item has the same fields, and only numbers or null in them, the list stays as it is. */
export function pack(items: readonly unknown[]): Packed {
  const fields = isRecord(items[0]) ? Object.keys(items[0]) : [];
  if (fields.length === 0) return items;
  const figures = new Float64Array(items.length * fields.length);
  for (let k = 0, place = 0; k < items.length; k++) {
    const item = items[k];
    if (!isRecord(item)) return items;
    let count = 0;
    for (const field in item) {
      const value = item[field];
      const isFigure = value === null || (typeof value === "number" && !Number.isNaN(value));
      if (!isFigure || field !== fields[count++]) return items;
      figures[place++] = value ?? NaN;
    }
    if (count < fields.length) return items;
  }
  return { fields, figures };
}

export function unpack(packed: Packed): readonly unknown[] {
  if (!("figures" in packed)) return packed;
  const { fields, figures } = packed;
  const blank = Object.fromEntries(fields.map((field): [string, number | null] => [field, null]));
  const items = [];
  for (let place = 0; place < figures.length;) {
    const item = { ...blank };
    for (const field of fields) {
      const figure = figures[place++];
      if (!Number.isNaN(figure)) item[field] = figure;
    }
    items.push(item);
  }
  return items;
}

function isRecord(item: unknown): item is Record<string, unknown> {
  return typeof item === "object" && item !== null && !Array.isArray(item);
}
