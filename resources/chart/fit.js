// @ts-check
// Makes a chart as large as its cell. Axes, legends and titles keep their size, and the plots take the rest.
"use strict";

const maxPasses = 8;
/** After this many passes, any size that fits will do. Ticks come and go, so not every size can be met. */
const exactPasses = 4;
const slackPixels = 1.5;
/** The least length of the plots, as a share of what surrounds them. Past it, the whole chart is scaled down. */
const leastPlotShare = 0.25;
/** Under this share of the plots' own growth, something else, such as a long title, is setting the length. */
const flatShare = 0.1;

/** @param {Chart} chart @returns {Pair} */
function lengthsOf(chart) {
    const [, , width, height] = chart.extent();
    return [width, height];
}

/**
 * The size that Vega-Lite would give a chart that has run unstretched.
 * @param {Chart} chart
 * @returns {number[]}
 */
function naturalSize(chart) {
    const { autosize } = chart.compiled;
    const type = autosize?.type ?? autosize;
    const { left, top, right, bottom } = chart.view.padding();
    const padding = autosize?.contains === "padding" ? [0, 0] : [left + right, top + bottom];
    const declared = [chart.view.width(), chart.view.height()];
    return lengthsOf(chart).map((length, axis) =>
        type === "fit" || type === ["fit-x", "fit-y"][axis] ? declared[axis] + padding[axis] : length,
    );
}

/**
 * The pixels that a unit of stretch adds along each axis.
 * @param {Chart} chart
 * @returns {Promise<number[]>}
 */
async function growthOf(chart) {
    if (chart.isSingleView) return [chart.view.width() / chart.stretch[0], chart.view.height() / chart.stretch[1]];
    const trial = 4;
    const before = lengthsOf(chart);
    await chart.stretchTo([trial, trial]);
    return lengthsOf(chart).map((length, axis) => (length - before[axis]) / (trial - 1));
}

/**
 * Seeks the largest stretch along one axis that fits. The length is roughly convex in the stretch, so the
 * secant method comes down on it from above.
 */
class StretchSearch {
    /** @type {{stretch: number, length: number} | undefined} */
    last;
    stuck = false;

    /** @param {number} target @param {number} growth */
    constructor(target, growth) {
        this.target = target;
        this.growth = growth;
    }

    /** Where the plots alone would fill the target. */
    get start() {
        return this.growth >= 1 ? this.target / this.growth : 1;
    }

    /**
     * @param {number} stretch
     * @param {number} length what that stretch gave
     * @param {boolean} exact
     * @returns {number} the next to try, or the same
     */
    next(stretch, length, exact) {
        const excess = length - this.target;
        const fits = excess <= 0 && (!exact || excess >= -slackPixels);
        if (fits || this.stuck || this.growth < 1) return stretch;

        let slope = this.growth;
        if (this.last && Math.abs(stretch - this.last.stretch) * this.growth > 4 * slackPixels)
            slope = (length - this.last.length) / (stretch - this.last.stretch);
        this.last = { stretch, length };
        this.stuck = excess > 0 && slope < flatShare * this.growth;
        if (this.stuck) return stretch;

        const wanted = stretch - (excess + slackPixels / 3) / Math.max(slope, this.growth / 2);
        const least = (leastPlotShare * Math.max(length - stretch * this.growth, 1)) / this.growth;
        this.stuck = wanted < least;
        return Math.min(Math.max(wanted, least), this.start);
    }
}

/**
 * Whether the search may go on from how the chart is, since it grows pixel for pixel with its plot.
 * @param {Chart} chart
 * @param {number} axis
 * @param {number} target
 */
function isNearly(chart, axis, target) {
    const root = chart.scene.items[0];
    const side = axis === 0 ? "width" : "height";
    const guides = [...sceneItems(root, "title"), ...sceneItems(root, "legend")];
    const isClose = root[side] >= target / 2 && root[side] <= 1.5 * target;
    return chart.isSingleView && isClose && guides.every(({ bounds }) => bounds[side]() < 0.9 * root[side]);
}

/**
 * A stretch to begin a single view with, where its size is known before it runs.
 * @param {Json} compiled
 * @param {Pair} size
 * @returns {Pair}
 */
function likelyStretch({ layout, width, height }, size) {
    const [x, y] = [width, height].map((length, axis) => (!layout && length > 0 ? (0.8 * size[axis]) / length : 1));
    return [x, y];
}

/** @param {Chart} chart @param {number[]} target @param {number[]} growth */
async function stretchToFill(chart, target, growth) {
    const searches = target.map((length, axis) => new StretchSearch(length, growth[axis]));
    let stretch = lengthsOf(chart).map((length, axis) =>
        isNearly(chart, axis, target[axis])
            ? searches[axis].next(chart.stretch[axis], length, true)
            : searches[axis].start,
    );
    for (let pass = 1; pass <= maxPasses; ++pass) {
        if (stretch.some((value, axis) => value !== chart.stretch[axis]))
            await chart.stretchTo([stretch[0], stretch[1]]);
        stretch = lengthsOf(chart).map((length, axis) =>
            searches[axis].next(stretch[axis], length, pass < exactPasses),
        );
        if (stretch.every((value, axis) => value === chart.stretch[axis])) return;
    }
}

/** @param {Chart} chart @param {Pair} size */
function scaleToFit(chart, size) {
    return Math.min(1, ...lengthsOf(chart).map((length, axis) => size[axis] / length));
}

/**
 * Stretches a chart that has run to that size. Several views start unstretched.
 * @param {Chart} chart
 * @param {Pair} size
 */
async function fitChart(chart, size) {
    const isNatural = lengthsOf(chart).every((length, axis) => size[axis] === length);
    if (!isNatural) {
        const growth = await growthOf(chart);
        await stretchToFill(chart, size, growth);
        // What has to be scaled down gets the room that this frees along the other axis.
        const shrink = scaleToFit(chart, size);
        if (shrink < 1)
            await stretchToFill(
                chart,
                size.map((length) => length / shrink + 1e-6),
                growth,
            );
    }
}

/** Where a chart goes on a canvas of that size. @param {Chart} chart @param {Pair} size @returns {Placement} */
function placementOf(chart, size) {
    const scale = scaleToFit(chart, size);
    const [x, y, width, height] = chart.extent();
    const inset = (/** @type {number} */ spare) => Math.max(0, Math.floor(spare / 2));
    return { origin: [inset(size[0] / scale - width) - x, inset(size[1] / scale - height) - y], scale };
}
