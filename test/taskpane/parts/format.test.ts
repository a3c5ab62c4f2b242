import { number, percent, shortened } from "../../../src/taskpane/parts/format";

const digits = (text: string) => text.replace(/\D/g, "");

test("a figure that is not 0 never shows as 0, and a large whole one keeps its digits", () => {
  expect(digits(number(0.00001234))).toBe("000001234");
  expect(digits(number(123456789012345))).toBe("123456789012345");
  expect(percent(0.00001)).toMatch(/^</);
  expect(number(-0)).toBe("0");
});

test("a shortened name keeps both ends, and no character is cut in two", () => {
  expect(shortened("Distribution centre 12", 12)).toBe("Distrib…e 12");
  expect(shortened("🚚🚚🚚🚚🚚🚚🚚", 4)).toBe("🚚🚚…🚚");
});
