// @ts-check
// How much room a tailored chart needs to be read.
"use strict";

/** The least width and height of a plot, unless it was written smaller. @type {Record<string, Pair>} */
const leastPlots = { single: [130, 90], multiple: [60, 48], arc: [110, 110], map: [220, 140], text: [0, 0] };
/** Texts that would need more than this to come apart overlap in any layout, as in a scatter of words. */
const mostGrowth = 2;
const mostComparedTexts = 2000;

/** @param {Chart} chart @returns {{corner: Pair, size: Pair}[]} the groups that hold data and have a size */
function plotsOf(chart) {
    const corners = new Map(dataItems(chart).map(({ item, corner }) => [item.mark.group, corner]));
    return [...corners].flatMap(([{ width, height }, corner]) =>
        width > 0 && height > 0 ? [{ corner, size: [width, height] }] : [],
    );
}

/** How much of the chart's width or height its plots take. @param {Chart} chart @param {number} axis */
function plotLength(chart, axis) {
    let [covered, reached] = [0, -Infinity];
    for (const { corner, size } of plotsOf(chart).sort((a, b) => a.corner[axis] - b.corner[axis])) {
        const end = Math.max(corner[axis] + size[axis], reached);
        covered += end - Math.max(corner[axis], reached);
        reached = end;
    }
    return covered;
}

/** @param {Chart} chart @returns {{item: Json, box: Json}[]} the level and upright texts, with their glyphs' boxes */
function shownTexts(chart) {
    /** @type {{item: Json, box: Json}[]} */
    const texts = [];
    /** @type {(group: Json, x: number, y: number) => void} */
    const visit = (group, x, y) => {
        for (const mark of group.items ?? []) {
            for (const item of ["group", "text"].includes(mark.marktype) ? mark.items : []) {
                if (mark.marktype === "group") visit(item, x + (item.x ?? 0), y + (item.y ?? 0));
                else if (item.opacity !== 0 && (item.angle ?? 0) % 90 === 0 && item.bounds.width() > 0 && isShown(item))
                    texts.push({ item, box: item.bounds.clone().translate(x, y).expand(-0.25) });
            }
        }
    };
    visit(chart.scene.items[0], 0, 0);
    return texts;
}

/**
 * For each pair of texts that collide, by what factor the plots would have to grow along each axis to part them.
 * @param {Chart} chart
 * @returns {Pair[]}
 */
function collisionsOf(chart) {
    const texts = shownTexts(chart).slice(0, mostComparedTexts);
    texts.sort((a, b) => a.box.x1 - b.box.x1);
    /** @type {Pair[]} */
    const collisions = [];
    texts.forEach(({ item, box: a }, index) => {
        for (let next = index + 1; next < texts.length && texts[next].box.x1 < a.x2; ++next) {
            const { item: other, box: b } = texts[next];
            const [dx, dy] = [Math.abs(a.x1 + a.x2 - b.x1 - b.x2), Math.abs(a.y1 + a.y2 - b.y1 - b.y2)];
            const isHalo = dx + dy < 4 && String(item.text) === String(other.text);
            // Two guides meet at a corner, however long they are.
            const moves = item.mark === other.mark || [item, other].some(({ mark }) => mark.role === "mark");
            if (a.y1 < b.y2 && b.y1 < a.y2 && moves && !isHalo)
                collisions.push([(a.width() + b.width() + 4) / dx, (a.height() + b.height() + 4) / dy]);
        }
    });
    return collisions;
}

/**
 * By what factor the plots would have to grow, or could shrink, along each axis.
 * @param {Chart} chart
 * @param {Plan} plan
 * @param {string} kind
 * @returns {Pair}
 */
function plotCrowding(chart, plan, kind) {
    /** @type {Pair} */
    const factors = [0, 0];
    /** @type {(axis: number, factor: number) => void} */
    const need = (axis, factor) => void (factors[axis] = Math.max(factors[axis], factor));

    const least = leastPlots[chart.isSingleView ? kind : "multiple"] ?? leastPlots.single;
    for (const { size } of plotsOf(chart))
        size.forEach((length, axis) => need(axis, Math.min(least[axis] / length, 1 / chart.stretch[axis])));
    for (const axis of categoryAxes(chart)) {
        const labels = plan.labels[axis.key] ?? {};
        if (!labels.thinned) need(axis.across ? 0 : 1, axis.crowding({ angle: labels.angle }));
    }
    return factors;
}

/**
 * The size at which the chart, laid out as it is, would just be readable.
 * @param {Chart} chart
 * @param {Plan} plan
 * @param {string} kind
 * @returns {number[]}
 */
function roomNeeded(chart, plan, kind) {
    const factors = plotCrowding(chart, plan, kind);
    const collisions = collisionsOf(chart);
    if (collisions.every((growths) => Math.min(...growths) <= mostGrowth)) {
        for (const growths of collisions) {
            // A page can be made longer more easily than wider.
            const axis = growths[1] <= mostGrowth ? 1 : 0;
            factors[axis] = Math.max(factors[axis], growths[axis]);
        }
    }
    const size = lengthsOf(chart).map((length, axis) => {
        const plots = plotLength(chart, axis);
        const around = length - plots;
        return around + Math.max(factors[axis] * plots, leastPlotShare * around + slackPixels);
    });
    if (kind === "text") {
        // Its plot is only a frame for the text, which may as well overflow it.
        const all = shownTexts(chart).reduce((bounds, { box }) => bounds.union(box), new vega.Bounds());
        const { left, top, right, bottom } = chart.view.padding();
        const heights = shownTexts(chart).reduce((sum, { box }) => sum + box.height() * lineSpacing, 0);
        size[0] = Math.max(size[0], all.width() + left + right + labelGap);
        size[1] = Math.max(size[1], Math.min(all.height(), heights) + top + bottom + labelGap);
    }
    return size.map((length) => Math.ceil(length - 0.01));
}
