// @ts-check
// Gives all text of a tailored Vega specification the size of its role, and wraps titles to their room.
"use strict";

const leastFontSize = 12;
const desktopTitleSize = 16;
const vegaTextSize = 11;
const lineSpacing = 1.15;
/** A title may overhang its plot by this much, which is less than the gap between facets. */
const titleOverhang = 8;
const leastTitleWidth = 60;

/**
 * What lies above the least size is scaled. core/media/text does the same for text elements.
 * @param {number} size
 * @param {number} scale
 */
function scaledFontSize(size, scale) {
    return Math.round(leastFontSize * Math.max(scale, 1) + Math.max(size - leastFontSize, 0) * scale);
}

/** @param {ChartStyle} style */
function typeSizesOf({ textScale = 1, labelSize }) {
    const caption = scaledFontSize(leastFontSize, textScale);
    return { title: scaledFontSize(desktopTitleSize, textScale), caption, label: labelSize ?? caption };
}

/** @param {any} text a value or a signal @returns {string} */
function asExpression(text) {
    return text?.signal ?? JSON.stringify(text);
}

/**
 * @param {string} text an expression
 * @param {string | number} width an expression
 * @param {Json} font
 * @returns {{signal: string}}
 */
function wrapped(text, width, font) {
    return { signal: `wrapText(${text}, ${width}, ${JSON.stringify(font)})` };
}

/**
 * The font of a part of a guide, as Vega will resolve it. Only its width matters.
 * @param {Json} compiled
 * @param {string} style such as "guide-label"
 * @param {number} fontSize
 * @param {unknown[]} families the guide's own, and its configuration's
 */
function guideFont(compiled, style, fontSize, ...families) {
    const font = [...families, compiled.config?.style?.[style]?.font].find((name) => typeof name === "string");
    return { font, fontSize, fontWeight: /-title$/.test(style) ? "bold" : "normal" };
}

/** @param {Json} mark @param {Json} config @param {number} scale */
function sizeTextMark(mark, config, scale) {
    const styles = [mark.style ?? []].flat().reverse();
    const sizes = [...styles.map((name) => config.style?.[name]), config.text].map((style) => style?.fontSize);
    const fallback = { value: scaledFontSize(sizes.find(Number.isFinite) ?? vegaTextSize, scale) };

    /** @type {(rule: Json) => Json} */
    const resized = ({ test, ...rule }) => {
        if (typeof rule.value === "number") return { test, value: scaledFontSize(rule.value, scale) };
        const size = rule.scale
            ? `scale(${asExpression(rule.scale)}, datum[${asExpression(rule.field)}])`
            : rule.signal;
        return size ? { test, signal: `max(${leastFontSize}, ${size})` } : { test, ...fallback };
    };
    const update = reach(mark, "encode", "update");
    const rules = [update.fontSize ?? []].flat().map(resized);
    update.fontSize = rules.some((rule) => !rule.test) ? rules : [...rules, fallback];
}

/**
 * The chart's own title, or that of a facet or of one of its views.
 * @param {Json} group
 * @param {Json} compiled
 * @param {ChartStyle} style
 * @param {number} chartWidth
 */
function sizeTitle(group, compiled, style, chartWidth) {
    const sizes = typeSizesOf(style);
    const title = typeof group.title === "string" ? { text: group.title } : group.title;
    const config = compiled.config?.title ?? {};
    const isMain = group === compiled;
    const isUpright = !["left", "right"].includes(title.orient);
    const length = group.encode?.update?.[isUpright ? "width" : "height"]?.signal;
    const follows = length && (isUpright || title.angle === undefined);
    const room = follows ? `max(${length} + ${titleOverhang}, ${leastTitleWidth})` : chartWidth;

    const fontSize = isMain ? sizes.title : title.style === "guide-label" ? sizes.label : sizes.caption;
    const font = guideFont(compiled, title.style ?? "group-title", fontSize, title.font, config.font);
    const text = wrapped(asExpression(title.text), room, font);
    group.title = { ...title, text, fontSize, lineHeight: fontSize * lineSpacing, limit: 0 };
    if (title.subtitle) {
        const subtitle = wrapped(asExpression(title.subtitle), room, { font: font.font, fontSize: sizes.caption });
        Object.assign(group.title, { subtitle, subtitleFontSize: sizes.caption });
    }
    // Views that are stacked on a narrow page share its left edge.
    if (isMain && isUpright)
        Object.assign(group.title, { frame: "bounds", anchor: "start", align: "left", dx: 0, offset: 10 });
}

/** @param {Json} axis @param {Json} compiled @param {ChartStyle} style */
function sizeAxis(axis, compiled, style) {
    const { label, caption } = typeSizesOf(style);
    Object.assign(axis, { labelFontSize: label, labelLineHeight: label * lineSpacing, labelLimit: 0 });
    Object.assign(axis, { titleFontSize: caption, titleLineHeight: caption * lineSpacing, titleLimit: 0 });
    delete axis.encode?.labels?.update?.fontSize;
    if (!axis.title) return;
    // Vega would otherwise put the title on top of long labels.
    axis.maxExtent = Number.MAX_SAFE_INTEGER;
    const room = `max(abs(span(range(${asExpression(axis.scale)}))) + ${titleOverhang}, ${leastTitleWidth})`;
    const font = guideFont(compiled, "guide-title", caption, axis.titleFont, compiled.config?.axis?.titleFont);
    axis.title = wrapped(asExpression(axis.title), room, font);
}

/** @param {Json} compiled @param {ChartStyle} style @param {number} chartWidth */
function applyTypeSizes(compiled, style, chartWidth) {
    for (const group of allGroups(compiled)) if (group.title) sizeTitle(group, compiled, style, chartWidth);
    for (const axis of allParts(compiled, "axes")) sizeAxis(axis, compiled, style);
    for (const mark of allParts(compiled, "marks"))
        if (mark.type === "text") sizeTextMark(mark, compiled.config ?? {}, style.textScale ?? 1);
}
