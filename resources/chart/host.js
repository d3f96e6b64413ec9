// @ts-check
// Questions to the host, which alone reads files and knows the fonts.
"use strict";

const keptWidths = 50000;
const keptFileCharacters = 32e6;

/** @type {Map<string, number>} */
const widthCache = new Map();
/** Files by digest. @type {Recent<Json>} */
const recentFiles = new Recent(keptFileCharacters, (file) => file.content.length);

/**
 * Throws if the host refuses, as it does all questions of a cancelled request.
 * @param {Json} question
 * @returns {Json}
 */
function ask(question) {
    sendLine(JSON.stringify(question));
    const answer = JSON.parse(receiveLine());
    if (answer.error) throw new Error(answer.error);
    return answer;
}

function throwIfCancelled() {
    ask({ ask: "proceed" });
}

/**
 * @param {string} url
 * @param {FileForm} form
 * @returns {Json} its `content`, and perhaps `warnings`
 */
function fetchFile(url, form) {
    const answer = ask({ ask: "file", url, form, known: [...recentFiles.entries.keys()] });
    return recentFiles.get(answer.digest, () => answer);
}

/**
 * @param {string | number | undefined} weight as in CSS
 * @returns {number}
 */
function numericWeight(weight) {
    if (weight === "bold" || weight === "bolder") return 700;
    return weight === "lighter" ? 100 : Number(weight) || 400;
}

/**
 * Stands in for vega.textMetrics.width.
 * @param {Json} item
 * @param {unknown} line
 * @returns {number}
 */
function measureLine(item, line) {
    const question = {
        ask: "width",
        text: String(line ?? "").trim(),
        family: String(item.font || "sans-serif"),
        size: vega.fontSize(item),
        weight: numericWeight(item.fontWeight),
        italic: item.fontStyle === "italic" || item.fontStyle === "oblique",
    };
    if (!question.text || !(question.size > 0)) return 0;

    const key = JSON.stringify(question);
    if (widthCache.size > keptWidths) widthCache.clear();
    const width = widthCache.get(key) ?? ask(question).width;
    widthCache.set(key, width);
    // Vega cuts a line that reaches its limit, and bounds it by what this returns.
    return item.limit > 0 ? Math.min(width, item.limit) : width;
}
