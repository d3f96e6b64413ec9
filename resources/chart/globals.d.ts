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
    spec: Json;
    /** Values for parameters, by name. */
    params: Json;
    links: Link[];
    style: ChartStyle;
    /** Of the canvas. */
    size: Pair;
    /** To draw: whether grid lines and frames count as ink. */
    gridInk: boolean;
    /** To locate. */
    expression?: string;
    /** On the canvas, of the mark to pick. */
    point?: Pair;
}

/** The fields of core/document/fields/tailoring.h, where they are set. */
interface ChartStyle {
    chartTitle?: string;
    tickCount?: number;
    labelSize?: number;
    labelAngle?: number;
    legendPosition?: string;
    swapAxes?: boolean;
    tailor?: boolean;
    textScale?: number;
    /** The page's colour, if it has one. */
    paper?: string;
    /** The theme's, or the leaf's own. The specification has the last word. */
    font?: string;
    color?: string;
    palette?: string[];
}

/** What tailoring has decided so far. Labels go by scale and side, and legends by scale. */
interface Plan {
    columns?: number;
    labels: Record<string, LabelPlan>;
    legendPlace: string;
    legends: Record<string, LegendPlan>;
}
type LabelPlan = { angle?: number; wrap?: number; thinned?: boolean };
type LegendPlan = { columns?: number; titleBeside?: boolean; length?: number };

/** A selection that a chart follows and another declares, with what is selected at first. */
interface Link {
    variable: string;
    resolve: string;
    /** It holds rows, and not values of fields. */
    byRow: boolean;
    tuples: Json[];
    /** Those that it is bound to. */
    inputs: Json[];
}

/** A chart as it is drawn, ready to run with no host. */
interface ChartProgram {
    spec: Json;
    files: Record<string, string>;
    placement: Placement;
    size: Pair;
    inputs: Json[];
    /** The stores of the selections that other charts declare. */
    follows: string[];
}

interface PointerInput {
    id: string;
    type: string;
    /** On that chart's canvas. */
    point: Pair;
    shift: boolean;
}

/** A picture comes as a data: URL, and a table as plain CSV that has the fields named. */
type FileForm = "text" | "picture" | { fields: string[]; dates: string[]; required: string[] };

interface Drawable {
    readonly scene: Json;
    fetch(url: string, form: FileForm): string;
}

/** A scenegraph point p lies at (p + origin) * scale on the canvas. */
interface Placement {
    origin: Pair;
    scale: number;
}
