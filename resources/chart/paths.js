// @ts-check
// Hit testing. Vega traces a mark on a canvas and asks what lies in the path, and there is no canvas here.
// Exported web pages run this too.
"use strict";

const curveSteps = 12;
/** How near to a thin line the pointer has to come. */
const strokeReach = 2;

/** @param {Pair} point @param {Pair} from @param {Pair} to */
function distanceToSegment([x, y], [x1, y1], [x2, y2]) {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(x - x1 - along * dx, y - y1 - along * dy);
}

/** As much of a canvas's context as Vega's picking needs. Curves become polylines. */
class PathContext {
    pixelRatio = 1;
    lineWidth = 1;
    frame = { x: 0, y: 0, angle: 0 };
    /** @type {PathContext["frame"][]} */
    savedFrames = [];
    /** @type {Pair[][]} */
    lines = [];
    /** Before the frame is applied. @type {Pair} */
    pen = [0, 0];

    save() {
        this.savedFrames.push({ ...this.frame });
    }
    restore() {
        this.frame = this.savedFrames.pop() ?? this.frame;
    }
    /** @param {number} x @param {number} y */
    translate(x, y) {
        [this.frame.x, this.frame.y] = this.placed(x, y);
    }
    /** @param {number} angle */
    rotate(angle) {
        this.frame.angle += angle;
    }
    /** Vega tests a group's clip itself. */
    clip() {}

    beginPath() {
        this.lines = [];
    }
    closePath() {
        this.lines.at(-1)?.push(this.lines[this.lines.length - 1][0]);
    }
    /** @param {number} x @param {number} y */
    moveTo(x, y) {
        this.lines.push([]);
        this.lineTo(x, y);
    }
    /** @param {number} x @param {number} y */
    lineTo(x, y) {
        if (this.lines.length === 0) this.lines.push([]);
        this.pen = [x, y];
        this.lines.at(-1)?.push(this.placed(x, y));
    }
    /** @param {number[]} box */
    rect(...[x, y, width, height]) {
        this.moveTo(x, y);
        this.lineTo(x + width, y);
        this.lineTo(x + width, y + height);
        this.lineTo(x, y + height);
        this.closePath();
    }
    /** @param {number[]} numbers */
    arc(...[x, y, radius, from, to, anticlockwise]) {
        const turn = 2 * Math.PI;
        const forward = anticlockwise ? from - to : to - from;
        const sweep = (forward < 0 ? (forward % turn) + turn : forward) * (anticlockwise ? -1 : 1);
        for (let step = 0; step <= 2 * curveSteps; ++step) {
            const angle = from + (sweep * step) / (2 * curveSteps);
            this.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
        }
    }
    /** @param {number[]} numbers */
    bezierCurveTo(...[x1, y1, x2, y2, x3, y3]) {
        const [x0, y0] = this.pen;
        for (let step = 1; step <= curveSteps; ++step) {
            const t = step / curveSteps;
            const [a, b, c, d] = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
            this.lineTo(a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3);
        }
    }
    /** @param {number[]} numbers */
    quadraticCurveTo(...[x1, y1, x2, y2]) {
        const [x0, y0] = this.pen;
        this.bezierCurveTo((x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x2 + 2 * x1) / 3, (y2 + 2 * y1) / 3, x2, y2);
    }

    /** By the even-odd rule. @param {number} x @param {number} y */
    isPointInPath(x, y) {
        let inside = false;
        for (const line of this.lines) {
            line.forEach(([x1, y1], index) => {
                const [x2, y2] = line[(index + 1) % line.length];
                if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) inside = !inside;
            });
        }
        return inside;
    }
    /** @param {number} x @param {number} y */
    isPointInStroke(x, y) {
        return this.someSegment((from, to) => distanceToSegment([x, y], from, to) <= this.lineWidth / 2 + strokeReach);
    }

    /** @param {(from: Pair, to: Pair) => boolean} test */
    someSegment(test) {
        return this.lines.some((line) => line.some((to, index) => index > 0 && test(line[index - 1], to)));
    }
    /** @param {number} x @param {number} y @returns {Pair} */
    placed(x, y) {
        const [cos, sin] = [Math.cos(this.frame.angle), Math.sin(this.frame.angle)];
        return [this.frame.x + x * cos - y * sin, this.frame.y + x * sin + y * cos];
    }
}
