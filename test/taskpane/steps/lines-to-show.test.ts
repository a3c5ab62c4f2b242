import { linesToShow } from "../../../src/taskpane/steps/lines-to-show";

test("a short side is shown whole", () => {
  expect(linesToShow([0, 3, 0], [1])).toEqual([0, 1, 2]);
});

test("a long side shows the whole loop, then the nearest lines that remain", () => {
  const left = Array.from({ length: 100 }, (_, line) => line % 2);
  expect(linesToShow(left, [50, 2])).toEqual([2, 43, 45, 47, 49, 50, 51, 53, 55, 57]);
});
