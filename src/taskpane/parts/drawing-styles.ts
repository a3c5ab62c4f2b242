import { makeStyles, tokens } from "@fluentui/react-components";

const FORCED = "@media (forced-colors: active)";

/** The width that drawings are laid out for: the pane's, less its margins and a scroll bar. */
export const DRAWING_WIDTH = 280;

/** Browsers leave SVG alone in high contrast, so each colour names the system's too. */
export const useDrawingStyles = makeStyles({
  drawing: {
    width: "100%",
    maxWidth: "440px",
    fontSize: "11px",
    fontVariantNumeric: "tabular-nums",
    flexShrink: 0,
  },
  text: {
    fill: tokens.colorNeutralForeground1,
    dominantBaseline: "central",
    [FORCED]: { fill: "CanvasText" },
  },
  faint: { fill: tokens.colorNeutralForeground3 },
  strongText: { fontWeight: tokens.fontWeightBold },
  plain: { fill: tokens.colorCompoundBrandBackground, opacity: 0.45, [FORCED]: { fill: "CanvasText" } },
  accent: { fill: tokens.colorCompoundBrandBackground, [FORCED]: { fill: "Highlight" } },
  band: {
    fill: "none",
    stroke: tokens.colorCompoundBrandStroke,
    strokeOpacity: 0.4,
    ":hover": { strokeOpacity: 0.85 },
    [FORCED]: { stroke: "Highlight", strokeOpacity: 0.65 },
  },
  clickable: { cursor: "pointer", ":hover": { opacity: 0.75 } },
});
