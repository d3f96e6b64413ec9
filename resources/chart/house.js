// @ts-check
// The document's theme, as a configuration beneath the chart's own.
"use strict";

/** @param {string} color of text @returns {Json} */
function inkConfig(color) {
    const labels = { labelColor: color, titleColor: color };
    const lines = { domainColor: color, domainOpacity: 0.45, tickColor: color, tickOpacity: 0.45 };
    return {
        axis: { ...labels, ...lines, gridColor: color, gridOpacity: 0.14 },
        legend: labels,
        header: labels,
        title: { color, subtitleColor: color },
        text: { color },
        rule: { color },
        view: { stroke: color, strokeOpacity: 0.14 },
    };
}

/** @param {Json} spec @param {ChartStyle} style */
function applyHouseStyle(spec, { font, color, palette }) {
    const configs = [];
    if (font) configs.push({ font: `${font}, sans-serif` });
    if (color) configs.push(inkConfig(color));
    if (palette?.length) configs.push({ mark: { color: palette[0] }, range: { category: palette } });
    if (configs.length > 0) spec.config = vega.mergeConfig(...configs, spec.config ?? {});
}
