export type Value = string | number | null;

export interface SampleSheet {
  name: string;
  title: string;
  tryThis: string;
  /** Column widths, in characters. */
  widths: number[];
  /** By top left cell. The first row is the heading. */
  tables: Record<string, Value[][]>;
  /** Each has its label at `at` and the formula below, with room to spill. */
  formulas: { at: string; label: string; formula: string }[];
}

const EXAMPLE_1: SampleSheet = {
  name: "Example 1",
  title: "Example 1 of the Zero next to Zero paper",
  tryThis: "Try: run the plan and its cost, then change a cost and watch both follow.",
  widths: [12, 10, 10, 10, 10, 10, 3, 14, 10, 10, 10, 10],
  tables: {
    A5: [
      [null, "D1", "D2", "D3", "D4", "Supply"],
      ["S1", 13, 18, 30, 8, 8],
      ["S2", 55, 20, 25, 40, 10],
      ["S3", 30, 6, 50, 10, 11],
      ["Demand", 4, 7, 6, 12, null],
    ],
  },
  formulas: [
    { at: "A11", label: "The best plan", formula: "=ZNZ.SOLVE(A5:E8, F6:F8, B9:E9)" },
    { at: "A17", label: "Its cost", formula: "=ZNZ.COST(A5:E8, F6:F8, B9:E9)" },
    { at: "H11", label: "Every method, side by side", formula: "=ZNZ.COMPARE(A5:E8, F6:F8, B9:E9)" },
  ],
};

const NETWORK: SampleSheet = {
  name: "Network",
  title: "Pallets a week from four plants to six depots, with the cost of a pallet",
  tryThis:
    "Supply exceeds demand, and an empty cost is a closed route. Try: run the plan, then clear a cost that it uses.",
  widths: [14, 13, 13, 13, 13, 13, 13, 10, 3, 14, 12, 10, 10, 10, 13],
  tables: {
    A5: [
      [null, "Glasgow", "Newcastle", "Leeds", "Birmingham", "Bristol", "London", "Supply"],
      ["Livingston", 9.5, 21.4, 32.75, 44.2, null, null, 420],
      ["Warrington", 33.1, 27.8, 13.25, 15.6, 26.9, 31.5, 650],
      ["Corby", null, 30.45, 20.1, 12.8, 24.35, 17.2, 540],
      ["Newport", null, null, 34.6, 17.95, 8.4, 24.7, 380],
      ["Demand", 240, 190, 310, 360, 220, 520, null],
    ],
  },
  formulas: [
    { at: "A12", label: "The best plan", formula: "=ZNZ.SOLVE(A5:G9, H6:H9, B10:G10)" },
    {
      at: "A19",
      label: "The routes in use, and what is left",
      formula: "=ZNZ.ROUTES(A5:G9, H6:H9, B10:G10)",
    },
    { at: "J12", label: "What one more pallet is worth", formula: "=ZNZ.PRICES(A5:G9, H6:H9, B10:G10)" },
  ],
};

const LANES: SampleSheet = {
  name: "Lanes",
  title: "Tonnes of grain, from a list of lanes",
  tryThis:
    "Two lanes between one pair are price tiers. Try: run the formula, then raise a capacity and watch the load move.",
  widths: [12, 12, 10, 10, 3, 32, 3, 12, 10],
  tables: {
    A6: [
      ["From", "To", "Cost", "Capacity"],
      ["Rouen", "Lille", 14.5, 120],
      ["Rouen", "Lille", 18.9, null],
      ["Rouen", "Paris", 9.2, 200],
      ["Rouen", "Paris", 12.6, null],
      ["Rouen", "Nantes", 21.3, null],
      ["Chartres", "Paris", 7.4, 150],
      ["Chartres", "Nantes", 17.8, null],
      ["Chartres", "Lyon", 26.1, null],
      ["Reims", "Lille", 13.7, 80],
      ["Reims", "Paris", 11.9, null],
      ["Reims", "Lyon", 24.4, null],
    ],
    H6: [
      ["Silo", "Supply"],
      ["Rouen", 450],
      ["Chartres", 300],
      ["Reims", 280],
    ],
    H11: [
      ["Mill", "Demand"],
      ["Lille", 230],
      ["Paris", 410],
      ["Nantes", 140],
      ["Lyon", 180],
    ],
  },
  formulas: [{ at: "F5", label: "Tonnes on each lane", formula: "=ZNZ.LANES(A6:D17, H6:I9, H11:I15)" }],
};

export const SAMPLE_SHEETS = [EXAMPLE_1, NETWORK, LANES];
