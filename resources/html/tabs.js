// @ts-check
// Shows a layout's pages as tabs. Without scripts they stand one below the other.
"use strict";

/** @param {Element} layout @param {HTMLElement[]} pages */
function addTabs(layout, pages) {
    const list = Object.assign(document.createElement("nav"), { role: "tablist" });
    const tabs = pages.map((page, index) => {
        page.role = "tabpanel";
        const tab = Object.assign(document.createElement("button"), { role: "tab", textContent: page.ariaLabel });
        tab.addEventListener("click", () => show(index));
        tab.addEventListener("keydown", ({ key }) => {
            const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[key];
            if (next === undefined) return;
            show((next + pages.length) % pages.length).focus();
        });
        return tab;
    });

    /** @param {number} shown */
    function show(shown) {
        pages.forEach((page, index) => {
            page.hidden = index !== shown;
            Object.assign(tabs[index], { ariaSelected: String(!page.hidden), tabIndex: page.hidden ? -1 : 0 });
        });
        return tabs[shown];
    }

    list.append(...tabs);
    layout.prepend(list);
    show(0);
}

for (const layout of document.querySelectorAll(".layout")) {
    const pages = /** @type {HTMLElement[]} */ ([...layout.querySelectorAll(":scope > .page")]);
    if (pages.length > 1) addTabs(layout, pages);
}
