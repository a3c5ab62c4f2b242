import { total } from "../figures";
import type { Rule } from "../textbook/pass";
import { shipByPenalty } from "../textbook/penalties";

/** The penalty is a line's mean cost. */
export const averageCost: Rule = (pass) =>
  shipByPenalty(pass, {
    of: (values, line) => values.sum(line) / values.count(line),
    why(words, side, line) {
      const costs = words.remaining(side, line);
      const mean = words.figure(Number((total(costs) / costs.length).toPrecision(6)));
      const penalty = words.either("largest average cost", "smallest average profit");
      const working = `${words.figure(total(costs))} / ${costs.length}`;
      return `${words.best} under the ${penalty}, ${mean}, in ${words.line(side, line)} (${working})`;
    },
  });
