// @ts-check
// Keeps the labels of axes apart: crowded categories are wrapped, then turned by 45 and by 90 degrees.
"use strict";

const labelGap = 3;
const mostLabelLines = 3;
/** Of the chart's width, for the labels of a vertical axis: at first, and when their rows are too low for that. */
const labelShares = [0.33, 0.55];
/** Pixels for each tick of a horizontal axis. Vega-Lite's 40 are meant for smaller type. */
const tickSpacing = 60;
/** Up to this many numbers or dates down an axis ask for a row each. */
const mostOrderedRows = 24;

/** @param {Json | undefined} scale of a Vega specification */
function isDiscrete(scale) {
    return scale?.type === "band" || scale?.type === "point";
}

/** @param {Json} axis */
function isAcross(axis) {
    return axis.orient === "bottom" || axis.orient === "top";
}

/** @param {Json} axis a horizontal one @param {number} angle */
function turnLabels(axis, angle) {
    const hangsLeft = angle < 0 === (axis.orient === "bottom");
    const outward = axis.orient === "bottom" ? "top" : "bottom";
    axis.labelAngle = angle;
    axis.labelBaseline = Math.abs(angle) < 30 ? outward : "middle";
    if (angle === 0) delete axis.labelAlign;
    else Object.assign(axis, { labelAlign: hangsLeft ? "right" : "left", labelPadding: 6 });
    for (const key of ["angle", "align", "baseline"]) delete axis.encode?.labels?.update?.[key];
}

/** @param {Json} axis @param {number} width @param {Json} compiled */
function wrapLabels(axis, width, compiled) {
    const update = reach(axis, "encode", "labels", "update");
    const font = guideFont(
        compiled,
        "guide-label",
        axis.labelFontSize,
        axis.labelFont,
        compiled.config?.axis?.labelFont,
    );
    update.text = wrapped(update.text?.signal ?? "datum.label", width, font);
    // Vega places the first line, and hangs the others below it.
    const rise = { bottom: 0, top: 1 }[/** @type {string} */ (axis.orient)] ?? 0.5;
    if (rise > 0) update.dy = { signal: `${-rise * axis.labelLineHeight} * (length(${update.text.signal}) - 1)` };
}

/** @param {Json} compiled @param {Plan} plan @param {number} chartWidth */
function applyLabelPlan(compiled, plan, chartWidth) {
    const scales = allParts(compiled, "scales");
    for (const axis of allParts(compiled, "axes")) {
        const { angle = 0, wrap, thinned } = plan.labels[`${axis.scale} ${axis.orient}`] ?? {};
        if (isAcross(axis)) turnLabels(axis, angle);
        // Without ticks, the first label would touch the lowest of the other axis.
        const hasTicks = axis.ticks ?? compiled.config?.axisX?.ticks ?? compiled.config?.axis?.ticks ?? true;
        if (isAcross(axis) && !hasTicks) axis.labelPadding = 0.6 * axis.labelFontSize;

        if (thinned || !isDiscrete(scales.find(({ name }) => name === axis.scale))) {
            axis.labelOverlap ||= true;
            axis.labelSeparation = isAcross(axis) ? 2 * labelGap : 1;
            if (isAcross(axis) && axis.tickCount?.signal)
                axis.tickCount.signal = axis.tickCount.signal.replace(
                    /^ceil\((\w+)\/40\)$/,
                    `max(2, ceil($1/${tickSpacing}))`,
                );
            continue;
        }
        // Where nothing is left to try, and no more room is given, labels are dropped rather than piled up.
        axis.labelOverlap = !isAcross(axis) || angle === -90 ? "greedy" : false;
        axis.labelSeparation = 0;
        const width = wrap ?? (isAcross(axis) ? undefined : labelShares[0] * chartWidth);
        if (width) wrapLabels(axis, width, compiled);
    }
}

/** The labels of one axis of categories, as they are drawn. */
class CategoryAxis {
    /** @param {Json} guide its group in the scenegraph */
    constructor(guide) {
        this.key = `${guide.datum.scale} ${guide.orient}`;
        this.across = isAcross(guide);
        /** @type {Json[]} */
        this.labels = sceneItems(guide, "axis-label").filter((label) => String(label.text ?? "").trim() !== "");
        this.labels.sort((a, b) => this.positionOf(a) - this.positionOf(b));
    }

