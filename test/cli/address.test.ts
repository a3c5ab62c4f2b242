import { parseAddress } from "../../src/cli/address";

test.each([
  ["https://example.com", "https://example.com/"],
  ["https://example.com/tools/znz", "https://example.com/tools/znz/"],
  ["https://example.com/znz//", "https://example.com/znz/"],
  ["HTTPS://Example.com:8443/ZnZ/", "https://example.com:8443/ZnZ/"],
  ["https://example.com/my tools/1.0", "https://example.com/my%20tools/1.0/"],
])("%s is the folder %s", (text, address) => {
  expect(parseAddress(text)).toBe(address);
});

test.each([
  ["http://example.com", /not an HTTPS address/],
  ["example.com/znz", /not an HTTPS address/],
  ["https:example.com", /not an HTTPS address/],
  ["https://", /not an HTTPS address/],
  ["https://two words", /not an HTTPS address/],
  ["", /not an HTTPS address/],
  ["https://ann:secret@example.com", /user name or password/],
  ["https://example.com/znz?v=1", /not the address of a folder/],
  ["https://example.com/znz#", /not the address of a folder/],
  ["https://example.com/znz/taskpane.html", /not the address of a folder/],
])("%j is refused", (text, reason) => {
  expect(() => parseAddress(text)).toThrow(reason);
});
