import { readApiVersions } from "./api-versions";

test("properties, methods and objects each have the version that Microsoft's reference gives", () => {
  expect(readApiVersions()).toMatchObject({
    "Range.values": 1,
    "Range.conditionalFormats": 6,
    "Range.getSurroundingRegion": 7,
    "NamedItem.formula": 7,
    "Application.decimalSeparator": 11,
  });
});
