import { boxAt, formatAddress, formatBox, parseAddress } from "./address";

test.each(["A1", "B2:E4", "Z9:AA10", "C:D", "3:5", "XFD1048576"])(
  "%s is written as it was read",
  (address) => {
    expect(formatBox(parseAddress(address)!.box)).toBe(address);
  },
);

test("dollars, case and the order of the corners do not matter", () => {
  expect(parseAddress("'Bob''s!'!$e$4:b2")).toEqual({ sheetName: "Bob's!", box: boxAt(1, 1, 3, 4) });
});

test.each(["", "A", "7", "A0", "XFE1", "A1:B", "A1:B2:C3", "My sheet!A1", "#REF!", "Sheet1!#REF!"])(
  "%j is not an address",
  (text) => {
    expect(parseAddress(text)).toBeNull();
  },
);

test("a sheet's name is quoted unless it is one word that is not a cell", () => {
  const addresses = ["Sheet1", "Año", "My costs", "Bob's", "2024", "Q1", "R1C1"].map((name) =>
    formatAddress(name, boxAt(0, 0)),
  );
  expect(addresses.join(" ")).toBe("Sheet1!A1 Año!A1 'My costs'!A1 'Bob''s'!A1 '2024'!A1 'Q1'!A1 'R1C1'!A1");
});
