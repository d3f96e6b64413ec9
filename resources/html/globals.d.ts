// What the scripts of an exported page find in it.

/** Runs Vega's expressions without compiling them, which the page's security policy forbids. */
declare const expressionInterpreter: unknown;

/** The content of the element #charts, written by core/export/html.cpp. */
interface PageData {
    /** For each layout and each of its pages, by the ids of leaves. `files` holds indices of `texts`. */
    layouts: Record<string, Omit<ChartProgram, "files"> & { files: Record<string, number> }>[][];
    texts: string[];
}
