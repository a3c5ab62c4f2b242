import { helpFiles } from "../../scripts/build/help";
import { folderWith } from "../cli/fixtures";

function filesFor(formulas: string) {
  const others = { "pane.md": "", "methods.md": "", "from-solver.md": "", "images/plan.png": "pixels" };
  return helpFiles(folderWith({ "formulas.md": formulas, ...others }));
}

test.each([
  ["## ZNZ.SOLVE", '<h2 id="znzsolve">'],
  ["## Where `#N/A` comes from", '<h2 id="where-na-comes-from">'],
  ["[a](methods.md#vam)", '<a href="methods.html#vam">a</a>'],
  ["[a](./formulas.md)", '<a href="help.html">a</a>'],
  ["[a](#errors)", '<a href="#errors">a</a>'],
  ["[a](https://example.com/methods.md)", '<a href="https://example.com/methods.md">a</a>'],
  ["[a](../README.md) and [b](pane.md)", '<p>a and <a href="pane.html">b</a></p>'],
  ["<b>x</b>", "&lt;b&gt;x&lt;/b&gt;"],
])("%s becomes %s", (markdown, html) => {
  expect(filesFor(markdown)["help.html"]).toContain(html);
});

test("an image is served with the page that shows it", () => {
  expect(filesFor("![A plan](images/plan.png)")["images/plan.png"].toString()).toBe("pixels");
});
