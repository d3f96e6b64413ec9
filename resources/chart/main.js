// @ts-check
// The helper's requests. Those about one chart run a fresh view, so that no result depends on what came before.
"use strict";

/** The one thing that outlasts a request. @type {LivePage | undefined} */
let livePage;

/** @type {Record<string, (request: any) => Promise<Json>>} */
const tasks = {
    /** @param {ChartRequest} request */
    async measure(request) {
        return { size: naturalSize(await new ChartSource(request).start()) };
    },

    /** @param {ChartRequest} request */
    async draw(request) {
        const { spec, size, gridInk, links } = request;
        const { chart, placement, plan } = await layOutChart(new ChartSource(request));
        throwIfCancelled();
        return {
            svg: renderSvg(chart, size, placement, true),
            inkSvg: gridInk ? undefined : renderSvg(chart, size, placement, false),
            guides: guideBoxes(chart, placement),
            parameters: [...chart.parameters(), ...links.flatMap(({ inputs }) => inputs)],
            warnings: chart.warnings(),
            room: plan && { size: roomNeeded(chart, plan, markKindOf(spec)), scale: placement.scale },
        };
    },

    /** @param {ChartRequest} request of a tailored chart */
    async describe(request) {
        const { chart, plan } = await layOutChart(new ChartSource(request));
        const mark = markKindOf(request.spec);
        return {
            mark,
            transposable: isTransposable(request.spec, chart.compiled),
            turnsLabels: Object.values(plan?.labels ?? {}).some(({ angle }) => angle),
            least: plan && roomNeeded(chart, plan, mark),
        };
    },

    /** @param {ChartRequest} request */
    async locate(request) {
        const { chart, placement } = await layOutChart(new ChartSource(request));
        return { point: await locateProbe(chart, placement) };
    },

    /** @param {ChartRequest} request */
    async pick(request) {
        const { chart, placement } = await layOutChart(new ChartSource(request));
        return { expression: pickDatum(chart, placement, request.point ?? [0, 0]) };
    },

    /** @param {ChartRequest} request */
    async split(request) {
        return splitChart(request.spec, await new ChartSource(request).start());
    },

    /** @param {ChartRequest} request */
    program(request) {
        return programOf(new ChartSource(request));
    },

    /** @param {{programs: Record<string, ChartProgram>}} request */
    async open({ programs }) {
        livePage = new LivePage();
        await livePage.open(programs);
        return { opened: true };
    },

    /** @param {{inputs: PointerInput[]}} request */
    async follow({ inputs }) {
        return livePage?.follow(inputs) ?? { opened: false };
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
        const request = JSON.parse(line);
        sendLine(JSON.stringify(await tasks[request.task](request)));
    } catch (failure) {
        sendLine(JSON.stringify({ error: describeFailure(failure) }));
    }
}
