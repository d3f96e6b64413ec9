// The content-driven layout as its paper prints it, on d3-force. It reads a problem, and prints the better time of
// two runs and where the elements end.

const d3 = require(process.env.INLAY_D3);
const fs = require("fs");

/**
 * @typedef {object} Body An element, with the distance transform of its ink. Its position is the ink's offset.
 * @property {number} x
 * @property {number} y
 * @property {number} vx
 * @property {number} vy
 * @property {number[]} box The transform's, as x, y, width and height
 * @property {number[]} centre
 * @property {number} pitch
 * @property {number} columns
 * @property {number} rows
 * @property {number} margin
 * @property {boolean} central
 * @property {Float64Array} distances
 */

const steps = 35;
const springStrength = 0.02;
const repulsionStrength = 8;
const theta = 0.5;

/** @type {(body: Body, x: number, y: number) => number} */
function distanceAt(body, x, y) {
  const column = Math.max(0, Math.min(body.columns - 1, Math.floor((x - body.x - body.box[0]) / body.pitch)));
  const row = Math.max(0, Math.min(body.rows - 1, Math.floor((y - body.y - body.box[1]) / body.pitch)));
  return body.pitch * body.distances[row * body.columns + column];
}

/** @type {(a: Body, b: Body) => void} */
function repel(a, b) {
  const left = Math.max(a.x + a.box[0], b.x + b.box[0]);
  const top = Math.max(a.y + a.box[1], b.y + b.box[1]);
  const right = Math.min(a.x + a.box[0] + a.box[2], b.x + b.box[0] + b.box[2]);
  const bottom = Math.min(a.y + a.box[1] + a.box[3], b.y + b.box[1] + b.box[3]);
  const pitch = Math.min(a.pitch, b.pitch);
  let nearest = Infinity;
  let dx = 0;
  let dy = 0;
  for (let y = top + pitch / 2; y < bottom; y += pitch) {
    for (let x = left + pitch / 2; x < right; x += pitch) {
      const own = distanceAt(a, x, y);
      nearest = Math.min(nearest, own + distanceAt(b, x, y));
      dx += distanceAt(a, x + a.pitch, y) - own;
      dy += distanceAt(a, x, y + a.pitch) - own;
    }
  }
  if (dx === 0 && dy === 0) return;
  const push = repulsionStrength / Math.max(nearest - Math.max(a.margin, b.margin), theta) / Math.hypot(dx, dy);
  b.vx += dx * push;
  b.vy += dy * push;
}

/** @type {(guest: Body, host: Body, alpha: number) => void} */
function attract(guest, host, alpha) {
  guest.vx += (host.x + host.centre[0] - guest.x - guest.centre[0]) * springStrength * alpha;
  guest.vy += (host.y + host.centre[1] - guest.y - guest.centre[1]) * springStrength * alpha;
}

/** @type {(bodies: Body[], links: number[][]) => void} */
function simulate(bodies, links) {
  /** @type {(alpha: number) => void} */
  const springs = (alpha) => {
    for (const [first, second] of links) {
      const [a, b] = [bodies[first], bodies[second]];
      if (a.central !== b.central) attract(a.central ? b : a, a.central ? a : b, alpha);
    }
    for (const a of bodies) for (const b of bodies) if (a !== b && a.central && b.central) attract(a, b, alpha);
  };
  const repulsion = () => {
    for (const a of bodies) for (const b of bodies) if (a !== b) repel(a, b);
  };
  d3.forceSimulation(bodies).stop().force("springs", springs).force("repulsion", repulsion).tick(steps);
}

/** @type {{bodies: Body[], links: number[][]}} */
const problem = JSON.parse(fs.readFileSync(process.argv[2], "utf8"));
let seconds = Infinity;
let bodies = problem.bodies;
for (let run = 0; run < 2; run++) {
  bodies = problem.bodies.map((body) => ({ ...body, vx: 0, vy: 0, distances: Float64Array.from(body.distances) }));
  const start = performance.now();
  simulate(bodies, problem.links);
  seconds = Math.min(seconds, (performance.now() - start) / 1000);
}
console.log(JSON.stringify({ seconds, steps, offsets: bodies.map(({ x, y }) => [x, y]) }));
