// @ts-check
// Lays a chart out in its box. A tailored one is drawn, looked at and drawn again until its plan holds.
"use strict";

const mostDrafts = 6;
const panelGap = 12;

/** @param {Json} compiled @param {Pair} size */
function innerWidth({ padding }, size) {
    const sides = typeof padding === "number" ? 2 * padding : (padding?.left ?? 0) + (padding?.right ?? 0);
    // Bounds are rounded outward, to whole pixels.
    return size[0] - sides - 3;
}

/**
 * Lets the panels of a facet, a repeat or a concatenation wrap. Those in both rows and columns stay as they are.
 * @param {Json} spec changed in place
 * @param {number} columns
 */
function wrapPanels(spec, columns) {
    const { encoding, facet, repeat } = spec;
    if (encoding?.column && !encoding.row) {
        encoding.facet = encoding.column;
        delete encoding.column;
    } else if (facet?.column && !facet.row) {
        spec.facet = facet.column;
    } else if (repeat?.column && !repeat.row && !repeat.layer) {
        spec.repeat = repeat.column;
        spec.spec = JSON.parse(JSON.stringify(spec.spec).replaceAll('{"repeat":"column"}', '{"repeat":"repeat"}'));
    } else if (spec.hconcat) {
        spec.concat = spec.hconcat;
        delete spec.hconcat;
    }
    if (encoding?.facet) encoding.facet.columns = columns;
    else if (spec.concat || spec.facet?.field || Array.isArray(spec.repeat)) spec.columns = columns;
}

/**
 * Fewer columns of panels, if they are too narrow as they stand.
 * @param {Chart} chart
 * @param {Plan} plan
 * @param {Pair} size
 * @returns {number | undefined}
 */
function reviseColumns(chart, plan, size) {
    const panels = panelsOf(chart.scene.items[0]);
    const columns = panels.filter(({ y }) => y === panels[0].y).length;
    if (chart.isSingleView || columns < 2 || columns > (plan.columns ?? columns)) return plan.columns;

    const [width] = lengthsOf(chart);
    const lacking = plotLength(chart, 0) * (plotCrowding(chart, plan, "multiple")[0] - 1);
    if (width + lacking <= size[0]) return plan.columns;
    const span = panels[columns - 1].bounds.x2 - panels[0].bounds.x1 + panelGap;
    const fitting = Math.min(Math.floor((columns * (size[0] - (width - span))) / (span + lacking)), columns - 1);
    const rows = Math.ceil(panels.length / Math.max(fitting, 1));
    return Math.ceil(panels.length / rows);
}

/**
 * A map or a pie keeps its shape in a tall plot. Lowering the plot keeps the title and the legend close to it.
 * @param {Chart} chart
 */
async function trimPlot(chart) {
    const plot = chart.scene.items[0];
    const keepsShape =
        chart.compiled.projections?.[0].fit || chart.compiled.marks.some((/** @type {Json} */ m) => m.type === "arc");
    if (!chart.isSingleView || !keepsShape || chart.compiled.axes) return;
    const height = bodyOf(plot).height();
    if (height > 0 && height < plot.height - 2 * panelGap)
        await chart.stretchTo([chart.stretch[0], (chart.stretch[1] * height) / plot.height]);
}

/** What the designer set by hand. @param {Json} compiled @param {ChartStyle} style */
function applyOverrides(compiled, { tailor, tickCount, labelSize, labelAngle, legendPosition, paper }) {
    for (const axis of allParts(compiled, "axes")) {
        if (tickCount !== undefined) axis.tickCount = tickCount;
        if (labelSize !== undefined) axis.labelFontSize = labelSize;
        if (labelAngle !== undefined && isAcross(axis)) turnLabels(axis, labelAngle);
    }
    for (const legend of labelSize === undefined ? [] : allParts(compiled, "legends")) legend.labelFontSize = labelSize;
    if (legendPosition === "none") for (const group of allGroups(compiled)) delete group.legends;
    else if (legendPosition && !tailor) placeLegends(compiled, legendPosition, paper);
}

/** Vega specifications as JSON, by all that they follow from. @type {Recent<{json: string, warnings: string[]}>} */
const recentCompilations = new Recent(4e6, ({ json }) => json.length);

