// Tiles a table of group, name and amount with d3-dsv and d3-hierarchy's squarify.
//   treemap.js TABLE         prints the better time of two to sort and tile, and the mean aspect ratio
//   treemap.js TABLE OUTPUT  does it once, and writes placements

const d3 = require(process.env.INLAY_D3);
const fs = require("fs");

/** @typedef {{group: string, name: string, amount: string}} Row */
/** @typedef {{data: Row, value: number, x0: number, y0: number, x1: number, y1: number}} Cell */

const [table, output] = process.argv.slice(2);
const groups = d3.group(d3.csvParse(fs.readFileSync(table, "utf8")), (/** @type {Row} */ row) => row.group);
const tile = d3.treemap().tile(d3.treemapSquarify.ratio(1)).size([1920, 1080]);

function makeTree() {
  return d3.hierarchy(groups).sum((/** @type {Row} */ row) => +row.amount || 0);
}

/** @type {(tree: any) => any} */
function sortAndTile(tree) {
  return tile(tree.sort((/** @type {Cell} */ a, /** @type {Cell} */ b) => b.value - a.value));
}

if (output) {
  /** @type {(length: number) => number} */
  const rounded = (length) => Math.round(length * 1e6) / 1e6;
  /** @type {Cell[]} */
  const cells = sortAndTile(makeTree()).leaves();
  const items = cells.map(({ data, x0, y0, x1, y1 }) => ({
    id: `${data.group}/${data.name}`,
    x: rounded(x0),
    y: rounded(y0),
    w: rounded(x1 - x0),
    h: rounded(y1 - y0),
  }));
  fs.writeFileSync(output, JSON.stringify({ pages: [{ width: 1920, height: 1080, items }] }));
} else {
  let seconds = Infinity;
  let aspect = 0;
  for (let run = 0; run < 2; run++) {
    const tree = makeTree();
    const start = performance.now();
    sortAndTile(tree);
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
    aspect = d3.mean(tree.leaves(), (/** @type {Cell} */ { x0, y0, x1, y1 }) =>
      Math.max((x1 - x0) / (y1 - y0), (y1 - y0) / (x1 - x0)),
    );
  }
  console.log(JSON.stringify({ seconds, aspect }));
}
