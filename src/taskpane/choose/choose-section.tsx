import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown12Regular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRight12Regular } from "@fluentui/react-icons/svg/chevron-right";
import { useId, useState, type ReactElement } from "react";
import { listed } from "../../sheet/detect/attempt";
import { sheetReference } from "../../sheet/grid/reference";
import { isOwnPlan } from "../../sheet/model/choice";
import { isComplete } from "../../sheet/model/kinds";
import type { Model } from "../../sheet/model/model";
import { CellError } from "../../sheet/read/cell-error";
import { FindStatus } from "../find/find-status";
import { useFinder } from "../find/use-finder";
import { Awaited } from "../parts/awaited";
import { Note, Row, Stack } from "../parts/layout";
import { Notice } from "../parts/notice";
import { useChoice } from "../state/use-choice";
import type { Status } from "../state/use-task";
import { BadCell } from "./bad-cell";
import { fieldOf } from "./fields";
import { RangeFields } from "./range-fields";
import { sizeOf, Summary } from "./summary";

const useStyles = makeStyles({
  section: { gap: tokens.spacingVerticalXS },
  line: { flexWrap: "nowrap", justifyContent: "space-between", gap: tokens.spacingHorizontalXS },
  fold: { flex: "1 1 0", minWidth: 0, justifyContent: "start", padding: 0, marginLeft: "-6px" },
  address: {
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    fontWeight: tokens.fontWeightSemibold,
  },
  size: { whiteSpace: "pre" },
  find: { flexShrink: 0 },
});

/** The data: one line once they are settled, which opens on their ranges. */
export function ChooseSection({ reading }: { reading: Status<Model> }): ReactElement {
  const styles = useStyles();
  const id = useId();
  const [choice] = useChoice();
  const { shape, places, deleted, notSaved, notFollowed, notWatched, problemsChosen } = choice;
  const finder = useFinder();
  const lost = deleted
    .filter((role) => !isOwnPlan(role))
    .map((role) => fieldOf(shape, role).label.toLowerCase());
  const isSettled = isComplete(choice);
  /** The fields stay open for someone who is working in them, until another problem is chosen. */
  const [openFor, setOpenFor] = useState<number>();
  const isOpen = !isSettled || openFor === problemsChosen;

  return (
    <Stack className={styles.section} role="region" aria-label="Data">
      <Row className={styles.line}>
        {isSettled && places.costs ? (
          <Button
            className={styles.fold}
            size="small"
            appearance="transparent"
            icon={isOpen ? <ChevronDown12Regular /> : <ChevronRight12Regular />}
            title="Show or hide the ranges"
            aria-expanded={isOpen}
            aria-controls={id}
            onClick={() => setOpenFor(isOpen ? undefined : problemsChosen)}
          >
            <span className={styles.address}>{sheetReference(places.costs)}</span>
            {reading.value && <span className={styles.size}>, {sizeOf(reading.value)}</span>}
          </Button>
        ) : (
          <Note>
            {places.costs
              ? "Give the ranges that are missing, from any sheet."
              : "Select any cell of your costs, then choose Find table."}
          </Note>
        )}
        <Button
          className={styles.find}
          size="small"
          appearance={isSettled ? "secondary" : "primary"}
          onClick={finder.find}
        >
          Find table
        </Button>
      </Row>
      <FindStatus finder={finder} />
      <div id={id} hidden={!isOpen} onFocus={() => setOpenFor(problemsChosen)}>
        <RangeFields />
      </div>
      {[notSaved, notFollowed, notWatched].map(
        (warning, k) =>
          warning && (
            <Notice key={k} intent="warning">
              {warning}
            </Notice>
          ),
      )}
      {lost.length > 0 && (
        <Notice intent="error">
          The sheet or the cells with the {listed(lost)} have been deleted. Choose them again.
        </Notice>
      )}
      {reading.error instanceof CellError ? (
        <BadCell error={reading.error} />
      ) : (
        <Awaited status={reading} doing="Reading">
          {(model) => <Summary model={model} origin={choice.origin} inFull={isOpen} />}
        </Awaited>
      )}
    </Stack>
  );
}
