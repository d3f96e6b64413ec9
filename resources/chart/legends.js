// @ts-check
// Puts the legends of a tailored chart where they hide no data: in an empty corner, or else beside or below it.
"use strict";

const legendCorners = ["top-right", "top-left", "bottom-right", "bottom-left"];
const legendChannels = ["fill", "stroke", "size", "shape", "opacity", "strokeDash", "strokeWidth"];
const cornerOffset = 4;
const cornerPadding = 4;
const outsideOffset = 12;
const entryGap = 8;
const mostLegendEntries = 60;
const gradientLengths = { least: 64, upright: 90, most: 220 };
/** Of a plot's width and height, the most that legends may cover. */
const cornerShares = [0.4, 0.6];
/** Legends stand beside a plot only if that leaves it this wide, or as wide as high if it has no axes. */
const roomyPlotWidth = 360;

/** @param {Json} legend of a specification, or the scales of a drawn one @returns {string} */
function legendKey(legend) {
    return legendChannels.map((channel) => legend[channel]).find(Boolean);
}

/** @param {string} place */
function liesFlat(place) {
    return place === "top" || place === "bottom";
}

/** @param {Json} compiled @param {string} place one of Vega's orientations @param {string | undefined} paper */
function placeLegends(compiled, place, paper) {
    const inCorner = legendCorners.includes(place);
    for (const legend of allParts(compiled, "legends")) {
        Object.assign(legend, { orient: place, direction: liesFlat(place) ? "horizontal" : "vertical" });
        Object.assign(legend, {
            offset: inCorner ? cornerOffset : outsideOffset,
            padding: inCorner ? cornerPadding : 0,
        });
        // Grid lines would run through the labels.
        if (inCorner && paper) Object.assign(legend, { fillColor: paper, cornerRadius: 3 });
    }
    const stacked = { direction: "vertical", frame: "bounds", anchor: "start" };
    reach(compiled, "config", "legend").layout = { top: stacked, bottom: stacked };
}

/** @param {Json} compiled @param {Plan} plan @param {ChartStyle} style @param {number} chartWidth */
function applyLegendPlan(compiled, plan, style, chartWidth) {
    const { label, caption } = typeSizesOf(style);
    const flat = liesFlat(plan.legendPlace);
    const room = flat ? flatTextWidth(chartWidth, label) : chartWidth / 3;
    placeLegends(compiled, plan.legendPlace, style.paper);
    for (const legend of allParts(compiled, "legends")) {
        const {
            columns = 1,
            titleBeside = false,
            length = gradientLengths.upright,
        } = plan.legends[legendKey(legend)] ?? {};
        Object.assign(legend, {
            labelFontSize: label,
            titleFontSize: caption,
            labelLimit: 0,
            titleLimit: 0,
            labelOverlap: true,
            labelSeparation: labelGap,
            symbolLimit: mostLegendEntries,
            columns,
            columnPadding: entryGap,
            titleOrient: titleBeside ? "left" : "top",
            titlePadding: titleBeside ? entryGap : 5,
            gradientLength: length,
            gradientThickness: label,
        });
        if (!legend.size) legend.symbolSize = Math.round((0.8 * label) ** 2);
        const update = reach(legend, "encode", "labels", "update");
        update.text = wrapped(
            update.text?.signal ?? "datum.label",
            room,
            guideFont(compiled, "guide-label", label, legend.labelFont),
        );
        if (legend.title)
            legend.title = wrapped(
                asExpression(legend.title),
                room,
                guideFont(compiled, "guide-title", caption, legend.titleFont),
            );
    }
}

/** The width of entries that fill rows of so many columns. @param {number[]} widths @param {number} columns */
function tableWidth(widths, columns) {
    const widest = new Array(columns).fill(0);
    widths.forEach((width, i) => (widest[i % columns] = Math.max(widest[i % columns], width)));
    return widest.reduce((sum, width) => sum + Math.ceil(width) + entryGap + 1, -entryGap);
}

