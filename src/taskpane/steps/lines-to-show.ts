const MOST_LINES = 10;

/** Of a long side: the lines that the step involves, then the nearest that still have something left. */
export function linesToShow(left: readonly number[], involved: readonly number[]): number[] {
  const needed = new Set(involved);
  const distance = (line: number): number =>
    needed.has(line) ? -1 : Math.abs(line - (involved[0] ?? 0)) + (left[line] > 0 ? 0 : left.length);
  return [...left.keys()]
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, Math.max(MOST_LINES, needed.size))
    .sort((a, b) => a - b);
}
