// @ts-check
// From a point on a chart to an expression that finds its mark again when the data change.
"use strict";

/** How far from a mark a point still picks it, in pixels. */
const pickReach = 12;

/** @param {Json} item @param {Pair} point in its plot */
function covers(item, [x, y]) {
    if (vega.Marks[item.mark.marktype].nested || !item.bounds.contains(x, y)) return false;
    if (item.mark.marktype !== "arc") return true;
    const turn = 2 * Math.PI;
    const [from, to] = [item.startAngle, item.endAngle].sort((a, b) => a - b);
    return (((Math.atan2(x - item.x, item.y - y) - from) % turn) + turn) % turn <= to - from;
}

/**
 * What a datum could be known by, each with an expression that tests for it. Names come before dates and whole
 * numbers, and those before amounts, which change.
 * @param {Json} datum
 * @returns {{test: string, passes: (other: Json) => boolean}[]}
 */
function traitsOfDatum(datum) {
    const paths = [...Object.keys(datum).map((key) => [key]), ...Object.keys(datum.properties ?? {}).map((key) => ["properties", key])];
    /** @type {(from: Json, path: string[]) => any} */
    const valueAt = (from, path) => path.reduce((value, key) => value?.[key], from);
    /** @param {unknown} value */
    const rankOf = (value) =>
        [vega.isString(value), vega.isDate(value), Number.isInteger(value), Number.isFinite(value)].indexOf(true);
    return paths
        .filter((path) => path[0] !== "_vgsid_" && rankOf(valueAt(datum, path)) >= 0)
        .sort((a, b) => rankOf(valueAt(datum, a)) - rankOf(valueAt(datum, b)))
        .map((path) => {
            const value = valueAt(datum, path);
            const field = `datum${path.map((key) => `[${JSON.stringify(key)}]`).join("")}`;
            return vega.isString(value)
                ? { test: `${field} == ${JSON.stringify(value)}`, passes: (other) => valueAt(other, path) === value }
                : { test: `+${field} == ${+value}`, passes: (other) => +valueAt(other, path) === +value };
        });
}

/**
 * @param {Chart} chart
 * @param {Placement} placement
 * @param {Pair} point on the canvas
 * @returns {string | null}
 */
function pickDatum(chart, placement, point) {
    const shown = dataItems(chart).filter(({ item }) => isShown(item) && item.datum);
    let picked;
    let nearest = Infinity;
    for (const { item, corner } of shown) {
        const own = /** @type {Pair} */ (point.map((at, axis) => at / placement.scale - placement.origin[axis] - corner[axis]));
        const [x, y] = middleOf(item);
        const distance = Math.hypot(own[0] - x, own[1] - y);
        // A small mark beside the point comes before a large one under it, such as a map's land.
        const remoteness = distance <= pickReach || covers(item, own) ? distance : Infinity;
        if (remoteness < nearest) [picked, nearest] = [item, remoteness];
    }
    if (!picked) return null;

    let rivals = shown.map(({ item }) => item.datum);
    const tests = [];
    for (const { test, passes } of traitsOfDatum(picked.datum)) {
        const left = rivals.filter(passes);
        if (left.length < rivals.length || tests.length === 0) tests.push(test);
        rivals = left;
    }
    return tests.join(" && ") || null;
}
