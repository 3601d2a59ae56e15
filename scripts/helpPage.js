// Turns a page of docs/ into the HTML that the functions' help links open.

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
  body { max-width: 54rem; margin: 0 auto; padding: 1rem; }
  table { border-collapse: collapse; display: block; overflow-x: auto; }
  th, td { border: 1px solid #8886; padding: 0.25rem 0.6rem; text-align: left; vertical-align: top; }
  pre { background: #8882; padding: 0.75rem; overflow-x: auto; }
  img { max-width: 100%; }`;

/** The anchor that GitHub gives a heading, so that links work in both places. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, "")
    .replaceAll(" ", "-");
}

async function helpPage(markdown) {
  const { Marked } = await import("marked");
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === "link") token.href = token.href.replace(/^([\w-]+)\.md/, "$1.html");
    },
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
    },
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self'; style-src 'unsafe-inline'">
<title>${/^# (.*)/.exec(markdown)[1]} | Transport Planner</title>
<style>${STYLE}</style>
<main>
${marked.parse(markdown)}</main>
</html>
`;
}

module.exports = { anchorOf, helpPage };
