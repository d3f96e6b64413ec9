// @ts-check
// What layouts need to know of a chart's scenegraph.
"use strict";

const guideRole = /^(axis|legend|title|(row|column)-(title|header|footer))$/;
const probeIndex = "inlay_index";

/**
 * Calls `visit` on a group item and every plot below it, with the scenegraph position of its corner.
 * @param {Json} group
 * @param {(group: Json, corner: Pair) => void} visit
 * @param {Pair} parentCorner
 */
function forEachPlot(group, visit, parentCorner = [0, 0]) {
    /** @type {Pair} */
    const corner = [parentCorner[0] + (group.x ?? 0), parentCorner[1] + (group.y ?? 0)];
    visit(group, corner);
    for (const mark of group.items ?? []) {
        if (mark.marktype === "group" && !guideRole.test(mark.role))
            for (const child of mark.items) forEachPlot(child, visit, corner);
    }
}

/**
 * The items of all marks with that role, in a group and below.
 * @param {Json} group
 * @param {string} role
 * @returns {Json[]}
 */
function sceneItems(group, role) {
    return (group.items ?? []).flatMap((/** @type {Json} */ mark) => {
        if (mark.role === role) return mark.items;
        return mark.marktype === "group"
            ? mark.items.flatMap((/** @type {Json} */ item) => sceneItems(item, role))
            : [];
    });
}

/** The cells of a facet, or the views of a concatenation. @param {Json} group @returns {Json[]} */
function panelsOf(group) {
    return group.items.flatMap((/** @type {Json} */ mark) => (mark.role === "scope" ? mark.items : []));
}

/**
 * @param {Pair} point in a group
 * @param {Pair} corner of that group
 * @param {Placement} placement
 * @returns {number[]}
 */
function toCanvas(point, corner, { origin, scale }) {
    return point.map((value, axis) => (value + corner[axis] + origin[axis]) * scale);
}

/** Vega-Lite draws grid lines as an axis of their own. @param {Json} guide */
function isGrid(guide) {
    return guide.items.length > 0 && guide.items.every((/** @type {Json} */ part) => part.role === "axis-grid");
}

/**
 * What a group's guides belong to: the plot's frame where there are axes, or else its marks.
 * @param {Json} group
 * @returns {Json} bounds
 */
function bodyOf(group) {
    /** @type {Json[]} */
    const marks = group.items;
    const body = new vega.Bounds();
    if (marks.some((mark) => mark.role === "axis")) return body.set(0, 0, group.width, group.height);
    for (const mark of marks) if (!guideRole.test(mark.role)) body.union(mark.bounds);
    return body;
}

/**
 * A box on the canvas for each title, axis, legend and header, drawn out until it meets its plot.
 * @param {Chart} chart
 * @param {Placement} placement
 * @returns {number[][]} left, top, right and bottom
 */
function guideBoxes(chart, placement) {
    /** @type {number[][]} */
    const boxes = [];
    forEachPlot(chart.scene.items[0], (group, corner) => {
        /** @type {Json[]} */
        const guides = (group.items ?? []).flatMap((/** @type {Json} */ m) => (guideRole.test(m.role) ? m.items : []));
        if (guides.length === 0) return;
        const body = bodyOf(group);
        for (const { bounds } of guides.filter((guide) => !isGrid(guide) && !guide.bounds.empty())) {
            const to = body.empty() ? bounds : body;
            boxes.push([
                ...toCanvas([Math.min(bounds.x1, to.x2), Math.min(bounds.y1, to.y2)], corner, placement),
                ...toCanvas([Math.max(bounds.x2, to.x1), Math.max(bounds.y2, to.y1)], corner, placement),
            ]);
        }
    });
    return boxes;
}

/** @param {Json} item @returns {Pair} */
function middleOf(item) {
    const { x = 0, y = 0, bounds } = item;
    if (item.mark.marktype === "arc") {
        const angle = (item.startAngle + item.endAngle) / 2;
        const radius = ((item.innerRadius ?? 0) + item.outerRadius) / 2;
        return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
    }
    // The points of a line or an area all have the bounds of the whole.
    return vega.Marks[item.mark.marktype].nested ? [x, y] : [(bounds.x1 + bounds.x2) / 2, (bounds.y1 + bounds.y2) / 2];
}

/**
 * The items that show data, in painting order, each with the corner of its plot.
 * @param {Chart} chart
 * @returns {{item: Json, corner: Pair}[]}
 */
function dataItems(chart) {
    /** @type {{item: Json, corner: Pair}[]} */
    const found = [];
    forEachPlot(chart.scene.items[0], (group, corner) => {
        for (const mark of group.items ?? []) {
            if (mark.role === "mark" && mark.marktype !== "group")
                for (const item of mark.items) found.push({ item, corner });
        }
    });
    return found;
}

/** Whether an item's middle is drawn, and not clipped away. @param {Json} item */
function isShown(item) {
    const { clip, group } = item.mark;
    const [x, y] = middleOf(item);
    // The points of a line lie in a group of their own, which has its plot's size.
    const isClipped = (clip || group.clip) && (x < 0 || y < 0 || x > group.width || y > group.height);
    return !isClipped && Number.isFinite(x + y) && !item.bounds.empty();
}

/**
 * Where on the canvas the first shown item lies whose datum passes the request's expression.
 * @param {Chart} chart
 * @param {Placement} placement
 * @returns {Promise<number[] | null>}
 */
async function locateProbe(chart, placement) {
    const shown = dataItems(chart).filter(({ item }) => isShown(item));
    // Copied by entries, which leaves Vega's tuple id behind.
    const rows = shown.map(({ item }, index) =>
        Object.fromEntries([...Object.entries(item.datum), [probeIndex, index]]),
    );
    chart.view.insert(probeData, rows);
    await chart.run();

    const [first] = chart.view.data(probeData);
    if (!first) return null;
    const { item, corner } = shown[first[probeIndex]];
    return toCanvas(middleOf(item), corner, placement);
}
