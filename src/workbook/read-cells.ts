import { pieces, type Place } from "../sheet/layout/area";
import { rangeAt, whenFree } from "./batch";

/** An empty cell is "" here on every host, and an error is its text, such as "#DIV/0!". */
export type Values = (string | number | boolean)[][];

/** Keeps an answer well under the 5 MB that Excel on the web allows. */
const PIECE = 50_000;

export interface ReadOptions {
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

export async function readCells(place: Place, { signal, onProgress }: ReadOptions = {}): Promise<Values> {
  const values: Values = [];
  for (const piece of pieces(place, PIECE)) {
    signal?.throwIfAborted();
    // A batch for each piece lets go of the piece's range before the next is read.
    await whenFree(async (context) => {
      const range = rangeAt(context, { ...piece, sheet: place.sheet }).load("values");
      await context.sync();
      for (const row of range.values) values.push(row);
    });
    onProgress?.(values.length / place.rows);
  }
  return values;
}