/** Makes a request's Vega specification, afresh each time, since a view changes the data in it. */
class ChartSource {
    log = new ChartLog();
    /** As JSON, by the number of columns. @type {Map<number | undefined, string>} */
    compiled = new Map();

    /** @param {ChartRequest} request */
    constructor(request) {
        this.request = request;
        checkViews(request.spec);
    }

    /** @param {number | undefined} columns @returns {string} JSON */
    compile(columns) {
        const { params, links, style } = this.request;
        const spec = JSON.parse(JSON.stringify(this.request.spec));
        if (style.swapAxes) transposeChart(spec);
        if (style.chartTitle === "") delete spec.title;
        else if (style.chartTitle)
            spec.title = spec.title?.text ? { ...spec.title, text: style.chartTitle } : style.chartTitle;
        if (columns) wrapPanels(spec, columns);
        applyHouseStyle(spec, style);

        const { json, warnings } = recentCompilations.get(JSON.stringify([spec, params, links]), () => {
            const log = new ChartLog();
            const json = JSON.stringify(compileChart(spec, params, links, log));
            log.throwIfFailed();
            return { json, warnings: [...log.warnings] };
        });
        for (const warning of warnings) this.log.warn(warning);
        return json;
    }

    /** @param {Plan} [plan] @returns {Json} */
    vega(plan) {
        const { size, style } = this.request;
        const json = this.compiled.get(plan?.columns) ?? this.compile(plan?.columns);
        this.compiled.set(plan?.columns, json);
        const compiled = JSON.parse(json);
        if (plan) {
            const width = innerWidth(compiled, size);
            for (const { layout } of allGroups(compiled)) if (layout?.padding > panelGap) layout.padding = panelGap;
            applyTypeSizes(compiled, style, width);
            applyLabelPlan(compiled, plan, width);
            applyLegendPlan(compiled, plan, style, width);
        }
        applyOverrides(compiled, style);
        return compiled;
    }

    /**
     * A view that has run once. Only a single view that is tailored has been stretched.
     * @param {Plan} [plan]
     * @param {Pair} [stretch] of the draft before
     */
    async start(plan, stretch) {
        const compiled = this.vega(plan);
        keepStill(compiled);
        const chart = new Chart(compiled, this.log, this.request.expression);
        if (plan && chart.isSingleView) await chart.stretchTo(stretch ?? likelyStretch(compiled, this.request.size));
        else await chart.run();
        return chart;
    }
}

/**
 * Columns come first, and then legends, since each changes the room of what follows.
 * @param {Chart} chart
 * @param {Plan} plan
 * @param {ChartRequest} request
 * @returns {Plan | undefined} nothing if it holds
 */
function revisePlan(chart, plan, request) {
    const columns = reviseColumns(chart, plan, request.size);
    if (columns !== plan.columns) return { ...plan, columns, labels: {} };

    const revised = { ...plan, ...reviseLegends(chart, plan, request) };
    const holds = () => JSON.stringify(revised) === JSON.stringify(plan);
    // A legend that leaves a corner for another, or for the bottom, leaves the plot as wide as it was.
    const keepsWidth = legendCorners.includes(plan.legendPlace) && revised.legendPlace !== "right";
    if (keepsWidth || holds()) revised.labels = reviseLabels(chart, plan, request);
    return holds() ? undefined : revised;
}

/**
 * @param {ChartSource} source
 * @returns {Promise<{chart: Chart, placement: Placement, plan?: Plan}>} with a plan if it is tailored
 */
async function layOutChart(source) {
    const { request } = source;
    /** @type {Plan | undefined} */
    let plan;
    if (request.style.tailor)
        plan = { labels: {}, legends: {}, legendPlace: firstLegendPlace(source.vega(), request.style) };
    /** @type {Chart | undefined} */
    let chart;
    for (let draft = 1; ; ++draft) {
        chart = await source.start(plan, chart?.stretch);
        await fitChart(chart, request.size);
        if (plan) await trimPlot(chart);
        const revised = plan && draft < mostDrafts ? revisePlan(chart, plan, request) : undefined;
        if (!revised) return { chart, placement: placementOf(chart, request.size), plan };
        plan = revised;
    }
}
