#!/usr/bin/env node
import { messageOf } from "../dash-runtime/graph/errors.ts";
import { scaffold, type Template } from "./scaffold.ts";

const USAGE = `Usage:
  tsdash create <folder>             makes a starter app
  tsdash create-component <folder>   makes a component package with a demo and a test

The folder must be new or empty.`;

const TEMPLATES = new Map<string | undefined, Template>([
  ["create", "app"],
  ["create-component", "component"],
]);

const args = process.argv.slice(2);
const [command, folder] = args;
const template = TEMPLATES.get(command);

if (args.includes("--help") || args.includes("-h")) console.log(USAGE);
else if (!template || !folder || folder.startsWith("-") || args.length > 2) {
  console.error(USAGE);
  process.exitCode = 2;
} else {
  try {
    scaffold(template, folder);
    console.log(`Made ${folder}. In that folder, run:\n\n  npm install\n  npm run dev`);
  } catch (error) {
    console.error(`tsdash: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
