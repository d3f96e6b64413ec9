// @ts-check
// The helper's requests. Each runs a fresh view, so that no result depends on what came before.
"use strict";

/** @type {Record<ChartRequest["task"], (chart: Chart, request: ChartRequest) => Promise<Json>>} */
const tasks = {
    async measure(chart) {
        return { size: naturalSize(chart) };
    },

    async draw(chart, { size, gridInk }) {
        const placement = await fitChart(chart, size);
        throwIfCancelled();
        return {
            svg: renderSvg(chart, size, placement, true),
            inkSvg: gridInk ? undefined : renderSvg(chart, size, placement, false),
            guides: guideBoxes(chart, placement),
            parameters: chart.parameters(),
            warnings: chart.warnings(),
        };
    },

    async locate(chart, { size }) {
        return { point: await locateProbe(chart, await fitChart(chart, size)) };
    },
};

/** @param {unknown} failure @returns {string} */
function describeFailure(failure) {
    if (failure instanceof TypeError) return `not a valid Vega-Lite specification (${failure.message})`;
    return (failure instanceof Error && failure.message) || String(failure);
}

/**
 * Called by app/chart_helper. Any number of questions to the host end in one line with a result or an error.
 * @param {string} line
 */
async function handleRequest(line) {
    try {
        /** @type {ChartRequest} */
        const request = JSON.parse(line);
        const chart = new Chart(request);
        await chart.run();
        sendLine(JSON.stringify(await tasks[request.task](chart, request)));
    } catch (failure) {
        sendLine(JSON.stringify({ error: describeFailure(failure) }));
    }
}