    /** Whether they are numbers or dates, of which a reader can supply those that are left out. */
    get isOrdered() {
        return this.labels.every(({ datum }) => datum.value !== "" && Number.isFinite(Number(datum.value)));
    }

    /** @param {Json} label @returns {number} */
    positionOf(label) {
        return this.across ? label.x : label.y;
    }

    /** @param {Json} label @param {number} [width] to wrap it to @returns {string[]} */
    linesOf(label, width) {
        return width ? wrapText([label.text].flat().join(" "), width, label) : [label.text].flat();
    }

    /**
     * By what factor the axis would have to grow for the labels to stand apart. Up to 1, they do.
     * @param {LabelPlan} plan
     */
    crowding({ angle = 0, wrap }) {
        const lengths = this.labels.map((label) => {
            const lines = this.linesOf(label, wrap);
            const height = (lines.length - 1) * label.lineHeight + label.fontSize + 1;
            if (!this.across) return height;
            if (angle !== 0) return height / Math.abs(Math.sin((angle * Math.PI) / 180));
            if (wrap && lines.length > mostLabelLines) return Infinity;
            return Math.max(...lines.map((line) => vega.textMetrics.width(label, line))) + labelGap;
        });
        return this.gaps().reduce((most, gap, i) => Math.max(most, (lengths[i] + lengths[i + 1]) / 2 / gap), 0);
    }

    gaps() {
        return this.labels
            .slice(1)
            .map((label, i) => Math.max(this.positionOf(label) - this.positionOf(this.labels[i]), 1e-3));
    }

    /**
     * The plan itself while it holds, or else the next that does. Plans only move down the list, so this ends.
     * @param {LabelPlan} plan
     * @param {number} chartWidth
     * @returns {LabelPlan}
     */
    revised(plan, chartWidth) {
        if (plan.thinned || this.crowding(plan) <= 1) return plan;
        if (!this.across)
            return this.isOrdered && this.labels.length > mostOrderedRows
                ? { thinned: true }
                : { wrap: labelShares[1] * chartWidth };
        const step = this.gaps().reduce((least, gap) => Math.min(least, gap));
        /** @type {LabelPlan[]} */
        const ladder = [{ wrap: Math.max(Math.floor(step - labelGap), 1) }, { angle: -45 }, { angle: -90 }];
        // At 45 degrees the first label reaches out to the left, and takes that width from the plot.
        const overhang = Math.SQRT1_2 * vega.textMetrics.width(this.labels[0], this.linesOf(this.labels[0]).join(" "));
        const suits = (/** @type {LabelPlan} */ { angle = 0 }) =>
            angle <= (plan.angle ?? 0) && (angle !== -45 || overhang - step / 2 <= labelShares[0] * chartWidth);
        const next = ladder.find((each) => suits(each) && this.crowding(each) <= 1);
        return next ?? (this.isOrdered ? { thinned: true } : { angle: -90 });
    }
}

/** @param {Chart} chart @returns {CategoryAxis[]} */
function categoryAxes(chart) {
    const discrete = allParts(chart.compiled, "scales").filter(isDiscrete);
    return sceneItems(chart.scene.items[0], "axis")
        .filter(({ datum }) => datum.labels && discrete.some(({ name }) => name === datum.scale))
        .map((guide) => new CategoryAxis(guide));
}

/** @param {Chart} chart @param {Plan} plan @param {ChartRequest} request @returns {Plan["labels"]} */
function reviseLabels(chart, plan, { size, style }) {
    const labels = { ...plan.labels };
    for (const axis of categoryAxes(chart)) {
        const chosen = axis.across && style.labelAngle !== undefined;
        const revised = chosen ? { angle: style.labelAngle } : axis.revised(labels[axis.key] ?? {}, size[0]);
        if (Object.keys(revised).length > 0) labels[axis.key] = revised;
    }
    return labels;
}
