// @ts-check
// The tooltip, and the inputs that charts' parameters are bound to. All text goes in as text.
"use strict";

const tooltipDistance = 14;
const tooltip = Object.assign(document.createElement("table"), { id: "tooltip", role: "tooltip", hidden: true });
document.body.append(tooltip);

/** @param {string[][]} rows none to hide it @param {MouseEvent} pointer */
function showTooltip(rows, { clientX, clientY }) {
    tooltip.replaceChildren();
    for (const [name, value] of rows) {
        const row = tooltip.insertRow();
        if (name) row.append(Object.assign(document.createElement("th"), { textContent: name }));
        Object.assign(row.insertCell(), { textContent: value, colSpan: name ? 1 : 2 });
    }
    tooltip.hidden = rows.length === 0;
    // Above the pointer, where a finger does not cover it.
    const x = Math.max(0, Math.min(clientX + tooltipDistance, innerWidth - tooltip.offsetWidth - 4));
    const above = clientY - tooltipDistance - tooltip.offsetHeight;
    tooltip.style.translate = `${x}px ${above >= 0 ? above : clientY + tooltipDistance}px`;
}

/** @param {Json} parameter @param {(value: unknown) => void} set @returns {HTMLElement[]} */
function choiceInput({ bind: { options, labels }, value }, set) {
    const select = document.createElement("select");
    for (const [index, option] of options.entries())
        select.add(new Option(labels?.[index] ?? option ?? "All", "", false, option === value));
    select.addEventListener("change", () => set(options[select.selectedIndex]));
    return [select];
}

/** @param {Json} parameter @param {(value: unknown) => void} set @returns {HTMLElement[]} */
function plainInput({ bind, value }, set) {
    const input = document.createElement("input");
    input.type = ["range", "number", "checkbox", "color"].includes(bind.input) ? bind.input : "text";
    for (const name of ["min", "max", "step"]) if (name in bind) input.setAttribute(name, bind[name]);
    Object.assign(input, { value: value ?? "", checked: Boolean(value) });
    const output = Object.assign(document.createElement("output"), { value: input.value });
    input.addEventListener("input", () => {
        output.value = input.value;
        set(
            input.type === "checkbox"
                ? input.checked
                : Number.isNaN(input.valueAsNumber)
                  ? input.value
                  : input.valueAsNumber,
        );
    });
    return input.type === "range" ? [input, output] : [input];
}

/**
 * @param {Json[]} parameters
 * @param {(name: string, value: unknown) => void} set
 * @returns {HTMLElement} with one input for each name
 */
function inputsFor(parameters, set) {
    const bar = Object.assign(document.createElement("div"), { className: "inputs" });
    for (const parameter of new Map(parameters.map((each) => [each.name, each])).values()) {
        const makeInput = Array.isArray(parameter.bind.options) ? choiceInput : plainInput;
        const label = bar.appendChild(document.createElement("label"));
        label.append(
            String(parameter.bind.name ?? parameter.name),
            ...makeInput(parameter, (value) => set(parameter.name, value)),
        );
    }
    return bar;
}
