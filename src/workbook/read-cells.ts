/** Reads ranges in pieces, so that any size gets through and the user can follow it or stop it. */
import { cellCount, pieces, type Place } from "../sheet/layout/area";
import { ROLES } from "../sheet/layout/choice";
import { withRoomForNames } from "../sheet/layout/find-names";
import type { ChosenPlaces, Surveys } from "../sheet/layout/model";
import { checkRangeSize } from "../sheet/read-table";
import { rangeAt, whenFree } from "./batch";

/** Keeps an answer well under the 5 MB that Excel on the web allows. */
const PIECE = 50_000;

export interface ReadOptions {
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
}

/** An empty cell is "" here on every host, and an error is its text, such as "#DIV/0!". */
export async function readCells(
  place: Place,
  { signal, onProgress }: ReadOptions = {},
): Promise<unknown[][]> {
  const values: unknown[][] = [];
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

/** Refuses ranges that are too large before it reads a cell. */
export async function readSurveys(
  places: ChosenPlaces,
  { signal, onProgress }: ReadOptions,
): Promise<Surveys> {
  const wanted = ROLES.flatMap((role) => {
    const place = places[role];
    if (!place) return [];
    checkRangeSize(place.rows, place.columns);
    return { role, area: withRoomForNames(place) };
  });
  const total = wanted.reduce((sum, { area }) => sum + cellCount(area), 0);
  const surveys: Partial<Surveys> = {};
  let done = 0;
  for (const { role, area } of wanted) {
    const report = (share: number): void => onProgress?.((done + share * cellCount(area)) / total);
    surveys[role] = { area, cells: await readCells(area, { signal, onProgress: report }) };
    done += cellCount(area);
  }
  return surveys as Surveys;
}
