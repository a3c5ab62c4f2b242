import { readFileSync } from "node:fs";
import path from "node:path";
import MarkdownIt, { type Token } from "markdown-it";
import { HELP_PAGES, page } from "./page";

type Files = Record<string, string | Buffer>;

/** With raw HTML off, which is the default, all that the docs say stays text. */
const markdown = new MarkdownIt();

export function formulaHelpPath(id: string): string {
  return `help.html#${anchorOf(`ZNZ.${id}`)}`;
}

/** The help pages and the images that they show. */
export function helpFiles(docs: string): Files {
  const files: Files = {};
  for (const { doc, file, title } of HELP_PAGES) {
    const blocks = markdown.parse(readFileSync(path.join(docs, doc), "utf8"), {});
    nameHeadings(blocks);
    const inlines = blocks.flatMap((block) => block.children ?? []);
    redirectLinks(inlines);
    for (const image of inlines.filter(({ type }) => type === "image")) {
      const source = String(image.attrGet("src"));
      files[source] = readFileSync(path.join(docs, source));
    }
    files[file] = page(file, title, markdown.renderer.render(blocks, markdown.options, {}));
  }
  return files;
}

/** As GitHub names them, so that a link between parts works there and here. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function nameHeadings(blocks: Token[]): void {
  blocks.forEach((block, index) => {
    if (block.type === "heading_open") block.attrSet("id", anchorOf(blocks[index + 1].content));
  });
}

/** Points links at the served pages. A link to a file that is not served becomes plain text. */
function redirectLinks(inlines: Token[]): void {
  let isDropped = false;
  for (const token of inlines) {
    if (token.type === "link_open") {
      const target = servedTarget(String(token.attrGet("href")));
      isDropped = target === undefined;
      if (target) token.attrSet("href", target);
    }
    if (token.type.startsWith("link_")) token.hidden = isDropped;
  }
}

function servedTarget(href: string): string | undefined {
  if (/^(#|https?:)/.test(href)) return href;
  const served = HELP_PAGES.find(({ doc }) => doc === path.posix.normalize(href.split("#")[0]));
  return served && href.replace(/^[^#]*/, served.file);
}
