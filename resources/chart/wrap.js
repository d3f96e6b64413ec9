// @ts-check
// Line breaking for Vega's expressions. Exported web pages run this too.
"use strict";

/**
 * Breaks text after spaces, hyphens and slashes, so that its lines are at most `width` wide where they can be.
 * @param {unknown} text one line or several
 * @param {number} width
 * @param {Json} font with the properties of a text mark
 * @returns {string[]}
 */
function wrapText(text, width, font) {
    if (Array.isArray(text)) return text.flatMap((line) => wrapText(line, width, font));
    const lines = [""];
    for (const word of String(text ?? "").split(/(?<=\s|\p{L}[-/_])/u)) {
        const longer = lines[lines.length - 1] + word;
        if (longer !== word && vega.textMetrics.width(font, longer) > width) lines.push(word);
        else lines[lines.length - 1] = longer;
    }
    return lines.map((line) => line.trim());
}

vega.expressionFunction("wrapText", wrapText);
