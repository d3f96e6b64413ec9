// @ts-check
// How much room a tailored chart needs to be read.
"use strict";

/** The least width and height of a plot, unless it was written smaller. @type {Record<string, Pair>} */
const leastPlots = { single: [150, 90], multiple: [72, 48], arc: [110, 110], map: [220, 140], text: [0, 0] };
/** Texts that would need more than this to come apart overlap in any layout. */
const mostGrowth = 2;
const mostComparedTexts = 2000;

/** @param {Chart} chart @returns {Json[]} the groups that hold data and have a size */
function plotsOf(chart) {
    const groups = new Set(dataItems(chart).map(({ item }) => item.mark.group));
    return [...groups].filter(({ width, height }) => width > 0 && height > 0);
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
            const b = texts[next].box;
            const [dx, dy] = [Math.abs(a.x1 + a.x2 - b.x1 - b.x2), Math.abs(a.y1 + a.y2 - b.y1 - b.y2)];
            const isHalo = dx + dy < 4 && String(item.text) === String(texts[next].item.text);
            if (a.y1 < b.y2 && b.y1 < a.y2 && !isHalo)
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
    for (const { width, height } of plotsOf(chart))
        [width, height].forEach((length, axis) => need(axis, Math.min(least[axis] / length, 1 / chart.stretch[axis])));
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
    for (const [across, down] of collisionsOf(chart)) {
        // A page can be made longer, but not wider.
        if (down <= mostGrowth) factors[1] = Math.max(factors[1], down);
        else if (across <= mostGrowth) factors[0] = Math.max(factors[0], across);
    }
    const size = lengthsOf(chart).map((length, axis) => length + (factors[axis] - 1) * chart.stretch[axis] * chart.growth[axis]);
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
