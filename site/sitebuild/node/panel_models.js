// The part of Panel's script that the app uses; the whole needs Bokeh's widgets and tables.
import { register_models } from "@bokehjs/base";
import { Column } from "panel/models/column";
import { ReactiveESM } from "panel/models/reactive_esm";

register_models({ Column, ReactiveESM });

// Panel loads components through es-module-shims, for import maps, which the app does not use.
globalThis.importShim = Object.assign((url) => import(url), { addImportMap() {} });
