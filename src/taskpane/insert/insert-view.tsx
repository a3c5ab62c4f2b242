import { Button, makeStyles, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Place } from "../../sheet/layout/area";
import { reportBlock, resultBlock, type Result } from "../../sheet/layout/blocks";
import type { Model, TableModel } from "../../sheet/layout/model";
import { sheetReference } from "../../sheet/layout/reference";
import { now } from "../../workbook/batch";
import { currentSheets } from "../../workbook/places";
import { writeBeside, writeOnNewSheet } from "../../workbook/write-block";
import { Outcome } from "../parts/awaited";
import { Note, Row, Section } from "../parts/layout";
import { useChoice } from "../state/use-choice";
import { useAction } from "../state/use-task";

const TITLES: Record<Result, string> = { plan: "Plan", routes: "Routes", comparison: "Comparison" };

const useStyles = makeStyles({ button: { flex: "1 1 auto", minWidth: 0 } });

interface Props {
  model: Model;
  method: string;
  /** The ranges may have moved, and formulas would point to the wrong cells. */
  isOutdated: boolean;
}

export function InsertView({ model, method, isOutdated }: Props): ReactElement {
  const styles = useStyles();
  const [{ goal }, store] = useChoice();
  const [where, setWhere] = useState("beside");
  const [status, act] = useAction();
  const isBusy = isOutdated || status.state === "working";
  const results: Result[] =
    model.shape === "lanes"
      ? ["plan"]
      : model.places.capacity
        ? ["plan", "routes"]
        : ["plan", "routes", "comparison"];

  const request = async <Shaped extends Model>(of: Shaped) => ({
    model: of,
    method,
    goal,
    sheets: await currentSheets(now),
  });
  const insert = (write: () => Promise<Place>): void =>
    act(async () => {
      const place = await write();
      store.choose({});
      return `Inserted at ${sheetReference(place)}.`;
    });
  const insertResult = (result: Result): void =>
    insert(async () => {
      const block = resultBlock(result, await request(model));
      return where === "beside" ? writeBeside(block, model.places.costs) : writeOnNewSheet(block);
    });
  const insertReport = (table: TableModel): void =>
    insert(async () => writeOnNewSheet(reportBlock(await request(table))));
  return (
    <>
      <Section title="A live formula">
        <RadioGroup
          aria-label="Where"
          layout="horizontal"
          value={where}
          onChange={(_, { value }) => setWhere(value)}
        >
          <Radio value="beside" label="Beside the data" />
          <Radio value="sheet" label="New sheet" />
        </RadioGroup>
        <Row>
          {results.map((result) => (
            <Button
              key={result}
              className={styles.button}
              aria-label={`Insert ${result}`}
              disabledFocusable={isBusy}
              onClick={() => insertResult(result)}
            >
              {TITLES[result]}
            </Button>
          ))}
        </Row>
      </Section>
      {model.shape === "table" && (
        <Section title="A report">
          <Note>
            A new sheet of live formulas with the optimal plan, its routes, leftovers, prices and sensitivity,
            and the comparison.
          </Note>
          <Button disabledFocusable={isBusy} onClick={() => insertReport(model)}>
            Insert report
          </Button>
        </Section>
      )}
      <Outcome status={status} />
    </>
  );
}