/** What the texts of a flat legend wrap to. @param {number} chartWidth @param {number} fontSize */
function flatTextWidth(chartWidth, fontSize) {
    return chartWidth - 3 * fontSize;
}

/** @param {Json} legend as drawn, flat or not @param {number} room @returns {LegendPlan} */
function flatLegendPlan(legend, room) {
    /** @type {(item?: Json) => number} */
    const flatWidth = (item) => {
        const lines = item ? wrapText([item.text].flat().join(" "), flatTextWidth(room, item.fontSize), item) : [];
        return Math.max(0, ...lines.map((line) => vega.textMetrics.width(item, line)));
    };
    const titleWidth = flatWidth(sceneItems(legend, "legend-title")[0]) + entryGap;
    const widths = sceneItems(legend, "scope").map((entry) => {
        const [label] = sceneItems(entry, "legend-label");
        return entry.bounds.width() - label.bounds.width() + flatWidth(label);
    });
    if (widths.length === 0)
        return { length: Math.floor(Math.max(Math.min(room - entryGap, gradientLengths.most), gradientLengths.least)) };
    if (titleWidth + tableWidth(widths, widths.length) <= room) return { columns: widths.length, titleBeside: true };
    let columns = widths.length;
    while (columns > 1 && tableWidth(widths, columns) > room) --columns;
    return { columns };
}

/**
 * @param {Chart} chart a single view, drawn with its legends upright
 * @param {Json[]} legends
 * @param {string[]} corners those that are left to try
 * @returns {string}
 */
function bestLegendPlace(chart, legends, corners) {
    const plot = chart.scene.items[0];
    const all = legends.reduce((bounds, legend) => bounds.union(legend.bounds), new vega.Bounds());
    const [width, height] = [all.width() + cornerOffset, all.height() + cornerOffset];
    const isRound = dataItems(chart).some(({ item }) => item.mark.marktype === "arc");
    const fitsBeside = height <= plot.height && plot.width - width >= (isRound ? 0.8 * plot.height : roomyPlotWidth);
    if (isRound && fitsBeside) return "right";

    /** @param {string} corner */
    const isFree = (corner) => {
        const [x, y] = [
            corner.endsWith("left") ? 0 : plot.width - width,
            corner.startsWith("top") ? 0 : plot.height - height,
        ];
        return !hasInkIn(chart, new vega.Bounds().set(x, y, x + width, y + height).expand(labelGap));
    };
    const fitsInside = width <= cornerShares[0] * plot.width && height <= cornerShares[1] * plot.height;
    return (fitsInside && corners.find(isFree)) || (fitsBeside ? "right" : "bottom");
}

/** Where the first pass draws them. @param {Json} compiled @param {ChartStyle} style @returns {string} */
function firstLegendPlace(compiled, { legendPosition }) {
    return legendPosition ?? (compiled.layout ? "bottom" : legendCorners[0]);
}

/**
 * @param {Chart} chart
 * @param {Plan} plan
 * @param {ChartRequest} request
 * @returns {Pick<Plan, "legendPlace" | "legends">}
 */
function reviseLegends(chart, plan, { size, style }) {
    const root = chart.scene.items[0];
    const drawn = sceneItems(root, "legend");
    const corner = legendCorners.indexOf(plan.legendPlace);
    const mayMove = drawn.length > 0 && corner >= 0 && !style.legendPosition;
    const legendPlace = mayMove ? bestLegendPlace(chart, drawn, legendCorners.slice(corner)) : plan.legendPlace;

    const legends = { ...plan.legends };
    for (const legend of liesFlat(legendPlace) ? drawn : []) {
        const { group } = legend.mark;
        const key = legendKey(legend.datum.scales);
        // Turned labels may reach further left than the legend does.
        const indent = liesFlat(plan.legendPlace) ? legend.bounds.x1 - root.bounds.x1 : 0;
        const room = group === root ? innerWidth(chart.compiled, size) - indent : group.width;
        if (!legends[key] || legend.bounds.width() > room + 1) legends[key] = flatLegendPlan(legend, room);
    }
    return { legendPlace, legends };
}
