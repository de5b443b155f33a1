// What Panel's modules import, and the app does not need.

// Bokeh's widgets, as the bases of Panel's text panes, which share a file with what is used.
export {
  LayoutDOM as Markup,
  LayoutDOMView as WidgetView,
} from "@bokehjs/models/layouts/layout_dom";

// Sucrase: the app's components are plain JavaScript already.
export const transform = (code) => ({ code });
