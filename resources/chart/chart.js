// @ts-check
// A running Vega view.
"use strict";

const randomSeed = 1;
const probeData = "inlay_probe";
/** Warnings that only say that there is no browser. */
const harmlessWarning = /^Can not resolve event source/;
/** Any empty layer gives this one, such as a box plot's outliers. It matters when nothing is drawn at all. */
const noValuesWarning = /^Infinite extent for field (".*"):.*/;

vega.textMetrics.width = measureLine;
// An animated chart stays on its first frame.
vega.View.prototype.timer = () => {};

/**
 * A logger for Vega and Vega-Lite. They carry on after most faults, so it keeps the first for later.
 * Vega calls it with the view as `this`, hence the arrows.
 */
class ChartLog {
    /** @type {Set<string>} */
    warnings = new Set();
    /** @type {unknown} */
    failure;

    level = () => vega.Warn;
    info = () => {};
    debug = () => {};

    warn = (/** @type {any[]} */ ...[message, url, cause]) => {
        if (message === "Loading failed") this.error(cause);
        else if (message === "Data ingestion failed") this.error(`cannot read the data in ${url}: ${cause?.message}`);
        else this.warnings.add(String(message));
    };

    error = (/** @type {unknown} */ failure) => {
        this.failure ??= failure;
    };

    throwIfFailed() {
        if (this.failure) throw this.failure;
    }
}

class Chart {
    /** @type {Pair} */
    stretch = [1, 1];
    /** All that it has read, by address. @type {Map<string, string>} */
    files = new Map();

    /**
     * @param {Json} compiled a Vega specification
     * @param {ChartLog} log
     * @param {string} [expression] of the datum to locate
     */
    constructor(compiled, log, expression) {
        vega.setRandom(vega.randomLCG(randomSeed));
        vega.resetSVGDefIds();
        this.compiled = compiled;
        this.log = log;

        const probe = expression ? [{ name: probeData, transform: [{ type: "filter", expr: expression }] }] : [];
        const data = [...(compiled.data ?? []), ...probe];
        // fit.js does the sizing.
        const runtime = vega.parse({ ...compiled, data, autosize: { type: "none" } });
        const loader = { load: async (/** @type {string} */ url) => this.fetch(url, formOf(compiled, url)) };
        this.view = new vega.View(runtime, { loader, logger: log, renderer: "none" });
    }

    /** @param {string} url @param {FileForm} form */
    fetch(url, form) {
        const { content, warnings = [] } = fetchFile(url, form);
        for (const warning of warnings) this.log.warn(warning);
        this.files.set(url, content);
        return content;
    }

    /** The scenegraph's top mark. @returns {Json} */
    get scene() {
        return this.view.scenegraph().root;
    }

    /** Whether it is one plot, layered or not. */
    get isSingleView() {
        return !this.compiled.layout;
    }

    async run() {
        await this.view.runAsync();
        this.log.throwIfFailed();
    }

    /** @param {Pair} stretch */
    async stretchTo(stretch) {
        throwIfCancelled();
        this.stretch = stretch;
        stretchSignals.forEach((name, axis) => this.view.signal(name, stretch[axis]));
        this.view.resize();
        await this.run();
    }

    /** Whole pixels around the plots, all that is drawn and the padding. @returns {Box} */
    extent() {
        const { x1, y1, x2, y2 } = this.scene.items[0].bounds;
        const { left, top, right, bottom } = this.view.padding();
        const [x, y] = [Math.floor(x1 - left), Math.floor(y1 - top)];
        const box = /** @type {Box} */ ([x, y, Math.ceil(x2 + right) - x, Math.ceil(y2 + bottom) - y]);
        if (!box.every(Number.isFinite)) throw new Error("the chart has no finite size");
        return box;
    }

    /** @returns {string[]} */
    warnings() {
        const isBlank = dataItems(this).length === 0;
        return [...this.log.warnings]
            .filter((warning) => !harmlessWarning.test(warning) && (isBlank || !noValuesWarning.test(warning)))
            .map((warning) => warning.replace(noValuesWarning, "nothing is drawn, since the field $1 has no values"));
    }

    /** The parameters that are bound to inputs, with their values. @returns {Json[]} */
    parameters() {
        return this.compiled.signals
            .filter((/** @type {Json} */ signal) => signal.bind?.input)
            .map((/** @type {Json} */ { name, bind }) => ({ name, bind, value: this.view.signal(name) ?? null }));
    }
}
