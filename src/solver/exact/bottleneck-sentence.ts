/** Says why there is no plan: who needs how much, all that can reach them, and the remedy. */
import { figure } from "../core/figures";
import { fromUnits } from "../core/units";
import { hasDepots, type Network } from "../model/network";
import { MOST_NAMES, type Bottleneck, type Share } from "./bottleneck";

export function sentenceOf(network: Network, bottleneck: Bottleneck): string {
  const { ofSources, lines, pinned, partners, depots, routes } = bottleneck;
  const quantity = ({ amount }: Share): string => figure(fromUnits(network.units, amount));
  const having = (share: Share, verb: string): string =>
    `${verb}${share.count === 1 ? "s" : ""} ${quantity(share)}`;
  const words = ofSources ? OF_SOURCES : OF_DESTINATIONS;
  // Past a depot, the routes at fault need not touch the places that are short, so they are named.
  const withDepots = hasDepots(network);

  const ways: string[] = [];
  if (partners.count > 0)
    ways.push(`${words.partners}${listed(partners)}, which ${having(partners, words.offer)}`);
  if (depots.count > 0)
    ways.push(`${words.beyond}through ${listed(depots)}, which can take ${quantity(depots)}`);
  if (routes.count > 0 && withDepots)
    ways.push(`${words.beyond}over ${listed(routes)}, which can carry ${quantity(routes)}`);
  else if (routes.count > 0 && ways.length > 0) ways.push(`other routes that can carry ${quantity(routes)}`);

  const needy = lines.amount > 0 ? lines : pinned;
  const need =
    needy === lines ? having(lines, words.need) : `must ${words.pinned} ${quantity(pinned)} to meet minimums`;
  const [has, its] = needy.count === 1 ? ["has", "its"] : ["have", "their"];
  if (ways.length + routes.count === 0)
    return `${listed(needy)} ${need} but ${has} no open route${withDepots ? words.farEnd : ""}; ${REMEDY}`;

  const reach =
    ways.length > 0
      ? `${words.reach} ${ways.join(", and ")}`
      : `${its} routes can carry only ${quantity(routes)}`;
  const taken = needy === lines && pinned.count > 0 ? `, and minimums take ${quantity(pinned)} of that` : "";
  const lower = pinned.count > 0 ? "lower a minimum, " : "";
  const raise = routes.count + depots.count > 0 ? "raise a capacity, " : "";
  return `${listed(needy)} ${need} but ${reach}${taken}; ${lower}${raise}${REMEDY}`;
}

const REMEDY = "open a route or change the quantities.";

const OF_SOURCES = {
  need: "hold",
  pinned: "receive",
  reach: "can only reach",
  partners: "",
  offer: "take",
  beyond: "other places ",
  farEnd: " to a destination",
};

const OF_DESTINATIONS: typeof OF_SOURCES = {
  need: "need",
  pinned: "ship",
  reach: "can only be reached",
  partners: "from ",
  offer: "hold",
  beyond: "",
  farEnd: " from a source",
};

function listed({ names, count }: Share): string {
  const shown =
    count > MOST_NAMES ? [...names.slice(0, MOST_NAMES - 1), `${count - MOST_NAMES + 1} others`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown[0];
}
