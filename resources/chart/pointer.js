// @ts-check
// A Vega view that is told where the pointer is, so that it can lie anywhere, at any scale and angle.
// Exported web pages run this too.
"use strict";

/** For a renderer to give as its canvas, from whose corner Vega measures the pointer. */
const canvasAtOrigin = { getBoundingClientRect: () => ({ left: 0, top: 0 }) };

/** The events that Vega expects for each type of input. @type {Record<string, string[]>} */
const eventsByInput = {
    move: ["pointermove"],
    press: ["pointermove", "pointerdown", "mousedown"],
    release: ["pointerup", "mouseup"],
    click: ["pointerup", "mouseup", "click"],
    doubleClick: ["dblclick"],
    leave: ["pointerout"],
};

/**
 * A mark's tooltip as rows of a name and a value. A plain one has a single row with no name.
 * @param {any} tooltip
 * @returns {string[][]}
 */
function tooltipRows(tooltip) {
    /** @type {(value: any) => string} */
    const asText = (value) => (value?.constructor === Object ? JSON.stringify(value) : String(value));
    if (tooltip === null || tooltip === undefined || tooltip === "") return [];
    if (tooltip.constructor !== Object) return [["", asText(tooltip)]];
    return Object.entries(tooltip).map(([name, value]) => [name === "title" ? "" : name, asText(value)]);
}

class PointerHandler extends vega.CanvasHandler {
    paths = new PathContext();

    context() {
        return this.paths;
    }

    /** @param {Json} event */
    pickEvent({ clientX: x, clientY: y }) {
        this.picked = this.pick(this.scene(), x, y, x, y) ?? null;
        return this.picked;
    }

    /** Links are dropped, and tooltips are the caller's to show. */
    handleHref() {}
    handleTooltip() {}
}

class PointerView extends vega.View {
    hasChanged = false;

    /** @param {Json} runtime @param {Json} options */
    constructor(runtime, options) {
        super(runtime, options);
    }

    /** A drag's events all come to the chart in which it began. @param {string} source @param {unknown[]} rest */
    events(source, ...rest) {
        return super.events(source === "window" ? "view" : source, ...rest);
    }

    /** An animated chart stays on its first frame. */
    timer() {}

    /** @param {Json} item */
    dirty(item) {
        this.hasChanged = true;
        super.dirty(item);
    }

    /**
     * @param {Omit<PointerInput, "id">} input
     * @param {Placement} placement
     * @returns {Promise<string[][]>} the rows of the tooltip
     */
    async follow({ type, point, shift }, { origin, scale }) {
        const [clientX, clientY] = point.map((value, axis) => value / scale - origin[axis]);
        // Vega offers no public way to its handler.
        const handler = this._handler;
        for (const name of eventsByInput[type]) {
            const event = { type: name, clientX, clientY, shiftKey: shift, preventDefault() {}, stopPropagation() {} };
            if (handler[name]) handler[name](event);
            else handler.fire(name, event);
            await this.runAsync();
        }
        return type === "leave" ? [] : tooltipRows(handler.picked?.tooltip);
    }
}
