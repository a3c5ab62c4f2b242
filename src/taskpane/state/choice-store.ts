/** What is chosen in the pane, kept in step with the workbook. */
import { shifted, touches, type Place } from "../../sheet/layout/area";
import { DEFAULT_OPTIONS, ROLES, type Choice, type Role } from "../../sheet/layout/choice";
import { METHODS } from "../../solver/methods";
import { whenFree } from "../../workbook/batch";
import { glanceForChoice, type FoundChoice } from "../../workbook/find-choice";
import { currentSheets } from "../../workbook/places";
import { loadChoice, saveChoice, type SavedChoice } from "../../workbook/saved-choice";
import { watchWorkbook, type Change } from "../../workbook/watch";
import { messageOf } from "../parts/format";

export interface ChoiceState extends SavedChoice {
  started: boolean;
  /** Goes up whenever the chosen cells may have changed. */
  revision: number;
  /** Something has changed, and the ranges have yet to be looked up again. */
  settling: boolean;
  /** Why the choice is not saved, or not followed. */
  warning?: string;
}

/** Lets a burst of edits pass before reading. */
const SETTLE_MS = 80;

export class ChoiceStore {
  private state: ChoiceState = {
    ...DEFAULT_OPTIONS,
    places: {},
    deleted: [],
    started: false,
    revision: 0,
    settling: false,
  };
  private readonly listeners = new Set<() => void>();
  /** While the workbook holds the choice, Excel moves its ranges. Otherwise they are moved here. */
  private isSaved = false;
  private saving: Promise<void> = Promise.resolve();
  /** Tells an answer from the workbook that something newer has overtaken it. */
  private turn = 0;
  private timer?: number;

  readonly get = (): ChoiceState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Opening the pane never writes to the workbook. */
  async start(): Promise<void> {
    try {
      await watchWorkbook((change) => this.notice(change));
      const saved = await loadChoice();
      if (typeof saved === "object") this.adopt(saved);
      else this.set({ ...(await glanceForChoice()) });
      if (saved === "newer")
        this.set({
          warning: "A newer ZnZ has saved its choices in this workbook. Yours will not be saved over them.",
        });
    } catch (error) {
      this.set({ warning: `The pane may not follow this workbook. ${messageOf(error)}` });
    }
    this.set({ started: true });
  }

  /** Takes effect at once, and is saved if it can be. `places` replaces all of the ranges. */
  choose(change: Partial<Choice>, deleted: Role[] = change.places ? [] : this.state.deleted): void {
    this.isSaved = false;
    this.set({ ...change, deleted });
    const turn = ++this.turn;
    if (this.state.settling) this.settleSoon();
    // Saving would drop the names of deleted ranges, and the next reading would not miss them.
    if (deleted.length === 0) this.saving = this.saving.then(() => this.save(turn));
  }

  /** Finding the same table again keeps its capacities and the user's plan. */
  chooseFound({ shape, places }: FoundChoice): void {
    const [before, after] = [this.state.places.costs, places.costs];
    const isSame = shape === this.state.shape && before && after && touches(before, after);
    const kept = this.state.deleted.filter((role) => isSame && !places[role]);
    this.choose({ shape, places: isSame ? { ...this.state.places, ...places } : places }, kept);
  }

  setPlace(role: Role, place: Place | undefined): void {
    const { places, deleted } = this.state;
    this.choose(
      { places: { ...places, [role]: place } },
      deleted.filter((other) => other !== role),
    );
  }

  /** Reads the cells again. */
  reread(): void {
    this.set({ settling: true });
    this.settleSoon();
  }

  private async save(turn: number): Promise<void> {
    try {
      await saveChoice(this.state);
      this.isSaved = turn === this.turn;
      this.set({ warning: undefined });
    } catch (error) {
      this.set({ warning: `Your choices are not saved in the workbook. ${messageOf(error)}` });
    }
  }

  private notice({ sheetId, shift }: Change): void {
    if (!ROLES.some((role) => this.state.places[role]?.sheet.id === sheetId)) return;
    if (shift && !this.isSaved)
      this.set(this.withPlaces((place) => (place.sheet.id === sheetId ? shifted(place, shift) : place)));
    this.reread();
  }

  private settleSoon(): void {
    const turn = ++this.turn;
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.settle(turn), SETTLE_MS);
  }

  private async settle(turn: number): Promise<void> {
    const found = await this.locate().catch((error) => ({
      warning: `The ranges may have moved. ${messageOf(error)}`,
    }));
    if (turn === this.turn) this.set({ ...found, settling: false, revision: this.state.revision + 1 });
  }

  private async locate(): Promise<Pick<SavedChoice, "places" | "deleted">> {
    const saved = this.isSaved && (await loadChoice());
    if (typeof saved === "object") return { places: saved.places, deleted: saved.deleted };
    const sheets = await currentSheets(whenFree);
    return this.withPlaces((place) => {
      const sheet = sheets.find(({ id }) => id === place.sheet.id);
      return sheet && { ...place, sheet };
    });
  }

  /** `follow` gives undefined for a range that is gone. */
  private withPlaces(follow: (place: Place) => Place | undefined): Pick<SavedChoice, "places" | "deleted"> {
    const [places, deleted] = [{ ...this.state.places }, [...this.state.deleted]];
    for (const role of ROLES) {
      const place = places[role];
      places[role] = place && follow(place);
      if (place && !places[role]) deleted.push(role);
    }
    return { places, deleted };
  }

  private adopt(saved: SavedChoice): void {
    this.isSaved = true;
    const isKnown = METHODS.some(({ name }) => name === saved.method);
    this.set({ ...saved, method: isKnown ? saved.method : DEFAULT_OPTIONS.method });
  }

  private set(change: Partial<ChoiceState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
