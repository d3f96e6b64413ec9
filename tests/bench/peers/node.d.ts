// The little that the peers use of Node.
declare function require(path: string): any;
declare const process: { argv: string[]; env: Record<string, string> };
declare const performance: { now(): number };
declare const console: { log(text: string): void };
declare module "fs" {
  function readFileSync(path: string, encoding: "utf8"): string;
  function writeFileSync(path: string, text: string): void;
}
