import {
  Button,
  makeStyles,
  Menu,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  Select,
  tokens,
} from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons/svg/add";
import { useState, type ReactElement } from "react";
import { isGiven, type Role, type Shape } from "../../sheet/model/choice";
import { RANGES } from "../../sheet/model/kinds";
import { arrowKeys } from "../parts/arrow-keys";
import { Note, Row, Stack } from "../parts/layout";
import { useChoice } from "../state/use-choice";
import { fieldOf } from "./fields";
import { RangeField } from "./range-field";

const useStyles = makeStyles({
  fields: { gap: tokens.spacingVerticalXS },
  controls: { justifyContent: "space-between" },
});

/** The ranges in use, and a menu of those that can be added. */
export function RangeFields(): ReactElement {
  const styles = useStyles();
  const [choice, store] = useChoice();
  const { shape, deleted } = choice;
  /** Fields that were asked for, which may still be empty. */
  const [added, setAdded] = useState<Role[]>([]);
  const { optional } = RANGES[shape];
  // Lanes can do without a demand, but seldom do.
  const standing: Role[] = shape === "solver" ? [] : ["costs", "supply", "demand"];
  const extras = optional.filter((role) => !standing.includes(role));
  const isShown = (role: Role): boolean =>
    isGiven(choice, role) || deleted.includes(role) || added.includes(role);
  const offered = extras.filter((role) => !isShown(role));

  const remove = (role: Role): void => {
    setAdded(added.filter((other) => other !== role));
    if (isGiven(choice, role) || deleted.includes(role)) store.setRange(role, undefined);
  };
  return (
    <Stack className={styles.fields}>
      {standing.map((role) => (
        <RangeField key={role} role={role} />
      ))}
      {extras.filter(isShown).map((role) => (
        <RangeField key={role} role={role} autoFocus={role === added.at(-1)} onRemove={() => remove(role)} />
      ))}
      {shape === "solver" && (
        <Note>The network is read from the sheet's formulas, and follows every edit.</Note>
      )}
      <Row className={styles.controls}>
        <Select
          size="small"
          aria-label="Kind of data"
          value={shape}
          onChange={(_, { value }) => store.setProblem({ shape: value as Shape, places: {} })}
        >
          <option value="table">Cost table</option>
          <option value="lanes">Lane list</option>
          {shape === "solver" && <option value="solver">Solver model</option>}
        </Select>
        {offered.length > 0 && (
          <Menu>
            <MenuTrigger disableButtonEnhancement>
              <Button size="small" icon={<Add16Regular />}>
                Add
              </Button>
            </MenuTrigger>
            <MenuPopover>
              <MenuList data-tabster={undefined} onKeyDown={arrowKeys("menuitem")}>
                {offered.map((role) => (
                  <MenuItem
                    key={role}
                    subText={fieldOf(shape, role).placeholder}
                    onClick={() => setAdded([...added, role])}
                  >
                    {fieldOf(shape, role).label}
                  </MenuItem>
                ))}
              </MenuList>
            </MenuPopover>
          </Menu>
        )}
      </Row>
    </Stack>
  );
}
