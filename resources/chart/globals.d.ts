// What the scripts of this folder find in their shared global scope, and what they exchange with the host.

/** The pinned bundles. They ship without types. */
declare const vega: any;
declare const vegaLite: any;

/** One line of JSON to or from the host, given by app/chart_helper. Both block. */
declare function sendLine(line: string): void;
declare function receiveLine(): string;

/** A specification or a part of one, a scenegraph node, a datum. */
type Json = Record<string, any>;
type Pair = [number, number];
/** x, y, width and height */
type Box = [number, number, number, number];

interface ChartRequest {
    task: "measure" | "draw" | "locate";
    spec: Json;
    /** Values for parameters, by name. */
    params: Json;
    /** Of the canvas, to draw or locate. */
    size: Pair;
    /** To draw: whether grid lines and frames count as ink. */
    gridInk: boolean;
    /** To locate. */
    expression?: string;
}

/** A scenegraph point p lies at (p + origin) * scale on the canvas. */
interface Placement {
    origin: Pair;
    scale: number;
}
