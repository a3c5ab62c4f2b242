import { pack, unpack } from "../../src/worker/packing";

const sent = (items: unknown[]) => unpack(structuredClone(pack(items)));

test("records of figures travel as one array, and arrive as they were", () => {
  const lanes = [
    { from: 0, to: 1, cost: -0.1, capacity: null },
    { from: 2, to: 0, cost: null, capacity: Infinity },
  ];
  expect(pack(lanes)).toEqual({ fields: Object.keys(lanes[0]), figures: expect.any(Float64Array) });
  expect(sent(lanes)).toEqual(lanes);
});

test.each([
  ["nothing", []],
  ["numbers", [1, 2]],
  ["rows", [[1], [2]]],
  ["text", [{ cost: 1 }, { cost: "2" }]],
  ["NaN, which must not become a closed lane", [{ cost: 1 }, { cost: NaN }]],
  ["an undefined figure", [{ cost: 1 }, { cost: undefined }]],
  ["a field more", [{ cost: 1 }, { cost: 2, minimum: 3 }]],
  ["a field fewer", [{ cost: 2, minimum: 3 }, { cost: 1 }]],
  ["another field", [{ capacity: 1 }, { minimum: 1 }]],
  ["a gap", [{ cost: 1 }, null]],
])("a list with %s is left as it is", (_, items) => {
  expect(pack(items)).toBe(items);
  expect(sent(items)).toEqual(items);
});
