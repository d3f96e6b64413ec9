// @ts-check
// Brings the charts of an exported page to life. Each stays the picture that Inlay drew until it has to change.
"use strict";

/** How far the pointer may move between a press and a release that are a click. */
const clickSlack = 4;

class InPlaceRenderer extends vega.SVGRenderer {
    canvas() {
        return canvasAtOrigin;
    }
}
vega.renderModule("in-place", { renderer: InPlaceRenderer, handler: PointerHandler });

class PageChart {
    /** @param {SVGGElement} leaf @param {PageData["layouts"][0][0][""]} program @param {string[]} texts */
    constructor(leaf, program, texts) {
        this.leaf = leaf;
        this.program = program;
        this.pictures = [...leaf.children].filter((child) => child.localName !== "title");

        const { origin, scale } = program.placement;
        this.live = document.createElementNS("http://www.w3.org/2000/svg", "g");
        this.live.setAttribute("class", "live");
        this.live.setAttribute("transform", `scale(${scale}) translate(${origin})`);

        /** @type {(url: string) => string} */
        const file = (url) => texts[program.files[url]] ?? "";
        const loader = {
            load: async (/** @type {string} */ url) => file(url),
            sanitize: async (/** @type {string} */ url) => ({ href: url.startsWith("data:") ? url : file(url) }),
        };
        const config = { ...program.spec.config, events: { bind: "none", selector: false } };
        const runtime = vega.parse({ ...program.spec, config }, null, { ast: true });
        this.view = new PointerView(runtime, { loader, expr: expressionInterpreter, renderer: "in-place" });
        this.view.initialize(this.live);
    }

    async start() {
        vega.setRandom(vega.randomLCG(1));
        await this.view.runAsync();
        this.view.hasChanged = false;
    }

    showChanges() {
        if (!this.view.hasChanged || this.live.isConnected) return;
        for (const picture of this.pictures) picture.remove();
        this.leaf.append(this.live);
    }

    /** @param {MouseEvent} event @returns {Pair} on the chart's canvas */
    pointOf({ clientX, clientY }) {
        const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.leaf.getScreenCTM()?.inverse());
        return [x, y];
    }

    /** @param {MouseEvent} event */
    holds(event) {
        return this.pointOf(event).every((value, axis) => value >= 0 && value <= this.program.size[axis]);
    }
}

/** The charts of one layout. They are linked across all of its pages. */
class LiveLayout {
    /** @type {PageChart[]} */
    charts = [];
    links = new SelectionLinks();
    /** Inputs are followed one after the other. @type {Promise<unknown>} */
    queue = Promise.resolve();
    /** @type {PageChart | undefined} */
    hovered;
    /** @type {PointerEvent | undefined} */
    press;
    /** @type {MouseEvent | undefined} */
    latestEvent;

    /** @param {HTMLElement} element @param {PageData["layouts"][0]} programs @param {string[]} texts */
    async start(element, programs, texts) {
        const pages = /** @type {NodeListOf<HTMLElement>} */ (element.querySelectorAll(":scope > .page"));
        for (const [index, page] of pages.entries()) {
            for (const leaf of /** @type {NodeListOf<SVGGElement>} */ (page.querySelectorAll("g[data-id]"))) {
                const id = leaf.dataset.id ?? "";
                if (!Object.hasOwn(programs[index], id)) continue;
                const chart = new PageChart(leaf, programs[index][id], texts);
                await chart.start();
                this.links.join(new LinkedView(String(this.charts.push(chart)), chart.view, chart.program));
            }
            this.listenTo(page);
        }
        const inputs = this.charts.flatMap(({ program }) => program.inputs);
        if (inputs.length > 0) pages[0].before(inputsFor(inputs, (name, value) => this.setParameter(name, value)));
        element.ariaBusy = "false";
    }

    /** @param {HTMLElement} page */
    listenTo(page) {
        page.addEventListener("pointermove", (event) => {
            if (!this.press) this.hover(this.chartAt(page, event), event);
            this.send("move", event);
        });
        page.addEventListener("pointerdown", (event) => {
            this.hover(this.chartAt(page, event), event);
            if (!this.hovered || event.button !== 0) return;
            this.press = event;
            page.classList.add("dragging");
            this.send("press", event);
        });
        /** @param {PointerEvent} event */
        const release = (event) => {
            if (!this.press || !page.classList.contains("dragging")) return;
            const moved = Math.hypot(event.clientX - this.press.clientX, event.clientY - this.press.clientY);
            this.send(event.type === "pointerup" && moved <= clickSlack ? "click" : "release", event);
            this.press = undefined;
            page.classList.remove("dragging");
            if (event.type === "pointercancel") this.hover(undefined, event);
        };
        addEventListener("pointerup", release);
        addEventListener("pointercancel", release);
        page.addEventListener("dblclick", (event) => this.send("doubleClick", event));
        // A finger leaves as soon as it is lifted, and its tooltip should stay.
        page.addEventListener("pointerleave", (event) => {
            if (!this.press && event.pointerType !== "touch") this.hover(undefined, event);
        });
    }

    /**
     * The chart whose ink is under the pointer, or else the topmost whose box is.
     * @param {Element} page
     * @param {MouseEvent} event
     */
    chartAt(page, event) {
        const charts = this.charts.filter((chart) => page.contains(chart.leaf) && chart.holds(event));
        return charts.find(({ leaf }) => leaf.contains(/** @type {Node} */ (event.target))) ?? charts.at(-1);
    }

    /** @param {PageChart | undefined} chart @param {MouseEvent} event */
    hover(chart, event) {
        if (chart === this.hovered) return;
        this.send("leave", event);
        this.hovered = chart;
    }

    /** @param {string} type @param {MouseEvent} event */
    send(type, event) {
        const chart = this.hovered;
        if (!chart) return;
        const input = { type, point: chart.pointOf(event), shift: event.shiftKey };
        this.latestEvent = event;
        this.enqueue(async () => {
            // A slow chart skips the moves that are stale already.
            if (type === "move" && event !== this.latestEvent && this.latestEvent?.type === "pointermove") return;
            const rows = await chart.view.follow(input, chart.program.placement);
            showTooltip(type === "release" || (type === "move" && this.press) ? [] : rows, event);
        });
    }

    /** @param {string} name @param {unknown} value */
    setParameter(name, value) {
        for (const { view, program } of this.charts) {
            if (program.spec.signals.some((/** @type {Json} */ signal) => signal.name === name))
                this.enqueue(() => view.signal(name, value).runAsync());
        }
    }

    /** @param {() => Promise<unknown>} change */
    enqueue(change) {
        this.queue = this.queue
            .then(change)
            .then(() => this.links.settled)
            .then(() => this.charts.forEach((chart) => chart.showChanges()))
            .catch(reportError);
    }
}

/** Starts each layout's charts when it is first shown. */
function startLayouts() {
    /** @type {PageData} */
    const { layouts, texts } = JSON.parse(document.getElementById("charts")?.textContent ?? "");
    const elements = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".layout"));
    const startShown = () =>
        elements.forEach((element, index) => {
            if (element.ariaBusy !== null || element.offsetWidth === 0) return;
            element.ariaBusy = "true";
            new LiveLayout().start(element, layouts[index], texts);
        });
    addEventListener("resize", startShown);
    addEventListener("scroll", () => (tooltip.hidden = true));
    addEventListener("click", ({ target }) => (tooltip.hidden ||= target instanceof HTMLButtonElement));
    startShown();
}

startLayouts();
