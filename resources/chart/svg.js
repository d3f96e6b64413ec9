// @ts-check
// From a scenegraph to SVG that librsvg draws rightly.
"use strict";

const notXml = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

class ChartRenderer extends vega.SVGStringRenderer {
    /**
     * @param {Drawable} chart
     * @param {boolean} withGrid whether grid lines and the plots' frames are drawn
     */
    constructor(chart, withGrid) {
        super();
        this.chart = chart;
        this.withGrid = withGrid;
    }

    /** Links are dropped. */
    href() {
        return null;
    }

    /** @param {Json} markup @param {Json} mark */
    mark(markup, mark) {
        return this.withGrid || mark.role !== "axis-grid" ? super.mark(markup, mark) : markup;
    }

    /** @param {Json} mark @param {Json} item @param {unknown} encoders @param {string | null} tag */
    attr(mark, item, encoders, tag) {
        if (tag === "image") {
            const url = String(item.url ?? "");
            item.image = {
                url: item.url,
                src: !url || url.startsWith("data:") ? url : this.chart.fetch(url, "picture"),
            };
        }
        const attributes = super.attr(mark, item, encoders, tag);
        if (tag === "bgrect" && !this.withGrid && !guideRole.test(mark.role)) attributes.display = "none";
        // Vega wraps a radial gradient in a pattern, which librsvg leaves blank.
        for (const paint of ["fill", "stroke"]) {
            if (typeof attributes[paint] === "string")
                attributes[paint] = attributes[paint].replace("url(#p_", "url(#");
        }
        return attributes;
    }
}

/**
 * The chart on a canvas of that size, with no background.
 * @param {Drawable} chart
 * @param {Pair} size
 * @param {Placement} placement
 * @param {boolean} withGrid
 * @returns {string}
 */
function renderSvg(chart, [width, height], { origin, scale }, withGrid) {
    const renderer = new ChartRenderer(chart, withGrid).initialize(null, width, height, origin);
    /** @type {string} */
    const svg = renderer.render(chart.scene).svg().replace(notXml, "");
    // The first transform is the origin's.
    return scale < 1 ? svg.replace('transform="', `transform="scale(${scale}) `) : svg;
}
