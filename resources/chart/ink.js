// @ts-check
// Where a chart has drawn data.
"use strict";

/** Answers for a whole box, whichever point it is asked about. */
class BoxProbe extends PathContext {
    /** @param {Json} box as Vega's bounds */
    constructor(box) {
        super();
        this.box = box;
    }

    isPointInPath() {
        return this.isPointInStroke() || super.isPointInPath(this.box.x1, this.box.y1);
    }
    isPointInStroke() {
        return this.someSegment((from, to) => vega.intersectBoxLine(this.box, ...from, ...to));
    }
}

/** @param {Json} item */
function isPainted({ opacity, fill, stroke }) {
    return opacity !== 0 && [fill, stroke].some((paint) => paint && paint !== "transparent");
}

/**
 * Whether any data is drawn in a box of the scenegraph.
 * @param {Chart} chart
 * @param {Json} box as Vega's bounds
 */
function hasInkIn(chart, box) {
    return dataItems(chart).some(({ item, corner }) => {
        const { mark, bounds } = item;
        const type = vega.Marks[mark.marktype];
        if (type.nested && item !== mark.items[0]) return false;
        const local = box.clone().translate(-corner[0], -corner[1]);
        if (!bounds.intersects(local)) return false;
        if (mark.marktype === "image") return true;
        if (!isPainted(item)) return false;
        if (mark.marktype === "text") return true;
        const [x, y] = [(bounds.x1 + bounds.x2) / 2, (bounds.y1 + bounds.y2) / 2];
        return Boolean(type.pick(new BoxProbe(local), type.nested ? mark : { items: [item] }, x, y, x, y));
    });
}
