// @ts-check
// Charts that stay running between requests, and follow a pointer that is elsewhere.
"use strict";

/** Vega follows a pointer only for a view with a renderer. */
class IdleRenderer extends vega.Renderer {
    canvas() {
        return canvasAtOrigin;
    }
    _render() {}
}

vega.renderModule("pointer", { renderer: IdleRenderer, headless: IdleRenderer, handler: PointerHandler });

class LiveChart {
    log = new ChartLog();

    /** @param {ChartProgram} program */
    constructor(program) {
        this.program = program;
        vega.setRandom(vega.randomLCG(randomSeed));
        const loader = { load: async (/** @type {string} */ url) => this.fetch(url) };
        /** @type {Json} */
        this.view = new PointerView(vega.parse(program.spec), { loader, logger: this.log, renderer: "pointer" });
        this.view.initialize();
    }

    get scene() {
        return this.view.scenegraph().root;
    }

    /** @param {string} url */
    fetch(url) {
        return this.program.files[url] ?? "";
    }

    /** @returns {string | undefined} nothing if it looks as it did when last asked */
    takeSvg() {
        if (!this.view.hasChanged) return undefined;
        this.view.hasChanged = false;
        vega.resetSVGDefIds();
        return renderSvg(this, this.program.size, this.program.placement, true);
    }
}

class LivePage {
    /** @type {Map<string, LiveChart>} */
    charts = new Map();
    links = new SelectionLinks();

    /** @param {Record<string, ChartProgram>} programs by id */
    async open(programs) {
        for (const [id, program] of Object.entries(programs)) {
            const chart = new LiveChart(program);
            await chart.view.runAsync();
            chart.view.hasChanged = false;
            this.charts.set(id, chart);
            this.links.join(new LinkedView(id, chart.view, program));
        }
    }

    /** @param {PointerInput[]} inputs @returns {Promise<Json>} the last tooltip, and the charts that changed */
    async follow(inputs) {
        /** @type {string[][]} */
        let tooltip = [];
        for (const input of inputs) {
            const chart = this.charts.get(input.id);
            tooltip = (await chart?.view.follow(input, chart.program.placement)) ?? [];
            await this.links.settled;
        }
        return { tooltip, svgs: Object.fromEntries([...this.charts].map(([id, chart]) => [id, chart.takeSvg()])) };
    }
}

/**
 * All that is needed to run a chart elsewhere, just as it is drawn.
 * @param {ChartSource} source
 * @returns {Promise<ChartProgram>}
 */
async function programOf(source) {
    const { chart, placement, plan } = await layOutChart(source);
    // Drawing it fetches its pictures.
    if (allParts(chart.compiled, "marks").some(({ type }) => type === "image"))
        renderSvg(chart, source.request.size, placement, true);
    const files = Object.fromEntries(chart.files);

    /** @type {Json} */
    const spec = {
        ...source.vega(plan),
        autosize: { type: "none" },
        padding: 0,
        background: undefined,
        usermeta: undefined,
    };
    for (const signal of spec.signals) {
        if (stretchSignals.includes(signal.name)) signal.value = chart.stretch[stretchSignals.indexOf(signal.name)];
        delete signal.bind;
    }
    // As files, rows that several charts or layouts have in common are kept once.
    for (const data of spec.data ?? []) {
        if (!data.values || data.name.endsWith("_store")) continue;
        data.url = `inline:${data.name}`;
        files[data.url] = typeof data.values === "string" ? data.values : JSON.stringify(data.values);
        delete data.values;
    }
    const follows = source.request.links.map(({ variable }) => `${variable}_store`);
    return { spec, files, placement, size: source.request.size, inputs: chart.parameters(), follows };
}
